/**
 * The SFC32 generator: the quickest draw, with no way to skip ahead.
 *
 * ```ts
 * import { Sfc32 } from "@scope/cumi/sfc32";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Sfc32(1, 2, 3, 4).nextUint32(), 7);
 * ```
 *
 * @module
 */
import { checkInteger } from "./_internal/check/checks.ts";
import {
  checkTarget,
  openState,
  readWords,
  writeWords,
} from "./_internal/random/generator.ts";
import { hide, type Hiding, refuseUnbound } from "./_internal/hidden.ts";
import { hashSeed } from "./_internal/random/seed.ts";
import type { BitGenerator, Prng, Seed } from "./_internal/random/types.ts";

export type { BitGenerator, Prng, Seed };

/**
 * An {@linkcode Sfc32} saved as JSON. Store it whole, and give it to `fromJSON`.
 *
 * @category Generators
 */
export interface Sfc32State {
  /** The format's version. */
  version: 1;
  /** The generator that wrote it. */
  algorithm: "sfc32";
  /** The four words of state, in hex. */
  state: string;
}

const TWO_TO_32 = 0x100000000;

/**
 * SFC32, Chris Doty-Humphrey's small fast counting generator. Its counter makes
 * every period at least 2^32. It is not for secrets.
 *
 * @example As the source of another function
 * ```ts
 * import { Sfc32, shuffle } from "@scope/cumi";
 * import { assertEquals } from "@std/assert";
 *
 * const deal = () => shuffle("AKQJ", { prng: Sfc32.fromSeed("table 4") });
 * assertEquals(deal(), deal());
 * ```
 *
 * @category Generators
 */
export class Sfc32 implements BitGenerator {
  /**
   * Starts at an exact state of four 32-bit words, signed or not. Small or close
   * words give poor first draws, which {@linkcode Sfc32.fromSeed} avoids.
   *
   * @param a The first word.
   * @param b The second.
   * @param c The third.
   * @param d The counter.
   * @throws {RangeError} If one is not an integer in [−2^31, 2^32).
   * @throws {TypeError} If one is not a number.
   */
  constructor(a: number, b: number, c: number, d: number) {
    hide(
      this,
      Int32Array.of(
        checkedWord("a", a),
        checkedWord("b", b),
        checkedWord("c", c),
        checkedWord("d", d),
      ),
    );
  }

  /**
   * Starts from the hash of any seed.
   *
   * @param seed A finite number, a bigint, text or bytes.
   * @throws {RangeError} If the seed is NaN or infinite.
   * @throws {TypeError} If it is of another type.
   */
  static fromSeed(seed: Seed): Sfc32 {
    return new Sfc32(...hashSeed(seed));
  }

  /**
   * Restores a generator.
   *
   * @param json What {@linkcode Sfc32.prototype.toJSON} returned, or its JSON text.
   * @throws {RangeError} If it is damaged, or of another version or algorithm.
   * @throws {SyntaxError} If it is text that is not JSON.
   * @throws {TypeError} If it is not an object.
   */
  static fromJSON(json: unknown): Sfc32 {
    return fromWords(readWords(openState(json, "sfc32"), "state", 4));
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    return step(stateOf(this)) >>> 0;
  }

  /**
   * Fills an array with the words that single draws would give, but faster.
   *
   * @param words The array to fill, which is also returned.
   * @throws {TypeError} If it is not a `Uint32Array`.
   */
  fill<T extends Uint32Array>(words: T): T {
    checkTarget(words, "Uint32Array");
    const state = stateOf(this);
    // `step` on local variables, which engines keep in registers.
    let a = state[0]!;
    let b = state[1]!;
    let c = state[2]!;
    let counter = state[3]!;
    for (let i = 0; i < words.length; i++) {
      const word = a + b + counter | 0;
      a = b ^ b >>> 9;
      b = c + (c << 3) | 0;
      c = (c << 21 | c >>> 11) + word | 0;
      counter = counter + 1 | 0;
      words[i] = word;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
    return words;
  }

  /** A separate generator at the same place in the stream. */
  clone(): Sfc32 {
    return fromWords(stateOf(this));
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

  /** The state, for `JSON.stringify` and {@linkcode Sfc32.fromJSON}. */
  toJSON(): Sfc32State {
    const state = writeWords(...stateOf(this));
    return { version: 1, algorithm: "sfc32", state };
  }
}

function stateOf(generator: object): Int32Array {
  try {
    return (generator as Hiding<Int32Array>).cumiState();
  } catch {
    refuseUnbound(generator);
  }
}

function checkedWord(name: string, word: number): number {
  checkInteger("seed", name, word, -TWO_TO_32 / 2, TWO_TO_32 - 1);
  return word;
}

function fromWords(words: ArrayLike<number>): Sfc32 {
  return new Sfc32(words[0]!, words[1]!, words[2]!, words[3]!);
}

function step(state: Int32Array): number {
  const counter = state[3]!;
  const a = state[0]!;
  const b = state[1]!;
  const c = state[2]!;
  const word = a + b + counter | 0;
  state[0] = b ^ b >>> 9;
  state[1] = c + (c << 3);
  state[2] = (c << 21 | c >>> 11) + word;
  state[3] = counter + 1;
  return word;
}
