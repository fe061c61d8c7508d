import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Site } from "./site.ts";

const DIST = join(import.meta.dirname!, "../dist");

/** Replaces a folder with a site. */
export function writeSite(site: Site, folder: string = DIST): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, contents] of site) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  console.log(`Built ${site.size} files in ${relative(".", folder)}`);
}
