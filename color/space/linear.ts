import { checkCoordinates, checkRgb } from "../_checks.ts";
import type { LinearRgb, Rgb } from "../types.ts";
import { encodeRgb, toLinear } from "./_channel.ts";

/**
 * Converts sRGB to linear light.
 *
 * @example Middle gray is a fifth of white's light
 * ```ts
 * import { rgbToLinearRgb } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToLinearRgb({ r: 128, g: 128, b: 128 }).r, 0.216, 1e-3);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToLinearRgb(color: Rgb): LinearRgb {
  checkRgb(color);
  return {
    mode: "lrgb",
    r: toLinear(color.r),
    g: toLinear(color.g),
    b: toLinear(color.b),
  };
}

/**
 * Converts linear light to sRGB, neither rounded nor clipped.
 *
 * @example Half of white's light
 * ```ts
 * import { linearRgbToRgb, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(linearRgbToRgb({ r: 0.5, g: 0.5, b: 0.5 })), "#bcbcbc");
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function linearRgbToRgb(color: LinearRgb): Rgb {
  checkCoordinates(color, "rgb", "lrgb");
  return encodeRgb(color.r, color.g, color.b);
}
