#!/usr/bin/env -S deno run -A
// Writes every entry point's names and every public declaration to one file, so
// that a change to the API shows in review and fails CI until it is recorded. It also
// writes the manual's list of exports.
import { readdirSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { runDeno } from "../shared/commands.ts";
import { exportsBySubject } from "../shared/exports.ts";
import { writeGenerated } from "./generated.ts";

/** Private files whose types show in public declarations. */
const PRIVATE_BUT_SEEN = [
  "_internal/random/types.d.ts",
  "color/mix/_mixed_floats.d.ts",
];

const sections: string[] = [];
for (const [subpath, file] of Object.entries(config.exports)) {
  const names = Object.keys(await import(`../../${file}`));
  sections.push(`== ${config.name}${subpath.slice(1)}\n${names.join("\n")}`);
}

runDeno("task", "dist");
const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) =>
    path.endsWith(".d.ts") && !path.startsWith("cjs/") &&
    (!/(^|\/)_/.test(path) || PRIVATE_BUT_SEEN.includes(path))
  );
for (const file of files.sort()) {
  const code = Deno.readTextFileSync(`dist/${file}`)
    .replace(/\/\*.*?\*\/|\/\/[^\n]*|^import [^;]*;/gms, "")
    .split("\n").map((line) => line.trim()).filter(Boolean);
  sections.push(`== ${file}\n${code.join("\n")}`);
}

writeGenerated("_test/stability/api.txt", `${sections.join("\n\n")}\n`, "api");

const lists = [...exportsBySubject()].map(([subject, members]) => {
  const values = members.filter(({ isType }) => !isType);
  const names = values.map(({ name }) => `\`${name}\``).join(", ");
  // In lines of 80, as `deno fmt` would leave them.
  return `## ${subject}\n\n${names.replace(/(.{1,80})(?: |$)/g, "$1\n")}`;
});
const page = `# API

<!-- \`deno task api\` writes this page. -->

These are all the package's exports, apart from its types. The details of each
are in its JSDoc, which your editor shows. In a clone, \`npm run docs\` serves a
site with a page for each.

${lists.join("\n")}`;
writeGenerated("docs/api.md", page, "api");
