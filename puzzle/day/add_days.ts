import { checkInteger } from "../../_internal/check/checks.ts";
import { checkedIndex, toDayIndex, toDayKey } from "./_calendar.ts";
import type { Day, DayOptions } from "./types.ts";

/**
 * Steps through the calendar, and gives the key of the day reached.
 *
 * @example Yesterday
 * ```ts
 * import { addDays } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(addDays("2028-03-01", -1), "2028-02-29");
 * ```
 *
 * @param day The day to start from.
 * @param count How many days forward, or back if negative.
 * @param options The time zone.
 * @throws {RangeError} If the count is not whole, the result is outside the years 1 to
 * 9999, or there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, the count is not a number,
 * or an option's name looks misspelled.
 * @category Days and decks
 */
export function addDays(day: Day, count: number, options?: DayOptions): string {
  checkInteger("add days", "count", count);
  const start = toDayIndex(day, options);
  return toDayKey(checkedIndex(start + count, `${toDayKey(start)} + ${count}`));
}
