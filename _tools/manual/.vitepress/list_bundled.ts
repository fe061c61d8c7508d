import { appendFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { Plugin } from "vitepress";

/** Adds a line to `list` for each file that goes into the site's scripts and styles. */
export function listBundled(list: URL): Plugin {
  return {
    name: "list-bundled",
    // The server's bundle only renders the pages, and is not published.
    apply: (_config, { isSsrBuild }) => !isSsrBuild,
    renderChunk(_code, { moduleIds }) {
      const files = moduleIds.filter(isAbsolute).map((id) => id.split("?")[0]);
      appendFileSync(list, files.map((file) => `${file}\n`).join(""));
    },
  };
}
