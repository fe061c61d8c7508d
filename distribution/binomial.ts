import { checkInteger, checkNumber } from "../_internal/check/checks.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { drawBinomial, MAX_EVENTS } from "./_counts.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode binomialDistribution}.
 *
 * @category Distributions
 */
export interface BinomialOptions {
  /** How many trials: a whole number from 0 to 10^15. */
  trials: number;
  /** The chance that one succeeds, from 0 to 1. */
  probability: number;
}

const KEYS: OptionKeys<BinomialOptions> = {
  trials: { n: isNumber },
  probability: { p: isNumber },
};

/**
 * Makes a binomial distribution: how many of some trials succeed. A draw takes
 * O(log log trials) time.
 *
 * It splits a large count into smaller ones by an exact method, and never approximates
 * it with a normal curve.
 *
 * @example Heads in ten tosses
 * ```ts
 * import { binomialDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const heads = binomialDistribution({ trials: 10, probability: 0.5 });
 * assert(heads(seededRandom(1)) <= 10);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} If `trials` is not whole, or either parameter is out of range.
 * @throws {TypeError} If `trials` or `probability` is missing, a parameter is not a
 * number, or an option's name looks misspelled.
 * @category Distributions
 */
export function binomialDistribution(
  options: BinomialOptions & RandomOptions,
): FillableDistribution {
  const action = "make a binomial distribution";
  const { trials, probability } = parametersOf(action, options, KEYS);
  checkInteger(action, "trials", trials, 0, MAX_EVENTS);
  checkNumber(action, "probability", probability, 0, 1);
  return distributionOf(
    options,
    (source) => drawBinomial(checkedSource(source), trials, probability),
  );
}
