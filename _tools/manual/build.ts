// Writes the manual's site to dist/. BASE_PATH is the folder that it will be served from.
// The tasks name deno.json, since Deno stops looking for it at this folder's package.json.
import { join } from "node:path";
import { runCommand } from "../../example/build/command.ts";
import { writeSite } from "../../example/build/write_site.ts";
import { buildManual } from "./site.ts";

function basePath(): string {
  const path = Deno.env.get("BASE_PATH") ?? "";
  if (!/^[\w.~/-]*$/.test(path)) {
    throw new Error(
      `BASE_PATH is ${JSON.stringify(path)}, expected a path like "/cumi/"`,
    );
  }
  return `/${path}/`.replace(/\/+/g, "/");
}

await runCommand(async () =>
  writeSite(await buildManual(basePath()), join(import.meta.dirname!, "dist"))
);
