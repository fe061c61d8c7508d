import { checkFinite, checkPositive } from "../_internal/check/checks.ts";
import { log } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { scaleAndShift, toCentered } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode logisticDistribution}.
 *
 * @category Distributions
 */
export interface LogisticOptions {
  /** The mean and median. Defaults to 0. */
  location?: number;
  /** The scale, > 0: the standard deviation times √3 / π. Defaults to 1. */
  scale?: number;
}

const KEYS: OptionKeys<LogisticOptions> = {
  location: { loc: isNumber, median: isNumber, mean: isNumber, mu: isNumber },
  scale: { s: isNumber, stddev: asDeviation, sigma: asDeviation },
};

function asDeviation(value: unknown): string | false {
  return isNumber(value) &&
    "for a standard deviation s, give scale = s * Math.sqrt(3) / Math.PI";
}

/**
 * Makes a logistic distribution: a bell with heavier tails than the normal's.
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example A player's form on the day
 * ```ts
 * import { logisticDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const rating = logisticDistribution({ location: 1500, scale: 100 });
 * assert(Math.abs(rating(seededRandom(1)) - 1500) < 1000);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and scale > 0.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function logisticDistribution(
  options: LogisticOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a logistic distribution";
  const { location = 0, scale = 1 } = parametersOf(action, options, KEYS);
  checkFinite(action, "location", location);
  checkPositive(action, "scale", scale);
  const quantile = (unit: number): number => {
    const offset = toCentered(unit);
    return scaleAndShift(log((0.5 + offset) / (0.5 - offset)), scale, location);
  };
  return distributionOfQuantile(options, quantile);
}
