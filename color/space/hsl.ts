import { refuse } from "../../_internal/check/errors.ts";
import { wrapDegrees } from "../../_internal/math/trigonometry.ts";
import { checkCoordinates, checkRgb, READ_COLOR } from "../_checks.ts";
import type { Hsl, Rgb } from "../types.ts";
import { fromHsl, wheelAngle } from "./_hue_wheel.ts";

/** Colors out of gamut have shares past 1, but only percentages come this far. */
const MAX_SHARE = 2;

/**
 * Converts sRGB to HSL.
 *
 * @example Green
 * ```ts
 * import { rgbToHsl } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rgbToHsl({ r: 0, g: 255, b: 0 }), { h: 120, s: 1, l: 0.5 });
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If the color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ r, g, b }`, or its
 * `mode` is another space's. Convert text with `toRgb` first.
 * @category Color spaces
 */
export function rgbToHsl(color: Rgb): Hsl {
  checkRgb(color);
  const { r, g, b } = color;
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const range = max - min;
  const l = (max + min) / 510;
  if (range === 0) return { h: 0, s: 0, l };
  const room = Math.min(max + min, 510 - max - min);
  // Past black or white there is negative room, and CSS turns the hue instead.
  return {
    h: wrapDegrees(wheelAngle(color) + (room < 0 ? 180 : 0)),
    s: room === 0 ? 0 : range / Math.abs(room),
    l,
  };
}

/**
 * Converts HSL to sRGB, neither rounded nor clipped.
 *
 * A color that is out of gamut can have an `s` or `l` above 1, and that is accepted.
 * But `s` and `l` run to 1, not to 100, so values that look like percentages are
 * refused:
 *
 * - `l` is 2 or more.
 * - `s` is above 2, and `l` is 1.
 * - `s` is above 2, and would move a channel by more than 510.
 *
 * @example Navy
 * ```ts
 * import { hslToRgb } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hslToRgb({ h: 240, s: 1, l: 0.25 }), { r: 0, g: 0, b: 127.5 });
 * ```
 *
 * @param color The color, in gamut or not.
 * @throws {RangeError} If `s` or `l` is plainly a percentage. Also if the color is not
 * opaque, or holds NaN or a number beyond ±10^30.
 * @throws {TypeError} If it is not an object of the numbers `{ h, s, l }`, or its
 * `mode` is another space's.
 * @category Color spaces
 */
export function hslToRgb(color: Hsl): Rgb {
  checkCoordinates(color, "hsl", "hsl");
  const { h, s, l } = color;
  if (isInPercent(s, l)) {
    const expected = "s and l as shares from 0 to 1, not percentages";
    refuse(READ_COLOR, "the value", { h, s, l }, expected);
  }
  return fromHsl(h, s, l);
}

/** Near black and white, a color just out of gamut can have any saturation. */
function isInPercent(s: number, l: number): boolean {
  if (l >= MAX_SHARE) return true;
  if (l === 1) return s > MAX_SHARE;
  return s > MAX_SHARE && s * Math.abs(Math.min(l, 1 - l)) > MAX_SHARE;
}
