// What to draw beside a printed value: a color, a list of colors, or a histogram.
import { parseCssColor, toHex } from "../../../mod.ts";

export interface Bar {
  label: string;
  count: number;
}

export type Picture = { colors: string[] } | { bars: Bar[] };

/** A list this long is taken for draws. */
export const MANY = 50;
const MAX_BARS = 24;
const MAX_COLORS = 1024;

/** Reads CSS text, `{ r, g, b }`, and a palette's `{ name, value }`. */
function hexOf(value: unknown): string | undefined {
  try {
    if (typeof value === "string") return toHex(parseCssColor(value));
    const color = Object(value).value ?? value;
    return "r" in color ? toHex(color) : undefined;
  } catch {
    return undefined;
  }
}

function countEach(values: unknown[]): Bar[] {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].map(([value, count]) => ({ label: String(value), count }))
    .sort((a, b) => b.count - a.count).slice(0, MAX_BARS);
}

function countInRanges(numbers: number[]): Bar[] {
  const min = numbers.reduce((a, b) => Math.min(a, b));
  const span = numbers.reduce((a, b) => Math.max(a, b)) - min;
  // Whole numbers need whole ranges, or some bars would hold one more of them.
  const width = numbers.every(Number.isInteger)
    ? Math.ceil((span + 1) / MAX_BARS)
    : span / (MAX_BARS - 1) || 1;
  const bars = Array.from({ length: Math.floor(span / width) + 1 }, (_, i) => ({
    label: String(Number((min + i * width).toPrecision(4))),
    count: 0,
  }));
  for (const number of numbers) {
    bars[Math.floor((number - min) / width)]!.count++;
  }
  return bars;
}

export function pictureOf(value: unknown): Picture | undefined {
  const hex = hexOf(value);
  if (hex) return { colors: [hex] };

  const list = Object(value).colors ?? value;
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) return;
  const items = Array.from(list as ArrayLike<unknown>);
  if (items.length > 0 && items.every(hexOf)) {
    const step = Math.ceil(items.length / MAX_COLORS);
    return {
      colors: items.filter((_, i) => i % step === 0).map((item) =>
        hexOf(item)!
      ),
    };
  }
  if (items.length < MANY) return;
  if (
    items.every((item) => typeof item === "number" && Math.abs(item) < 1e300)
  ) {
    return { bars: countInRanges(items as number[]) };
  }
  if (items.every((item) => typeof item !== "object")) {
    return { bars: countEach(items) };
  }
}
