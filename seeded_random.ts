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
} from "./_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "./_internal/check/options.ts";
import {
  checkFloatRange,
  drawBigIndex,
  drawIndex,
  drawInteger,
  redrawUnfair,
  scaleWord,
  toFloat,
} from "./_internal/random/draw.ts";
import { refuse } from "./_internal/check/errors.ts";
import {
  checkTarget,
  openState,
  readWords,
  writeWords,
} from "./_internal/random/generator.ts";
import { hide, type Hiding, refuseUnbound } from "./_internal/hidden.ts";
import { LcgCore } from "./_internal/random/lcg_core.ts";
import { Pcg32Core } from "./_internal/random/pcg32_core.ts";
import { hashPosition } from "./_internal/random/position.ts";
import { forkKey, hashSeed, type Key } from "./_internal/random/seed.ts";
import type {
  BitGenerator,
  GeneratorAlgorithm,
  GeneratorState,
  Prng,
  Seed,
} from "./_internal/random/types.ts";

export type { BitGenerator, GeneratorAlgorithm, GeneratorState, Prng, Seed };

/**
 * Options for {@linkcode seededRandom}.
 *
 * @category Generators
 */
export interface SeededRandomOptions {
  /** The generator underneath. Defaults to `"pcg32"`. */
  algorithm?: GeneratorAlgorithm;
}

const KEYS: OptionKeys<SeededRandomOptions> = { algorithm: {} };
const CORES = { pcg32: Pcg32Core, lcg: LcgCore };
const MAX_BYTES = 0x7fffffff;
const TWO_TO_32 = 0x100000000;

/** What a `SeededRandom` holds. Its constructor takes one in place of a seed. */
class Stream {
  declare readonly generator: Pcg32Core | LcgCore;
  /** The seed's hash, from which forks and positions derive. */
  declare readonly key: Key;

  constructor(generator: Pcg32Core | LcgCore, key: Key) {
    this.generator = generator;
    this.key = key;
  }
}

/**
 * A repeatable stream of random values, which every `prng` option takes. It is
 * not for secrets.
 *
 * A _word_ is one 32-bit integer, which is what the generator makes at each step. A
 * range written [min, max) includes `min` but not `max`.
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
 *
 * @category Generators
 */
export class SeededRandom implements BitGenerator {
  /**
   * Starts the stream of a seed. The seed's type counts, so `123` and `"123"` give
   * different streams.
   *
   * @param seed A finite number, a bigint, text or bytes.
   * @param options The algorithm.
   * @throws {RangeError} If the seed is NaN or infinite, or the algorithm is unknown.
   * @throws {TypeError} If the seed is of another type, or an option's name looks
   * misspelled.
   */
  constructor(seed: Seed, options?: SeededRandomOptions) {
    hide(this, seed instanceof Stream ? seed : startStream(seed, options));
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
    const generator = new CORES[saved.algorithm]().restore(saved);
    return resume(generator, readWords(saved, "key", 4) as unknown as Key);
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    return streamOf(this).generator.nextInt32() >>> 0;
  }

  /** A number in [0, 1) with 53 random bits, from two words. */
  random(): number {
    return streamOf(this).generator.random();
  }

  /**
   * The number in [0, 1), with 53 random bits, that belongs to a position. It depends
   * only on the seed and the position, and does not move the stream on. A fourth
   * coordinate is ignored, so for four dimensions write `fork(w).at(x, y, z)`.
   *
   * Positions beyond ±2^31 take several times as long.
   *
   * @example A tile of an endless map
   * ```ts
   * import { seededRandom } from "@scope/cumi/seeded-random";
   * import { assertEquals } from "@std/assert";
   *
   * const trees = seededRandom("world 1").fork("trees");
   * const tile = trees.at(-3, 1e12);
   * trees.random();
   * assertEquals(trees.at(-3, 1e12), tile);
   * ```
   *
   * @param x Any safe integer.
   * @param y Any safe integer. Defaults to 0.
   * @param z Any safe integer. Defaults to 0.
   * @throws {RangeError} If one is a fraction, or beyond ±(2^53 − 1).
   * @throws {TypeError} If one is not a number.
   */
  at(x: number, y: number = 0, z: number = 0): number {
    return hashPosition(streamOf(this).key, x, y, z);
  }

  /**
   * An integer in [min, max), without bias.
   *
   * @param min The least result.
   * @param max One past the greatest.
   * @throws {RangeError} Unless min < max and every result is a safe integer.
   * @throws {TypeError} If either is not a number.
   */
  nextInt(min: number, max: number): number {
    const { generator } = streamOf(this);
    // Nearly all bounds fit 32 bits, and that is quicker to check.
    return typeof min === "number" && typeof max === "number" &&
        min === (min | 0) && max === (max | 0) && min < max
      ? min + drawNarrowIndex(generator, max - min)
      : drawWideInteger(generator, min, max);
  }

  /**
   * A number in [min, max), or `min` if they are equal.
   *
   * @param min The least result.
   * @param max The bound that results stay below.
   * @throws {RangeError} Unless both are finite and min ≤ max.
   * @throws {TypeError} If either is not a number.
   */
  nextFloat(min: number, max: number): number {
    checkFloatRange("draw", min, max);
    return toFloat(streamOf(this).generator.random(), min, max);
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
    return min + drawBigIndex(streamOf(this).generator, max - min);
  }

  /**
   * One of the items, each as likely as the next.
   *
   * @param items What to pick from.
   * @throws {RangeError} If there are none.
   * @throws {TypeError} If `items` is not an array or the like.
   */
  nextItem<T>(items: ArrayLike<T>): T {
    checkNonEmptyList("pick", "items", items);
    return items[drawIndex(streamOf(this).generator, items.length)]!;
  }

  /**
   * True with the given probability.
   *
   * @param probability From 0 (never) to 1 (always).
   * @throws {RangeError} If it is outside that range.
   * @throws {TypeError} If it is not a number.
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
   * @throws {TypeError} If it is not a number.
   */
  bytes(count: number): Uint8Array {
    checkInteger("draw bytes", "count", count, 0, MAX_BYTES);
    const bytes = new Uint8Array(count);
    for (let start = 0; start < count; start += 4) {
      const word = this.nextUint32();
      // The array keeps the low byte of each, and drops writes past its end.
      bytes[start] = word;
      bytes[start + 1] = word >>> 8;
      bytes[start + 2] = word >>> 16;
      bytes[start + 3] = word >>> 24;
    }
    return bytes;
  }

  /**
   * Fills an array with the words that `nextUint32` would give.
   *
   * @param words The array to fill, which is also returned.
   * @throws {TypeError} If it is not a `Uint32Array`.
   */
  fill<T extends Uint32Array>(words: T): T {
    checkTarget(words, "Uint32Array");
    streamOf(this).generator.fill(words);
    return words;
  }

  /**
   * Fills an array with the numbers that `random` would give, but faster.
   *
   * @example A thousand at once
   * ```ts
   * import { seededRandom } from "@scope/cumi/seeded-random";
   * import { assertEquals } from "@std/assert";
   *
   * const floats = seededRandom(1).fillRandom(new Float64Array(1000));
   * assertEquals(floats[0], seededRandom(1).random());
   * ```
   *
   * @param floats The array to fill, which is also returned.
   * @throws {TypeError} If it is not a `Float64Array`.
   */
  fillRandom<T extends Float64Array>(floats: T): T {
    checkTarget(floats, "Float64Array");
    streamOf(this).generator.fillRandom(floats);
    return floats;
  }

  /**
   * Skips words, in logarithmic time.
   *
   * @param delta How many. A negative integer goes back.
   * @throws {RangeError} If it is a number that is not an integer.
   * @throws {TypeError} If it is neither a number nor a bigint.
   */
  advance(delta: number | bigint): this {
    streamOf(this).generator.advance(delta);
    return this;
  }

  /**
   * An independent stream that depends on the seed and the label only, and not on the
   * draws made so far. It takes one label and ignores a second, so for two write
   * `fork(a).fork(b)`.
   *
   * @param label The fork's name: a finite number, a bigint, text or bytes. As with
   * seeds, `1` and `"1"` differ.
   * @throws {RangeError} If the label is NaN or infinite.
   * @throws {TypeError} If it is not a number, a bigint, text or bytes. An array is
   * refused.
   */
  fork(label: Seed): SeededRandom {
    const { generator, key } = streamOf(this);
    const ownKey = forkKey(key, label);
    const core = generator instanceof LcgCore ? new LcgCore() : new Pcg32Core();
    // The hash alone starts a generator whose seed is text.
    return resume(core.seed("", ownKey), ownKey);
  }

  /**
   * A separate stream at the same place, with the same forks.
   *
   * Spreading a generator, or passing it to `structuredClone`, gives only an empty
   * object.
   */
  clone(): SeededRandom {
    const { generator, key } = streamOf(this);
    return resume(generator.clone(), key);
  }

  /**
   * A function like `Math.random` that draws from this stream, 32 bits a call.
   *
   * Give this to other libraries. Passing `random.random` does not work, because that
   * method throws when it is called without its object.
   *
   * With 32 bits it has only 2^32 different results, so in a wider range most values
   * can never be drawn. For such a range, give another library `() => random.random()`,
   * which has 53 bits, and give this library's functions the generator itself.
   */
  toPrng(): Prng {
    const { generator } = streamOf(this);
    return () => generator.nextUint32() / TWO_TO_32;
  }

  /** The state, for `JSON.stringify` and {@linkcode SeededRandom.fromJSON}. */
  toJSON(): GeneratorState {
    const { generator, key } = streamOf(this);
    return { ...generator.toJSON(), key: writeWords(...key) };
  }
}

function streamOf(random: object): Stream {
  try {
    return (random as Hiding<Stream>).cumiState();
  } catch {
    refuseUnbound(random);
  }
}

function startStream(seed: Seed, options?: SeededRandomOptions): Stream {
  const { algorithm } = optionsOf("seed", options, KEYS);
  const Core = algorithm === undefined
    ? Pcg32Core
    : lookUp("seed", "algorithm", algorithm, CORES);
  const key = hashSeed(seed);
  return new Stream(new Core().seed(seed, key), key);
}

/** `drawIndex` with its likely path written out, which gains `nextInt` a third. */
function drawNarrowIndex(
  generator: Pcg32Core | LcgCore,
  count: number,
): number {
  const word = generator.nextInt32();
  return count <= 0x200000 && Math.imul(word, count) >>> 2 > count >>> 2
    ? (word >>> 0) * count / 0x100000000 | 0
    : scaleWord(redrawUnfair(generator, word, count), count);
}

function drawWideInteger(
  generator: BitGenerator,
  min: number,
  max: number,
): number {
  checkInteger("draw", "min", min);
  if (max !== Number.MAX_SAFE_INTEGER + 1) {
    checkInteger("draw", "max", max, min + 1);
  }
  return drawInteger(generator, min, max - 1, 1);
}

function resume(generator: Pcg32Core | LcgCore, key: Key): SeededRandom {
  return new SeededRandom(new Stream(generator, key) as unknown as Seed);
}

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Makes a random generator from a seed, and is the usual place to start. It is the same
 * as `new SeededRandom(seed, options)`, and {@linkcode SeededRandom} lists its methods.
 *
 * The seed's type counts, so `123` and `"123"` give different streams. A seed that is
 * read back from a link or a form is text, so make the first stream from text too:
 * `seededRandom(String(seed))`.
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
 * @throws {RangeError} If the seed is NaN or infinite, or the algorithm is unknown.
 * @throws {TypeError} If the seed is of another type, or an option's name looks
 * misspelled.
 * @category Generators
 */
export function seededRandom(seed: Seed): SeededRandom;
/**
 * Makes a random generator from a seed, and is the usual place to start. It is the same
 * as `new SeededRandom(seed, options)`, and {@linkcode SeededRandom} lists its methods.
 *
 * The seed's type counts, so `123` and `"123"` give different streams. A seed that is
 * read back from a link or a form is text, so make the first stream from text too:
 * `seededRandom(String(seed))`.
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
 * @throws {RangeError} If the seed is NaN or infinite, or the algorithm is unknown.
 * @throws {TypeError} If the seed is of another type, or an option's name looks
 * misspelled.
 * @category Generators
 */
export function seededRandom(
  seed: Seed,
  options?: SeededRandomOptions,
): SeededRandom;
export function seededRandom(
  seed: Seed,
  options?: SeededRandomOptions,
): SeededRandom {
  return new SeededRandom(seed, options);
}
