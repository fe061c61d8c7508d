#!/usr/bin/env -S deno run -A
// `deno test`, whose `--filter` here finds an `it` too, and which says what it skipped.
// `--offline` puts stand-ins from npm in the place of the @std packages.
import {
  OFFLINE_IMPORTS,
  runDenoOnTerminal,
  runProgram,
} from "./shared/commands.ts";
import { takeFilter } from "./shared/filter.ts";
import { withJournal } from "./shared/test_journal.ts";

await runProgram(async () => {
  const { filter = "", rest } = takeFilter(Deno.args);
  const args = rest.map((arg) => arg === "--offline" ? OFFLINE_IMPORTS : arg);
  const { outcome, entries } = await withJournal((env) =>
    runDenoOnTerminal(["test", "-A", "--no-check", ...args], {
      ...env,
      TEST_FILTER: filter,
    })
  );
  Deno.exitCode = outcome;

  const skipped = entries.filter(({ kind }) => kind === "skipped");
  if (skipped.length > 0) {
    console.log(`Skipped ${skipped.length} of the tests:`);
    for (const { test } of skipped) console.log(`  ${test}`);
  }
  if (
    filter && outcome === 0 && !entries.some(({ kind }) => kind === "chosen")
  ) {
    throw new Error(
      skipped.length > 0
        ? `Every test that matches ${JSON.stringify(filter)} was skipped`
        : `No test matches ${
          JSON.stringify(filter)
        }. The slow tests and the game's run only if you name their file.`,
    );
  }
});
