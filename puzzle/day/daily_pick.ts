import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { toDayIndex } from "./_calendar.ts";
import { gameOf } from "./_game.ts";
import { pickedOn, roundsOf } from "./_pick_order.ts";
import type { DailyOptions, Day } from "./types.ts";

/**
 * Picks the day's item from a list. Any run of as many days as there are items
 * has each of them once. It takes the same time for a list of any length.
 *
 * The order depends on the game and on the list's length, so adding or removing an item
 * deals all the days anew, past ones too. For a list that changes, use
 * {@linkcode DailyDeck}.
 *
 * @example No repeats
 * ```ts
 * import { dailyPick } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ["apple", "brick", "cloud"];
 * const days = ["2026-02-20", "2026-02-21", "2026-02-22"];
 * assertEquals(days.map((day) => dailyPick(words, day)).sort(), words);
 * ```
 *
 * @param items At least one item.
 * @param day The day.
 * @param options The game and the time zone.
 * @throws {RangeError} If there are no items, or there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If `items` is not a list, the day is not a {@linkcode Day},
 * `game` is not text, or an option's name looks misspelled.
 * @category Days and decks
 */
export function dailyPick<T>(
  items: ArrayLike<T>,
  day: Day,
  options?: DailyOptions,
): T {
  checkNonEmptyList("pick", "items", items);
  const rounds = roundsOf(gameOf(options), items.length);
  return items[pickedOn(toDayIndex(day, options), items.length, rounds)]!;
}
