import { checkPositive } from "../_internal/check/checks.ts";
import { log } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { scaledExp, toExponential } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode weibullDistribution}.
 *
 * @category Distributions
 */
export interface WeibullOptions {
  /** The shape, > 0. Above 1, failure grows likelier with age. */
  shape: number;
  /** The scale, > 0. Defaults to 1. */
  scale?: number;
}

const KEYS: OptionKeys<WeibullOptions> = {
  shape: { k: isNumber },
  scale: { lambda: isNumber },
};

/**
 * Makes a Weibull distribution, of lifetimes: a result exceeds x with the
 * probability exp(−(x / scale)^shape).
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Blows until a sword breaks
 * ```ts
 * import { weibullDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const blows = weibullDistribution({ shape: 3, scale: 500 });
 * assert(blows(seededRandom(1)) > 0);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and positive.
 * @throws {TypeError} If `shape` is missing, a parameter is not a number, or an
 * option's name looks misspelled.
 * @category Distributions
 */
export function weibullDistribution(
  options: WeibullOptions & RandomOptions,
): FillableDistribution {
  const action = "make a Weibull distribution";
  const { shape, scale = 1 } = parametersOf(action, options, KEYS);
  checkPositive(action, "shape", shape);
  checkPositive(action, "scale", scale);
  const quantile = (unit: number): number =>
    scaledExp(scale, log(toExponential(unit)) / shape);
  return distributionOfQuantile(options, quantile);
}
