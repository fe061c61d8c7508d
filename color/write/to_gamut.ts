import { opaqueRgb, resolveRgba } from "../read/_resolve_css.ts";
import { mapIntoGamut } from "../space/_gamut_mapping.ts";
import type { Color, Rgb } from "../types.ts";

/**
 * Brings a color into sRGB as CSS Color 4 prescribes: it keeps its OkLCh lightness and
 * hue, and loses chroma until clipping makes no noticeable difference. A color whose
 * channels are all from 0 to 255 comes back as it is. The result is not rounded.
 *
 * This is a binary search, which ends when clipping moves the color by less than 0.02
 * in Oklab.
 *
 * @example As light as white
 * ```ts
 * import { toGamut, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex("oklch(1 0.4 30)"), "#ff3306");
 * assertEquals(toHex(toGamut("oklch(1 0.4 30)")), "#ffffff");
 * ```
 *
 * @param color Any color or CSS color.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}.
 * @category Reading and writing colors
 */
export function toGamut(color: Color): Rgb {
  return mapIntoGamut(opaqueRgb(resolveRgba(color), color));
}
