// A keyed hash of integer positions.
import { checkInteger } from "../check/checks.ts";
import { toUnit } from "./draw.ts";
import type { Key } from "./seed.ts";

const TWO_TO_32 = 0x100000000;

/** A number in [0, 1) that depends on a key and three safe integers. */
export function hashPosition(
  key: Key,
  x: number,
  y: number,
  z: number,
): number {
  return isInt32(x) && isInt32(y) && isInt32(z)
    ? hashWords(key, x, y, z)
    : hashFarPosition(key, x, y, z);
}

function isInt32(value: number): boolean {
  return typeof value === "number" && value === (value | 0);
}

/** Each cube of 2^32 positions a side, beyond the first, has a key of its own. */
function hashFarPosition(key: Key, x: number, y: number, z: number): number {
  checkInteger("draw", "x", x);
  checkInteger("draw", "y", y);
  checkInteger("draw", "z", z);
  const cube = TWO_TO_32 *
    hashWords(key, highPart(x), highPart(y), highPart(z));
  // Its whole part and its fraction each change a word of the key.
  const cubeKey: Key = [
    key[0] ^ cube,
    key[1],
    key[2],
    key[3] ^ cube * TWO_TO_32,
  ];
  return hashWords(cubeKey, x | 0, y | 0, z | 0);
}

function highPart(value: number): number {
  return (value - (value | 0)) / TWO_TO_32;
}

/**
 * Permutes all 96 bits, each word in turn stirred by the one before. Folding them
 * into one word would make some rows of a large map rearrangements of others. The
 * key enters all along, so that no key's field is another's, moved.
 *
 * Seven multiplications are the fewest that show no avalanche bias in a million
 * samples.
 */
function hashWords(key: Key, x: number, y: number, z: number): number {
  x = stir(x ^ key[0], 0);
  y = stir(y ^ key[1], x);
  z = stir(z ^ key[2], y);
  x = stir(x ^ key[3], z);
  y = stir(y ^ key[0], x);
  z = stir(z ^ key[1], y);
  x = stir(x ^ key[2], z);
  return toUnit(x, z);
}

function stir(word: number, other: number): number {
  // A prime near 2^32 over the golden ratio.
  const product = Math.imul(word + other | 0, 0x9e3779b1);
  return product ^ product >>> 16;
}
