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
  // First, so that a mistake does not wait for the build.
  const port = freePort();
  const { addr } = serveSite(await build(), port);
  return `http://127.0.0.1:${addr.port}/`;
}

function freePort(): number {
  const text = Deno.env.get("PORT")?.trim() || "8000";
  const port = Number(text);
  if (!/^\d+$/.test(text) || port > 65535) {
    throw new RangeError(
      `PORT is ${JSON.stringify(text)}, expected a number from 0 to 65535`,
    );
  }
  try {
    Deno.listen({ hostname: "127.0.0.1", port }).close();
    return port;
  } catch (error) {
    if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    throw new Error(
      `Port ${port} is taken. Stop what is using it, or set PORT to another.`,
    );
  }
}
