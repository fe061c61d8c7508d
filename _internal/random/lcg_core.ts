import { toUnit } from "./draw.ts";
import {
  fillByDraws,
  jump,
  type OpenedState,
  readWords,
  writeWords,
} from "./generator.ts";
import { hashSeed, type Key } from "./seed.ts";
import type { GeneratorState, Seed } from "./types.ts";

export const MULTIPLIER = 1664525;
export const INCREMENT = 1013904223;

/** The state and arithmetic of the 32-bit LCG, behind `Lcg` and `SeededRandom`. */
export class LcgCore {
  private state = 0;

  set(state: number): this {
    this.state = state | 0;
    return this;
  }

  /** Starts from any seed. A caller that has its hash already can pass it. */
  seed(seed: Seed, hash: Key = hashSeed(seed)): this {
    return this.set(hash[0]);
  }

  restore(saved: OpenedState): this {
    return this.set(readWords(saved, "state", 1)[0]!);
  }

  nextInt32(): number {
    this.state = Math.imul(this.state, MULTIPLIER) + INCREMENT | 0;
    return this.state;
  }

  nextUint32(): number {
    return this.nextInt32() >>> 0;
  }

  random(): number {
    return toUnit(this.nextInt32(), this.nextInt32());
  }

  fill(words: Uint32Array): void {
    fillByDraws(this, words);
  }

  fillRandom(units: Float64Array): void {
    for (let i = 0; i < units.length; i++) units[i] = this.random();
  }

  advance(delta: number | bigint): this {
    const state = jump(
      BigInt(this.state),
      BigInt(MULTIPLIER),
      BigInt(INCREMENT),
      delta,
    );
    return this.set(Number(state & 0xffffffffn));
  }

  /** Puts `copy` at the same place in the stream. */
  clone(copy: LcgCore = new LcgCore()): LcgCore {
    return copy.set(this.state);
  }

  toJSON(): GeneratorState {
    return { version: 1, algorithm: "lcg", state: writeWords(this.state) };
  }
}
