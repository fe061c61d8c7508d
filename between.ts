/**
 * Random numbers and integers in a range, with an optional step.
 *
 * ```ts
 * import { randomIntegerBetween } from "@scope/cumi/between";
 * import { assert } from "@std/assert";
 *
 * assert([0, 5, 10].includes(randomIntegerBetween(0, 10, { step: 5 })));
 * ```
 *
 * @module
 */
import {
  checkInteger,
  checkNumber,
  checkPositive,
} from "./_internal/check/checks.ts";
import {
  checkFloatRange,
  drawFloat,
  drawIndex,
  drawInteger,
  hasOtherKeys,
} from "./_internal/random/draw.ts";
import { sourceFor } from "./_internal/random/ignored_source.ts";
import { type OptionKeys, optionsOf } from "./_internal/check/options.ts";
import type { RandomOptions, RandomSource } from "./_internal/random/types.ts";

export type { RandomOptions, RandomSource };

/**
 * Options for {@linkcode randomBetween} and {@linkcode randomIntegerBetween}.
 *
 * @category Ranges and picks
 */
export interface BetweenOptions extends RandomOptions {
  /** If given, results are `min` plus a whole number of steps. */
  step?: number;
}

const KEYS: OptionKeys<BetweenOptions> = { prng: {}, step: {} };

/**
 * Draws a number in [min, max), or `min` if they are equal.
 *
 * A decimal step has no exact form in binary, so a result can have stray digits:
 * `randomBetween(0.5, 0.99, { step: 0.01 })` can give 0.5700000000000001. To avoid
 * them, draw an integer and divide it: `randomIntegerBetween(50, 98) / 100`.
 *
 * @example Quarters
 * ```ts
 * import { randomBetween } from "@scope/cumi/between";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(randomBetween(0, 1, { step: 0.25, prng: () => 0.99 }), 0.75);
 * ```
 *
 * @param min The least result.
 * @param max The bound that results stay below.
 * @param options The source of randomness, and a step.
 * @throws {RangeError} Unless both ends are finite and min ≤ max, and any step is
 * positive and fits at most 2^53 − 1 times. Also if `prng` gives a value out of range.
 * @throws {TypeError} If an end or the step is not a number, `prng` is neither a
 * function nor a generator, or an option's name looks misspelled.
 * @category Ranges and picks
 */
export function randomBetween(
  min: number,
  max: number,
  options?: BetweenOptions,
): number {
  checkFloatRange("draw", min, max);
  const source = sourceFor(options);
  const step = stepOf(options);
  if (step === undefined) return drawFloat(source, min, max);
  checkPositive("draw", "step", step);
  // `max - min` can overflow. Halving is exact for numbers as large as that.
  const scale = Number.isFinite(max - min) ? 1 : 2;
  const steps = (max / scale - min / scale) / step * scale;
  checkNumber("draw", "the count of steps", steps, 0, Number.MAX_SAFE_INTEGER);
  // 2.1 / 0.7 comes out above 3, yet 3 × 0.7 stands for `max` and is excluded.
  const noise = 4 * Number.EPSILON * Math.max(-min, max) / step;
  const count = Math.max(1, Math.ceil(steps - Math.min(noise, 0.25)));
  const value = (min / scale + drawIndex(source, count) * (step / scale)) *
    scale;
  return value < max ? value : min;
}

/**
 * Draws an integer in [min, max], both ends included. Fractional ends move
 * inward to the nearest integer, as in `@std/random`.
 *
 * @example Roll a die
 * ```ts
 * import { randomIntegerBetween } from "@scope/cumi/between";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(randomIntegerBetween(1, 6, { prng: () => 0.99 }), 6);
 * ```
 *
 * @param min The least result.
 * @param max The greatest result.
 * @param options The source of randomness, and a whole step.
 * @throws {RangeError} If the range holds no integer or an unsafe one, the step is not
 * a positive integer, or `prng` gives a value out of range.
 * @throws {TypeError} If an end or the step is not a number, `prng` is neither a
 * function nor a generator, or an option's name looks misspelled.
 * @category Ranges and picks
 */
export function randomIntegerBetween(
  min: number,
  max: number,
  options?: BetweenOptions,
): number {
  const limit = Number.MAX_SAFE_INTEGER;
  checkNumber("draw", "min", min, -limit, limit);
  checkNumber("draw", "max", max, Math.ceil(min), limit);
  const source = sourceFor(options);
  const step = stepOf(options) ?? 1;
  checkInteger("draw", "step", step, 1);
  return drawInteger(source, Math.ceil(min), Math.floor(max), step);
}

function stepOf(options: BetweenOptions | undefined): number | undefined {
  if (hasOtherKeys(options, "step")) optionsOf("draw", options, KEYS);
  return options?.step;
}
