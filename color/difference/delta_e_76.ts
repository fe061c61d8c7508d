import type { Lab } from "../types.ts";
import { euclidean } from "../space/_euclidean.ts";
import { checkLabPair } from "./_lab_pair.ts";

/**
 * The CIE76 difference: straight-line distance in CIELAB. It is symmetric.
 *
 * @example A 3-4-5 triangle
 * ```ts
 * import { deltaE76 } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deltaE76({ l: 50, a: 0, b: 0 }, { l: 50, a: 3, b: 4 }), 5);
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
export function deltaE76(first: Lab, second: Lab): number {
  checkLabPair(first, second);
  return euclidean(first, second);
}
