import { checkCoordinates, checkLab, checkRgb } from "../_checks.ts";
import type { Lab, Lch, Rgb } from "../types.ts";
import { labToRgbUnder, labValuesOf } from "./_lab_curve.ts";
import { fromPolar, toPolar } from "./_polar.ts";
import { d65ToRgb } from "./_white_relative.ts";

/**
 * Converts sRGB to CIELAB under D65.
 *
 * @example White
 * ```ts
 * import { rgbToLab } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rgbToLab({ r: 255, g: 255, b: 255 }), { l: 100, a: 0, b: 0 });
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToLab(color: Rgb): Lab {
  checkRgb(color);
  const values = labValuesOf(color);
  return { l: values[0]!, a: values[1]!, b: values[2]! };
}

/**
 * Converts CIELAB under D65 to sRGB, neither rounded nor clipped.
 *
 * @example Middle gray
 * ```ts
 * import { labToRgb, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(labToRgb({ l: 50, a: 0, b: 0 })), "#777777");
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ l, a, b }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function labToRgb(color: Lab): Rgb {
  checkLab(color);
  return labToRgbUnder(color, d65ToRgb);
}

/**
 * Converts sRGB to CIE LCh under D65.
 *
 * @example Red's hue
 * ```ts
 * import { rgbToLch } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToLch({ r: 255, g: 0, b: 0 }).h, 40, 0.01);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToLch(color: Rgb): Lch {
  return toPolar(rgbToLab(color));
}

/**
 * Converts CIE LCh under D65 to sRGB, neither rounded nor clipped.
 *
 * @example Red
 * ```ts
 * import { lchToRgb, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(lchToRgb({ l: 53.24, c: 104.55, h: 40 })), "#ff0000");
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ l, c, h }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function lchToRgb(color: Lch): Rgb {
  checkCoordinates(color, "lch", "lch65");
  return labToRgb(fromPolar(color));
}
