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
import {
  type AliasTable,
  buildAliasTable,
} from "./_internal/random/alias_table.ts";
import {
  checkInteger,
  checkList,
  checkNonEmptyList,
  isRecord,
} from "./_internal/check/checks.ts";
import { distinctIndexes } from "./_internal/random/distinct_indexes.ts";
import { drawIndex, drawUnit, hasOtherKeys } from "./_internal/random/draw.ts";
import { sourceFor } from "./_internal/random/ignored_source.ts";
import { refuse } from "./_internal/check/errors.ts";
import { hide, type Hiding } from "./_internal/hidden.ts";
import { copyOf, listOf } from "./_internal/lists.ts";
import { type OptionKeys, optionsOf } from "./_internal/check/options.ts";
import { SumTree } from "./_internal/random/sum_tree.ts";
import type { RandomOptions, RandomSource } from "./_internal/random/types.ts";
import { drawWeightedIndex } from "./_internal/random/weighted_index.ts";
import {
  checkedWeights,
  WEIGHTS_SYNONYMS,
} from "./_internal/random/weights.ts";

export type { RandomOptions, RandomSource };

/**
 * Options for {@linkcode sample}.
 *
 * @category Ranges and picks
 */
export interface SampleOptions extends RandomOptions {
  /** One finite number ≥ 0 for each item, not all 0. Only proportions matter. */
  weights?: ArrayLike<number>;
}

/**
 * Options for {@linkcode sampleMany}.
 *
 * @category Ranges and picks
 */
export interface SampleManyOptions extends SampleOptions {
  /** Whether an item can be picked again. Defaults to false. */
  replace?: boolean;
}

const SAMPLE_KEYS: OptionKeys<SampleOptions> = {
  prng: {},
  weights: WEIGHTS_SYNONYMS,
};
const SAMPLE_MANY_KEYS: OptionKeys<SampleManyOptions> = {
  prng: {},
  weights: WEIGHTS_SYNONYMS,
  replace: {},
};

const MAX_COUNT = 100_000_000;

/**
 * Picks one item, or `undefined` if there are none.
 *
 * It reads all the weights at each call, so for many picks make a
 * {@linkcode WeightedSampler}.
 *
 * Here and in the other functions that pick or shuffle, text counts as a list of UTF-16
 * code units. A combining accent is therefore separated from its letter. Text is
 * refused if one of its characters takes two units, as most emoji do. To keep such
 * characters whole, split the text first with `Array.from(new
 * Intl.Segmenter().segment(text), (s) => s.segment)`.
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
 * @throws {RangeError} If the weights are negative, not finite, all 0, or not one for
 * each item. Also if `prng` gives a value out of range.
 * @throws {TypeError} If `items` is a Set or anything else that is not a list,
 * `weights` is not a list of numbers, `prng` is neither a function nor a generator, or
 * an option's name looks misspelled.
 * @category Ranges and picks
 */
export function sample<T>(
  items: ArrayLike<T>,
  options?: SampleOptions,
): T | undefined {
  checkList("sample", "items", items);
  const source = sourceFor(options);
  if (hasOtherKeys(options, "weights")) {
    optionsOf("sample", options, SAMPLE_KEYS);
  }
  if (options?.weights === undefined) {
    return items.length ? items[drawIndex(source, items.length)] : undefined;
  }
  const index = drawWeightedIndex(source, options.weights, items.length);
  return index === undefined ? undefined : items[index];
}

/**
 * Picks several items, in the order drawn. It takes O(count) time without
 * weights, and O(n + count·log n) with them.
 *
 * No item is picked twice unless `replace` is true, or it is in the list twice. With
 * neither weights nor replacement, it needs up to 16 bytes for each pick besides its
 * result.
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
 * @param items An array, a typed array, a Set or the like. It is left as it is.
 * @param count How many to pick, up to 100,000,000.
 * @param options The source of randomness, weights, and whether to replace.
 * @throws {RangeError} If `count` is not a whole number in range, or is more than can
 * be picked. Also if the weights are negative, not finite, all 0, or not one for each
 * item, or if `prng` gives a value out of range.
 * @throws {TypeError} If `items` is neither a list nor a Set, `count` or a weight is
 * not a number, `prng` is neither a function nor a generator, or an option's name looks
 * misspelled.
 * @category Ranges and picks
 */
export function sampleMany<T>(
  items: ArrayLike<T> | ReadonlySet<T>,
  count: number,
  options?: SampleManyOptions,
): T[] {
  const list = listOf("sample", items);
  checkInteger("sample", "count", count, 0, MAX_COUNT);
  const source = sourceFor(options);
  const given = optionsOf("sample", options, SAMPLE_MANY_KEYS);
  const replace = given.replace ?? false;
  // Any value counts by its truth, but this text would count as true.
  if ((replace as unknown) === "false") {
    refuse("sample", "replace", replace, "true or false", TypeError);
  }
  const weights = given.weights === undefined
    ? undefined
    : checkedWeights("sample", given.weights, list.length).weights;

  const available = weights ? countPositive(weights) : list.length;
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
    ? () => drawIndex(source, list.length)
    : distinctIndexes(source, list.length, count);
  const picks: T[] = [];
  while (picks.length < count) picks.push(list[nextIndex()]!);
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

interface Prepared<T> {
  items: T[];
  table: AliasTable;
}

/**
 * Picks from one weighted list many times. By the alias method, it takes O(n) time to
 * prepare and then O(1) for each pick.
 *
 * @example A loot table
 * ```ts
 * import { seededRandom, WeightedSampler } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const loot = WeightedSampler.from({ coin: 90, gem: 10, crown: 0 });
 * assert(loot.sample({ prng: seededRandom("chest 3") }) !== "crown");
 * ```
 *
 * @category Ranges and picks
 */
export class WeightedSampler<T> {
  /**
   * Prepares to pick. Later changes to either list have no effect.
   *
   * @param items At least one item, in an array, a Set or the like.
   * @param weights One finite number ≥ 0 for each, not all 0.
   * @throws {RangeError} If there are no items, or the weights are negative, not
   * finite, all 0, or not one for each item.
   * @throws {TypeError} If `items` is neither a list nor a Set, or `weights` is not a
   * list of numbers.
   */
  constructor(
    items: ArrayLike<T> | ReadonlySet<T>,
    weights: ArrayLike<number>,
  ) {
    const list = listOf("sample", items);
    checkNonEmptyList("sample", "items", list);
    const table = buildAliasTable(
      checkedWeights("sample", weights, list.length),
    );
    hide<Prepared<T>>(this, { items: copyOf(list), table });
  }

  /**
   * Prepares to pick from items that come with their weights. Later changes to them
   * have no effect.
   *
   * @param weights An object like `{ coin: 9, gem: 1 }`, a `Map` from each item to its
   * weight, or a list of `[item, weight]` pairs.
   * @throws {RangeError} If there are no items, or the weights are negative, not finite
   * or all 0.
   * @throws {TypeError} If `weights` has none of those forms, or a weight is not a
   * number.
   */
  static from<T>(
    weights: Iterable<readonly [item: T, weight: number]>,
  ): WeightedSampler<T>;
  // `deno task generate` copies this comment from the unmarked signature. Edit that one.
  /**
   * Prepares to pick from items that come with their weights. Later changes to them
   * have no effect.
   *
   * @param weights An object like `{ coin: 9, gem: 1 }`, a `Map` from each item to its
   * weight, or a list of `[item, weight]` pairs.
   * @throws {RangeError} If there are no items, or the weights are negative, not finite
   * or all 0.
   * @throws {TypeError} If `weights` has none of those forms, or a weight is not a
   * number.
   */
  static from<T>(weights: ReadonlyMap<T, number>): WeightedSampler<T>;
  // `deno task generate` copies this comment from the unmarked signature. Edit that one.
  /**
   * Prepares to pick from items that come with their weights. Later changes to them
   * have no effect.
   *
   * @param weights An object like `{ coin: 9, gem: 1 }`, a `Map` from each item to its
   * weight, or a list of `[item, weight]` pairs.
   * @throws {RangeError} If there are no items, or the weights are negative, not finite
   * or all 0.
   * @throws {TypeError} If `weights` has none of those forms, or a weight is not a
   * number.
   */
  static from<T extends string>(
    weights: Readonly<Record<T, number>>,
  ): WeightedSampler<T>;
  static from(weights: object): WeightedSampler<unknown> {
    if (isRecord(weights)) {
      const values = Object.values(weights) as number[];
      return new WeightedSampler(Object.keys(weights), values);
    }
    const pairs = checkedPairs(weights);
    return new WeightedSampler(
      pairs.map(([item]) => item),
      pairs.map(([, weight]) => weight),
    );
  }

  /**
   * Picks one item.
   *
   * @param options The source of randomness.
   * @throws {RangeError} If `prng` gives a value out of range.
   * @throws {TypeError} If `prng` is neither a function nor a generator, or an option's
   * name looks misspelled.
   */
  sample(options?: RandomOptions): T {
    const { items, table } = preparedOf(this);
    const { ownShares, aliases } = table;
    // The whole part picks a column, and the fraction one of its two items.
    const position = drawUnit(sourceFor(options)) * aliases.length;
    const column = position | 0;
    // No branch: the processor could not foresee which way it goes. It gains 40%.
    const isAlias = +(position - column >= ownShares[column]!);
    return items[column + (aliases[column]! - column & -isAlias)]!;
  }
}

function preparedOf<T>(sampler: WeightedSampler<T>): Prepared<T> {
  try {
    return (sampler as unknown as Hiding<Prepared<T>>).cumiState();
  } catch {
    refuse(
      "sample",
      "`this`",
      sampler,
      "a WeightedSampler: pass on () => sampler.sample(), not the method",
      TypeError,
    );
  }
}

function checkedPairs(weights: unknown): [unknown, number][] {
  if (typeof weights !== "object" || weights === null) {
    const expected = "a plain object, a Map or a list of pairs";
    refuse("sample", "weights", weights, expected, TypeError);
  }
  return Array.from(weights as Iterable<[unknown, number]>, (pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      refuse("sample", "one of weights", pair, "[item, weight]", TypeError);
    }
    return pair;
  });
}
