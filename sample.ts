/**
 * Picking one item or many, evenly or by weight.
 *
 * ```ts
 * import { sample } from "@scope/cumi/sample";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sample(["never", "always"], { weights: [0, 1] }), "always");
 * ```
 *
 * @module
 */
import { type AliasTable, buildAliasTable } from "./_internal/alias_table.ts";
import {
  checkInteger,
  checkList,
  checkNonEmptyList,
  checkRecord,
} from "./_internal/checks.ts";
import { drawIndex, drawUnit, sourceOf } from "./_internal/draw.ts";
import { refuse } from "./_internal/errors.ts";
import { copyOf } from "./_internal/lists.ts";
import { SumTree } from "./_internal/sum_tree.ts";
import type { RandomOptions, RandomSource } from "./_internal/types.ts";
import { checkedWeights } from "./_internal/weights.ts";

export type { RandomOptions, RandomSource };

/** Options for {@linkcode sample}. */
export interface SampleOptions extends RandomOptions {
  /** One finite number ≥ 0 for each item, not all 0. Only proportions matter. */
  weights?: ArrayLike<number>;
}

/** Options for {@linkcode sampleMany}. */
export interface SampleManyOptions extends SampleOptions {
  /** Whether an item can be picked again. Defaults to false. */
  replace?: boolean;
}

const MAX_COUNT = 100_000_000;

/**
 * Picks one item, or `undefined` if there are none.
 *
 * @example By weight
 * ```ts
 * import { sample } from "@scope/cumi/sample";
 * import { assertEquals } from "@std/assert";
 *
 * const loot = ["coin", "gem"];
 * assertEquals(sample(loot, { weights: [9, 1], prng: () => 0.95 }), "gem");
 * ```
 *
 * @param items An array, a typed array or the like.
 * @param options The source of randomness, and weights.
 * @throws {RangeError} If the weights are not as {@linkcode SampleOptions} says.
 */
export function sample<T>(
  items: ArrayLike<T>,
  options?: SampleOptions,
): T | undefined {
  checkList("sample", "items", items);
  const source = sourceOf(options);
  if (options?.weights === undefined) {
    return items.length ? items[drawIndex(source, items.length)] : undefined;
  }
  const { weights, total } = checkedWeights(
    "sample",
    options.weights,
    items.length,
  );
  if (!items.length) return undefined;
  // Always below the total, which the same sums reach again: the loop ends.
  const threshold = drawUnit(source) * total;
  let index = 0;
  for (let sum = weights[0]!; sum <= threshold;) sum += weights[++index]!;
  return items[index];
}

/**
 * Picks several items, in the order drawn. It takes O(count) time without
 * weights, and O(n + count·log n) with them.
 *
 * @example A lottery
 * ```ts
 * import { sampleMany, seededRandom } from "@scope/cumi";
 * import { assertEquals } from "@std/assert";
 *
 * const balls = Array.from({ length: 49 }, (_, i) => i + 1);
 * const drawn = sampleMany(balls, 6, { prng: seededRandom("week 8") });
 * assertEquals(new Set(drawn).size, 6);
 * ```
 *
 * @param items An array, a typed array or the like. It is left as it is.
 * @param count How many to pick, up to 100,000,000.
 * @param options The source of randomness, weights, and whether to replace.
 * @throws {RangeError} If too few items can be picked, or the weights are bad.
 */
export function sampleMany<T>(
  items: ArrayLike<T>,
  count: number,
  options?: SampleManyOptions,
): T[] {
  checkList("sample", "items", items);
  checkInteger("sample", "count", count, 0, MAX_COUNT);
  const source = sourceOf(options);
  const replace = options?.replace ?? false;
  const weights = options?.weights === undefined
    ? undefined
    : checkedWeights("sample", options.weights, items.length).weights;

  const available = weights ? countPositive(weights) : items.length;
  if (count > available && !(replace && available)) {
    refuse(
      "sample",
      "count",
      count,
      `at most the ${available} items that can be picked`,
    );
  }
  if (!count) return [];

  const nextIndex = weights
    ? weightedIndexes(source, weights, replace)
    : replace
    ? () => drawIndex(source, items.length)
    : distinctIndexes(source, items.length);
  const picks: T[] = [];
  while (picks.length < count) picks.push(items[nextIndex()]!);
  return picks;
}

function countPositive(weights: ArrayLike<number>): number {
  let count = 0;
  for (let i = 0; i < weights.length; i++) if (weights[i]! > 0) count++;
  return count;
}

function weightedIndexes(
  source: RandomSource,
  weights: ArrayLike<number>,
  replace: boolean,
): () => number {
  const tree = new SumTree(weights);
  return () => {
    const index = tree.find(drawUnit(source));
    if (!replace) tree.remove(index);
    return index;
  };
}

/** Fisher–Yates that notes only what it has moved, so length costs nothing. */
function distinctIndexes(source: RandomSource, length: number): () => number {
  const moved = new Map<number, number>();
  return () => {
    const place = drawIndex(source, length--);
    const index = moved.get(place) ?? place;
    moved.set(place, moved.get(length) ?? length);
    moved.delete(length);
    return index;
  };
}

/**
 * Picks by weight in O(1), after O(n) to prepare: the alias method.
 *
 * @example A loot table
 * ```ts
 * import { seededRandom, WeightedSampler } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const loot = WeightedSampler.from({ coin: 90, gem: 10, crown: 0 });
 * assert(loot.sample({ prng: seededRandom("chest 3") }) !== "crown");
 * ```
 */
export class WeightedSampler<T> {
  readonly #items: T[];
  readonly #table: AliasTable;

  /**
   * Prepares to pick. Later changes to either list have no effect.
   *
   * @param items At least one item.
   * @param weights One finite number ≥ 0 for each, not all 0.
   * @throws {RangeError} If there are no items, or the weights are bad.
   */
  constructor(items: ArrayLike<T>, weights: ArrayLike<number>) {
    checkNonEmptyList("sample", "items", items);
    this.#table = buildAliasTable(
      checkedWeights("sample", weights, items.length),
    );
    this.#items = copyOf(items);
  }

  /**
   * Prepares to pick the keys of a map.
   *
   * @param weights Each item's weight.
   */
  static from<T>(weights: ReadonlyMap<T, number>): WeightedSampler<T>;
  /**
   * Prepares to pick the keys of an object.
   *
   * @param weights Each name's weight.
   */
  static from<T extends string>(
    weights: Readonly<Record<T, number>>,
  ): WeightedSampler<T>;
  static from(
    weights: ReadonlyMap<unknown, number> | Record<string, number>,
  ): WeightedSampler<unknown> {
    if (weights instanceof Map) {
      return new WeightedSampler([...weights.keys()], [...weights.values()]);
    }
    checkRecord("sample", "weights", weights);
    return new WeightedSampler(Object.keys(weights), Object.values(weights));
  }

  /**
   * Picks one item.
   *
   * @param options The source of randomness.
   */
  sample(options?: RandomOptions): T {
    const { ownShares, aliases } = this.#table;
    // The whole part picks a column, and the fraction one of its two items.
    const position = drawUnit(sourceOf(options)) * aliases.length;
    const column = position | 0;
    const isOwn = position - column < ownShares[column]!;
    return this.#items[isOwn ? column : aliases[column]!]!;
  }
}
