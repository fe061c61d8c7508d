import { refuse } from "../../_internal/check/errors.ts";
import { modulo } from "../../_internal/math/modulo.ts";

export const MS_PER_DAY = 86_400_000;
export const READ_DAY = "read a day";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const WEEKDAY_OF_DAY_0 = 4;

const MAX_CACHED_ZONES = 64;
let formats: Map<string, Intl.DateTimeFormat> | undefined;

/** A formatter of weekdays in a zone. Making one is slow, so they are kept. */
export function weekdayFormat(timeZone: string): Intl.DateTimeFormat {
  formats ??= new Map();
  let format = formats.get(timeZone);
  if (!format) {
    try {
      format = new Intl.DateTimeFormat("en-US", { timeZone, weekday: "short" });
    } catch {
      const expected = typeof globalThis.Intl?.DateTimeFormat === "function"
        ? 'a zone like "Europe/Paris"'
        : "none, as this engine has no Intl.DateTimeFormat: leave it out to use the device's zone";
      refuse(READ_DAY, "timeZone", timeZone, expected);
    }
    if (formats.size >= MAX_CACHED_ZONES) formats.clear();
    formats.set(timeZone, format);
  }
  return format;
}

export function isZoneName(value: unknown): boolean {
  if (typeof value !== "string") return false;
  try {
    weekdayFormat(value);
    return true;
  } catch {
    return false;
  }
}

/** The day at an instant in a zone, counted from 1970-01-01. */
export function dayIndexAt(time: number, timeZone: string | undefined): number {
  // A zone is within a day of UTC, so its weekday settles the date, and no
  // calendar or digits have to be parsed.
  const weekday = weekdayAt(time, timeZone);
  const earliest = Math.floor(time / MS_PER_DAY) - 1;
  return earliest + modulo(weekday - earliest - WEEKDAY_OF_DAY_0, 7);
}

function weekdayAt(time: number, timeZone: string | undefined): number {
  if (timeZone === undefined) return new Date(time).getDay();
  return WEEKDAYS.indexOf(weekdayFormat(timeZone).format(time).slice(0, 3));
}
