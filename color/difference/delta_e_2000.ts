import type { Lab } from "../types.ts";
import { blueRotation, termsOf } from "./_ciede2000.ts";
import { checkLabPair } from "./_lab_pair.ts";

/**
 * The CIEDE2000 difference, which follows the eye best. It is symmetric, and is
 * not capped at 100.
 *
 * @example Black to white
 * ```ts
 * import { deltaE2000 } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deltaE2000({ l: 0, a: 0, b: 0 }, { l: 100, a: 0, b: 0 }), 100);
 * ```
 *
 * @param first One color.
 * @param second The other.
 * @throws {RangeError} If a color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If either is not CIELAB's `{ l, a, b }`. For text or sRGB, use
 * `deltaE`.
 * @category Comparing colors
 */
export function deltaE2000(first: Lab, second: Lab): number {
  checkLabPair(first, second);
  const { squares, rotated, chroma, hue, x, y } = termsOf(first, second);
  return Math.sqrt(squares - rotated * blueRotation(x, y) * chroma * hue);
}
