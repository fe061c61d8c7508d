import { assert } from "@std/assert";
import jStat from "jstat";

/** A sound sampler falls below this once in 10,000 tests. */
const SIGNIFICANCE = 1e-4;

/** The p-value of Pearson's test, for counts against exact probabilities. */
export function chiSquare(
  counts,
  probabilities = counts.map(() => 1 / counts.length),
) {
  const total = jStat.sum(counts);
  const statistic = jStat.sum(
    counts.map((count, i) =>
      (count - total * probabilities[i]) ** 2 / (total * probabilities[i])
    ),
  );
  return 1 - jStat.chisquare.cdf(statistic, counts.length - 1);
}

/** Counts how often `draw` gives each of `bins` whole numbers. */
export function tally(bins, draws, draw) {
  const counts = Array(bins).fill(0);
  for (let i = 0; i < draws; i++) {
    const bin = draw(i);
    assert(bin in counts, `${bin} is not a bin`);
    counts[bin]++;
  }
  return counts;
}

export function assertFits(pValue) {
  assert(pValue > SIGNIFICANCE, `p = ${pValue}`);
}

export function assertCaught(pValue) {
  assert(pValue < SIGNIFICANCE / 100, `p = ${pValue}`);
}
