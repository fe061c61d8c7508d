import { drawIndex } from "../../_internal/random/draw.ts";
import { sourceFor } from "../../_internal/random/ignored_source.ts";
import type { AnyMixModel, MixModel } from "../../color/mix/types.ts";
import type { PracticePuzzle } from "../recipe/types.ts";
import { cached } from "./_cache.ts";
import { targetRulesOf } from "./_rules.ts";
import { checkTargetCount, listTargets, puzzleAt } from "./_targets.ts";
import type { RandomPuzzleOptions } from "./types.ts";

const MAKE_PUZZLE = "make a puzzle";

/**
 * A puzzle for practice, which belongs to no day. Each target of each palette whose
 * par is in range is equally likely, so a wide range gives mostly high pars.
 *
 * @example An easy one, from a seed
 * ```ts
 * import { randomColorPuzzle, scoreMix, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const prng = seededRandom("practice");
 * const puzzle = randomColorPuzzle({ prng, drops: { min: 2, max: 4 } });
 * assert(puzzle.par <= 4);
 * assert(scoreMix(puzzle, puzzle.paletteCount).solved);
 * ```
 *
 * @param options The source of randomness, and the rules as in a daily game.
 * @throws {RangeError} If the rules make no puzzle or more than 5,000,000 recipes, an
 * option's value is unknown or out of range, or `prng` gives a value out of range.
 * @throws {SyntaxError} If a palette holds a color as text that cannot be read.
 * @throws {TypeError} If an option has the wrong type, or an option's name looks
 * misspelled.
 * @category The color puzzle
 */
export function randomColorPuzzle<Model extends AnyMixModel = MixModel>(
  options?: RandomPuzzleOptions<Model>,
): PracticePuzzle<Model | MixModel> {
  const source = sourceFor(options);
  const rules = targetRulesOf(
    MAKE_PUZZLE,
    options,
  );
  const { targets } = cached(rules, () => ({ targets: listTargets(rules) }));
  const count = targets.colors.length;
  checkTargetCount(MAKE_PUZZLE, rules, count, 1);
  const puzzle = puzzleAt(rules, targets, drawIndex(source, count));
  return puzzle as PracticePuzzle<Model | MixModel>;
}
