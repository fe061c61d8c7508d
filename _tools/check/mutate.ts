#!/usr/bin/env -S deno run -A
// Makes Stryker's small changes to the source, and lists those that no test notices.
// A path is tested by the tests named, or else by its folder's mirror in _test/,
// less the files named *_slow_test.ts.
//
//   deno task mutate puzzle/day [tests…] [--since=<git ref>] [--survivors]
//   deno task mutate example/rules example/_test/{rules,moves,warm_up}_test.ts
//
// `--since` tries only lines written after that commit, such as the last release.
// Code that was only moved does not count, and uncommitted code does.
// `--survivors` tries again only what survived the last run.
import { type ChildProcess, fork } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { runProgram } from "../shared/commands.ts";
import { commitOf } from "../shared/git.ts";
import { instrument, type Mutant } from "./mutate_bundle.ts";
import type { Baseline, Job, Verdict } from "./mutate_worker.ts";

/** Processor time, so that a busy machine makes no test look like an endless loop. */
const SPARE_MS = 2000;
const SLOWDOWN = 3;

const { positionals: [path, ...named], values: { since, survivors: isRetry } } =
  parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: { since: { type: "string" }, survivors: { type: "boolean" } },
  });
if (since) await runProgram(() => commitOf(since));
if (!path || !fs.existsSync(path)) {
  console.error(`The path is ${path}, expected one like puzzle/day`);
  Deno.exit(1);
}

function filesAt(path: string, unless: RegExp): string[] {
  if (path.endsWith(".ts")) return [path];
  return fs.readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !unless.test(file))
    .map((file) => join(path, file));
}

const mirror = join("_test", path.endsWith(".ts") ? dirname(path) : path);
const { mutants, code } = await instrument(
  filesAt(path, /_default_/),
  (named.length > 0 ? named : [mirror])
    .flatMap((each) => filesAt(each, /_slow_test/)),
  since,
);

let child: ChildProcess | undefined;

/** The worker's answer, or `undefined` if it crashes or takes over `limitMs`. */
function ask<Answer>(job: Job, limitMs?: number): Promise<Answer | undefined> {
  if (!child) {
    child = fork(join(import.meta.dirname!, "mutate_watchdog.ts"));
    child.send({ job: { code } });
  }
  const { promise, resolve } = Promise.withResolvers<Answer | undefined>();
  child.removeAllListeners("exit").once("exit", () => {
    child = undefined;
    resolve(undefined);
  });
  child.once("message", (answer) => resolve(answer as Answer));
  child.send({ job, limitMs });
  return promise;
}

const baseline = await ask<Baseline>({}) ?? Deno.exit(1);

const everyTest = baseline.tests.map((_, index) => ({ index, hits: 0 }));
const control = { mutant: { id: "none", tests: everyTest } };
if (await ask<Verdict>(control) !== "survived") {
  console.error(
    "A test fails when run again, so every change would seem noticed",
  );
  Deno.exit(1);
}

async function verdictOn({ id }: Mutant): Promise<Verdict | "endless"> {
  const isAtLoad = id in baseline.hitsAtLoad;
  const tests = baseline.tests
    .map(({ ms, hits }, index) => ({ index, ms, hits: hits[id] ?? 0 }))
    .filter(({ hits }) => isAtLoad || hits > 0)
    .sort((a, b) => a.ms - b.ms);
  const usualMs = tests.reduce((sum, { ms }) => sum + ms, 0);
  const limitMs = SLOWDOWN * usualMs + SPARE_MS;
  return await ask<Verdict>({ mutant: { id, tests } }, limitMs) ?? "endless";
}

const report = `reports/${path.replaceAll("/", "-")}.json`;
const earlier: string[] | undefined = isRetry
  ? JSON.parse(fs.readFileSync(report, "utf8"))
  : undefined;
const tried = mutants.filter(({ name }) => earlier?.includes(name) ?? true);
const survivors: string[] = [];
let endless = 0;
for (const mutant of tried) {
  const verdict = await verdictOn(mutant);
  if (verdict === "endless") endless++;
  if (verdict === "survived") survivors.push(mutant.name);
  if (verdict !== "noticed") {
    console.log(`${verdict}, line ${mutant.line} of ${mutant.name}`);
  }
}
fs.mkdirSync("reports", { recursive: true });
fs.writeFileSync(report, JSON.stringify(survivors));
console.log(
  `${survivors.length} of ${tried.length} changes survived; ${endless} did not end`,
);
child?.kill();
