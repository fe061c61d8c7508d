// The static site: the game, and the README's page at tiny/.
import { bundle } from "./commands.ts";

/** Text by path, like "tiny/index.html". */
export type Site = Map<string, string>;

const TYPES: Record<string, string> = {
  html: "text/html",
  css: "text/css",
  js: "text/javascript",
  svg: "image/svg+xml",
};

export function buildGame(): Site {
  const site: Site = new Map([[
    "main.js",
    bundle("example/main.ts", "--minify"),
  ]]);
  for (const { name } of Deno.readDirSync("example")) {
    if (/\.(html|css|svg)$/.test(name)) {
      site.set(name, Deno.readTextFileSync(`example/${name}`));
    }
  }
  return site;
}

export function buildSite(): Site {
  const page = /^```html\r?\n(.*?)^```/ms.exec(
    Deno.readTextFileSync("README.md"),
  );
  if (!page) throw new Error("README.md has no html block");
  return buildGame().set("tiny/index.html", page[1]!).set(
    "tiny/cumi.js",
    bundle("mod.ts", "--minify"),
  );
}

/** Serves a site on loopback. It answers from memory, so no other file is in reach. */
export function serveSite(
  site: Site,
  port: number,
): Deno.HttpServer<Deno.NetAddr> {
  return Deno.serve(
    { hostname: "127.0.0.1", port, onListen() {} },
    (request) => {
      const url = new URL(request.url);
      const path = url.pathname.replace(/\/$/, "/index.html").slice(1);
      if (site.has(`${path}/index.html`)) {
        return Response.redirect(
          new URL(`/${path}/`, url),
        );
      }
      if (!site.has(path)) return new Response("Not found", { status: 404 });
      return new Response(site.get(path), {
        headers: {
          "content-type": `${TYPES[path.split(".").at(-1)!]}; charset=utf-8`,
          "cache-control": "no-cache",
          "x-content-type-options": "nosniff",
        },
      });
    },
  );
}
