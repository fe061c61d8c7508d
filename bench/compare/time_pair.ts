// One process's measure of one job: it times two versions in short turns, in random order,
// so that whatever slows the machine slows both. It prints a list of samples.
//
// A short job gives one sample, and is then timed in a new process. A long one would fit
// too few processes in its time, so this one takes it all, and each pair is a sample.
import { sink } from "../support/group.ts";
import { loadList } from "../support/lists.ts";
import { LEAST_SAMPLES, trimmedMean } from "./statistics.ts";

export interface Sample {
  /** The base's time for doing the job once. */
  nanoseconds: number;
  /** The natural logarithm of the working tree's time over the base's. */
  logRatio: number;
}

const WARM_UP_MS = 300;
const MEASURE_MS = 300;
const TURN_MS = 3;
/** A job is long if one call takes this much. */
const LONG_MS = 80;

type Pair<T> = [base: T, tree: T];

function randomOrder(): (0 | 1)[] {
  return Math.random() < 0.5 ? [0, 1] : [1, 0];
}

/** Milliseconds a call. */
function timeTurn(job: () => number, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) sink.total += job();
  return (performance.now() - start) / calls;
}

function timePairs(
  jobs: Pair<() => number>,
  milliseconds: number,
): Pair<number>[] {
  const pairs: Pair<number>[] = [];
  const end = performance.now() + milliseconds;
  let calls = 1;
  do {
    const pair: Pair<number> = [0, 0];
    for (const side of randomOrder()) pair[side] = timeTurn(jobs[side], calls);
    pairs.push(pair);
    calls = Math.ceil(TURN_MS / Math.max(...pair, 0.001));
  } while (performance.now() < end);
  return pairs;
}

function sampleOf(pairs: Pair<number>[], batch: number): Sample {
  return {
    nanoseconds: 1e6 * trimmedMean(pairs.map(([base]) => base)) / batch,
    logRatio: trimmedMean(pairs.map(([base, tree]) => Math.log(tree / base))),
  };
}

const [base, tree, list, name, budget] = Deno.args as [
  string,
  string,
  string,
  string,
  string,
];

const jobs: Pair<() => number> = [() => 0, () => 0];
let batch = 1;
// What is loaded first gets other addresses, which can be worth a few percent.
for (const side of randomOrder()) {
  const groups = await loadList([base, tree][side]!, list);
  const group = groups.find((each) => each.name === name)!;
  jobs[side] = group.cumi;
  batch = group.batch;
}

function measure(): Sample[] {
  const warmUp = timePairs(jobs, WARM_UP_MS);
  const last = warmUp.at(-1)!;
  if (Math.max(...last) < LONG_MS) {
    return [sampleOf(timePairs(jobs, MEASURE_MS), batch)];
  }

  const left = Number(budget) - performance.now() - last[0] - last[1];
  const pairs = timePairs(jobs, left);
  while (pairs.length < LEAST_SAMPLES) pairs.push(...timePairs(jobs, 0));
  return pairs.map((pair) => sampleOf([pair], batch));
}

console.log(JSON.stringify(measure()));
