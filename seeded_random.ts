/**
 * One seeded object for everyday randomness: numbers, picks, bytes and forks.
 *
 * ```ts
 * import { seededRandom } from "@scope/cumi/seeded-random";
 * import { assertEquals } from "@std/assert";
 *
 * const roll = seededRandom("2026-02-20").nextInt(1, 7);
 * assertEquals(seededRandom("2026-02-20").nextInt(1, 7), roll);
 * ```
 *
 * @module
 */
import {
  checkInteger,
  checkNonEmptyList,
  checkNumber,
  lookUp,
  optionsOf,
} from "./_internal/checks.ts";
import {
  checkFloatRange,
  drawBigIndex,
  drawFloat,
  drawIndex,
  drawInteger,
  drawUnit,
  redrawUnfair,
  scaleWord,
} from "./_internal/draw.ts";
import { refuse } from "./_internal/errors.ts";
import { openState, readWords, writeWords } from "./_internal/generator.ts";
import { hashSeed, type Key } from "./_internal/seed.ts";
import type {
  BitGenerator,
  GeneratorAlgorithm,
  GeneratorState,
  Prng,
  Seed,
} from "./_internal/types.ts";
import { Lcg } from "./lcg.ts";
import { Pcg32 } from "./pcg32.ts";

export type { BitGenerator, GeneratorAlgorithm, GeneratorState, Prng, Seed };

/** Options for {@linkcode seededRandom}. */
export interface SeededRandomOptions {
  /** The generator underneath. Defaults to `"pcg32"`. */
  algorithm?: GeneratorAlgorithm;
}

const GENERATORS = { pcg32: Pcg32, lcg: Lcg };
const MAX_BYTES = 0x7fffffff;

/**
 * A repeatable stream of random values, which every `prng` option takes. It is
 * not for secrets.
 *
 * @example Forks do not depend on draws
 * ```ts
 * import { SeededRandom } from "@scope/cumi/seeded-random";
 * import { assertEquals } from "@std/assert";
 *
 * const world = new SeededRandom("world 1");
 * const loot = world.fork("loot").random();
 * world.nextInt(0, 100);
 * assertEquals(world.fork("loot").random(), loot);
 * ```
 */
export class SeededRandom implements BitGenerator {
  #generator: Pcg32 | Lcg;
  #key: Key;

  /**
   * Starts the stream of a seed.
   *
   * @param seed A finite number, a bigint, text or bytes.
   * @param options The algorithm.
   * @throws {RangeError} If the seed is NaN or infinite, or the algorithm unknown.
   * @throws {TypeError} If the seed is of another type.
   */
  constructor(seed: Seed, options?: SeededRandomOptions) {
    const { algorithm } = optionsOf("seed", options);
    const Generator = algorithm === undefined
      ? Pcg32
      : lookUp("seed", "algorithm", algorithm, GENERATORS);
    this.#generator = Generator.fromSeed(seed);
    this.#key = hashSeed(seed);
  }

  /**
   * Restores a stream, with its forks.
   *
   * @param json What {@linkcode SeededRandom.prototype.toJSON} returned, or its JSON text.
   * @throws {RangeError} If it is damaged, or of an unknown version or algorithm.
   * @throws {SyntaxError} If it is text that is not JSON.
   * @throws {TypeError} If it is not an object.
   */
  static fromJSON(json: unknown): SeededRandom {
    const saved = openState(json, "pcg32", "lcg");
    const random = new SeededRandom(0);
    random.#generator = GENERATORS[saved.algorithm].fromJSON(saved);
    random.#key = readWords(saved, "key", 4) as unknown as Key;
    return random;
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    return this.#generator.nextUint32();
  }

  /** A number in [0, 1) with 53 random bits, from two words. */
  random(): number {
    return drawUnit(this.#generator);
  }

  /**
   * An integer in [min, max), without bias.
   *
   * @param min The least result.
   * @param max One past the greatest.
   * @throws {RangeError} Unless min < max and every result is a safe integer.
   */
  nextInt(min: number, max: number): number {
    // Nearly all bounds fit 32 bits, and that is quicker to check.
    if (
      typeof min === "number" && typeof max === "number" && min === (min | 0) &&
      max === (max | 0) && min < max
    ) {
      // This is `drawIndex`, less its check that the generator gave a word.
      const count = max - min;
      let word = this.#generator.nextUint32() | 0;
      if (Math.imul(word, count) >>> 2 <= count >>> 2) {
        word = redrawUnfair(this.#generator, word, count);
      }
      return min + scaleWord(word, count);
    }
    checkInteger("draw", "min", min);
    if (max !== Number.MAX_SAFE_INTEGER + 1) {
      checkInteger("draw", "max", max, min + 1);
    }
    return drawInteger(this.#generator, min, max - 1, 1);
  }

  /**
   * A number in [min, max), or `min` if they are equal.
   *
   * @param min The least result.
   * @param max The bound that results stay below.
   * @throws {RangeError} Unless both are finite and min ≤ max.
   */
  nextFloat(min: number, max: number): number {
    checkFloatRange("draw", min, max);
    return drawFloat(this.#generator, min, max);
  }

  /**
   * A bigint in [min, max), without bias.
   *
   * @param min The least result.
   * @param max One past the greatest.
   * @throws {RangeError} Unless min < max.
   * @throws {TypeError} If either is not a bigint.
   */
  nextBigInt(min: bigint, max: bigint): bigint {
    if (typeof min !== "bigint") {
      refuse("draw", "min", min, "a bigint", TypeError);
    }
    if (typeof max !== "bigint") {
      refuse("draw", "max", max, "a bigint", TypeError);
    }
    if (max <= min) refuse("draw", "max", max, `a bigint > ${min}`);
    return min + drawBigIndex(this.#generator, max - min);
  }

  /**
   * One of the items, each as likely as the next.
   *
   * @param items What to pick from.
   * @throws {RangeError} If there are none.
   */
  nextItem<T>(items: ArrayLike<T>): T {
    checkNonEmptyList("pick", "items", items);
    return items[drawIndex(this.#generator, items.length)]!;
  }

  /**
   * True with the given probability.
   *
   * @param probability From 0 (never) to 1 (always).
   * @throws {RangeError} If it is outside that range.
   */
  chance(probability: number): boolean {
    checkNumber("draw", "probability", probability, 0, 1);
    return this.random() < probability;
  }

  /**
   * Random bytes, four from each word, low byte first.
   *
   * @param count How many, up to 2^31 − 1.
   * @throws {RangeError} If that is not a whole number in range.
   */
  bytes(count: number): Uint8Array {
    checkInteger("draw bytes", "count", count, 0, MAX_BYTES);
    const bytes = new Uint8Array(count);
    for (let i = 0, word = 0; i < count; i++) {
      bytes[i] = word = i % 4 ? word >>> 8 : this.nextUint32();
    }
    return bytes;
  }

  /**
   * Fills an array with the words that `nextUint32` would give.
   *
   * @param words The array to fill, which is also returned.
   */
  fill<T extends Uint32Array>(words: T): T {
    return this.#generator.fill(words);
  }

  /**
   * Skips words, in logarithmic time.
   *
   * @param delta How many. A negative integer goes back.
   * @throws {RangeError} If it is not an integer.
   */
  advance(delta: number | bigint): this {
    this.#generator.advance(delta);
    return this;
  }

  /**
   * An independent stream that depends on the seed and the label only, and not
   * on the draws made so far.
   *
   * @param label The fork's name: anything that can be a seed.
   */
  fork(label: Seed): SeededRandom {
    return new SeededRandom(writeWords(...hashSeed(label, this.#key)), {
      algorithm: this.#generator instanceof Lcg ? "lcg" : "pcg32",
    });
  }

  /** A separate stream at the same place, with the same forks. */
  clone(): SeededRandom {
    const copy = new SeededRandom(0);
    copy.#generator = this.#generator.clone();
    copy.#key = this.#key;
    return copy;
  }

  /** A function like `Math.random` that draws from this stream, 32 bits a call. */
  toPrng(): Prng {
    return this.#generator.toPrng();
  }

  /** The state, for `JSON.stringify` and {@linkcode SeededRandom.fromJSON}. */
  toJSON(): GeneratorState {
    return { ...this.#generator.toJSON(), key: writeWords(...this.#key) };
  }
}

/**
 * Starts the stream of a seed: the same as `new SeededRandom(seed, options)`.
 *
 * @example Roll a die
 * ```ts
 * import { seededRandom } from "@scope/cumi/seeded-random";
 * import { assert } from "@std/assert";
 *
 * const roll = seededRandom("game night").nextInt(1, 7);
 * assert(roll >= 1 && roll <= 6);
 * ```
 *
 * @param seed A finite number, a bigint, text or bytes.
 * @param options The algorithm.
 * @throws {RangeError} If the seed is NaN or infinite, or the algorithm unknown.
 * @throws {TypeError} If the seed is of another type.
 */
export function seededRandom(
  seed: Seed,
  options?: SeededRandomOptions,
): SeededRandom {
  return new SeededRandom(seed, options);
}
