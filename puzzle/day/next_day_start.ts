import { timeOf, toDayIndex } from "./_calendar.ts";
import { firstInstant } from "./_first_instant.ts";
import { dayIndexAt, MS_PER_DAY } from "./_time_zone.ts";
import type { Day, DayOptions } from "./types.ts";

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
 * @throws As {@linkcode dayKey} does.
 * @category Days and decks
 */
export function nextDayStart(day: Day): Date;
/** The instant at which the next day begins, in a chosen time zone. */
export function nextDayStart(day: Day, options?: DayOptions): Date;
export function nextDayStart(day: Day, options?: DayOptions): Date {
  const index = toDayIndex(day, options);
  const timeZone = options?.timeZone;
  const isLater = (time: number): boolean => dayIndexAt(time, timeZone) > index;
  const from = timeOf(day, timeZone) ?? index * MS_PER_DAY;
  return new Date(firstInstant(from, (index + 2) * MS_PER_DAY, isLater));
}
