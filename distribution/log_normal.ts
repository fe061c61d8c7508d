import { checkFinite, checkNumber } from "../_internal/check/checks.ts";
import { exp } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { keepFinite } from "./_variates.ts";
import { drawNormal, fillNormals } from "./_ziggurat.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode logNormalDistribution}.
 *
 * @category Distributions
 */
export interface LogNormalOptions {
  /** The mean of the result's logarithm. Defaults to 0. */
  mu?: number;
  /** The standard deviation of its logarithm, ≥ 0. Defaults to 1. */
  sigma?: number;
}

const KEYS: OptionKeys<LogNormalOptions> = {
  mu: { mean: ofResults, meanLog: isNumber },
  sigma: { stddev: ofResults, sd: ofResults, std: ofResults, sdLog: isNumber },
};

function ofResults(value: unknown): string | false {
  return isNumber(value) &&
    "mu and sigma belong to the logarithm of the results. If the results have a mean m and a standard deviation s, " +
      "give sigma = Math.sqrt(Math.log(1 + (s / m) ** 2)) and mu = Math.log(m) - sigma ** 2 / 2";
}

/**
 * Makes a log-normal distribution: e to the power of a normal draw.
 *
 * `mu` and `sigma` describe that normal draw, and not the results. The median result is
 * e^mu.
 *
 * @example Prices around 20
 * ```ts
 * import { logNormalDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const price = logNormalDistribution({ mu: 3, sigma: 0.5 });
 * assert(price(seededRandom(1)) > 0);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and sigma ≥ 0.
 * @throws {TypeError} If a parameter is not a number, or an option's name looks
 * misspelled.
 * @category Distributions
 */
export function logNormalDistribution(
  options: LogNormalOptions & RandomOptions = {},
): FillableDistribution {
  const action = "make a log-normal distribution";
  const { mu = 0, sigma = 1 } = parametersOf(action, options, KEYS);
  checkFinite(action, "mu", mu);
  checkNumber(action, "sigma", sigma, 0);
  return distributionOf(
    options,
    (source) => keepFinite(exp(mu + sigma * drawNormal(checkedSource(source)))),
    (floats, source) => {
      fillNormals(source, floats, sigma, mu);
      for (let i = 0; i < floats.length; i++) {
        floats[i] = keepFinite(exp(floats[i]!));
      }
    },
  );
}
