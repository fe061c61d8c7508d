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
 * @throws {RangeError} If the count is not whole, or leads past the year 9999.
 * @category Days and decks
 */
export function addDays(day: Day, count: number, options?: DayOptions): string {
  checkInteger("add days", "count", count);
  const start = toDayIndex(day, options);
  return toDayKey(checkedIndex(start + count, `${toDayKey(start)} + ${count}`));
}
