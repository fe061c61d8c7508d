import { start, step } from "./pcg32_core.ts";
import { forkKey, hashSeed } from "./seed.ts";
import type { BitGenerator, Seed } from "./types.ts";

/**
 * The words of `seededRandom(seed).fork(label)`, without that class or its
 * WebAssembly in the bundle. Its `nextInt(0, count)` is `drawIndex(generator, count)`.
 */
export function forkedGenerator(seed: Seed, label: Seed): BitGenerator {
  const state = { high: 0, low: 0, incrementHigh: 0, incrementLow: 0 };
  start(state, forkKey(hashSeed(seed), label));
  return { nextUint32: () => step(state) >>> 0 };
}
