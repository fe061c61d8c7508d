// Writes every entry point's names and every public declaration to one file, so
// that a change to the API shows in review and fails CI until it is recorded.
import { readdirSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import { runDeno } from "../shared/commands.ts";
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

runDeno("run", "-A", "_tools/generate/build_dist.ts");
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

writeGenerated("_test/stability/api.txt", `${sections.join("\n\n")}\n`);
