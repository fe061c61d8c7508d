import { resolveRgba } from "../read/_resolve_css.ts";
import type { Color, Rgba } from "../types.ts";
import { clip, isWithinTolerance } from "../space/_gamut.ts";

/**
 * Tells whether sRGB can show a color: whether each channel is from 0 to 255, give
 * or take 0.01 for numbers that were rounded on the way.
 *
 * @example The greenest green of two screens
 * ```ts
 * import { isInGamut } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * assert(isInGamut("color(srgb 0 1 0)"));
 * assert(!isInGamut("color(display-p3 0 1 0)"));
 * ```
 *
 * @param color Any color or CSS color. It may be transparent, which changes nothing.
 * @throws {RangeError} If the color has an alpha out of range, or holds NaN or a number
 * beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}.
 * @category Reading and writing colors
 */
export function isInGamut(color: Color | Rgba): boolean {
  const rgb = resolveRgba(color);
  return isWithinTolerance(rgb, clip(rgb));
}
