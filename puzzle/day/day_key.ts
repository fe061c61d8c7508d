import { toDayIndex, toDayKey } from "./_calendar.ts";
import type { Day, DayOptions } from "./types.ts";

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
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
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, or an option's name looks
 * misspelled.
 * @category Days and decks
 */
export function dayKey(day: Day): string;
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
 * @param options The time zone.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, or an option's name looks
 * misspelled.
 * @category Days and decks
 */
export function dayKey(day: Day, options?: DayOptions): string;
export function dayKey(day: Day, options?: DayOptions): string {
  return toDayKey(toDayIndex(day, options));
}
