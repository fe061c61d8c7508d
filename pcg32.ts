/**
 * The PCG32 generator, exactly as its reference implementation has it.
 *
 * ```ts
 * import { Pcg32 } from "@scope/cumi/pcg32";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Pcg32(42, 54).nextUint32(), 0xa15c02b7);
 * ```
 *
 * @module
 */
import { refuseNumber } from "./_internal/check/errors.ts";
import {
  checkTarget,
  fillByDraws,
  openState,
} from "./_internal/random/generator.ts";
import { hide, type Hiding, refuseUnbound } from "./_internal/hidden.ts";
import {
  highHalf,
  isUint64,
  lowHalf,
  Pcg32Core,
  start,
} from "./_internal/random/pcg32_core.ts";
import type {
  BitGenerator,
  GeneratorState,
  Prng,
  Seed,
} from "./_internal/random/types.ts";

export type { BitGenerator, GeneratorState, Prng, Seed };

const TWO_TO_32 = 0x100000000;

/**
 * The bare PCG32 generator, which gives the same words as its reference
 * implementation. It is the variant XSH-RR 64/32 (O'Neill, 2014), with 2^63 streams of
 * period 2^64. It is not for secrets.
 *
 * @example Save and go on
 * ```ts
 * import { Pcg32 } from "@scope/cumi/pcg32";
 * import { assertEquals } from "@std/assert";
 *
 * const generator = Pcg32.fromSeed("level 1");
 * const restored = Pcg32.fromJSON(JSON.stringify(generator));
 * assertEquals(restored.nextUint32(), generator.nextUint32());
 * ```
 *
 * @category Generators
 */
export class Pcg32 implements BitGenerator {
  /**
   * Seeds as the reference's `pcg32_srandom_r` does. For seeds that are close
   * together, or are not integers, use {@linkcode Pcg32.fromSeed}.
   *
   * @param seed Where to start: an integer in [0, 2^64).
   * @param stream Which stream: an integer in [0, 2^64), whose top bit is unused.
   * @throws {RangeError} If either is not whole, or is outside that range.
   * @throws {TypeError} If either is neither a number nor a bigint.
   */
  constructor(seed: number | bigint, stream: number | bigint) {
    if (!isUint64(seed)) refuseUint64("the seed", seed);
    if (!isUint64(stream)) refuseUint64("the stream", stream);
    const incrementLow = lowHalf(stream) << 1;
    const incrementHigh = highHalf(stream) << 1 | lowHalf(stream) >>> 31;
    hide(
      this,
      start(new Pcg32Core(), [
        lowHalf(seed),
        highHalf(seed),
        incrementLow,
        incrementHigh,
      ]),
    );
  }

  /**
   * Starts from any seed. An integer in [0, 2^64) gives the stream that
   * `@std/random` and Rust's `seed_from_u64` give; all else is hashed.
   *
   * @param seed A finite number, a bigint, text or bytes.
   * @throws {RangeError} If the seed is NaN or infinite.
   * @throws {TypeError} If it is of another type.
   */
  static fromSeed(seed: Seed): Pcg32 {
    const generator = new Pcg32(0, 0);
    coreOf(generator).seed(seed);
    return generator;
  }

  /**
   * Restores a generator.
   *
   * @param json What {@linkcode Pcg32.prototype.toJSON} returned, or its JSON text.
   * @throws {RangeError} If it is damaged, or of another version or algorithm.
   * @throws {SyntaxError} If it is text that is not JSON.
   * @throws {TypeError} If it is not an object.
   */
  static fromJSON(json: unknown): Pcg32 {
    const generator = new Pcg32(0, 0);
    coreOf(generator).restore(openState(json, "pcg32"));
    return generator;
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    return coreOf(this).nextInt32() >>> 0;
  }

  /**
   * Fills an array with the words that single draws would give, but faster.
   *
   * @param words The array to fill, which is also returned.
   * @throws {TypeError} If it is not a `Uint32Array`.
   */
  fill<T extends Uint32Array>(words: T): T {
    checkTarget(words, "Uint32Array");
    const core = coreOf(this);
    // A subclass may count or change the words.
    if (this.nextUint32 !== Pcg32.prototype.nextUint32) {
      return fillByDraws(this, words);
    }
    core.fill(words);
    return words;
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

  /** A separate generator at the same place in the same stream. */
  clone(): Pcg32 {
    const copy = new Pcg32(0, 0);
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

  /** The state, for `JSON.stringify` and {@linkcode Pcg32.fromJSON}. */
  toJSON(): GeneratorState {
    return coreOf(this).toJSON();
  }
}

function coreOf(generator: object): Pcg32Core {
  try {
    return (generator as Hiding<Pcg32Core>).cumiState();
  } catch {
    refuseUnbound(generator);
  }
}

function refuseUint64(subject: string, value: unknown): never {
  refuseNumber("seed", subject, value, "an integer in [0, 2^64)");
}
