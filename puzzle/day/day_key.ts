import { toDayIndex, toDayKey } from "./_calendar.ts";
import type { Day, DayOptions } from "./types.ts";

/**
 * Writes a day as `YYYY-MM-DD`, whatever the locale.
 *
 * @example One instant, two days
 * ```ts
 * import { dayKey } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const instant = new Date("2026-02-20T20:00:00Z");
 * assertEquals(dayKey(instant, { timeZone: "America/Chicago" }), "2026-02-20");
 * assertEquals(dayKey(instant, { timeZone: "Asia/Tokyo" }), "2026-02-21");
 * ```
 *
 * @param day The day.
 * @throws {SyntaxError} If text is not year, month and day, in that order.
 * @throws {RangeError} If there is no such day or zone.
 * @category Days and decks
 */
export function dayKey(day: Day): string;
/** A day as `YYYY-MM-DD`, in a chosen time zone. */
export function dayKey(day: Day, options?: DayOptions): string;
export function dayKey(day: Day, options?: DayOptions): string {
  return toDayKey(toDayIndex(day, options));
}
