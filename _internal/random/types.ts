/**
 * What a generator can start from. Any finite number, bigint, text or bytes will do,
 * and no part of a long seed is dropped.
 *
 * - An integer in [0, 2^64), as a number or a bigint, is expanded as Rust's
 *   `seed_from_u64` does, which gives the same words as `@std/random`. `Sfc32`, `Lcg`
 *   and the algorithm `"lcg"` hash it instead.
 * - Text is normalized to Unicode's NFC, encoded as UTF-8, and hashed to 128 bits.
 * - Any other seed is hashed in the same way, together with its type, so `"1.5"` and
 *   `1.5` are different seeds.
 *
 * A number and its text are never the same seed: `123` is `123n`, but not `"123"`.
 *
 * `-0` is the same seed as `0`. `NaN`, the infinities, `undefined` and `null` are
 * refused. A seed is a single value: `Pcg32.fromSeed(1, 2)` ignores the 2, and
 * TypeScript refuses it.
 *
 * @category Generators
 */
export type Seed = number | bigint | string | Uint8Array;

/**
 * A function shaped like `Math.random`: it returns a number in [0, 1).
 *
 * @category Generators
 */
export type Prng = () => number;

/**
 * A source of uniform 32-bit words, such as `Pcg32` or `SeededRandom`.
 *
 * @category Generators
 */
export interface BitGenerator {
  /** The next integer in [0, 2^32). */
  nextUint32(): number;
}

/**
 * What every `prng` option and every distribution takes.
 *
 * - With a generator and no weights, every item is exactly as likely as any other.
 *   With weights, the probabilities are accurate to 53 bits.
 * - A function is called once for each pick, and a result `x` picks item `floor(x·n)`
 *   of `n`. If the function has 32 random bits, one item can be likelier than another
 *   by up to `n` parts in 2^32.
 *
 * A broken source causes an error and never a hang. A source is broken if it returns a
 * value out of range. It is also broken if it keeps returning a value that has to be
 * drawn again, as some do to keep a pick fair.
 *
 * @category Generators
 */
export type RandomSource = Prng | BitGenerator;

/**
 * Options of every function that draws.
 *
 * @category Generators
 */
export interface RandomOptions {
  /** The source of randomness. Defaults to `Math.random`. */
  prng?: RandomSource;
}

/**
 * The name of a generator.
 *
 * @category Generators
 */
export type GeneratorAlgorithm = "pcg32" | "lcg";

/**
 * A generator saved as JSON. Store it whole, and give it to `fromJSON`.
 *
 * @category Generators
 */
export interface GeneratorState {
  /** The format's version. */
  version: 1;
  /** The generator that wrote it. */
  algorithm: GeneratorAlgorithm;
  /** The position in the stream, in hex. */
  state: string;
  /** Which stream, in hex (PCG32 only). */
  increment?: string;
  /** The seed's hash, from which forks derive, in hex (`SeededRandom` only). */
  key?: string;
}
