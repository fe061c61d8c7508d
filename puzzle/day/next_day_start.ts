import { timeOf, toDayIndex } from "./_calendar.ts";
import { firstInstant } from "./_first_instant.ts";
import { dayIndexAt, MS_PER_DAY } from "./_time_zone.ts";
import type { Day, DayOptions } from "./types.ts";

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * The first instant of the next calendar day: when the next puzzle is due. It is
 * right on days of 23 or 25 hours, and where midnight is skipped.
 *
 * @example Midnight in Tokyo
 * ```ts
 * import { nextDayStart } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const start = nextDayStart("2026-02-20", { timeZone: "Asia/Tokyo" });
 * assertEquals(start.toISOString(), "2026-02-20T15:00:00.000Z");
 * ```
 *
 * @param day The present day or instant.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, or an option's name looks
 * misspelled.
 * @category Days and decks
 */
export function nextDayStart(day: Day): Date;
/**
 * The first instant of the next calendar day: when the next puzzle is due. It is
 * right on days of 23 or 25 hours, and where midnight is skipped.
 *
 * @example Midnight in Tokyo
 * ```ts
 * import { nextDayStart } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const start = nextDayStart("2026-02-20", { timeZone: "Asia/Tokyo" });
 * assertEquals(start.toISOString(), "2026-02-20T15:00:00.000Z");
 * ```
 *
 * @param day The present day or instant.
 * @param options The time zone.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If the day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day is not a {@linkcode Day}, or an option's name looks
 * misspelled.
 * @category Days and decks
 */
export function nextDayStart(day: Day, options?: DayOptions): Date;
export function nextDayStart(day: Day, options?: DayOptions): Date {
  const index = toDayIndex(day, options);
  const timeZone = options?.timeZone;
  const isLater = (time: number): boolean => dayIndexAt(time, timeZone) > index;
  const from = timeOf(day, timeZone) ?? index * MS_PER_DAY;
  return new Date(firstInstant(from, (index + 2) * MS_PER_DAY, isLater));
}
