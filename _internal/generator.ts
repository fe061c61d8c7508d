// What Pcg32, Lcg and SeededRandom share: jumps, saved state, and `fill`'s check.
import { refuse, refuseNumber } from "./errors.ts";
import type { GeneratorAlgorithm, GeneratorState } from "./types.ts";

export const RESTORE = "restore a generator";

/**
 * The state `delta` steps along s ← s·multiplier + increment mod 2^64, by
 * repeated squaring. The period divides 2^64, so going back is going round.
 */
export function jump(
  state: bigint,
  multiplier: bigint,
  increment: bigint,
  delta: number | bigint,
): bigint {
  if (typeof delta !== "bigint" && !Number.isInteger(delta)) {
    refuseNumber("advance", "delta", delta, "an integer");
  }
  for (let steps = BigInt.asUintN(64, BigInt(delta)); steps; steps >>= 1n) {
    if (steps & 1n) state = BigInt.asUintN(64, state * multiplier + increment);
    increment = BigInt.asUintN(64, increment * multiplier + increment);
    multiplier = BigInt.asUintN(64, multiplier * multiplier);
  }
  return state;
}

export function checkWords(words: Uint32Array): void {
  if (!(words instanceof Uint32Array)) {
    refuse("fill", "the target", words, "a Uint32Array", TypeError);
  }
}

/** Opens saved state, or its JSON text, and checks its version and algorithm. */
export function openState(
  json: unknown,
  ...algorithms: GeneratorAlgorithm[]
): GeneratorState {
  const saved =
    (typeof json === "string" ? JSON.parse(json) : json) as GeneratorState;
  if (typeof saved !== "object" || !saved) {
    refuse(RESTORE, "the saved state", saved, "an object", TypeError);
  }
  if (saved.version !== 1) refuse(RESTORE, "version", saved.version, "1");
  if (!algorithms.includes(saved.algorithm)) {
    refuse(RESTORE, "algorithm", saved.algorithm, algorithms.join(" or "));
  }
  return saved;
}

export function writeWords(...words: number[]): string {
  return words.map((word) => (word >>> 0).toString(16).padStart(8, "0")).join(
    "",
  );
}

/** Reads a field that `writeWords` made of `count` words. */
export function readWords(
  saved: GeneratorState,
  field: "state" | "increment" | "key",
  count: number,
): number[] {
  const hex = saved[field];
  if (
    typeof hex !== "string" || hex.length !== 8 * count || /[^\da-f]/.test(hex)
  ) {
    refuse(RESTORE, field, hex, `${8 * count} hex digits`);
  }
  return hex.match(/.{8}/g)!.map((digits) => parseInt(digits, 16) | 0);
}
