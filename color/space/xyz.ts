import { checkCoordinates } from "../_checks.ts";
import type { Rgb, Xyz } from "../types.ts";
import {
  d65ToRgb,
  luminance,
  relativeX,
  relativeZ,
} from "./_white_relative.ts";
import { rgbToLinearRgb } from "./linear.ts";

// D65, from its chromaticity.
const WHITE_X = 3127 / 3290;
const WHITE_Z = 3583 / 3290;

/**
 * Converts sRGB to XYZ under D65.
 *
 * @example White's luminance
 * ```ts
 * import { rgbToXyz } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rgbToXyz({ r: 255, g: 255, b: 255 }).y, 1);
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToXyz(color: Rgb): Xyz {
  const { r, g, b } = rgbToLinearRgb(color);
  return {
    x: relativeX(r, g, b) * WHITE_X,
    y: luminance(r, g, b),
    z: relativeZ(r, g, b) * WHITE_Z,
  };
}

/**
 * Converts XYZ under D65 to sRGB, neither rounded nor clipped.
 *
 * @example The red primary
 * ```ts
 * import { toHex, xyzToRgb } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(xyzToRgb({ x: 0.41239, y: 0.21264, z: 0.01933 })), "#ff0000");
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ x, y, z }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function xyzToRgb(color: Xyz): Rgb {
  checkCoordinates(color, "xyz", "xyz65");
  return d65ToRgb(color.x / WHITE_X, color.y, color.z / WHITE_Z);
}
