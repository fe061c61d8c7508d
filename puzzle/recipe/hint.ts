import { isRecord } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { sum } from "./_counts.ts";
import { changesToSolve } from "./_nearest_solution.ts";
import { nextSteps, type Position, readPosition } from "./_position.ts";
import { RecipeSpace } from "./_recipe_space.ts";
import type { AnyColorPuzzle, Hint, HintOptions, Recipe } from "./types.ts";

const GIVE_HINT = "give a hint";

/**
 * Tells which drop to add or remove next, to solve the puzzle in the fewest steps.
 * Following the hints always ends in a solution.
 *
 * It searches at most 5,000,000 recipes, those with the fewest drops. For five colors,
 * that is every recipe of up to 53 drops. It also finds any solution that is one drop
 * away, whatever its size. The search is slower the further the recipe is from a
 * solution, so keep the result until the recipe changes.
 *
 * Once it is bound to a puzzle, you can pass it to `map`, because it ignores an index
 * in place of the options.
 *
 * @example Follow hints to the end
 * ```ts
 * import { addDrops, generateColorPuzzle, hint, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20");
 * let recipe = {};
 * for (let step; (step = hint(puzzle, recipe));) {
 *   recipe = addDrops(recipe, step.color, step.action === "add" ? 1 : -1);
 * }
 * assert(scoreMix(puzzle, recipe).solved);
 * ```
 *
 * @param puzzle The puzzle.
 * @param recipe The player's drops so far.
 * @param options How near is near enough, and how many drops the pot holds.
 * @returns The step, or `undefined` if the recipe already solves the puzzle.
 * @throws {RangeError} If no recipe that fits the pot solves the puzzle. Also if the
 * recipe names a color that is not in the palette, or has a count that is negative or
 * not whole, an option is out of range, or the puzzle's model or method is unknown.
 * @throws {SyntaxError} If the puzzle holds a color as text that cannot be read.
 * @throws {TypeError} If the puzzle or the recipe has the wrong shape, an option is not
 * a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function hint(
  puzzle: AnyColorPuzzle,
  recipe: Recipe,
  options?: HintOptions,
): Hint | undefined;
// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Tells which drop to add or remove next, to solve the puzzle in the fewest steps.
 * Following the hints always ends in a solution.
 *
 * It searches at most 5,000,000 recipes, those with the fewest drops. For five colors,
 * that is every recipe of up to 53 drops. It also finds any solution that is one drop
 * away, whatever its size. The search is slower the further the recipe is from a
 * solution, so keep the result until the recipe changes.
 *
 * Once it is bound to a puzzle, you can pass it to `map`, because it ignores an index
 * in place of the options.
 *
 * @example Follow hints to the end
 * ```ts
 * import { addDrops, generateColorPuzzle, hint, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20");
 * let recipe = {};
 * for (let step; (step = hint(puzzle, recipe));) {
 *   recipe = addDrops(recipe, step.color, step.action === "add" ? 1 : -1);
 * }
 * assert(scoreMix(puzzle, recipe).solved);
 * ```
 *
 * @param puzzle The puzzle.
 * @param recipe The player's drops so far.
 * @returns The step, or `undefined` if the recipe already solves the puzzle.
 * @throws {RangeError} If no recipe that fits the pot solves the puzzle. Also if the
 * recipe names a color that is not in the palette, or has a count that is negative or
 * not whole, an option is out of range, or the puzzle's model or method is unknown.
 * @throws {SyntaxError} If the puzzle holds a color as text that cannot be read.
 * @throws {TypeError} If the puzzle or the recipe has the wrong shape, an option is not
 * a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function hint(puzzle: AnyColorPuzzle, recipe: Recipe): Hint | undefined;
export function hint(
  puzzle: AnyColorPuzzle,
  recipe: Recipe,
  // The default keeps the function's length at 2, which `curry` reads.
  given: unknown = {},
): Hint | undefined {
  // A callback is also given an index or a key.
  const options: HintOptions = isRecord(given) ? given : {};
  const position = readPosition(GIVE_HINT, puzzle, recipe, options);
  if (position.score.solved) return undefined;
  // A last step is always found, even one past the recipe limit.
  const last = nextSteps(position).find(({ score }) => score.solved);
  return last?.step ?? firstStepOfShortestWay(position);
}

function firstStepOfShortestWay(position: Position): Hint {
  const { puzzle, palette, counts, maxDrops } = position;
  const space = new RecipeSpace(palette, puzzle.model);
  const changes = changesToSolve(space, position);
  if (!changes) {
    const pot = maxDrops < Infinity ? ` with maxDrops ${maxDrops}` : "";
    refuse(
      GIVE_HINT,
      "the target",
      puzzle.target,
      `a color that the palette can make${pot}`,
    );
  }

  // The largest change is the one that tells the player most. A solution fits the
  // pot, so the way to it from a full one always has a drop to remove.
  const isFull = sum(counts) >= maxDrops;
  const sizes = changes.map((change) => isFull ? -change : Math.abs(change));
  const index = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
  if (changes[index]! > 0) {
    return { action: "add", color: palette.colors[index]!.name };
  }
  const held = counts.findIndex((count, i) =>
    count > 0 && space.twins[i] === index
  );
  return { action: "remove", color: palette.colors[held]!.name };
}
