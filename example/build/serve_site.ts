import { unescape } from "node:querystring";
import type { Site } from "./site.ts";

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  txt: "text/plain; charset=utf-8",
  webmanifest: "application/manifest+json",
};

function contentTypeOf(path: string): string {
  return TYPES[path.split(".").at(-1)!] ?? "application/octet-stream";
}

/** Serves a site on loopback. It answers from memory, so no other file is in reach. */
export function serveSite(
  site: Site,
  port: number,
): Deno.HttpServer<Deno.NetAddr> {
  return Deno.serve(
    { hostname: "127.0.0.1", port, onListen() {} },
    (request) => answerFrom(site, request),
  );
}

export function answerFrom(site: Site, request: Request): Response {
  const url = new URL(request.url);
  const path = unescape(url.pathname).replace(/\/$/, "/index.html").slice(
    1,
  );
  if (site.has(`${path}/index.html`)) {
    return Response.redirect(new URL(`${url.pathname}/${url.search}`, url));
  }
  if (!site.has(path)) return new Response("Not found", { status: 404 });
  return new Response(site.get(path), {
    headers: {
      "content-type": contentTypeOf(path),
      "cache-control": "no-cache",
      "x-content-type-options": "nosniff",
    },
  });
}

/** Builds a site, serves it on the port that PORT names (0 is any free one), and says where. */
export async function serveOnPort(build: () => Promise<Site>): Promise<string> {
  const port = Deno.env.get("PORT")?.trim() || "8000";
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new RangeError(
      `PORT is ${JSON.stringify(port)}, expected a number from 0 to 65535`,
    );
  }
  const site = await build();
  try {
    return `http://127.0.0.1:${serveSite(site, Number(port)).addr.port}/`;
  } catch (error) {
    if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    throw new Error(
      `Port ${port} is taken. Stop what is using it, or set PORT to another.`,
    );
  }
}
