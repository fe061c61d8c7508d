import { opaqueCopy } from "../read/_alpha.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { packRgb } from "../space/_channel.ts";
import type { Color, Rgba } from "../types.ts";

/**
 * Writes a color as `#rrggbb`. Each channel is clipped to 0–255 and rounded,
 * halves up. A color whose `alpha` is below 1, as `parseCssColor` may give, is
 * written as `#rrggbbaa`.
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
 * @throws {SyntaxError} If it is text that is not a color.
 * @category Reading and writing colors
 */
export function toHex(color: Color | Rgba): string {
  const alpha = (color as Rgba)?.alpha;
  if (!(typeof alpha === "number" && alpha >= 0 && alpha < 1)) {
    return `#${hexOf(packRgb(resolveRgb(color)), 6)}`;
  }
  const byte = Math.round(255 * alpha);
  return toHex(opaqueCopy(color as Rgba)) + (byte < 255 ? hexOf(byte, 2) : "");
}

function hexOf(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}
