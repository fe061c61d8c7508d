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

/** Hashes a seed to 128 bits. Under a `parent`, it hashes the label of a fork. */
export function hashSeed(seed: Seed, parent: Key = ROOT_KEY): Key {
  if (typeof seed === "string") {
    return hashBytes(parent, TEXT, encodeText(seed));
  }
  if (typeof seed === "bigint" || Number.isInteger(seed)) {
    return hashBytes(
      parent,
      INTEGER,
      encodeText(BigInt(seed as number).toString(16)),
    );
  }
  if (isBytes(seed)) return hashBytes(parent, BYTES, seed);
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
  return hashBytes(parent, FRACTION, new Uint8Array(bits.buffer));
}

/** A fork's seed is its label's hash, as text of 32 hex digits. This is that seed's hash. */
export function forkKey(parent: Key, label: Seed): Key {
  return hash(ROOT_KEY, TEXT, hashSeed(label, parent), 32, hexWordAt);
}

/** As `wordAt`, for a key's hex digits. Making real text would take longer than a fork. */
function hexWordAt(key: Key, start: number): number {
  const half = key[start >> 3]! >>> (start & 4 ? 0 : 16);
  // Each byte gets a digit, the first in the lowest.
  const digits = half >> 12 & 0xf | half & 0xf00 | (half & 0xf0) << 12 |
    (half & 0xf) << 24;
  // A digit is written from "0" on, and one over 9 is 39 codes further, from "a".
  const isLetter = digits + 0x06060606 >> 4 & 0x01010101;
  return digits + 0x30303030 + 39 * isLetter;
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
function hash<Message>(
  parent: Key,
  kind: number,
  message: Message,
  length: number,
  wordOf: (message: Message, start: number) => number,
): Key {
  // Destructuring would make the hash half again as slow on V8.
  let a = parent[0] | 0;
  let b = parent[1] | 0;
  let c = parent[2] | 0;
  let d = parent[3] | 0;
  // Two words come before the bytes, and three of zeros after them.
  const wordCount = Math.ceil(length / 4) + 3;
  for (let index = -2; index < wordCount; index++) {
    let word = 0;
    if (index < 0) word = index === -1 ? length : kind;
    else if (4 * index < length) word = wordOf(message, 4 * index);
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

function hashBytes(
  parent: Key,
  kind: number,
  bytes: string | ArrayLike<number>,
): Key {
  return hash(parent, kind, bytes, bytes.length, wordAt);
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
