import { refuse } from "../../_internal/check/errors.ts";
import { type Fields, hasFields, READ_COLOR } from "../_checks.ts";
import type { Color, ColorSource, Rgb, ScaleOptions } from "../types.ts";
import { opaqueRgb, resolveRgba } from "./_resolve_css.ts";
import { readSource, scaleOf } from "./_sources.ts";

/**
 * Lays a transparent color over an opaque one, blending sRGB channels as browsers
 * do. The result is neither rounded nor brought into gamut.
 *
 * `{ r, g, b }` and `{ r, g, b, alpha }` are this library's own shapes, so their
 * channels run to 255 however small they are. Pass `{ scale: 1 }` if they run to 1.
 *
 * For other shapes, channels that could be on either scale are an error, as in `toRgb`.
 * `scale` does not apply to the background, so convert one from Figma with `toRgb`
 * first.
 *
 * @example A hairline on a dark theme
 * ```ts
 * import { flatten, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(flatten("oklch(1 0 0 / 10%)", "#171717")), "#2e2e2e");
 * ```
 *
 * @param color Anything that `toRgb` reads, transparent or not.
 * @param background Any color or CSS color.
 * @param options The scale of `color`'s channels. The background's is always 255.
 * @throws {RangeError} If the background is not opaque, a scale is in doubt, or a color
 * has an alpha out of range or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a value is not a color in a form that it reads, or an option's
 * name looks misspelled.
 * @category Reading and writing colors
 */
export function flatten(
  color: ColorSource,
  background: Color,
  options?: ScaleOptions,
): Rgb {
  const scale = scaleOf(options) ?? (hasOwnShape(color) ? 255 : undefined);
  const top = readSource(color, scale);
  const bottom = opaqueRgb(resolveRgba(background), background);
  if (scale === 1 && typeof background !== "string") checkScale(bottom);
  const blend = (over: number, under: number): number =>
    top.alpha === 1 ? over : under + top.alpha * (over - under);
  return {
    r: blend(top.r, bottom.r),
    g: blend(top.g, bottom.g),
    b: blend(top.b, bottom.b),
  };
}

/** What `toRgb` and `parseCssColor` give is on the scale of 255, however dark it is. */
function hasOwnShape(color: ColorSource): boolean {
  const fields = color as Fields;
  return hasFields(fields, "rgb") &&
    (fields.alpha !== undefined || (fields.a ?? fields.opacity) === undefined);
}

/** A background this dark has likely come unconverted from where the color did. */
function checkScale(background: Rgb): void {
  const brightest = Math.max(background.r, background.g, background.b);
  if (brightest > 0 && brightest <= 1) {
    const expected = "channels up to 255: use toRgb(background, { scale: 1 })";
    refuse(READ_COLOR, "the background", background, expected);
  }
}
