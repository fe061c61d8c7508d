// Counts draws into bars, so that uniform draws of any kind give bars of one height.

export interface Bar {
  /** The least value that the bar stands for. */
  label: string;
  /** All that it stands for, and how many draws those were. */
  description: string;
  /** In proportion to the other bars'. */
  height: number;
}

/** Up to this many numbers get a bar each. More are put in ranges. */
const MAX_SINGLE_BARS = 24;
const RANGES = 20;
/** Enough for a deck of cards. */
const MAX_WORDS = 64;
/** Steps that are finer than this part of the span do not show in a range's count. */
const FINEST_STEP = 1e-4;
/** A gap below this part of the span is a rounding error. */
const NOISE = 1e-6;

function tally<T>(values: T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

function singleBar(label: string, count: number): Bar {
  return { label, description: `${label}: ${count}`, height: count };
}

/** Writes a value as far as the first digit of `unit`, and some `extraDigits`. */
function rounded(value: number, unit: number, extraDigits = 0): string {
  const decimals = extraDigits - Math.floor(Math.log10(unit));
  if (decimals > 100) return value.toPrecision(3);
  return String(Number(value.toFixed(Math.max(0, decimals))));
}

/** The step that all the numbers keep to, like 1, 5 or 0.01, if they have one. */
function stepOf(distinct: number[]): number | undefined {
  const span = distinct.at(-1)! - distinct[0]!;
  const noise = NOISE * span;
  let step = 0;
  for (let i = 1; i < distinct.length; i++) {
    // Euclid's algorithm, which stops at a remainder that is only noise.
    let gap = distinct[i]! - distinct[i - 1]!;
    while (gap > noise) {
      [step, gap] = [gap, Math.abs(step - gap * Math.round(step / gap))];
    }
  }
  if (step < FINEST_STEP * span) return undefined;
  return span / Math.round(span / step);
}

/**
 * Some ranges hold one more of the possible values than others do, as when there are
 * 101. So a bar's height is its count for each possible value.
 */
function barsOfSteps(sorted: number[], step: number): Bar[] {
  const min = sorted[0]!;
  const indexOf = (value: number): number => Math.round((value - min) / step);
  const labelAt = (index: number): string =>
    rounded(min + index * step, step, 3);
  const possible = indexOf(sorted.at(-1)!) + 1;
  const length = possible <= MAX_SINGLE_BARS ? possible : RANGES;
  const counts = tally(
    sorted.map((value) => Math.floor(indexOf(value) * length / possible)),
  );
  return Array.from({ length }, (_, bar) => {
    const first = Math.ceil(bar * possible / length);
    const size = Math.ceil((bar + 1) * possible / length) - first;
    const [label, count] = [labelAt(first), counts.get(bar) ?? 0];
    if (size === 1) return singleBar(label, count);
    const last = labelAt(first + size - 1);
    const height = count / size;
    const each = Number(height.toFixed(1));
    const description = `${label} to ${last}: ${count}, or ${each} each`;
    return { label, description, height };
  });
}

function barsOfRanges(sorted: number[]): Bar[] {
  const min = sorted[0]!;
  const width = (sorted.at(-1)! - min) / RANGES;
  const edge = (bar: number): string => rounded(min + bar * width, width);
  // The greatest draw is on the last bar's far edge, and belongs to it.
  const counts = tally(
    sorted.map((value) =>
      Math.min(RANGES - 1, Math.floor((value - min) / width))
    ),
  );
  return Array.from({ length: RANGES }, (_, bar) => {
    const height = counts.get(bar) ?? 0;
    const description = `${edge(bar)} to ${edge(bar + 1)}: ${height}`;
    return { label: edge(bar), description, height };
  });
}

export function barsOfNumbers(numbers: number[]): Bar[] {
  const sorted = numbers.toSorted((a, b) => a - b);
  const counts = tally(sorted);
  const distinct = [...counts.keys()];
  const span = distinct.at(-1)! - distinct[0]!;
  const step = span > 0 ? stepOf(distinct) : undefined;
  const fitsEveryStep = step && Math.round(span / step) < MAX_SINGLE_BARS;
  // A few values that lie far apart, such as coins, were picked from a list.
  if (!fitsEveryStep && distinct.length <= MAX_SINGLE_BARS) {
    return [...counts].map(([value, count]) => singleBar(`${value}`, count));
  }
  return step ? barsOfSteps(sorted, step) : barsOfRanges(sorted);
}

/** In the order of the alphabet, because in order of count, chance looks like a slope. */
export function barsOfWords(words: string[]): Bar[] | undefined {
  const counts = tally(words);
  if (counts.size > MAX_WORDS) return undefined;
  return [...counts]
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([word, count]) => singleBar(word, count));
}
