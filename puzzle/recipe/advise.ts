import { nextSteps, readPosition } from "./_position.ts";
import type { AnyColorPuzzle, Hint, HintOptions, Recipe } from "./types.ts";

/**
 * The one drop to add or remove that raises the score most. Unlike
 * {@linkcode hint} it looks one step ahead only, so it gives no recipe away, and
 * may lead to a mix that no single drop improves.
 *
 * @example Advice raises the score
 * ```ts
 * import { addDrops, advise, generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20");
 * const before = { Black: 1 };
 * const { action, color } = advise(puzzle, before)!;
 * const after = addDrops(before, color, action === "add" ? 1 : -1);
 * assert(scoreMix(puzzle, after).similarity > scoreMix(puzzle, before).similarity);
 * ```
 *
 * @param puzzle The puzzle.
 * @param recipe The player's drops so far.
 * @param options How near is near enough, and how many drops the pot holds.
 * @returns The step, or `undefined` if the recipe solves the puzzle or no drop
 * raises its score. Among equals, a removal comes first, then the palette's order.
 * @throws {RangeError} If the recipe names a color that is not in the palette, or has a
 * count that is negative or not whole. Also if an option is out of range, or the
 * puzzle's model or method is unknown.
 * @throws {SyntaxError} If the puzzle holds a color as text that cannot be read.
 * @throws {TypeError} If the puzzle or the recipe has the wrong shape, an option is not
 * a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function advise(
  puzzle: AnyColorPuzzle,
  recipe: Recipe,
  options?: HintOptions,
): Hint | undefined {
  const position = readPosition("advise", puzzle, recipe, options);
  if (position.score.solved) return undefined;
  let best: Hint | undefined;
  let highest = position.score.similarity;
  for (const { step, score } of nextSteps(position)) {
    if (score.similarity > highest) {
      best = step;
      highest = score.similarity;
    }
  }
  return best;
}
