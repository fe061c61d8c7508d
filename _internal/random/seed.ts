import { isBytes } from "../check/builtins.ts";
import { refuseNumber } from "../check/errors.ts";
import type { Seed } from "./types.ts";

/** 128 bits, as four signed 32-bit words. */
export type Key = readonly [number, number, number, number];

/** Anything but zeros, which the rounds would leave as they are. */
const ROOT_KEY: Key = [1, 2, 3, 4];

// Kinds are hashed too, so that "12", 12 and [0x31, 0x32] all differ.
const TEXT = 1;
const BYTES = 2;
const INTEGER = 3;
const FRACTION = 4;

/** How a UTF-8 character starts, by the count of bytes that follow. */
const LEADING_BITS = [0, 0xc0, 0xe0, 0xf0];

/** Making real text would take longer than the rest of a fork. */
const forkDigits = /* @__PURE__ */ new Uint8Array(32);

/** Hashes a seed to 128 bits. Under a `parent`, it hashes the label of a fork. */
export function hashSeed(seed: Seed, parent: Key = ROOT_KEY): Key {
  if (typeof seed === "string") return hash(parent, TEXT, encodeText(seed));
  if (typeof seed === "bigint" || Number.isInteger(seed)) {
    return hash(
      parent,
      INTEGER,
      encodeText(BigInt(seed as number).toString(16)),
    );
  }
  if (isBytes(seed)) return hash(parent, BYTES, seed);
  if (!Number.isFinite(seed)) {
    refuseNumber(
      "seed",
      "the seed",
      seed,
      "a finite number, a bigint, a string or a Uint8Array",
    );
  }
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed);
  return hash(parent, FRACTION, new Uint8Array(bits.buffer));
}

/** A fork's seed is its label's hash, as text of 32 hex digits. This is that seed's hash. */
export function forkKey(parent: Key, label: Seed): Key {
  const key = hashSeed(label, parent);
  for (let i = 0; i < 32; i++) {
    const digit = key[i >> 3]! >>> 28 - 4 * (i & 7) & 15;
    forkDigits[i] = "0123456789abcdef".charCodeAt(digit);
  }
  return hash(ROOT_KEY, TEXT, forkDigits);
}

/**
 * The NFC form in UTF-8. Unlike `TextEncoder`, it keeps lone surrogates apart.
 * ASCII is its own encoding, and comes back as it is.
 */
function encodeText(text: string): string | number[] {
  if (!/[^ -~]/.test(text)) return text;
  const bytes: number[] = [];
  for (const character of text.normalize("NFC")) {
    const code = character.codePointAt(0)!;
    const trailing = code < 0x80
      ? 0
      : code < 0x800
      ? 1
      : code < 0x10000
      ? 2
      : 3;
    bytes.push(LEADING_BITS[trailing]! | code >> 6 * trailing);
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      bytes.push(0x80 | code >> shift & 0x3f);
    }
  }
  return bytes;
}

/**
 * Absorbs the kind, the length and then little-endian words, with the round of
 * HalfSipHash (Aumasson and Bernstein): two rounds a word, and six to finish.
 */
function hash(
  [a, b, c, d]: Key,
  kind: number,
  bytes: string | ArrayLike<number>,
): Key {
  // Two words come before the bytes, and three of zeros after them.
  const wordCount = Math.ceil(bytes.length / 4) + 3;
  for (let index = -2; index < wordCount; index++) {
    let word = kind;
    if (index === -1) word = bytes.length;
    else if (index >= 0) word = wordAt(bytes, 4 * index);
    d ^= word;
    for (let round = 0; round < 2; round++) {
      a = a + b | 0;
      b = rotate(b, 5) ^ a;
      c = c + d | 0;
      d = rotate(d, 8) ^ c;
      a = rotate(a, 16) + d | 0;
      d = rotate(d, 7) ^ a;
      c = c + b | 0;
      b = rotate(b, 13) ^ c;
      c = rotate(c, 16);
    }
    a ^= word;
  }
  return [a, b, c, d];
}

/** Four bytes as a little-endian word, with zeros past the end. */
function wordAt(bytes: string | ArrayLike<number>, start: number): number {
  let word = 0;
  for (let i = Math.min(start + 4, bytes.length) - 1; i >= start; i--) {
    const byte = typeof bytes === "string" ? bytes.charCodeAt(i) : bytes[i]!;
    word = word << 8 | byte;
  }
  return word;
}

function rotate(word: number, bits: number): number {
  return word << bits | word >>> -bits;
}
