import { modulo } from "../../_internal/math/modulo.ts";
import type { AnyMixModel, MixModel } from "../../color/mix/types.ts";
import { toDayIndex, toDayKey, toDayNumber } from "../day/_calendar.ts";
import type { Day } from "../day/types.ts";
import type { ColorPuzzle } from "../recipe/types.ts";
import { rulesOf } from "./_rules.ts";
import { scheduleFor } from "./_schedule.ts";
import { puzzleAt } from "./_targets.ts";
import type { ColorPuzzleOptions } from "./types.ts";

/** 1970-01-05. */
const FIRST_MONDAY = 4;

/**
 * The color puzzle of a day, the same for every player.
 *
 * The days go through a cycle in which no target comes twice. In the default game it
 * takes over eleven years. Neighboring days look different, and the week goes from easy
 * to hard: par, the fewest drops that make the target, never falls from Monday to
 * Sunday. The first call with some options builds their schedule, and later calls look
 * it up.
 *
 * Up to six targets are left out, so that the cycle is a whole number of weeks. The
 * default game has 4,094 targets and a cycle of 4,088 days.
 *
 * Changing `game`, `model`, `drops`, the value of a color or the order of `palettes`
 * deals all the days anew, past ones too. Changing `minGap` changes some of them.
 * Renaming a color or a palette changes no target, and `epoch` changes only the
 * puzzles' numbers.
 *
 * The library caches the 32 latest lists of targets that it made for a schedule or for
 * practice, up to 6,000,000 recipes in all, which take up to 120 MB.
 *
 * @example Today's puzzle
 * ```ts
 * import { generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle(new Date());
 * assert(scoreMix(puzzle, puzzle.paletteCount).solved);
 * ```
 *
 * @param day The day.
 * @param options The game's rules, the time zone and the epoch.
 * @throws {RangeError} If the rules make fewer than 7 puzzles or more than 5,000,000
 * recipes, an option's value is unknown or out of range, or there is no such day or
 * time zone.
 * @throws {SyntaxError} If a day is text that is not year, month and day, or a palette
 * holds a color as text that cannot be read.
 * @throws {TypeError} If the day is not a {@linkcode Day}, an option has the wrong
 * type, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function generateColorPuzzle<Model extends AnyMixModel = MixModel>(
  day: Day,
  options: ColorPuzzleOptions<Model>,
): ColorPuzzle<Model | MixModel>;
// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * The color puzzle of a day, the same for every player.
 *
 * The days go through a cycle in which no target comes twice. In the default game it
 * takes over eleven years. Neighboring days look different, and the week goes from easy
 * to hard: par, the fewest drops that make the target, never falls from Monday to
 * Sunday. The first call with some options builds their schedule, and later calls look
 * it up.
 *
 * Up to six targets are left out, so that the cycle is a whole number of weeks. The
 * default game has 4,094 targets and a cycle of 4,088 days.
 *
 * Changing `game`, `model`, `drops`, the value of a color or the order of `palettes`
 * deals all the days anew, past ones too. Changing `minGap` changes some of them.
 * Renaming a color or a palette changes no target, and `epoch` changes only the
 * puzzles' numbers.
 *
 * The library caches the 32 latest lists of targets that it made for a schedule or for
 * practice, up to 6,000,000 recipes in all, which take up to 120 MB.
 *
 * @example Today's puzzle
 * ```ts
 * import { generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle(new Date());
 * assert(scoreMix(puzzle, puzzle.paletteCount).solved);
 * ```
 *
 * @param day The day.
 * @param options The game's rules, the time zone and the epoch.
 * @throws {RangeError} If the rules make fewer than 7 puzzles or more than 5,000,000
 * recipes, an option's value is unknown or out of range, or there is no such day or
 * time zone.
 * @throws {SyntaxError} If a day is text that is not year, month and day, or a palette
 * holds a color as text that cannot be read.
 * @throws {TypeError} If the day is not a {@linkcode Day}, an option has the wrong
 * type, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function generateColorPuzzle(
  day: Day,
  options?: ColorPuzzleOptions,
): ColorPuzzle;
export function generateColorPuzzle(
  day: Day,
  options?: ColorPuzzleOptions<AnyMixModel>,
): ColorPuzzle<AnyMixModel> {
  const dayIndex = toDayIndex(day, options);
  const number = toDayNumber(dayIndex, options);
  const rules = rulesOf(options);
  const { targets, cycle } = scheduleFor(rules);
  const place = cycle[modulo(dayIndex - FIRST_MONDAY, cycle.length)]!;
  // Spreading the puzzle would make each look-up slower.
  const { palette, paletteCount, mixes, target, par, model } = puzzleAt(
    rules,
    targets,
    place,
  );
  const date = toDayKey(dayIndex);
  return { date, number, palette, paletteCount, mixes, target, par, model };
}
