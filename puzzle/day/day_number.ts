import { toDayIndex, toDayNumber } from "./_calendar.ts";
import type { Day, DayNumberOptions } from "./types.ts";

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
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
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If a day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day or the epoch is not a {@linkcode Day}, or an option's
 * name looks misspelled.
 * @category Days and decks
 */
export function dayNumber(day: Day): number;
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
 * @param options The epoch and the time zone.
 * @throws {RangeError} If there is no such day or time zone.
 * @throws {SyntaxError} If a day is text that is not year, month and day, in that
 * order.
 * @throws {TypeError} If the day or the epoch is not a {@linkcode Day}, or an option's
 * name looks misspelled.
 * @category Days and decks
 */
export function dayNumber(day: Day, options?: DayNumberOptions): number;
export function dayNumber(day: Day, options?: DayNumberOptions): number {
  return toDayNumber(toDayIndex(day, options), options);
}
