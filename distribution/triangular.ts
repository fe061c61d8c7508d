import { checkNumber } from "../_internal/check/checks.ts";
import { checkFloatRange } from "../_internal/random/draw.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOfQuantile } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode triangularDistribution}.
 *
 * @category Distributions
 */
export interface TriangularOptions {
  /** The least result. Defaults to 0. */
  min?: number;
  /** The greatest result. Defaults to 1. */
  max?: number;
  /** The likeliest result. Defaults to halfway. */
  mode?: number;
}

const KEYS: OptionKeys<TriangularOptions> = {
  min: { low: isNumber },
  max: { high: isNumber },
  mode: {},
};

/**
 * Makes a triangular distribution over [min, max].
 *
 * It draws by inversion, so each value takes one uniform number.
 *
 * @example Damage, most often 4
 * ```ts
 * import { triangularDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const damage = triangularDistribution({ min: 1, max: 10, mode: 4 });
 * assert(damage(seededRandom(1)) >= 1);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless all three are finite and min ≤ mode ≤ max.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function triangularDistribution(
  options: TriangularOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a triangular distribution";
  const { min = 0, max = 1 } = parametersOf(action, options, KEYS);
  checkFloatRange(action, min, max);
  // Halves, because `max - min` can overflow.
  const halfWidth = max / 2 - min / 2;
  const { mode = min + halfWidth } = options;
  checkNumber(action, "mode", mode, min, max);
  const peak = halfWidth === 0 ? 0 : (mode / 2 - min / 2) / halfWidth;
  const quantile = (unit: number): number => {
    const along = unit < peak
      ? Math.sqrt(unit * peak)
      : 1 - Math.sqrt((1 - unit) * (1 - peak));
    return Math.min(max, Math.max(min, min * (1 - along) + max * along));
  };
  return distributionOfQuantile(options, quantile);
}
