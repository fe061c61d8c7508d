// Writes the site to a folder that any static host can serve.
import { mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { buildSite } from "./site.ts";

const FOLDER = "example/dist";

const site = buildSite();
rmSync(FOLDER, { recursive: true, force: true });
for (const [path, text] of site) {
  mkdirSync(dirname(`${FOLDER}/${path}`), { recursive: true });
  Deno.writeTextFileSync(`${FOLDER}/${path}`, text);
}
console.log(`Built ${site.size} files in ${FOLDER}`);
