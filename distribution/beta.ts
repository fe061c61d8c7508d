import { checkPositive } from "../_internal/check/checks.ts";
import { exp, log } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { parametersOf } from "./_parameters.ts";
import { drawBeta, drawGamma } from "./_marsaglia_tsang.ts";
import { drawExponential } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode betaDistribution}.
 *
 * @category Distributions
 */
export interface BetaOptions {
  /** The shape that pulls toward 1, > 0. */
  alpha: number;
  /** The shape that pulls toward 0, > 0. */
  beta: number;
}

const KEYS: OptionKeys<BetaOptions> = { alpha: {}, beta: {} };

/**
 * Makes a beta distribution over [0, 1], whose mean is alpha / (alpha + beta).
 *
 * Each value is made from two gamma draws.
 *
 * @example A hit rate near 80%
 * ```ts
 * import { betaDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const hitRate = betaDistribution({ alpha: 8, beta: 2 });
 * assert(hitRate(seededRandom(1)) <= 1);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and positive.
 * @throws {TypeError} If `alpha` or `beta` is missing, a parameter is not a number, or
 * an option's name looks misspelled.
 * @category Distributions
 */
export function betaDistribution(
  options: BetaOptions & RandomOptions,
): FillableDistribution {
  const action = "make a beta distribution";
  const { alpha, beta } = parametersOf(action, options, KEYS);
  checkPositive(action, "alpha", alpha);
  checkPositive(action, "beta", beta);
  const least = Math.min(alpha, beta);
  return distributionOf(options, (given) => {
    const source = checkedSource(given);
    if (least >= 1) return drawBeta(source, alpha, beta);
    // Gamma(a) is Gamma(a + 1) × U^(1/a). For small shapes both powers can
    // underflow, so their ratio is taken in logarithms.
    const against = drawGamma(source, beta + 1);
    const toward = drawGamma(source, alpha + 1);
    const powers = drawExponential(source) * (least / alpha) -
      drawExponential(source) * (least / beta);
    const ratio = against / toward;
    const logRatio = ratio < Infinity ? log(ratio) : log(against) - log(toward);
    const logOdds = logRatio + powers / least;
    const odds = exp(logOdds);
    return odds < Infinity ? 1 / (1 + odds) : exp(-logOdds);
  });
}
