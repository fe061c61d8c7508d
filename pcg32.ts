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
import { refuse, refuseNumber } from "./_internal/errors.ts";
import {
  checkWords,
  jump,
  openState,
  readWords,
  RESTORE,
  writeWords,
} from "./_internal/generator.ts";
import { requestKernel } from "./_internal/pcg32_kernel.ts";
import { hashSeed, type Key } from "./_internal/seed.ts";
import type {
  BitGenerator,
  GeneratorState,
  Prng,
  Seed,
} from "./_internal/types.ts";

export type { BitGenerator, GeneratorState, Prng, Seed };

const TWO_TO_32 = 0x100000000;

const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;

/** What one run of the kernel makes. */
const BLOCK_WORDS = 512;
const IDLE = BLOCK_WORDS + 1;
const BUSY = 2 * BLOCK_WORDS;

/** Not `undefined`, so that a draw has one type to expect. */
const NO_BLOCK = /* @__PURE__ */ new Int32Array(0);

/**
 * PCG32 (XSH-RR 64/32; O'Neill, 2014): 2^63 streams of period 2^64. It is not
 * for secrets.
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
 */
export class Pcg32 implements BitGenerator {
  // 64-bit values in 32-bit halves, because BigInt is slow on some engines.
  #high = 0;
  #low = 0;
  #incrementHigh = 0;
  #incrementLow = 0;

  // A busy generator draws a block ahead, and its state is past that block. Beyond
  // the block's end, #place counts the draws made without one.
  #block = NO_BLOCK;
  #place = IDLE;

  /**
   * Seeds as the reference's `pcg32_srandom_r` does. For seeds that are close
   * together, or are not integers, use {@linkcode Pcg32.fromSeed}.
   *
   * @param seed Where to start: an integer in [0, 2^64).
   * @param stream Which stream: an integer in [0, 2^64), whose top bit is unused.
   * @throws {RangeError} If either is outside that range.
   */
  constructor(seed: number | bigint, stream: number | bigint) {
    if (!isUint64(seed)) refuseUint64("the seed", seed);
    if (!isUint64(stream)) refuseUint64("the stream", stream);
    const streamLow = lowHalf(stream);
    this.#start([
      lowHalf(seed),
      highHalf(seed),
      streamLow << 1,
      highHalf(stream) << 1 | streamLow >>> 31,
    ]);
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
    if (isUint64(seed)) {
      // The increment is Rust's, 11634580027462260723.
      generator.#set([lowHalf(seed), highHalf(seed), 0x6fbe17f3, 0xa17654e4]);
      const draw = (): number => generator.#step();
      draw();
      generator.#start([draw(), draw(), draw(), draw()]);
    } else generator.#start(hashSeed(seed));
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
    const saved = openState(json, "pcg32");
    const [high, low] = readWords(saved, "state", 2);
    const [incrementHigh, incrementLow] = readWords(saved, "increment", 2);
    if (!(incrementLow! & 1)) {
      refuse(RESTORE, "increment", saved.increment, "odd");
    }
    const generator = new Pcg32(0, 0);
    generator.#set([low!, high!, incrementLow!, incrementHigh!]);
    return generator;
  }

  /** The next integer in [0, 2^32). */
  nextUint32(): number {
    // Any longer, and JavaScriptCore stops inlining this.
    const place = this.#place++;
    return (place < BLOCK_WORDS
      ? this.#block[place]!
      : this.#drawAfresh(place)) >>> 0;
  }

  /**
   * Fills an array with the words that single draws would give, but faster.
   *
   * @param words The array to fill, which is also returned.
   */
  fill<T extends Uint32Array>(words: T): T {
    checkWords(words);
    for (let at = 0; at < words.length;) {
      if (!this.#unread() && words.length - at >= BLOCK_WORDS) {
        const block = this.#runKernel();
        if (block) words.set(block, at);
        else for (let i = 0; i < BLOCK_WORDS; i++) words[at + i] = this.#step();
        at += BLOCK_WORDS;
      } else words[at++] = this.nextUint32();
    }
    return words;
  }

  /**
   * Skips words, in logarithmic time.
   *
   * @param delta How many. A negative integer goes back.
   * @throws {RangeError} If it is not an integer.
   */
  advance(delta: number | bigint): this {
    const increment = join(this.#incrementHigh, this.#incrementLow);
    const multiplier = join(MULTIPLIER_HIGH, MULTIPLIER_LOW);
    let state = join(this.#high, this.#low);
    state = jump(state, multiplier, increment, -this.#unread());
    state = jump(state, multiplier, increment, delta);
    this.#high = highHalf(state);
    this.#low = lowHalf(state);
    this.#place = IDLE;
    return this;
  }

  /** A separate generator at the same place in the same stream. */
  clone(): Pcg32 {
    const copy = new Pcg32(0, 0);
    copy.#set([this.#low, this.#high, this.#incrementLow, this.#incrementHigh]);
    return copy.advance(-this.#unread());
  }

  /** A function like `Math.random` that draws from this generator, 32 bits a call. */
  toPrng(): Prng {
    return () => this.nextUint32() / TWO_TO_32;
  }

  /** The state, for `JSON.stringify` and {@linkcode Pcg32.fromJSON}. */
  toJSON(): GeneratorState {
    const unbuffered = this.clone();
    return {
      version: 1,
      algorithm: "pcg32",
      state: writeWords(unbuffered.#high, unbuffered.#low),
      increment: writeWords(this.#incrementHigh, this.#incrementLow),
    };
  }

  #set(words: Key): void {
    this.#low = words[0] | 0;
    this.#high = words[1] | 0;
    this.#incrementLow = words[2] | 1;
    this.#incrementHigh = words[3] | 0;
  }

  /** Sets the state to seed + increment, and steps once. */
  #start(words: Key): void {
    this.#set(words);
    const low = (this.#low >>> 0) + (this.#incrementLow >>> 0);
    this.#low = low | 0;
    this.#high = this.#high + this.#incrementHigh + (low < TWO_TO_32 ? 0 : 1) |
      0;
    this.#step();
  }

  #step(): number {
    const high = this.#high;
    const low = this.#low;
    this.#low = Math.imul(low, MULTIPLIER_LOW) + this.#incrementLow | 0;
    // A double holds the top of the low product; rounding mends its last bits.
    const carry = ((low >>> 0) * MULTIPLIER_LOW + (this.#incrementLow >>> 0) -
              (this.#low >>> 0)) / TWO_TO_32 + 0.5 | 0;
    this.#high = Math.imul(high, MULTIPLIER_LOW) +
        Math.imul(low, MULTIPLIER_HIGH) + this.#incrementHigh + carry | 0;
    // Bits 27 to 58 of state ^ state >> 18, rotated by the top five bits.
    const mixed = (high ^ high >>> 18) << 5 | (low ^ high << 14) >>> 27;
    const rotation = high >>> 27;
    return mixed >>> rotation | mixed << -rotation;
  }

  /** Steps one by one until busy, so that a short-lived generator stays cheap. */
  #drawAfresh(place: number): number {
    if (place >= IDLE && place < BUSY) return this.#step();
    const block = this.#runKernel();
    this.#place = block ? 1 : IDLE;
    if (!block) return this.#step();
    if (this.#block === NO_BLOCK) this.#block = new Int32Array(BLOCK_WORDS);
    this.#block.set(block);
    return block[0]!;
  }

  #unread(): number {
    return Math.max(0, BLOCK_WORDS - this.#place);
  }

  /** The next block, in memory that all generators share, if there is a kernel. */
  #runKernel(): Int32Array | undefined {
    const kernel = requestKernel();
    if (!kernel) return;
    const { registers } = kernel;
    registers[0] = this.#low;
    registers[1] = this.#high;
    registers[2] = this.#incrementLow;
    registers[3] = this.#incrementHigh;
    kernel.run();
    this.#low = registers[0];
    this.#high = registers[1];
    return kernel.block;
  }
}

function isUint64(value: Seed): value is number | bigint {
  return (typeof value === "bigint" || Number.isInteger(value)) &&
    (value as number) >= 0 && (value as number) < TWO_TO_32 * TWO_TO_32;
}

function refuseUint64(subject: string, value: unknown): never {
  refuseNumber("seed", subject, value, "an integer in [0, 2^64)");
}

function lowHalf(value: number | bigint): number {
  return (typeof value === "bigint" ? Number(value & 0xffffffffn) : value) | 0;
}

function highHalf(value: number | bigint): number {
  return lowHalf(typeof value === "bigint" ? value >> 32n : value / TWO_TO_32);
}

function join(high: number, low: number): bigint {
  return BigInt(high >>> 0) << 32n | BigInt(low >>> 0);
}
