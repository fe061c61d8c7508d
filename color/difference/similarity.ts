import type { Color } from "../types.ts";
import { toSimilarity } from "./_score_curve.ts";
import { deltaE } from "./delta_e.ts";
import type { DeltaEOptions } from "./types.ts";

/**
 * How alike two colors look, from 0 to 100: 100·exp(−ΔE/20).
 *
 * The method `"oklab"` does not suit it, because that scale is so small that every pair
 * of sRGB colors scores above 95.
 *
 * @example A perfect match
 * ```ts
 * import { similarity } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(similarity("red", "#f00"), 100);
 * ```
 *
 * @param reference One color: the one aimed at, where order matters.
 * @param sample The other.
 * @param options The formula for ΔE.
 * @throws {RangeError} If the method is unknown. Also if a color is not opaque, or
 * holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a value is not a {@linkcode Color}, or an option's name looks
 * misspelled.
 * @category Comparing colors
 */
export function similarity(
  reference: Color,
  sample: Color,
  options?: DeltaEOptions,
): number {
  return toSimilarity(deltaE(reference, sample, options));
}
