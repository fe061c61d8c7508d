import type { RandomSource } from "../_internal/random/types.ts";

/**
 * Draws one finite value from a source. Given none, it uses the `prng` that it was
 * made with, or else `Math.random`.
 *
 * A distribution checks its parameters once, when you make it, and remembers nothing
 * between draws. A value too large for a number becomes the largest finite one.
 *
 * @throws {RangeError} If the source gives a value out of range, or is stuck on one
 * that has to be drawn again.
 * @throws {TypeError} If the source is neither a function nor a generator.
 * @category Distributions
 */
export type Distribution = (source?: RandomSource) => number;

/**
 * A distribution of this library, which can also draw in bulk.
 *
 * @category Distributions
 */
export interface FillableDistribution extends Distribution {
  /**
   * Fills an array with the values that single draws would give, and leaves the
   * source where they would.
   *
   * @example A thousand heights
   * ```ts
   * import { normalDistribution, seededRandom } from "@scope/cumi";
   * import { assertEquals } from "@std/assert";
   *
   * const height = normalDistribution({ mean: 170, stddev: 8 });
   * const crowd = height.fill(new Float64Array(1000), seededRandom(1));
   * assertEquals(crowd[0], height(seededRandom(1)));
   * ```
   *
   * @param floats The array to fill, which is also returned.
   * @param source The source of randomness. Defaults as for a single draw.
   * @throws {RangeError} If the source gives a value out of range, or is stuck on one
   * that has to be drawn again.
   * @throws {TypeError} If the array is not a `Float64Array`, or the source is neither
   * a function nor a generator.
   */
  fill<T extends Float64Array>(floats: T, source?: RandomSource): T;
}
