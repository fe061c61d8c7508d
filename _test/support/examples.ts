// The examples in the manual and in JSDoc.
import { assertEquals } from "@std/assert";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { warningsOf } from "./warnings.ts";

export const MANUAL = ["README.md", "docs/*.md"];
export const LIBRARY = [
  "*.ts",
  "{_internal,color,distribution,puzzle}/**/*.ts",
];

const BLOCK = /^ *```(ts|js)\n(.*?)^ *```/gms;
const COMMENT_MARGIN = /^ *\* ?/gm;

/** Such a file needs a folder of others, so it is run by the tests of its own guide. */
const PROJECT_FILE = /^\/\/ [\w.]+\.js\n.* from "\.\/cumi\.js";/s;

/** Each block of code in the files that some patterns match, with the place where it starts. */
function blocksIn(patterns, cwd = ".") {
  return globSync(patterns, { cwd }).sort().flatMap((file) => {
    const source = readFileSync(join(cwd, file), "utf8");
    const text = file.endsWith(".md")
      ? source
      : source.replace(COMMENT_MARGIN, "");
    return [...text.matchAll(BLOCK)].map(({ 1: language, 2: code, index }) => ({
      place: `${file}:${text.slice(0, index).split("\n").length}`,
      language,
      code,
    }));
  });
}

/** The blocks that can be run alone. */
export function examplesIn(patterns, cwd = ".") {
  return blocksIn(patterns, cwd).filter(({ code }) => !PROJECT_FILE.test(code));
}

/** The code of the example that starts with this file's name. */
export function fileInManual(name) {
  return blocksIn(MANUAL).find(({ code }) => code.startsWith(`// ${name}\n`))
    .code;
}

/** Runs an example as a module of its own, on this checkout's library. It may make no slip. */
export async function runExample({ code, place }) {
  // A module with no file cannot find packages by their names.
  const linked = code.replace(
    /(?<= from ")[^"]+(?=";$)/gm,
    (name) => import.meta.resolve(name),
  );
  // The place keeps two equal examples from being one module.
  const source = encodeURIComponent(`${linked}// ${place}`);
  const run = () => import(`data:text/typescript,${source}`);
  assertEquals(await warningsOf(run), [], `${place} prints a warning`);
}
