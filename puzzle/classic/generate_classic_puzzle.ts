import { mixPlainly } from "../_color.ts";
import { ClassicLcg } from "../../lcg.ts";
import { dayKey } from "../day/day_key.ts";
import { dayNumber } from "../day/day_number.ts";
import type { Day, DayOptions } from "../day/types.ts";
import { sum, toRecipe } from "../recipe/_counts.ts";
import { CMY_PALETTE, RGB_PALETTE } from "../../color/palette/palettes.ts";
import { solveMix } from "../recipe/solve_mix.ts";
import type { ColorPuzzle } from "../recipe/types.ts";
import { localeOf } from "./_locale.ts";

/**
 * Options for {@linkcode generateClassicPuzzle}.
 *
 * @category The color puzzle
 */
export interface ClassicPuzzleOptions extends DayOptions {
  /**
   * The player's locale. The original game puts this text in its seed, so it changes
   * the puzzle. Defaults to `"en-GB"`.
   */
  locale?: string;
}

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * The puzzle that the original CUMI shows on a day. It is scored with CIE94, and
 * its `paletteCount` and `mixes` are the drops as drawn, which may be more than
 * `par`. Its targets repeat often, so new games want `generateColorPuzzle`.
 *
 * It draws from `ClassicLcg`, seeded with the day and the player's locale. In the
 * default locale, the year 2026 has only 50 different targets.
 *
 * @example A day in 2026
 * ```ts
 * import { generateClassicPuzzle } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateClassicPuzzle("2026-02-21");
 * assertEquals(puzzle.paletteCount, { Cyan: 1, Yellow: 3 });
 * ```
 *
 * @param day The day.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, `locale` is not text, or an
 * option's name looks misspelled.
 * @category The color puzzle
 */
export function generateClassicPuzzle(day: Day): ColorPuzzle;
/**
 * The puzzle that the original CUMI shows on a day. It is scored with CIE94, and
 * its `paletteCount` and `mixes` are the drops as drawn, which may be more than
 * `par`. Its targets repeat often, so new games want `generateColorPuzzle`.
 *
 * It draws from `ClassicLcg`, seeded with the day and the player's locale. In the
 * default locale, the year 2026 has only 50 different targets.
 *
 * @example A day in 2026
 * ```ts
 * import { generateClassicPuzzle } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateClassicPuzzle("2026-02-21");
 * assertEquals(puzzle.paletteCount, { Cyan: 1, Yellow: 3 });
 * ```
 *
 * @param day The day.
 * @param options The player's locale, and the time zone.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, `locale` is not text, or an
 * option's name looks misspelled.
 * @category The color puzzle
 */
export function generateClassicPuzzle(
  day: Day,
  options?: ClassicPuzzleOptions,
): ColorPuzzle;
export function generateClassicPuzzle(
  day: Day,
  options: ClassicPuzzleOptions = {},
): ColorPuzzle {
  const date = dayKey(day, options);
  const locale = localeOf("seed", options);
  const [year, month, dayOfMonth] = date.split("-").map(Number);
  const seeder = ClassicLcg.fromSeed(
    `${locale}${dayOfMonth}${month! - 1}${year}`,
  );
  seeder.random();
  const random = ClassicLcg.fromSeed(seeder.random() * Number.MAX_SAFE_INTEGER);

  const length = random.nextInt(4, 12);
  const palette = random.nextItem([RGB_PALETTE, CMY_PALETTE]);
  const drops = Array.from({ length }, () => random.nextItem(palette.colors));
  const mixes = drops.map(({ value }) => ({ ...value }));
  const target = mixPlainly(mixes);
  const counts = palette.colors.map((color) =>
    drops.filter((drop) => drop === color).length
  );
  const shortest = solveMix(palette, target, { maxDrops: length }).recipe;
  return {
    date,
    number: dayNumber(date, { epoch: "2025-04-17" }) - 1,
    palette,
    paletteCount: toRecipe(palette, counts),
    mixes,
    target,
    par: sum(Object.values(shortest)),
    model: "rgb",
    method: "cie94",
  };
}
