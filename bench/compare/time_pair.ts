// One process's measure of one job: it times two versions in short turns, in random order,
// so that whatever slows the machine slows both. It prints a `PairTiming`.
import { chosenOf, type Group, sink } from "../support/group.ts";
import { loadList } from "../support/lists.ts";
import { trimmedMean } from "./statistics.ts";

export interface PairTiming {
  /** The base's time for doing the job once. */
  nanoseconds: number;
  /** The natural logarithm of the working tree's time over the base's. */
  logRatio: number;
}

const WARM_UP_MS = 300;
const MEASURE_MS = 300;
const TURN_MS = 3;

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

const [base, tree, list, name] = Deno.args as [string, string, string, string];

const groups = [] as unknown as Pair<Group>;
const jobs = [] as unknown as Pair<() => number>;
// What is loaded first gets other addresses, which can be worth a few percent.
for (const side of randomOrder()) {
  const all = chosenOf(await loadList([base, tree][side]!, list));
  groups[side] = all.find((group) => group.name === name)!;
  jobs[side] = groups[side].cumi;
}

const warmUp = timePairs(jobs, WARM_UP_MS);
// One long call warms itself up, and the time for another is better spent on a new process.
const isLong = groups[0].slow && Math.min(...warmUp[0]!) > WARM_UP_MS;
const pairs = isLong ? warmUp : timePairs(jobs, MEASURE_MS);

const timing: PairTiming = {
  nanoseconds: 1e6 * trimmedMean(pairs.map(([base]) => base)) / groups[0].batch,
  logRatio: trimmedMean(pairs.map(([base, tree]) => Math.log(tree / base))),
};
console.log(JSON.stringify(timing));
