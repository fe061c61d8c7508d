import { readColorText } from "../css/_lenient.ts";
import { opaqueCopy } from "../read/_alpha.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { packRgb } from "../space/_channel.ts";
import type { Color, Rgba } from "../types.ts";

/**
 * Writes a color as `#rrggbb`. Each channel is clipped to 0–255 and rounded, halves up.
 *
 * A transparent color is written as `#rrggbbaa`, unless its alpha rounds to `ff`. The
 * alpha may be in the color's text, or in a field `alpha`, as `parseCssColor` gives it.
 *
 * @example Out of gamut
 * ```ts
 * import { toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex({ r: 300, g: 127.5, b: -20 }), "#ff8000");
 * ```
 *
 * @param color Any color, or one with an `alpha` from 0 to 1.
 * @throws {RangeError} If the color has an alpha out of range, or holds NaN or a number
 * beyond ±10^30. Also if `{ r, g, b, a }` is not opaque, since only a field named
 * `alpha` is written.
 * @throws {SyntaxError} If text is not a color that `parseColor` knows.
 * @throws {TypeError} If the value is not a {@linkcode Color}.
 * @category Reading and writing colors
 */
export function toHex(color: Color | Rgba): string {
  if (typeof color === "string") {
    const read = readColorText(color);
    return withAlphaDigits(read.color, read.alpha);
  }
  const alpha = (color as Rgba)?.alpha;
  if (!(typeof alpha === "number" && alpha >= 0 && alpha < 1)) {
    return opaqueHex(color);
  }
  return withAlphaDigits(opaqueCopy(color), alpha);
}

function opaqueHex(color: Color): string {
  return `#${hexOf(packRgb(resolveRgb(color)), 6)}`;
}

function withAlphaDigits(color: Color, alpha: number): string {
  const byte = Math.round(255 * alpha);
  return opaqueHex(color) + (byte < 255 ? hexOf(byte, 2) : "");
}

function hexOf(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}
