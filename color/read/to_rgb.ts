import { opaqueRgb } from "./_resolve_css.ts";
import { readSource, scaleOf } from "./_sources.ts";
import type { ColorSource, Rgb, ScaleOptions } from "../types.ts";

/**
 * Reads a color in whatever form a program holds it. The result is neither rounded
 * nor brought into gamut, and every other function takes it.
 *
 * It reads any `Color` or CSS color; `0xrrggbb`, as a number or as text;
 * `[r, g, b]` and a pixel's four bytes; a design token's value; the results of
 * `rgbToOklch` and the other converters; and the colors of three.js,
 * colorjs.io, culori, d3-color, chroma-js and colord.
 *
 * @example From a game engine, a canvas and Figma
 * ```ts
 * import { toRgb } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const blue = { r: 51, g: 102, b: 153 };
 * assertEquals(toRgb(0x336699), blue);
 * assertEquals(toRgb(new Uint8ClampedArray([51, 102, 153, 255])), blue);
 * assertEquals(toRgb({ r: 0.2, g: 0.4, b: 0.6, a: 1 }, { scale: 1 }), blue);
 * ```
 *
 * @param value The color.
 * @throws {TypeError} If the value is none of these.
 * @throws {RangeError} If it is not opaque, or its scale is in doubt.
 * @throws {SyntaxError} If it is text that is not a color.
 */
export function toRgb(value: ColorSource): Rgb;
/** Reads a color in any form, with plain channels on the given `scale`. */
export function toRgb(value: ColorSource, options?: ScaleOptions): Rgb;
export function toRgb(value: ColorSource, options?: ScaleOptions): Rgb {
  return opaqueRgb(readSource(value, scaleOf(options)), value);
}
