import { resolveRgb } from "../read/_resolve.ts";
import { packRgb } from "../space/_channel.ts";
import type { Color } from "../types.ts";

/**
 * Writes a color as `#rrggbb`. Each channel is clipped to 0–255 and rounded,
 * halves up.
 *
 * @example Out of gamut
 * ```ts
 * import { toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex({ r: 300, g: 127.5, b: -20 }), "#ff8000");
 * ```
 *
 * @param color Any color.
 * @throws {SyntaxError} If it is text that is not a color.
 */
export function toHex(color: Color): string {
  return `#${packRgb(resolveRgb(color)).toString(16).padStart(6, "0")}`;
}
