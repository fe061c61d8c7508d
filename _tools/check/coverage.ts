#!/usr/bin/env -S deno run -A
// Runs the tests, and fails if they reach too few of the library's lines.
import { globSync } from "node:fs";
import { relative } from "node:path";
import { OFFLINE_IMPORTS, runDeno } from "../shared/commands.ts";

const LEAST_PERCENT = 95;

// An example shows a line at work, and need not test it.
const groups = globSync("_test/groups/quick/*.ts")
  .filter((group) => !group.endsWith("examples.ts"));

runDeno(
  ..."test -A --no-check --parallel --clean --coverage=coverage --coverage-raw-data-only"
    .split(" "),
  OFFLINE_IMPORTS,
  ...groups,
);

let found = 0;
let hit = 0;
for (
  const record of runDeno("coverage", "--lcov", "coverage").split(
    "end_of_record",
  )
) {
  const field = (name: string): string =>
    new RegExp(`^${name}:(.*)$`, "m").exec(record)?.[1] ?? "";
  if (
    /^(_test|_tools|bench|example)\b/.test(relative(".", field("SF") || "."))
  ) continue;
  found += Number(field("LF"));
  hit += Number(field("LH"));
}

const percent = 100 * hit / found;
console.log(
  `The tests reach ${hit} of the library's ${found} lines: ${
    percent.toFixed(1)
  }%`,
);
if (!(percent >= LEAST_PERCENT)) Deno.exit(1);
