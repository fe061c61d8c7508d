import { checkNumber, isRecord } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { toCounts } from "./_counts.ts";
import { paletteIn, scoreCounts } from "./_score_counts.ts";
import type {
  AnyColorPuzzle,
  MixScore,
  Recipe,
  ScoreOptions,
} from "./types.ts";

const SCORE_KEYS: OptionKeys<ScoreOptions> = { tolerance: {} };

/**
 * Mixes a recipe and compares it with a puzzle's target.
 *
 * Once it is bound to a puzzle, you can pass it to `map`, because it ignores an index
 * in place of the options.
 *
 * @example An empty recipe scores 0
 * ```ts
 * import { generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20");
 * assertEquals(scoreMix(puzzle, {}).similarity, 0);
 * assertEquals(scoreMix(puzzle, puzzle.paletteCount).similarity, 100);
 * ```
 *
 * @example A mix that looks the same
 * ```ts
 * import { generateColorPuzzle, PAINT_PALETTE, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-08-02", {
 *   game: "paint",
 *   palettes: [PAINT_PALETTE],
 *   model: "paint",
 * });
 * const recipe = { Yellow: 4, Black: 4, White: 3 };
 * assert(!scoreMix(puzzle, recipe).solved);
 * assert(scoreMix(puzzle, recipe, { tolerance: 1 }).solved);
 * ```
 *
 * @param puzzle The puzzle.
 * @param recipe Drops of each color, by name.
 * @param options How near is near enough.
 * @throws {RangeError} If the recipe names a color that is not in the palette, or has a
 * count that is negative or not whole. Also if the tolerance is negative, or the
 * puzzle's model or method is unknown.
 * @throws {SyntaxError} If the puzzle holds a color as text that cannot be read.
 * @throws {TypeError} If the puzzle or the recipe has the wrong shape, an option is not
 * a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function scoreMix(
  puzzle: AnyColorPuzzle,
  recipe: Recipe,
  options?: ScoreOptions,
): MixScore;
// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Mixes a recipe and compares it with a puzzle's target.
 *
 * Once it is bound to a puzzle, you can pass it to `map`, because it ignores an index
 * in place of the options.
 *
 * @example An empty recipe scores 0
 * ```ts
 * import { generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20");
 * assertEquals(scoreMix(puzzle, {}).similarity, 0);
 * assertEquals(scoreMix(puzzle, puzzle.paletteCount).similarity, 100);
 * ```
 *
 * @example A mix that looks the same
 * ```ts
 * import { generateColorPuzzle, PAINT_PALETTE, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-08-02", {
 *   game: "paint",
 *   palettes: [PAINT_PALETTE],
 *   model: "paint",
 * });
 * const recipe = { Yellow: 4, Black: 4, White: 3 };
 * assert(!scoreMix(puzzle, recipe).solved);
 * assert(scoreMix(puzzle, recipe, { tolerance: 1 }).solved);
 * ```
 *
 * @param puzzle The puzzle.
 * @param recipe Drops of each color, by name.
 * @throws {RangeError} If the recipe names a color that is not in the palette, or has a
 * count that is negative or not whole. Also if the tolerance is negative, or the
 * puzzle's model or method is unknown.
 * @throws {SyntaxError} If the puzzle holds a color as text that cannot be read.
 * @throws {TypeError} If the puzzle or the recipe has the wrong shape, an option is not
 * a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function scoreMix(puzzle: AnyColorPuzzle, recipe: Recipe): MixScore;
export function scoreMix(
  puzzle: AnyColorPuzzle,
  recipe: Recipe,
  // The default keeps the function's length at 2, which `curry` reads.
  given: unknown = {},
): MixScore {
  // A callback is also given an index or a key.
  const options: ScoreOptions = isRecord(given) ? given : {};
  const { tolerance = 0 } = optionsOf("score", options, SCORE_KEYS);
  checkNumber("score", "tolerance", tolerance, 0);
  const palette = paletteIn(puzzle);
  return scoreCounts(puzzle, palette, toCounts(palette, recipe), tolerance);
}
