import { checkNumber, checkPositive } from "../_internal/check/checks.ts";
import { log1p } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { keepFinite, toExponential } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode geometricDistribution}.
 *
 * @category Distributions
 */
export interface GeometricOptions {
  /** The chance that a trial succeeds, above 0 and up to 1. */
  probability: number;
}

const KEYS: OptionKeys<GeometricOptions> = { probability: { p: isNumber } };

/**
 * Makes a geometric distribution: how many trials it takes to succeed, the last
 * one included. Its mean is 1 / probability.
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Chests until a rare drop
 * ```ts
 * import { geometricDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const chests = geometricDistribution({ probability: 0.05 });
 * assert(chests(seededRandom(1)) >= 1);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless 0 < probability ≤ 1.
 * @throws {TypeError} If `probability` is missing, a parameter is not a number, or an
 * option's name looks misspelled.
 * @category Distributions
 */
export function geometricDistribution(
  options: GeometricOptions & RandomOptions,
): FillableDistribution {
  const action = "make a geometric distribution";
  const { probability } = parametersOf(action, options, KEYS);
  checkPositive(action, "probability", probability);
  checkNumber(action, "probability", probability, 0, 1);
  const rate = probability === 1 ? Infinity : -log1p(-probability);
  const quantile = (unit: number): number =>
    keepFinite(1 + Math.floor(toExponential(unit) / rate));
  return distributionOfQuantile(options, quantile);
}
