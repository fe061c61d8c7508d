import { toDayIndex, toDayNumber } from "./_calendar.ts";
import type { Day, DayNumberOptions } from "./types.ts";

/**
 * Numbers a day, counting the epoch as 1. Earlier days get 0 and below.
 *
 * @example A game that began in March
 * ```ts
 * import { dayNumber } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dayNumber("2026-03-10", { epoch: "2026-03-01" }), 10);
 * ```
 *
 * @param day The day.
 * @throws As {@linkcode dayKey} does.
 * @category Days and decks
 */
export function dayNumber(day: Day): number;
/** A day's number, counted from an epoch in a chosen time zone. */
export function dayNumber(day: Day, options?: DayNumberOptions): number;
export function dayNumber(day: Day, options?: DayNumberOptions): number {
  return toDayNumber(toDayIndex(day, options), options);
}
