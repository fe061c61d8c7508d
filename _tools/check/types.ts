#!/usr/bin/env -S deno run -A
// Checks the types of the source and of the examples, and lints the JSDoc.
import { globSync } from "node:fs";
import { OFFLINE_IMPORTS, runDeno } from "../shared/commands.ts";

const library = [
  ...globSync("*.ts"),
  "_internal",
  "color",
  "distribution",
  "puzzle",
];
// Tests are not typed, but for one file that tests the types.
const game = globSync([
  "example/*.ts",
  "example/{_tools,bench,build,online,page,rules,server}",
]);

runDeno(
  "check",
  ...library,
  ...game,
  "_tools",
  "bench",
  "_test/stability/types.ts",
);
runDeno(
  "check",
  "--doc-only",
  OFFLINE_IMPORTS,
  ...library,
  "README.md",
  "docs",
);
runDeno("doc", "--lint", "mod.ts");
console.log("The types and the JSDoc are sound");
