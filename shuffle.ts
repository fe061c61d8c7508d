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
import { drawFairWord, drawIndex, isFair } from "./_internal/random/draw.ts";
import { sourceFor } from "./_internal/random/ignored_source.ts";
import { copyOf, listOf, swap } from "./_internal/lists.ts";
import type {
  BitGenerator,
  RandomOptions,
  RandomSource,
} from "./_internal/random/types.ts";

export type { RandomOptions, RandomSource };

/** Up to here, two picks take at most 24 of a word's bits. */
const MAX_PAIRED_COUNT = 4096;

/** A word for each of those pairs. Engines read a constant array, of signed words, the fastest. */
const words = /* @__PURE__ */ new Int32Array(2048);

/** A watcher of a reactive list may shuffle while another shuffle reads `words`. */
let areWordsInUse = false;

/** Below this, drawing in bulk costs more than it saves. */
const MIN_BULK_COUNT = 128;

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
 * @throws {RangeError} If `prng` gives a value out of range.
 * @throws {TypeError} If `items` is neither a list nor a Set, `prng` is neither a
 * function nor a generator, or an option's name looks misspelled.
 * @category Ranges and picks
 */
export function shuffle<T>(
  items: ArrayLike<T> | ReadonlySet<T>,
  options?: RandomOptions,
): T[] {
  return shuffleInPlace(copyOf(listOf("shuffle", items)), options);
}

/**
 * Shuffles a list itself, without copying it. From the same source, it gives the same
 * order as {@linkcode shuffle}.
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
 * @throws {RangeError} If `prng` gives a value out of range.
 * @throws {TypeError} If `items` is not a list that can be changed, `prng` is neither a
 * function nor a generator, or an option's name looks misspelled.
 * @category Ranges and picks
 */
export function shuffleInPlace<
  T extends { readonly length: number; [index: number]: unknown },
>(
  items: T,
  options?: RandomOptions,
): T {
  checkList("shuffle", "items", items);
  const source = sourceFor(options);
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
  while (
    count >= MIN_BULK_COUNT && !areWordsInUse && isBulkGenerator(generator)
  ) {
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
  const wordCount = count >> 1;
  generator.fill(new Uint32Array(words.buffer, 0, wordCount));
  areWordsInUse = true;
  try {
    for (let at = 0; at < wordCount; at++) {
      const end = placeClearPairs(items, count, at, wordCount);
      count -= 2 * (end - at);
      at = end;
      if (at < wordCount && isFair(words[at]!, count * (count - 1))) {
        placePair(items, count, words[at]!);
        count -= 2;
      }
    }
  } finally {
    areWordsInUse = false;
  }
  return count;
}

/**
 * Does as `placePair` for each of `words` until one is a close call, and gives its place.
 * It picks by a word's top 20 bits. The other 12 add under count × 2^12 to the product, so
 * only where less than that is left over can they change a pick, or a word be unfair.
 * With no call in it, and `| 0` to spare checks, the loop gains a third on Deno.
 */
function placeClearPairs(
  items: Record<number, unknown>,
  count: number,
  start: number,
  end: number,
): number {
  let last = count - 1 | 0;
  for (let at = start | 0; at < end; at++, last = last - 2 | 0) {
    const word = words[at]!;
    const rest = Math.imul(word, last + 1);
    if (rest >>> 12 <= last || Math.imul(rest, last) >>> 12 <= last) return at;
    const first = Math.imul(word >>> 12, last + 1) >>> 20;
    const second = Math.imul(rest >>> 12, last) >>> 20;
    const firstItem = items[first];
    items[first] = items[last];
    items[last] = firstItem;
    const secondItem = items[second];
    items[second] = items[last - 1];
    items[last - 1] = secondItem;
  }
  return end;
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
