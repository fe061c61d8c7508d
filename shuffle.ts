/**
 * Fisher–Yates shuffles, of a copy or in place.
 *
 * ```ts
 * import { shuffle } from "@scope/cumi/shuffle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shuffle(["a", "b", "c"]).sort(), ["a", "b", "c"]);
 * ```
 *
 * @module
 */
import {
  type BulkGenerator,
  isBulkGenerator,
} from "./_internal/random/bulk.ts";
import { checkList } from "./_internal/check/checks.ts";
import {
  drawFairWord,
  drawIndex,
  isFair,
  sourceOf,
} from "./_internal/random/draw.ts";
import { copyOf, listOf, swap } from "./_internal/lists.ts";
import type {
  BitGenerator,
  RandomOptions,
  RandomSource,
} from "./_internal/random/types.ts";

export type { RandomOptions, RandomSource };

/** Up to here, two picks take at most 24 of a word's bits. */
const MAX_PAIRED_COUNT = 4096;

/** Below this, drawing in bulk costs more than it saves. */
const MIN_BULK_COUNT = 128;

/** Kept between shuffles, which gains one of 1,000 items 18% on Deno. */
let spareBuffer: ArrayBuffer | undefined;

/**
 * Copies items into a new array, in random order.
 *
 * @example The same order as in Deno's standard library
 * ```ts
 * import { Pcg32, shuffle } from "@scope/cumi";
 * import { assertEquals } from "@std/assert";
 *
 * const prng = Pcg32.fromSeed(1).toPrng();
 * assertEquals(shuffle("0123456789", { prng }).join(""), "9183750642");
 * ```
 *
 * @param items An array, a typed array, a Set or the like. It is left as it is.
 * @param options The source of randomness.
 * @throws {TypeError} If `items` is none of those.
 * @category Ranges and picks
 */
export function shuffle<T>(
  items: ArrayLike<T> | ReadonlySet<T>,
  options?: RandomOptions,
): T[] {
  return shuffleInPlace(copyOf(listOf("shuffle", items)), options);
}

/**
 * Puts items in random order where they are: the order that
 * {@linkcode shuffle} gives.
 *
 * @example A typed array
 * ```ts
 * import { seededRandom, shuffleInPlace } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const deck = Uint8Array.of(1, 2, 3, 4);
 * assert(shuffleInPlace(deck, { prng: seededRandom(7) }) === deck);
 * ```
 *
 * @param items An array or a typed array, which is also returned.
 * @param options The source of randomness.
 * @throws {TypeError} If `items` has no length.
 * @category Ranges and picks
 */
export function shuffleInPlace<
  T extends { readonly length: number; [index: number]: unknown },
>(
  items: T,
  options?: RandomOptions,
): T {
  checkList("shuffle", "items", items);
  const source = sourceOf(options);
  const pairedFrom = typeof source === "function" ? 1 : MAX_PAIRED_COUNT;
  let count = items.length;
  for (; count > pairedFrom; count--) {
    swap(items, drawIndex(source, count), count - 1);
  }
  if (typeof source !== "function") shuffleByPairs(items, count, source);
  return items;
}

function shuffleByPairs(
  items: Record<number, unknown>,
  count: number,
  generator: BitGenerator,
): void {
  while (count >= MIN_BULK_COUNT && isBulkGenerator(generator)) {
    count = shuffleInBulk(items, count, generator);
  }
  for (; count > 1; count -= 2) {
    placePair(
      items,
      count,
      drawFairWord(generator, Math.imul(count, count - 1)),
    );
  }
}

/**
 * Draws a word for each pair, and gives the count of items left, since a word that
 * is unfair places none.
 */
function shuffleInBulk(
  items: Record<number, unknown>,
  count: number,
  generator: BulkGenerator,
): number {
  // Taken away meanwhile, because a watcher of a reactive list may shuffle too.
  const buffer = spareBuffer ?? new ArrayBuffer(2 * MAX_PAIRED_COUNT);
  spareBuffer = undefined;
  generator.fill(new Uint32Array(buffer, 0, count >> 1));
  // Engines read signed words faster.
  const words = new Int32Array(buffer, 0, count >> 1);
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    const pairs = Math.imul(count, count - 1);
    // There are under 2^24 pairs, so only a product below that can be unfair.
    if (Math.imul(word, pairs) >>> 24 === 0 && !isFair(word, pairs)) continue;
    placePair(items, count, word);
    count -= 2;
  }
  spareBuffer = buffer;
  return count;
}

/** Swaps the last of `count` items, up to 2^15, with the one that a word picks. */
function placeLast(
  items: Record<number, unknown>,
  count: number,
  word: number,
): void {
  // The high half of word × count. In integers it gains 45% over `scaleWord`.
  const carry = Math.imul(word & 0xffff, count) >>> 16;
  const index = Math.imul(word >>> 16, count) + carry >>> 16;
  swap(items, index, count - 1);
}

/**
 * What one pick leaves of a word makes the next (Brackett-Rozinsky and Lemire,
 * 2024). Together they are one fair pick among count × (count − 1).
 */
function placePair(
  items: Record<number, unknown>,
  count: number,
  word: number,
): void {
  placeLast(items, count, word);
  placeLast(items, count - 1, Math.imul(word, count));
}
