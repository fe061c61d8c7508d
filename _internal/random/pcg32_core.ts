import { toUnit } from "./draw.ts";
import { refuse } from "../check/errors.ts";
import {
  jump,
  type OpenedState,
  readWords,
  RESTORE,
  writeWords,
} from "./generator.ts";
import { type Kernel, requestKernel } from "./pcg32_kernel.ts";
import * as layout from "./pcg32_kernel_layout.ts";
import { hashSeed, type Key } from "./seed.ts";
import type { GeneratorState, Seed } from "./types.ts";

const TWO_TO_32 = 0x100000000;

const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;

/** What one run of the kernel makes. Engines fold only private constants. */
const BLOCK_WORDS = layout.BLOCK_WORDS;

/** Generators that are not busy pass each word through the end of this block. */
const SHARED_BLOCK = /* @__PURE__ */ new Int32Array(BLOCK_WORDS);

/** 64-bit values in 32-bit halves, because BigInt is slow on some engines. */
interface Pcg32State {
  high: number;
  low: number;
  incrementHigh: number;
  incrementLow: number;
}

/** PCG32 with its blocks, jumps and saved state, behind `Pcg32` and `SeededRandom`. */
export class Pcg32Core implements Pcg32State {
  high = 0;
  low = 0;
  incrementHigh = 0;
  incrementLow = 0;

  // A busy generator draws a block ahead, and its state is past that block.
  private block = SHARED_BLOCK;
  private place = BLOCK_WORDS;
  /** It steps one by one until busy, so that a short-lived generator stays cheap. */
  private singleStepsLeft = BLOCK_WORDS;

  /**
   * Makes more words, and gives the place of the first. A field that changes,
   * because V8 would inline a method, and then find draws too large to inline.
   * On Node, that gains `random()` and `nextInt` 40%.
   */
  private refill = this.refillOne;

  /** Starts from any seed. A caller that has its hash already can pass it. */
  seed(seed: Seed, hash?: Key): this {
    if (!isUint64(seed)) return start(this, hash ?? hashSeed(seed));
    // The increment is Rust's, 11634580027462260723.
    setWords(this, [lowHalf(seed), highHalf(seed), 0x6fbe17f3, 0xa17654e4]);
    step(this);
    return start(this, [step(this), step(this), step(this), step(this)]);
  }

  restore(saved: OpenedState): this {
    const [high, low] = readWords(saved, "state", 2);
    const [incrementHigh, incrementLow] = readWords(saved, "increment", 2);
    if (incrementLow! % 2 === 0) {
      refuse(RESTORE, "increment", saved.increment, "odd");
    }
    return setWords(this, [low!, high!, incrementLow!, incrementHigh!]);
  }

  /** A word as a signed integer, which engines handle faster. */
  nextInt32(): number {
    // Every word is read from the block: a second way out would slow this one.
    let place = this.place;
    if (place === BLOCK_WORDS) place = this.refill();
    this.place = place + 1;
    return this.block[place]!;
  }

  nextUint32(): number {
    return this.nextInt32() >>> 0;
  }

  /** Reading both words at once gains a quarter over two calls of `nextInt32`. */
  random(): number {
    const { block, place } = this;
    if (place >= BLOCK_WORDS - 1) return this.randomAfresh();
    this.place = place + 2;
    return toUnit(block[place]!, block[place + 1]!);
  }

  fill(words: Uint32Array): void {
    let at = 0;
    while (at < words.length) {
      if (this.place === BLOCK_WORDS && words.length - at >= BLOCK_WORDS) {
        this.writeBlock(words, at);
        at += BLOCK_WORDS;
        continue;
      }
      words[at++] = this.nextInt32();
      const count = Math.min(BLOCK_WORDS - this.place, words.length - at);
      if (count === 0) continue;
      words.set(this.block.subarray(this.place, this.place + count), at);
      this.place += count;
      at += count;
    }
  }

  fillRandom(units: Float64Array): void {
    let at = 0;
    while (at < units.length) {
      const isAligned = this.place === BLOCK_WORDS &&
        units.length - at >= BLOCK_WORDS / 2;
      const kernel = isAligned && this.runKernel(true);
      if (kernel) {
        units.set(kernel.units, at);
        at += BLOCK_WORDS / 2;
        continue;
      }
      // One word more, and not a block, brings an odd place into line.
      if (this.place === BLOCK_WORDS - 1) this.refill = this.refillOne;
      units[at++] = this.random();
    }
  }

  advance(delta: number | bigint): this {
    const increment = join(this.incrementHigh, this.incrementLow);
    const multiplier = join(MULTIPLIER_HIGH, MULTIPLIER_LOW);
    let state = join(this.high, this.low);
    state = jump(state, multiplier, increment, this.place - BLOCK_WORDS);
    state = jump(state, multiplier, increment, delta);
    this.high = highHalf(state);
    this.low = lowHalf(state);
    this.place = BLOCK_WORDS;
    this.singleStepsLeft = BLOCK_WORDS;
    this.refill = this.refillOne;
    return this;
  }

  /** Puts `copy` at the same place in the same stream, with no block drawn ahead. */
  clone(copy: Pcg32Core = new Pcg32Core()): Pcg32Core {
    setWords(copy, [
      this.low,
      this.high,
      this.incrementLow,
      this.incrementHigh,
    ]);
    return copy.advance(this.place - BLOCK_WORDS);
  }

  toJSON(): GeneratorState {
    const { high, low } = this.clone();
    return {
      version: 1,
      algorithm: "pcg32",
      state: writeWords(high, low),
      increment: writeWords(this.incrementHigh, this.incrementLow),
    };
  }

  private refillOne(): number {
    this.singleStepsLeft--;
    if (this.singleStepsLeft <= 0) this.refill = this.refillBlock;
    this.block[BLOCK_WORDS - 1] = step(this);
    return BLOCK_WORDS - 1;
  }

  private refillBlock(): number {
    if (this.block === SHARED_BLOCK) this.block = new Int32Array(BLOCK_WORDS);
    this.writeBlock(this.block, 0);
    return 0;
  }

  private randomAfresh(): number {
    return toUnit(this.nextInt32(), this.nextInt32());
  }

  private writeBlock(words: Int32Array | Uint32Array, at: number): void {
    const kernel = this.runKernel(false);
    if (kernel) words.set(kernel.block, at);
    else for (let i = 0; i < BLOCK_WORDS; i++) words[at + i] = step(this);
  }

  /** Makes a block in the kernel's memory, if there is a kernel. */
  private runKernel(wantsUnits: boolean): Kernel | undefined {
    const kernel = requestKernel();
    if (!kernel) return;
    const { state, increment } = kernel;
    state[0] = this.low;
    state[1] = this.high;
    increment[0] = this.incrementLow;
    increment[1] = this.incrementHigh;
    kernel.run(wantsUnits);
    this.low = state[0];
    this.high = state[1];
    return kernel;
  }
}

// Not methods, so that a daily game can draw without the class and its WebAssembly,
// which its Content-Security-Policy may forbid.

/** Takes a state and an increment, each with its low half first. */
function setWords<T extends Pcg32State>(state: T, words: Key): T {
  state.low = words[0] | 0;
  state.high = words[1] | 0;
  state.incrementLow = words[2] | 1;
  state.incrementHigh = words[3] | 0;
  return state;
}

/** Takes a seed and an increment, sets the state to their sum, and steps once. */
export function start<T extends Pcg32State>(state: T, words: Key): T {
  setWords(state, words);
  const low = (state.low >>> 0) + (state.incrementLow >>> 0);
  const carry = low < TWO_TO_32 ? 0 : 1;
  state.low = low | 0;
  state.high = state.high + state.incrementHigh + carry | 0;
  step(state);
  return state;
}

/** Moves on, and gives a word as a signed integer. */
export function step(state: Pcg32State): number {
  const { high, low } = state;
  state.low = Math.imul(low, MULTIPLIER_LOW) + state.incrementLow | 0;
  // A double holds the top of the low product; rounding mends its last bits.
  const product = (low >>> 0) * MULTIPLIER_LOW + (state.incrementLow >>> 0);
  const carry = (product - (state.low >>> 0)) / TWO_TO_32 + 0.5 | 0;
  state.high = Math.imul(high, MULTIPLIER_LOW) +
      Math.imul(low, MULTIPLIER_HIGH) + state.incrementHigh + carry | 0;
  // Bits 27 to 58 of state ^ state >> 18, rotated by the top five bits.
  const mixed = (high ^ high >>> 18) << 5 | (low ^ high << 14) >>> 27;
  const rotation = high >>> 27;
  return mixed >>> rotation | mixed << -rotation;
}

export function isUint64(value: Seed): value is number | bigint {
  return (typeof value === "bigint" || Number.isInteger(value)) &&
    (value as number) >= 0 && (value as number) < TWO_TO_32 * TWO_TO_32;
}

export function lowHalf(value: number | bigint): number {
  return (typeof value === "bigint" ? Number(value & 0xffffffffn) : value) | 0;
}

export function highHalf(value: number | bigint): number {
  return lowHalf(typeof value === "bigint" ? value >> 32n : value / TWO_TO_32);
}

function join(high: number, low: number): bigint {
  return BigInt(high >>> 0) << 32n | BigInt(low >>> 0);
}
