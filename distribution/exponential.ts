import { checkPositive } from "../_internal/check/checks.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { keepFinite, toExponential } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode exponentialDistribution}.
 *
 * @category Distributions
 */
export interface ExponentialOptions {
  /** Events per unit of time, > 0. The mean is 1 / rate. Defaults to 1. */
  rate?: number;
}

const KEYS: OptionKeys<ExponentialOptions> = {
  rate: {
    lambda: isNumber,
    mean: (value) => isNumber(value) && "give rate = 1 / mean",
  },
};

/**
 * Makes an exponential distribution: the wait for the next random event.
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Two events a second
 * ```ts
 * import { exponentialDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const wait = exponentialDistribution({ rate: 2 });
 * assert(wait(seededRandom(1)) >= 0);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless the rate is finite and positive.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function exponentialDistribution(
  options: ExponentialOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make an exponential distribution";
  const { rate = 1 } = parametersOf(action, options, KEYS);
  checkPositive(action, "rate", rate);
  const quantile = (unit: number): number =>
    keepFinite(toExponential(unit) / rate);
  return distributionOfQuantile(options, quantile);
}
