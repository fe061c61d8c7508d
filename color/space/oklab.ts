import { checkOklab, checkOklch, checkRgb } from "../_checks.ts";
import type { Oklab, Oklch, Rgb } from "../types.ts";
import { encodeOklab, toOklab } from "./_oklab_light.ts";
import { fromPolar, toPolar } from "./_polar.ts";

/**
 * Converts sRGB to Oklab.
 *
 * @example Red's lightness
 * ```ts
 * import { rgbToOklab } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToOklab({ r: 255, g: 0, b: 0 }).l, 0.628, 1e-3);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToOklab(color: Rgb): Oklab {
  checkRgb(color);
  return toOklab(color);
}

/**
 * Converts Oklab to sRGB, neither rounded nor clipped.
 *
 * @example A gray
 * ```ts
 * import { oklabToRgb, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(oklabToRgb({ l: 0.6, a: 0, b: 0 })), "#808080");
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ l, a, b }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function oklabToRgb(color: Oklab): Rgb {
  checkOklab(color);
  return encodeOklab(color);
}

/**
 * Converts sRGB to OkLCh.
 *
 * @example Blue's hue
 * ```ts
 * import { rgbToOklch } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToOklch({ r: 0, g: 0, b: 255 }).h, 264.05, 0.01);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToOklch(color: Rgb): Oklch {
  return { mode: "oklch", ...toPolar(rgbToOklab(color)) };
}

/**
 * Converts OkLCh to sRGB, neither rounded nor clipped.
 *
 * @example A green beyond sRGB
 * ```ts
 * import { oklchToRgb } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * assert(oklchToRgb({ l: 0.7, c: 0.35, h: 150 }).r < 0);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ l, c, h }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function oklchToRgb(color: Oklch): Rgb {
  checkOklch(color);
  return encodeOklab(fromPolar(color));
}
