import { checkPositive } from "../_internal/check/checks.ts";
import { exp, log } from "../_internal/math/math.ts";
import type { OptionKeys } from "../_internal/check/options.ts";
import { checkedSource } from "../_internal/random/draw.ts";
import type { RandomOptions } from "../_internal/random/types.ts";
import { distributionOf } from "./_distribution.ts";
import { isNumber, parametersOf } from "./_parameters.ts";
import { drawGamma } from "./_marsaglia_tsang.ts";
import { drawExponential, keepFinite, scaledExp } from "./_variates.ts";
import type { FillableDistribution } from "./types.ts";

/**
 * Options for {@linkcode gammaDistribution}.
 *
 * @category Distributions
 */
export interface GammaOptions {
  /** The shape, > 0. It may be below 1. */
  shape: number;
  /** The scale, > 0. Defaults to 1. */
  scale?: number;
}

/** Below this, a double has fewer digits than a sum of logarithms keeps. */
const FEW_DIGITS = 1e-311;

const KEYS: OptionKeys<GammaOptions> = {
  shape: { alpha: isNumber, k: isNumber },
  scale: {
    theta: isNumber,
    beta: (value) =>
      isNumber(value) && "if beta is a rate, give scale = 1 / beta",
    rate: (value) => isNumber(value) && "give scale = 1 / rate",
  },
};

/**
 * Makes a gamma distribution, whose mean is shape × scale.
 *
 * It draws by the method of Marsaglia and Tsang.
 *
 * @example The wait for three events
 * ```ts
 * import { gammaDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const wait = gammaDistribution({ shape: 3, scale: 0.5 });
 * assert(wait(seededRandom(1)) > 0);
 * ```
 *
 * @param options The parameters, and a `prng` to use when a draw is given no source.
 * @throws {RangeError} Unless both parameters are finite and positive.
 * @throws {TypeError} If `shape` is missing, a parameter is not a number, or an
 * option's name looks misspelled.
 * @category Distributions
 */
export function gammaDistribution(
  options: GammaOptions & RandomOptions,
): FillableDistribution {
  const action = "make a gamma distribution";
  const { shape, scale = 1 } = parametersOf(action, options, KEYS);
  checkPositive(action, "shape", shape);
  checkPositive(action, "scale", scale);
  return distributionOf(options, (given) => {
    const source = checkedSource(given);
    if (shape >= 1) return keepFinite(drawGamma(source, shape) * scale);
    // Gamma(a) is Gamma(a + 1) × U^(1/a), which serves shapes below 1.
    const larger = drawGamma(source, shape + 1);
    const exponent = -drawExponential(source) / shape;
    const value = larger * exp(exponent);
    return value < FEW_DIGITS && scale > 1
      ? scaledExp(scale, log(larger) + exponent)
      : keepFinite(value * scale);
  });
}
