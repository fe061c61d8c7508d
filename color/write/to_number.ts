import { resolveRgb } from "../read/_resolve.ts";
import { packRgb } from "../space/_channel.ts";
import type { Color } from "../types.ts";

/**
 * Writes a color as the number `0xrrggbb`, which three.js, PixiJS and Phaser take.
 * Each channel is clipped to 0–255 and rounded, halves up.
 *
 * @example Orange
 * ```ts
 * import { toNumber } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber("orange"), 0xffa500);
 * ```
 *
 * @param color Any color.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}.
 * @category Reading and writing colors
 */
export function toNumber(color: Color): number {
  return packRgb(resolveRgb(color));
}
