import type { Lab } from "../types.ts";
import { chromaOf, scaledDistance } from "./_distance.ts";
import { checkLabPair } from "./_lab_pair.ts";

/**
 * The CIE94 difference, with the weights for graphic arts. It is not symmetric.
 *
 * @example The reference sets the tolerance
 * ```ts
 * import { deltaE94 } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const gray = { l: 50, a: 0, b: 0 };
 * const red = { l: 50, a: 60, b: 0 };
 * assert(deltaE94(red, gray) < deltaE94(gray, red));
 * ```
 *
 * @param reference The color aimed at.
 * @param sample The color judged against it.
 * @throws {RangeError} If a color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {TypeError} If either is not CIELAB's `{ l, a, b }`. For text or sRGB, use
 * `deltaE`.
 * @category Comparing colors
 */
export function deltaE94(reference: Lab, sample: Lab): number {
  checkLabPair(reference, sample);
  const chroma = chromaOf(reference);
  return scaledDistance(
    reference,
    sample,
    1,
    1 + 0.045 * chroma,
    1 + 0.015 * chroma,
  );
}
