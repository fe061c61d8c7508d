// A stand-in for JSR on loopback: what `deno publish` uploads, a `jsr:` import can read.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { Parser } from "tar";

const PACKAGE = /^\/api\/scopes\/([^/]+)\/packages\/([^/]+)$/;
const VERSION =
  /^\/api\/scopes\/([^/]+)\/packages\/([^/]+)\/versions\/([^/]+)$/;

/** By path, like "/mod.ts", the files in a gzipped tar. */
function unpack(archive) {
  const files = new Map();
  new Parser({
    onReadEntry(entry) {
      const chunks = [];
      entry.on("data", (chunk) => chunks.push(chunk));
      entry.on(
        "end",
        () =>
          files.set(entry.path.replace(/^\.?\/?/, "/"), Buffer.concat(chunks)),
      );
    },
  }).end(Buffer.from(archive));
  return files;
}

function describeFile(bytes) {
  const digest = createHash("sha256").update(bytes).digest("hex");
  return { size: bytes.length, checksum: `sha256-${digest}` };
}

/** By address, all that JSR serves for a package of one version. */
function pagesOf({ scope, name, version }, files) {
  const root = `/@${scope}/${name}`;
  const { exports } = JSON.parse(files.get("/deno.json"));
  const manifest = Object.fromEntries(
    [...files].map(([path, bytes]) => [path, describeFile(bytes)]),
  );
  return [
    [
      `${root}/meta.json`,
      JSON.stringify({
        scope,
        name,
        latest: version,
        versions: { [version]: { createdAt: new Date() } },
      }),
    ],
    [`${root}/${version}_meta.json`, JSON.stringify({ exports, manifest })],
    ...[...files].map(([path, bytes]) => [`${root}/${version}${path}`, bytes]),
  ];
}

/** `pages` holds what has been published, by address. */
export function startRegistry() {
  const pages = new Map();

  async function answer(request) {
    const { pathname } = new URL(request.url);
    if (pages.has(pathname)) return new Response(pages.get(pathname));
    // The owner has created the package on the site.
    if (PACKAGE.test(pathname)) return Response.json({});
    const [, scope, name, version] = VERSION.exec(pathname) ?? [];
    if (version && request.method === "POST") {
      const files = unpack(await request.arrayBuffer());
      for (const page of pagesOf({ scope, name, version }, files)) {
        pages.set(...page);
      }
      return Response.json({ id: "1", status: "success", error: null });
    }
    return Response.json({ code: "notFound", message: pathname }, {
      status: 404,
    });
  }

  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    answer,
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    pages,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
