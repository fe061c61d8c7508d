import { checkPositive } from "../_internal/check/checks.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { scaledExp, toExponential } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode paretoDistribution}.
 *
 * @category Distributions
 */
export interface ParetoOptions {
  /** The tail's exponent, > 0. The lower it is, the heavier the tail. */
  shape: number;
  /** The least result, > 0. Defaults to 1. */
  scale?: number;
}

const KEYS: OptionKeys<ParetoOptions> = {
  shape: { alpha: isNumber },
  scale: { xm: isNumber, xMin: isNumber },
};

/**
 * Makes a Pareto distribution, a power law: a result exceeds x with the
 * probability (scale / x)^shape.
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Town sizes
 * ```ts
 * import { paretoDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const people = paretoDistribution({ shape: 1.1, scale: 200 });
 * assert(people(seededRandom(1)) >= 200);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and positive.
 * @throws {TypeError} If `shape` is missing, a parameter is not a number, or an
 * option's name looks misspelled.
 * @category Distributions
 */
export function paretoDistribution(
  options: ParetoOptions & RandomOptions,
): FillableDistribution {
  const action = "make a Pareto distribution";
  const { shape, scale = 1 } = parametersOf(action, options, KEYS);
  checkPositive(action, "shape", shape);
  checkPositive(action, "scale", scale);
  const quantile = (unit: number): number =>
    scaledExp(scale, toExponential(unit) / shape);
  return distributionOfQuantile(options, quantile);
}
