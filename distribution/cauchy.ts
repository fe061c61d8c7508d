import { checkFinite, checkPositive } from "../_internal/check/checks.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { sinDegrees } from "../_internal/math/trigonometry.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { scaleAndShift, toCentered } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode cauchyDistribution}.
 *
 * @category Distributions
 */
export interface CauchyOptions {
  /** The median. Defaults to 0. */
  location?: number;
  /**
   * The spread, > 0. Half of all results are within this distance of the median.
   * Defaults to 1.
   */
  scale?: number;
}

const KEYS: OptionKeys<CauchyOptions> = {
  location: { loc: isNumber, median: isNumber, mean: isNumber, x0: isNumber },
  scale: { gamma: isNumber, stddev: asDeviation, sigma: asDeviation },
};

function asDeviation(value: unknown): string | false {
  return isNumber(value) &&
    "it has no standard deviation, and half of its results are within scale of the location";
}

/**
 * Makes a Cauchy distribution: a bell with tails so heavy that it has no mean.
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Mostly small steps, and some leaps
 * ```ts
 * import { cauchyDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const step = cauchyDistribution({ scale: 0.1 });
 * assert(Number.isFinite(step(seededRandom(1))));
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and scale > 0.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function cauchyDistribution(
  options: CauchyOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a Cauchy distribution";
  const { location = 0, scale = 1 } = parametersOf(action, options, KEYS);
  checkFinite(action, "location", location);
  checkPositive(action, "scale", scale);
  const quantile = (unit: number): number => {
    const turn = toCentered(unit);
    // The cosine, from the distance to its zero, keeps its digits in the tails.
    const cosine = sinDegrees(180 * (0.5 - Math.abs(turn)));
    return scaleAndShift(sinDegrees(180 * turn) / cosine, scale, location);
  };
  return distributionOfQuantile(options, quantile);
}
