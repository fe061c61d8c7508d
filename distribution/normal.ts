import { checkFinite, checkNumber } from "../_internal/check/checks.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { scaleAndShift } from "./_variates.ts";
import { drawNormal, fillNormals } from "./_ziggurat.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode normalDistribution}.
 *
 * @category Distributions
 */
export interface NormalOptions {
  /** The center. Defaults to 0. */
  mean?: number;
  /** The standard deviation, ≥ 0. Defaults to 1. */
  stddev?: number;
}

const KEYS: OptionKeys<NormalOptions> = {
  mean: { mu: isNumber, loc: isNumber },
  stddev: {
    sigma: isNumber,
    sd: isNumber,
    std: isNumber,
    standardDeviation: isNumber,
    variance: (value) => isNumber(value) && "give stddev = Math.sqrt(variance)",
  },
};

/**
 * Makes a normal (Gaussian) distribution.
 *
 * It draws by the ziggurat method.
 *
 * @example Heights
 * ```ts
 * import { normalDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const height = normalDistribution({ mean: 170, stddev: 8 });
 * assert(Math.abs(height(seededRandom(1)) - 170) < 40);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and stddev ≥ 0.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function normalDistribution(
  options: NormalOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a normal distribution";
  const { mean = 0, stddev = 1 } = parametersOf(action, options, KEYS);
  checkFinite(action, "mean", mean);
  checkNumber(action, "stddev", stddev, 0);
  return distributionOf(
    options,
    (source) => scaleAndShift(drawNormal(checkedSource(source)), stddev, mean),
    (floats, source) => fillNormals(source, floats, stddev, mean),
  );
}
