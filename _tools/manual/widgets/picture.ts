// What to draw beside a printed value: a color, a list of colors, or a histogram.
import { parseCssColor, toHex } from "../../../mod.ts";
import { type Bar, barsOfNumbers, barsOfWords } from "./histogram.ts";

export type Picture = { colors: string[] } | { bars: Bar[] };

/** A list this long is taken for draws. */
export const MANY = 50;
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

/** The difference of two larger numbers could overflow. */
function isCountable(value: unknown): boolean {
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  return isNumeric && Math.abs(Number(value)) < 1e300;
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
  if (items.every(isCountable)) {
    return { bars: barsOfNumbers(items.map(Number)) };
  }
  if (items.some((item) => typeof item === "object")) return;
  const bars = barsOfWords(items.map(String));
  return bars && { bars };
}
