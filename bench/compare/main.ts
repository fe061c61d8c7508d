// Times the working tree against a commit, and exits with 1 if a job is slower.
//
//   npm run bench:compare -- <git ref> [a part of a job's title]
import { runDeno } from "../../_tools/shared/commands.ts";
import { formatTime } from "../support/format_time.ts";
import { chosenOf } from "../support/group.ts";
import { listsIn, loadList } from "../support/lists.ts";
import { type Change, changeOf, trimmedMean, verdictOn } from "./statistics.ts";
import type { PairTiming } from "./time_pair.ts";
import { commitOf, layOutCommit, layOutWorkingTree } from "./versions.ts";

interface Job {
  list: string;
  name: string;
}

/** For each job. It leaves a few of 30 seconds for the start. */
const BUDGET_MS = 21_000;
/** A job may stop early after this many processes, if its interval is this narrow. */
const ENOUGH = { processes: 8, width: 0.06 };
const LEAST_PROCESSES = 3;

async function jobsIn(folder: string, title: string): Promise<Job[]> {
  const jobs: Job[] = [];
  for (const list of listsIn(folder)) {
    for (const { name } of chosenOf(await loadList(folder, list), title)) {
      jobs.push({ list, name });
    }
  }
  if (jobs.length > 0) return jobs;
  throw new RangeError(
    `Cannot compare: no job's title has ${
      JSON.stringify(title)
    }. docs/performance.md lists them.`,
  );
}

function timeJob({ list, name }: Job, folders: string[]): PairTiming[] {
  const start = performance.now();
  const timings: PairTiming[] = [];
  for (;;) {
    const program = [
      "run",
      "-A",
      "--config=deno.json",
      "bench/compare/time_pair.ts",
    ];
    const count = timings.push(
      JSON.parse(runDeno(...program, ...folders, list, name)),
    );
    if (count < LEAST_PROCESSES) continue;
    const { low, high } = changeOf(timings.map(({ logRatio }) => logRatio));
    const isKnown = count >= ENOUGH.processes &&
      (1 + high) / (1 + low) - 1 < ENOUGH.width;
    const nextEnd = (performance.now() - start) * (count + 1) / count;
    if (isKnown || nextEnd > BUDGET_MS) return timings;
  }
}

function percent(change: number): string {
  return `${change < 0 ? "−" : "+"}${Math.abs(100 * change).toFixed(1)}%`;
}

function rowOf(name: string, nanoseconds: number, change: Change): string {
  return [
    verdictOn(change).padEnd(9),
    percent(change.estimate).padStart(7),
    `(${percent(change.low)} to ${percent(change.high)})`.padEnd(19),
    formatTime(nanoseconds).padStart(8),
    name,
  ].join("  ");
}

async function compare([ref, ...words]: string[]): Promise<void> {
  if (!ref || ref.startsWith("-")) {
    throw new Error(
      "Usage: npm run bench:compare -- <git ref> [a part of a job's title]",
    );
  }
  const commit = commitOf(ref);
  const folders = [layOutCommit(commit), layOutWorkingTree()];
  const jobs = await jobsIn(folders[1]!, words.join(" "));
  console.log(
    `Each job's change in time since ${commit}, its 99% interval, and its time there:`,
  );
  for (const job of jobs) {
    const timings = timeJob(job, folders);
    const change = changeOf(timings.map(({ logRatio }) => logRatio));
    console.log(
      rowOf(
        job.name,
        trimmedMean(timings.map(({ nanoseconds }) => nanoseconds)),
        change,
      ),
    );
    if (verdictOn(change) === "slower") Deno.exitCode = 1;
  }
}

try {
  await compare(Deno.args);
} catch (error) {
  console.error((error as Error).message);
  // Not 1, which says that a job is slower.
  Deno.exitCode = 2;
}
