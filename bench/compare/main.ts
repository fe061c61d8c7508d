// Times the working tree against a commit, and exits with 1 if a job is slower.
//
//   npm run bench:compare -- <git ref> [a part of a job's title] [--seconds=<for each job>]
import { parseArgs } from "node:util";
import { runDeno, runProgram } from "../../_tools/shared/commands.ts";
import { commitOf } from "../../_tools/shared/git.ts";
import { formatTime } from "../support/format_time.ts";
import { chosenOf } from "../support/group.ts";
import { listsIn, loadList } from "../support/lists.ts";
import {
  type Change,
  changeOf,
  LEAST_SAMPLES,
  trimmedMean,
  verdictOn,
} from "./statistics.ts";
import type { Sample } from "./time_pair.ts";
import { layOutCommit, layOutWorkingTree } from "./versions.ts";

interface Job {
  list: string;
  name: string;
}

interface Outcome {
  change: Change;
  nanoseconds: number;
}

const USAGE =
  "Usage: npm run bench:compare -- <git ref> [a part of a job's title] [--seconds=<for each job>]";

/** The exit code 1 says that a job is slower. */
const COULD_NOT_RUN = 2;

/** With the start of the program, one job stays under 30 seconds. */
const USUAL_SECONDS = "22";
/** A job may stop early after this many processes, if its interval is this narrow. */
const ENOUGH = { processes: 8, width: 0.06 };
/** An interval that reaches this high may hide a change that matters. */
const TOO_HIGH = 0.15;

async function jobsIn(folder: string, title: string): Promise<Job[]> {
  const jobs: Job[] = [];
  const titles: string[] = [];
  for (const list of listsIn(folder)) {
    const groups = await loadList(folder, list);
    titles.push(...groups.map(({ name }) => name));
    for (const { name } of chosenOf(groups, title)) jobs.push({ list, name });
  }
  if (jobs.length > 0) return jobs;
  throw new RangeError(
    `The jobs are:\n  ${titles.join("\n  ")}\nCannot compare: none has ${
      JSON.stringify(title)
    } in its title`,
  );
}

function timeJob(
  { list, name }: Job,
  folders: string[],
  budgetMs: number,
): Outcome {
  const program = [
    "run",
    "-A",
    "--config=deno.json",
    "bench/compare/time_pair.ts",
  ];
  const start = performance.now();
  const spent = (): number => performance.now() - start;
  const samples: Sample[] = [];
  for (let processes = 1;; processes++) {
    const left = `${budgetMs - spent()}`;
    samples.push(
      ...JSON.parse(runDeno(...program, ...folders, list, name, left)),
    );
    if (samples.length < LEAST_SAMPLES) continue;

    const ratios = samples.map(({ logRatio }) => logRatio);
    const change = changeOf(ratios, {
      isOneProcess: samples.length > processes,
    });
    const width = (1 + change.high) / (1 + change.low) - 1;
    const isKnown = processes >= ENOUGH.processes && width < ENOUGH.width;
    if (isKnown || spent() * (processes + 1) / processes > budgetMs) {
      return {
        change,
        nanoseconds: trimmedMean(samples.map((each) => each.nanoseconds)),
      };
    }
  }
}

function percent(change: number): string {
  return `${change < 0 ? "−" : "+"}${Math.abs(100 * change).toFixed(1)}%`;
}

function rowOf(name: string, { change, nanoseconds }: Outcome): string {
  return [
    verdictOn(change).padEnd(9),
    percent(change.estimate).padStart(7),
    `(${percent(change.low)} to ${percent(change.high)})`.padEnd(19),
    formatTime(nanoseconds).padStart(8),
    name,
  ].join("  ");
}

function report({ name }: Job, outcome: Outcome): void {
  const verdict = verdictOn(outcome.change);
  console.log(rowOf(name, outcome));
  if (verdict === "slower") Deno.exitCode = 1;
  if (verdict === "no change" && outcome.change.high > TOO_HIGH) {
    console.log(
      "  That interval is too wide to rule out a slowdown. Give it more --seconds.",
    );
  }
}

async function compare(args: string[]): Promise<void> {
  const { positionals: [ref, ...words], values } = parseArgs({
    args,
    allowPositionals: true,
    options: { seconds: { type: "string", default: USUAL_SECONDS } },
  });
  const budgetMs = 1000 * Number(values.seconds);
  if (!ref || !(budgetMs > 0 && Number.isFinite(budgetMs))) {
    throw new Error(USAGE);
  }
  const commit = commitOf(ref);
  const folders = [layOutCommit(commit), layOutWorkingTree()];
  const jobs = await jobsIn(folders[1]!, words.join(" "));
  console.log(
    `Each job's change in time since ${commit}, its 99% interval, and its time there:`,
  );
  for (const job of jobs) {
    try {
      report(job, timeJob(job, folders, budgetMs));
    } catch (error) {
      // An older commit may lack an export that the job's list imports.
      const { message } = error as Error;
      console.log(
        `not run    ${job.name}: ${
          /\w*Error: .*/.exec(message)?.[0] ?? message
        }`,
      );
      Deno.exitCode ||= COULD_NOT_RUN;
    }
  }
}

await runProgram(() => compare(Deno.args), COULD_NOT_RUN);
