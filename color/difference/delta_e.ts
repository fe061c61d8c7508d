import type { Color } from "../types.ts";
import { checkSameWhite, methodOf } from "./_methods.ts";
import type { DeltaEOptions } from "./types.ts";

/**
 * How different two colors look. About 1 is just noticeable. A Lab color outside
 * sRGB is used as it is.
 *
 * The result is 0 for equal colors, and can be over 100. A pair of Lab colors is not
 * converted, here or in `deltaE76`, `deltaE94` and `deltaE2000`. So you can compare
 * two from d3-color or colorjs.io, if both were measured against the same white.
 *
 * @example Blue and white
 * ```ts
 * import { deltaE } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(deltaE("#0000ff", "white"), 64.23, 0.005);
 * ```
 *
 * @param reference One color: the one aimed at, where order matters.
 * @param sample The other.
 * @param options The formula.
 * @throws {RangeError} If the method is unknown. Also if a color is not opaque, or
 * holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a value is not a {@linkcode Color}, or an option's name looks
 * misspelled.
 * @category Comparing colors
 */
export function deltaE(
  reference: Color,
  sample: Color,
  options?: DeltaEOptions,
): number {
  const { resolve, formula } = methodOf(options);
  checkSameWhite(reference, sample);
  return formula(resolve(reference), resolve(sample));
}
