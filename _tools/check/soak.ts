#!/usr/bin/env -S deno run -A
// Runs the properties and the fuzzers on fresh seeds, round after round, until some minutes
// have passed. It ends with the command that replays each failure.
//
//   deno task soak 20 [files or folders of tests…]
import { randomInt } from "node:crypto";
import { globSync } from "node:fs";
import { runCommand } from "../../example/build/command.ts";
import { OFFLINE_IMPORTS } from "../shared/commands.ts";
import { withJournal } from "../shared/test_journal.ts";

/** Many runs a round, since each round also pays for the other tests in these files. */
const RUNS = Deno.env.get("PROPERTY_RUNS") || "5";
/** A round takes a minute or two. One that takes this long is stuck on some input. */
const STUCK_MS = 15 * 60_000;
/** For each file of tests. A reader that needs more for a small input ends the round. */
const HEAP = "--v8-flags=--max-old-space-size=1024";

function filesWithProperties(paths: string[]): string[] {
  const patterns = paths.map((path) =>
    path.endsWith(".ts") ? path : `${path}/**/*_test.ts`
  );
  return globSync(patterns).map((file) => file.replaceAll("\\", "/")).sort()
    .filter((file) =>
      /support\/(holds|fuzz)\.ts";/.test(Deno.readTextFileSync(file))
    );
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
  for (const entry of entries) {
    if (entry.kind === "falsified") failures.set(entry.test, entry.replay);
  }
  if (failures.size === 0) {
    const command = `PROPERTY_SEED=${seed} PROPERTY_RUNS=${RUNS} npm test -- ${
      files.join(" ")
    }`;
    failures.set(
      `The round of seed ${seed}, which crashed, hung or failed outside a property`,
      command,
    );
  }
  return failures;
}

await runCommand(async () => {
  const [text, ...paths] = Deno.args;
  const minutes = Number(text);
  if (!(minutes > 0 && Number.isFinite(minutes))) {
    throw new Error(
      "Usage: npm run soak -- <minutes> [files or folders of tests]",
    );
  }
  const files = filesWithProperties(
    paths.length > 0 ? paths : ["_test", "example/_test"],
  );
  if (files.length === 0) {
    throw new Error(`No test in ${paths.join(", ")} has a property`);
  }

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
