// From samples of the ratio of two times to a verdict. Two copies of the same code can differ
// for a whole process, by how the engine happened to compile each. So the samples come
// from several processes where there is time, and the interval is wider where there is not.
import untyped from "jstat";

// Its types cannot be inferred from its code.
const jStat = untyped as unknown as {
  mean(values: number[]): number;
  stdev(values: number[], isSample: boolean): number;
  studentt: { inv(probability: number, degrees: number): number };
};

/** Each is the change in time, where 0.2 means 20% longer. */
export interface Change {
  estimate: number;
  low: number;
  high: number;
}

export type Verdict = "slower" | "faster" | "no change";

/** The share that is left out at each end. */
const TRIM = 0.15;
const CONFIDENCE = 0.99;
/** Less than this can come from where the code lies in memory. */
const NEGLIGIBLE = 0.02;

/** What a single process may be off by, however many samples it gives. */
const LUCK_OF_ONE_PROCESS = 0.04;

export const LEAST_SAMPLES = 3;

function trim(values: number[]): { kept: number[]; cut: number } {
  const cut = Math.floor(TRIM * values.length);
  return {
    kept: values.toSorted((a, b) => a - b).slice(cut, values.length - cut),
    cut,
  };
}

export function trimmedMean(values: number[]): number {
  return jStat.mean(trim(values).kept);
}

/** The trimmed mean, with Tukey and McLaughlin's interval. */
export function changeOf(
  logRatios: number[],
  { isOneProcess = false } = {},
): Change {
  const { kept, cut } = trim(logRatios);
  const winsorized = [
    ...Array(cut).fill(kept[0]),
    ...kept,
    ...Array(cut).fill(kept.at(-1)),
  ];
  const error = jStat.stdev(winsorized, true) * Math.sqrt(logRatios.length) /
    kept.length;
  const margin = error *
      jStat.studentt.inv((1 + CONFIDENCE) / 2, kept.length - 1) +
    (isOneProcess ? LUCK_OF_ONE_PROCESS : 0);
  const mean = jStat.mean(kept);
  return {
    estimate: Math.expm1(mean),
    low: Math.expm1(mean - margin),
    high: Math.expm1(mean + margin),
  };
}

export function verdictOn({ low, high }: Change): Verdict {
  if (low > NEGLIGIBLE) return "slower";
  return high < -NEGLIGIBLE ? "faster" : "no change";
}
