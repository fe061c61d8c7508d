// What the generators share: jumps, saved state, and checks.
import { refuse, refuseNumber } from "../check/errors.ts";
import type { BitGenerator } from "./types.ts";

export const RESTORE = "restore a generator";

/** Saved state of a known version and algorithm, whose other fields are unchecked. */
export interface OpenedState<Algorithm extends string = string> {
  algorithm: Algorithm;
  [field: string]: unknown;
}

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
  for (let steps = low64Bits(BigInt(delta)); steps; steps >>= 1n) {
    if (steps & 1n) state = low64Bits(state * multiplier + increment);
    increment = low64Bits(increment * multiplier + increment);
    multiplier = low64Bits(multiplier * multiplier);
  }
  return state;
}

/** Not `BigInt.asUintN`, whose result can be negative on QuickJS. */
function low64Bits(value: bigint): bigint {
  return value & 0xffffffffffffffffn;
}

/** Checks the array that is to be filled. */
export function checkTarget(
  target: unknown,
  type: "Uint32Array" | "Float64Array",
): void {
  // `typeNameOf` gives the same, but builds text, which takes as long as 100 words.
  if ((target as Uint32Array | undefined)?.[Symbol.toStringTag] !== type) {
    refuse("fill", "the target", target, `a ${type}`, TypeError);
  }
}

export function fillByDraws<T extends Uint32Array>(
  generator: BitGenerator,
  words: T,
): T {
  for (let i = 0; i < words.length; i++) words[i] = generator.nextUint32();
  return words;
}

/** Opens saved state, or its JSON text, and checks its version and algorithm. */
export function openState<Algorithm extends string>(
  json: unknown,
  ...algorithms: Algorithm[]
): OpenedState<Algorithm> {
  const saved = (typeof json === "string" ? parseState(json) : json) as
    | OpenedState<Algorithm>
    | null;
  if (typeof saved !== "object" || !saved) {
    refuse(RESTORE, "the saved state", saved, "an object", TypeError);
  }
  if (saved.version !== 1) refuse(RESTORE, "version", saved.version, "1");
  if (!algorithms.includes(saved.algorithm)) {
    refuse(RESTORE, "algorithm", saved.algorithm, algorithms.join(" or "));
  }
  return saved;
}

function parseState(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    refuse(RESTORE, "the saved state", text, "JSON", SyntaxError);
  }
}

export function writeWords(...words: number[]): string {
  let hex = "";
  for (const word of words) hex += (word >>> 0).toString(16).padStart(8, "0");
  return hex;
}

/** Reads a field that `writeWords` made of `count` words. */
export function readWords(
  saved: OpenedState,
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
