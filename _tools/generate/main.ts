#!/usr/bin/env -S deno run -A
// Rewrites the files that are made from other files or, given `--check`, fails if one is
// out of date. Each step has a process of its own, since it may load what the last wrote.
import { runDeno } from "../shared/commands.ts";

const STEPS = [
  "build_kernels",
  "derive_spectra",
  "record_swaps",
  "copy_help",
  "list_exports",
  "api_snapshot",
];

for (const step of STEPS) {
  const printed = runDeno(
    "run",
    "-A",
    `_tools/generate/${step}.ts`,
    ...Deno.args,
  );
  if (printed) console.log(printed.trimEnd());
}
