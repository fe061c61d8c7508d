import { checkNumber } from "../_internal/check/checks.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { drawPoisson, MAX_EVENTS } from "./_counts.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode poissonDistribution}.
 *
 * @category Distributions
 */
export interface PoissonOptions {
  /** The expected count, from 0 to 10^15. */
  mean: number;
}

const KEYS: OptionKeys<PoissonOptions> = {
  mean: { lambda: isNumber, rate: isNumber },
};

/**
 * Makes a Poisson distribution: how many random events fall in an interval.
 * A draw takes O(log log mean) time.
 *
 * It splits a large count into smaller ones by an exact method, and never approximates
 * it with a normal curve.
 *
 * @example Meteors in an hour
 * ```ts
 * import { poissonDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const meteors = poissonDistribution({ mean: 4.5 });
 * assert(Number.isInteger(meteors(seededRandom(1))));
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} If the mean is out of range.
 * @throws {TypeError} If `mean` is missing, a parameter is not a number, or an option's
 * name looks misspelled.
 * @category Distributions
 */
export function poissonDistribution(
  options: PoissonOptions & RandomOptions,
): FillableDistribution {
  const action = "make a Poisson distribution";
  const { mean } = parametersOf(action, options, KEYS);
  checkNumber(action, "mean", mean, 0, MAX_EVENTS);
  return distributionOf(
    options,
    (source) => drawPoisson(checkedSource(source), mean),
  );
}
