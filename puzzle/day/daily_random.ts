import { type SeededRandom, seededRandom } from "../../seeded_random.ts";
import { gameOf } from "./_game.ts";
import { dayKey } from "./day_key.ts";
import type { DailyOptions, Day } from "./types.ts";

/**
 * The random stream of one game on one day, the same for every player.
 *
 * The stream never changes, but what your code makes of it can. If you change how a
 * board is drawn, past days get new boards, which saved games no longer fit. So keep
 * the old code for the days before the change.
 *
 * @example Today's dice
 * ```ts
 * import { dailyRandom } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const roll = () => dailyRandom("2026-02-20", { game: "dice" }).nextInt(1, 7);
 * assertEquals(roll(), roll());
 * ```
 *
 * @param day The day.
 * @param options The game and the time zone.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, `game` is not text, or an
 * option's name looks misspelled.
 * @category Days and decks
 */
export function dailyRandom(day: Day, options?: DailyOptions): SeededRandom {
  return seededRandom(gameOf(options)).fork(dayKey(day, options));
}
