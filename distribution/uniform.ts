import { checkFloatRange, toFloat } from "../_internal/random/draw.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode uniformDistribution}.
 *
 * @category Distributions
 */
export interface UniformOptions {
  /** The least result. Defaults to 0. */
  min?: number;
  /** The bound that results stay below. Defaults to 1. */
  max?: number;
}

const KEYS: OptionKeys<UniformOptions> = {
  min: { low: isNumber },
  max: { high: isNumber },
};

/**
 * Makes a uniform distribution over [min, max).
 *
 * @example An angle
 * ```ts
 * import { uniformDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const angle = uniformDistribution({ max: 360 });
 * assert(angle(seededRandom(1)) < 360);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and min ≤ max.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function uniformDistribution(
  options: UniformOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a uniform distribution";
  const { min = 0, max = 1 } = parametersOf(action, options, KEYS);
  checkFloatRange(action, min, max);
  const quantile = (unit: number): number => toFloat(unit, min, max);
  return distributionOfQuantile(options, quantile);
}
