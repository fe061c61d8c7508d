#!/usr/bin/env -S deno run -A
// Runs the properties and the fuzzers on fresh seeds, round after round, until some minutes
// have passed. It ends with the command that replays each failure.
//
//   deno task soak 20 [files or folders of tests…]
import { randomInt } from "node:crypto";
import { globSync } from "node:fs";
import { OFFLINE_IMPORTS, runProgram } from "../shared/commands.ts";
import { withJournal } from "../shared/test_journal.ts";

/** Many runs a round, since each round also pays for the other tests in these files. */
const RUNS = Deno.env.get("PROPERTY_RUNS") || "5";
/** A round takes about two minutes. One that takes this long is stuck on some input. */
const STUCK_MS = 15 * 60_000;
/** For each file of tests. A reader that needs more for a small input ends the round. */
const HEAP = "--v8-flags=--max-old-space-size=1024";

function filesWithProperties(path: string): string[] {
  const files = globSync(path.endsWith(".ts") ? path : `${path}/**/*_test.ts`)
    .map((file) => file.replaceAll("\\", "/")).sort()
    .filter((file) =>
      /support\/(holds|fuzz)\.ts";/.test(Deno.readTextFileSync(file))
    );
  if (files.length === 0) throw new Error(`No test in ${path} has a property`);
  return files;
}

/** By what failed, the command that shows it again. */
async function runRound(
  files: string[],
  seed: number,
): Promise<Map<string, string>> {
  const { outcome, entries } = await withJournal((env) =>
    new Deno.Command(Deno.execPath(), {
      args: [
        "test",
        "-A",
        "--no-check",
        "--parallel",
        "--reporter=dot",
        HEAP,
        OFFLINE_IMPORTS,
        ...files,
      ],
      env: { ...env, PROPERTY_SEED: `${seed}`, PROPERTY_RUNS: RUNS },
      signal: AbortSignal.timeout(STUCK_MS),
      stdout: "piped",
      stderr: "piped",
    }).spawn().output()
  );
  const failures = new Map<string, string>();
  if (outcome.success) return failures;

  console.log(
    new TextDecoder().decode(outcome.stdout) +
      new TextDecoder().decode(outcome.stderr),
  );
  const inputs = `PROPERTY_SEED=${seed} PROPERTY_RUNS=${RUNS}`;
  for (const entry of entries) {
    if (entry.kind === "falsified") failures.set(entry.test, entry.command);
    if (entry.kind === "failed" && !failures.has(entry.test)) {
      failures.set(entry.test, `${inputs} ${entry.command}`);
    }
  }
  // Deno exits with 1 when tests fail, and in other ways when it is killed or out of memory.
  if (failures.size === 0 || outcome.code !== 1) {
    failures.set(
      `The round of seed ${seed}, which crashed or hung`,
      `${inputs} npm test -- ${files.join(" ")}`,
    );
  }
  return failures;
}

await runProgram(async () => {
  const [text, ...paths] = Deno.args;
  const minutes = Number(text);
  if (!(minutes > 0 && Number.isFinite(minutes))) {
    throw new Error(
      "Usage: npm run soak -- <minutes> [files or folders of tests]",
    );
  }
  const files = (paths.length > 0 ? paths : ["_test", "example/_test"]).flatMap(
    filesWithProperties,
  );

  const failures = new Map<string, string>();
  let rounds = 0;
  do {
    const seed = randomInt(2 ** 31);
    const failed = await runRound(files, seed);
    for (const [test, replay] of failed) failures.set(test, replay);
    const passed = (performance.now() / 60_000).toFixed(1);
    console.log(
      `Round ${++rounds}, seed ${seed}: ${failed.size} failed, at ${passed} minutes`,
    );
  } while (performance.now() < minutes * 60_000);

  console.log(
    `\n${failures.size} failed in ${rounds} rounds, each of ${RUNS} times the usual runs`,
  );
  for (const [test, replay] of failures) console.log(`\n${test}\n${replay}`);
  if (failures.size > 0) Deno.exitCode = 1;
});
