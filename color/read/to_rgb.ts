import { opaqueRgb } from "./_resolve_css.ts";
import { readSource, scaleOf } from "./_sources.ts";
import type { ColorSource, Rgb, ScaleOptions } from "../types.ts";

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Reads a color in whatever form a program holds it. The result is neither rounded nor
 * brought into gamut, and every other function takes it. It reads:
 *
 * - Any {@linkcode Color} or CSS color.
 * - A number like `0x336699`, or the text `"0x336699"`.
 * - `[r, g, b]` or `{ r, g, b }`, whose channels run to 255, or to 1 if you pass
 *   `scale: 1`. A fourth item, or a field `a`, is the alpha.
 * - A `Uint8ClampedArray` or `Uint8Array` that holds one pixel, of 3 or 4 bytes.
 * - A design token's value, `{ colorSpace, components, alpha }`, in any of that
 *   format's 14 spaces. Pass the token's `$value`, and resolve an alias first.
 * - The results of `rgbToOklch` and the other converters. Without a `mode` field,
 *   `{ l, a, b }` is CIELAB and `{ l, c, h }` is LCh, whose `l` runs to 100. So OkLCh's
 *   `{ l: 0.7, c: 0.1, h: 250 }` is read as nearly black. Add `mode: "oklch"` to it, or
 *   use `oklchToRgb`. Oklab likewise needs `mode: "oklab"`, or `oklabToRgb`.
 * - A color of three.js, colorjs.io, d3-color, chroma-js or colord, which is
 *   recognized by its fields and methods. A color of d3-color, or one of colorjs.io in
 *   a space that CSS lacks, is converted by its own library, so its last bits may
 *   differ between engines.
 * - A color of culori in the mode `rgb`, `lrgb`, `p3`, `a98`, `prophoto`, `rec2020`,
 *   `xyz50`, `xyz65`, `lab`, `lch`, `lab65`, `lch65`, `oklab`, `oklch`, `hsl`, `hsv`
 *   or `hwb`.
 *
 * The scale is in doubt, which is an error, in these cases:
 *
 * - You gave no `scale`, and the channels are all within 0–1 but not all whole
 *   numbers. For a color that really is that dark, pass `scale: 255`.
 * - You gave `scale: 1`, and a channel is above 10.
 * - A design token, or a culori color in `rgb`, `oklch` or the like, has a value above
 *   10 where its space runs to 1. An example is an `oklch` lightness of 70.
 * - A plain `{ x, y, z }` has a value above 10. Here, white has a `y` of 1 rather than
 *   100.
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
 * @throws {RangeError} If the color is not opaque, its scale is in doubt, or it holds
 * NaN or a number beyond ±10^30. Also if it is a number but not an integer from 0 to
 * `0xffffff`, or `scale` is a number other than 255 or 1.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value has none of these forms, or an option's name looks
 * misspelled.
 * @category Reading and writing colors
 */
export function toRgb(value: ColorSource): Rgb;
/**
 * Reads a color in whatever form a program holds it. The result is neither rounded nor
 * brought into gamut, and every other function takes it. It reads:
 *
 * - Any {@linkcode Color} or CSS color.
 * - A number like `0x336699`, or the text `"0x336699"`.
 * - `[r, g, b]` or `{ r, g, b }`, whose channels run to 255, or to 1 if you pass
 *   `scale: 1`. A fourth item, or a field `a`, is the alpha.
 * - A `Uint8ClampedArray` or `Uint8Array` that holds one pixel, of 3 or 4 bytes.
 * - A design token's value, `{ colorSpace, components, alpha }`, in any of that
 *   format's 14 spaces. Pass the token's `$value`, and resolve an alias first.
 * - The results of `rgbToOklch` and the other converters. Without a `mode` field,
 *   `{ l, a, b }` is CIELAB and `{ l, c, h }` is LCh, whose `l` runs to 100. So OkLCh's
 *   `{ l: 0.7, c: 0.1, h: 250 }` is read as nearly black. Add `mode: "oklch"` to it, or
 *   use `oklchToRgb`. Oklab likewise needs `mode: "oklab"`, or `oklabToRgb`.
 * - A color of three.js, colorjs.io, d3-color, chroma-js or colord, which is
 *   recognized by its fields and methods. A color of d3-color, or one of colorjs.io in
 *   a space that CSS lacks, is converted by its own library, so its last bits may
 *   differ between engines.
 * - A color of culori in the mode `rgb`, `lrgb`, `p3`, `a98`, `prophoto`, `rec2020`,
 *   `xyz50`, `xyz65`, `lab`, `lch`, `lab65`, `lch65`, `oklab`, `oklch`, `hsl`, `hsv`
 *   or `hwb`.
 *
 * The scale is in doubt, which is an error, in these cases:
 *
 * - You gave no `scale`, and the channels are all within 0–1 but not all whole
 *   numbers. For a color that really is that dark, pass `scale: 255`.
 * - You gave `scale: 1`, and a channel is above 10.
 * - A design token, or a culori color in `rgb`, `oklch` or the like, has a value above
 *   10 where its space runs to 1. An example is an `oklch` lightness of 70.
 * - A plain `{ x, y, z }` has a value above 10. Here, white has a `y` of 1 rather than
 *   100.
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
 * @param options The scale of the channels in `[r, g, b]` or `{ r, g, b }`.
 * @throws {RangeError} If the color is not opaque, its scale is in doubt, or it holds
 * NaN or a number beyond ±10^30. Also if it is a number but not an integer from 0 to
 * `0xffffff`, or `scale` is a number other than 255 or 1.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value has none of these forms, or an option's name looks
 * misspelled.
 * @category Reading and writing colors
 */
export function toRgb(value: ColorSource, options?: ScaleOptions): Rgb;
export function toRgb(value: ColorSource, options?: ScaleOptions): Rgb {
  return opaqueRgb(readSource(value, scaleOf(options)), value);
}
