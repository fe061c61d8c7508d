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
import { checkList } from "./_internal/checks.ts";
import { drawIndex, sourceOf } from "./_internal/draw.ts";
import type { RandomOptions, RandomSource } from "./_internal/types.ts";

export type { RandomOptions, RandomSource };

/**
 * Copies items into a new array, in random order.
 *
 * @example The order that `@std/random` gives
 * ```ts
 * import { Pcg32, shuffle } from "@scope/cumi";
 * import { assertEquals } from "@std/assert";
 *
 * const prng = Pcg32.fromSeed(1).toPrng();
 * assertEquals(shuffle("0123456789", { prng }).join(""), "9183750642");
 * ```
 *
 * @param items An array, a typed array or the like. It is left as it is.
 * @param options The source of randomness.
 * @throws {TypeError} If `items` has no length.
 */
export function shuffle<T>(items: ArrayLike<T>, options?: RandomOptions): T[] {
  checkList("shuffle", "items", items);
  return shuffleInPlace(Array.from(items), options);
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
 */
export function shuffleInPlace<
  T extends { readonly length: number; [index: number]: unknown },
>(
  items: T,
  options?: RandomOptions,
): T {
  checkList("shuffle", "items", items);
  const source = sourceOf(options);
  for (let last = items.length - 1; last > 0; last--) {
    const picked = drawIndex(source, last + 1);
    const item = items[picked];
    items[picked] = items[last];
    items[last] = item;
  }
  return items;
}
