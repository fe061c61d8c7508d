/**
 * Linear congruential generators, for matching sequences that already exist.
 * For new work, PCG32 is far better.
 *
 * ```ts
 * import { Lcg } from "@scope/cumi/lcg";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Lcg(0).nextUint32(), 1013904223);
 * ```
 *
 * @module
 */
import {
  checkInteger,
  checkNonEmptyList,
  checkNumber,
} from "./_internal/check/checks.ts";
import {
  checkTarget,
  fillByDraws,
  openState,
} from "./_internal/random/generator.ts";
import { hide, type Hiding, refuseUnbound } from "./_internal/hidden.ts";
import { INCREMENT, LcgCore, MULTIPLIER } from "./_internal/random/lcg_core.ts";
import type {
  BitGenerator,
  GeneratorState,
  Prng,
  Seed,
} from "./_internal/random/types.ts";

export type { BitGenerator, GeneratorState, Prng, Seed };

const TWO_TO_32 = 0x100000000;

/**
 * A weak but simple generator, for matching a sequence that already exists.
 *
 * Its step is s ← 1664525·s + 1013904223 mod 2^32, so it repeats after 2^32 words, and
 * bit k of its words repeats every 2^(k+1) draws. This library's ranges read the high
 * bits, so a coin toss is sound. The weak low bits show if you take a word modulo some
 * number, use its bytes, or draw from a range that is nearly 2^32 wide.
 *
 * @example Go back
 * ```ts
 * import { Lcg } from "@scope/cumi/lcg";
 * import { assertEquals } from "@std/assert";
 *
 * const generator = Lcg.fromSeed("level 1");
 * const first = generator.nextUint32();
 * assertEquals(generator.advance(-1).nextUint32(), first);
 * ```
 *
 * @category Generators
 */
export class Lcg implements BitGenerator {
  /**
   * Starts at an exact state. Close states give close first draws, which
   * {@linkcode Lcg.fromSeed} avoids.
   *
   * @param state An integer in [0, 2^32).
   * @throws {RangeError} If it is not whole, or is outside that range.
   * @throws {TypeError} If it is not a number.
   */
  constructor(state: number) {
    checkInteger("seed", "the state", state, 0, TWO_TO_32 - 1);
    hide(this, new LcgCore().set(state));
  }

  /**
   * Starts from the hash of any seed.
   *
   * @param seed A finite number, a bigint, text or bytes.
   * @throws {RangeError} If the seed is NaN or infinite.
   * @throws {TypeError} If it is of another type.
   */
  static fromSeed(seed: Seed): Lcg {
    const generator = new Lcg(0);
    coreOf(generator).seed(seed);
    return generator;
  }

  /**
   * Restores a generator.
   *
   * @param json What {@linkcode Lcg.prototype.toJSON} returned, or its JSON text.
   * @throws {RangeError} If it is damaged, or of another version or algorithm.
   * @throws {SyntaxError} If it is text that is not JSON.
   * @throws {TypeError} If it is not an object.
   */
  static fromJSON(json: unknown): Lcg {
    const generator = new Lcg(0);
    coreOf(generator).restore(openState(json, "lcg"));
    return generator;
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    return coreOf(this).nextUint32();
  }

  /**
   * Fills an array with the words that single draws would give.
   *
   * @param words The array to fill, which is also returned.
   * @throws {TypeError} If it is not a `Uint32Array`.
   */
  fill<T extends Uint32Array>(words: T): T {
    checkTarget(words, "Uint32Array");
    return fillByDraws(this, words);
  }

  /**
   * Skips words, in logarithmic time.
   *
   * @param delta How many. A negative integer goes back.
   * @throws {RangeError} If it is a number that is not an integer.
   * @throws {TypeError} If it is neither a number nor a bigint.
   */
  advance(delta: number | bigint): this {
    coreOf(this).advance(delta);
    return this;
  }

  /** A separate generator at the same place in the stream. */
  clone(): Lcg {
    const copy = new Lcg(0);
    coreOf(this).clone(coreOf(copy));
    return copy;
  }

  /**
   * A function like `Math.random` that draws from this generator, 32 bits a call.
   *
   * With 32 bits it has only 2^32 different results, so in a wider range most values
   * can never be drawn. For such a range, pass the generator itself as `prng`.
   */
  toPrng(): Prng {
    return () => this.nextUint32() / TWO_TO_32;
  }

  /** The state, for `JSON.stringify` and {@linkcode Lcg.fromJSON}. */
  toJSON(): GeneratorState {
    return coreOf(this).toJSON();
  }
}

/**
 * The generator of the original CUMI game, which is here to reproduce that game's
 * puzzles. It is weak. It takes the same step as {@linkcode Lcg}, but modulo 2^53 − 1,
 * and in floating point, which loses the low bits.
 *
 * @example Text counts as the sum of its code points
 * ```ts
 * import { ClassicLcg } from "@scope/cumi/lcg";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ClassicLcg.fromSeed("ab").random(), ClassicLcg.fromSeed(195).random());
 * ```
 *
 * @category Generators
 */
export class ClassicLcg {
  /**
   * Starts at an exact state.
   *
   * @param state A number from 0 to 2^53 − 1, whole or not.
   * @throws {RangeError} If it is outside that range.
   * @throws {TypeError} If it is not a number.
   */
  constructor(state: number) {
    checkNumber("seed", "the state", state, 0, Number.MAX_SAFE_INTEGER);
    hide(this, { state });
  }

  /**
   * Seeds as the original does, from the first draw of another generator.
   *
   * @param seed A state, or text, which counts as the sum of its code points.
   * @throws {RangeError} If it is a number outside the range of a state, 0 to 2^53 − 1.
   * @throws {TypeError} If it is neither a number nor text.
   */
  static fromSeed(seed: number | string): ClassicLcg {
    const state = typeof seed === "string"
      ? [...seed].reduce((sum, character) => sum + character.codePointAt(0)!, 0)
      : seed;
    return new ClassicLcg(
      new ClassicLcg(state).nextInt(0, Number.MAX_SAFE_INTEGER),
    );
  }

  /** A number in [0, 1). */
  random(): number {
    const core = coreOf<{ state: number }>(this);
    core.state = (core.state * MULTIPLIER + INCREMENT) %
      Number.MAX_SAFE_INTEGER;
    return core.state / Number.MAX_SAFE_INTEGER;
  }

  /**
   * An integer in [min, max).
   *
   * @param min The least result.
   * @param max One past the greatest.
   * @throws {RangeError} Unless both are safe integers and min < max.
   * @throws {TypeError} If either is not a number.
   */
  nextInt(min: number, max: number): number {
    checkInteger("draw", "min", min);
    checkInteger("draw", "max", max, min + 1);
    return min + Math.floor(this.random() * (max - min));
  }

  /**
   * One of the items.
   *
   * @param items What to pick from.
   * @throws {RangeError} If there are none.
   * @throws {TypeError} If `items` is not an array or the like.
   */
  nextItem<T>(items: ArrayLike<T>): T {
    checkNonEmptyList("pick", "items", items);
    return items[this.nextInt(0, items.length)]!;
  }
}

function coreOf<Core = LcgCore>(generator: object): Core {
  try {
    return (generator as Hiding<Core>).cumiState();
  } catch {
    refuseUnbound(generator);
  }
}
