import { refuse } from "../../_internal/check/errors.ts";
import { OPAQUE, READ_COLOR } from "../_checks.ts";
import { unpackRgb } from "../space/_channel.ts";
import type { Rgb } from "../types.ts";
import { readColorText } from "./_lenient.ts";
import { readPlainHex } from "./_plain_text.ts";

/**
 * Reads a color as design tools and stylesheets write it: hex with or without
 * `#`, a CSS name, or `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()`,
 * `oklch()` or `color()`, with or without a semicolon. As in CSS, `lab()` and
 * `lch()` are under D50. The result is neither rounded nor brought into gamut.
 * `parseCssColor` reads the rest of CSS.
 *
 * It knows the 148 names, and hex of 3, 4, 6 or 8 digits. Every function but `color()`
 * may be written with commas or with spaces. Comments are not allowed. It accepts
 * percentages, angle units, `none` and surrounding space. A number must be within
 * ±1,000,000.
 *
 * As in CSS, the channels of `rgb()` and the lightness of Lab are clamped to their
 * ranges, and a negative chroma, saturation, whiteness or blackness becomes 0. In
 * `hsl()`, values over 100% are clamped too.
 *
 * This library's `{ l, a, b }` objects are under D65, so the same three numbers mean a
 * slightly different color in such an object than in `lab()`.
 *
 * `toRgb`, `flatten`, `toCss`, `toGamut` and `isInGamut` accept any text that this
 * function or `parseCssColor` reads. Where the two differ, they follow this one.
 *
 * @example Three ways to write orange
 * ```ts
 * import { parseColor } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const orange = { r: 255, g: 165, b: 0 };
 * assertEquals(parseColor(" Orange "), orange);
 * assertEquals(parseColor("FFA500"), orange);
 * assertEquals(parseColor("rgb(100% 165 none)"), orange);
 * ```
 *
 * @param text Up to 1,000 characters, in any letter case.
 * @throws {RangeError} If it is too long, or the color is not opaque.
 * @throws {SyntaxError} If the text is not a color, or has a number beyond ±1,000,000.
 * @throws {TypeError} If it is not a string.
 * @category Reading and writing colors
 */
export function parseColor(text: string): Rgb {
  const packed = readPlainHex(text);
  return packed >= 0 ? unpackRgb(packed) : readOpaque(text);
}

function readOpaque(text: string): Rgb {
  const read = readColorText(text);
  if (read.alpha < 1) refuse(READ_COLOR, "the text", text, OPAQUE);
  return read.color;
}
