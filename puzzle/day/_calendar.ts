// Days as indexes: whole numbers counted from 1970-01-01.
import { isDate } from "../../_internal/check/builtins.ts";
import { checkInteger, isRecord } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { optionsOf } from "../../_internal/check/options.ts";
import {
  dayIndexAt,
  isZoneName,
  MS_PER_DAY,
  READ_DAY,
  weekdayFormat,
} from "./_time_zone.ts";
import { warnOfUtcEpoch } from "./_utc_epoch.ts";
import type { Day, DayNumberOptions, DayOptions } from "./types.ts";

// 0001-01-01 and 9999-12-31.
const FIRST_DAY = -719162;
const LAST_DAY = 2932896;

/** 2026-01-01. */
const DEFAULT_EPOCH = 20454;

const ZONE_KEYS = { timeZone: { tz: isZoneName } };
const EPOCH_KEYS = { epoch: {} };

/** How the names of Unicode's other calendars begin. */
const OTHER_CALENDARS =
  /^(buddhist|chinese|coptic|dangi|ethio|hebrew|indian|islamic|japanese|persian|roc$)/;

/** What the values of Temporal, Luxon and @internationalized/date, or an event, may have. */
interface DateObject {
  year: number;
  month: number;
  day: number;
  era?: string;
  calendarId?: string;
  calendar?: { identifier?: string };
  epochMilliseconds?: number;
  offset?: unknown;
  toMillis?(): number;
  toDate?(): Date;
  type?: string;
  preventDefault?(): void;
}

/** The zone in some options. A bad one is refused even where it is not needed. */
export function zoneOf(options: DayOptions | undefined): string | undefined {
  const { timeZone } = optionsOf(READ_DAY, options, ZONE_KEYS);
  if (timeZone !== undefined) weekdayFormat(timeZone);
  return timeZone;
}

export function toDayIndex(day: Day, options?: DayOptions): number {
  return dayIndexIn(zoneOf(options), day);
}

function dayIndexIn(timeZone: string | undefined, day: Day): number {
  if (typeof day === "string") return readText(day);
  const time = timeOf(day, timeZone);
  if (time === undefined) return readFields(day as DateObject);
  if (Number.isNaN(new Date(time).getTime())) {
    refuse(READ_DAY, "the date", "Invalid Date", "a valid one");
  }
  return checkedIndex(dayIndexAt(time, timeZone), day);
}

/**
 * The instant that a day stands for, if it is one. A value with a zone of its own
 * is a day in that zone, unless another is asked for.
 */
export function timeOf(
  day: Day,
  timeZone: string | undefined,
): number | undefined {
  if (isDate(day)) return day.getTime();
  const value = day as DateObject;
  if (!isRecord(value as unknown)) return undefined;
  if (timeZone === undefined && "year" in value) return undefined;
  if (typeof value.toMillis === "function") return value.toMillis();
  if (typeof value.toDate === "function" && "offset" in value) {
    return value.toDate().getTime();
  }
  const time = value.epochMilliseconds;
  return typeof time === "number" ? time : undefined;
}

function readFields(value: DateObject): number {
  if (!isRecord(value as unknown)) {
    const expected = "a Date, a string or { year, month, day }";
    refuse(READ_DAY, "the day", value, expected, TypeError);
  }
  if (value.year === undefined && typeof value.preventDefault === "function") {
    const expected = "a day: wrap the call, as in () => session.open()";
    refuse(READ_DAY, "the day", `${value.type} event`, expected, TypeError);
  }
  const calendar = calendarOf(value);
  if (calendar !== "iso8601" && calendar !== "gregory") {
    refuse(READ_DAY, "the calendar", calendar, "iso8601");
  }
  if (value.era === "BC") refuse(READ_DAY, "the era", value.era, "AD");
  for (const field of ["year", "month", "day"] as const) {
    checkInteger(READ_DAY, field, value[field], 1);
  }
  return fromFields(value.year, value.month, value.day, value);
}

function calendarOf({ calendarId, calendar }: DateObject): string {
  // An app's own `calendar` may be one of appointments, such as "work".
  const name = String(calendar?.identifier);
  return calendarId ?? (OTHER_CALENDARS.test(name) ? name : "iso8601");
}

function readText(text: string): number {
  const trimmed = text.trim();
  const match = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(trimmed);
  if (match) {
    const [, year, , month, day] = match;
    return fromFields(Number(year), Number(month), Number(day), text);
  }
  const why = /^\d\d?[-/.]\d\d?[-/.]\d+$/.test(trimmed)
    ? ": any other order is ambiguous"
    : "";
  refuse(
    READ_DAY,
    "the text",
    text,
    `year-month-day, like "2026-02-20"${why}`,
    SyntaxError,
  );
}

function fromFields(
  year: number,
  month: number,
  day: number,
  given: Day,
): number {
  // Unlike Date.UTC, this does not read the year 26 as 1926.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) {
    refuse(READ_DAY, "the day", given, "one that is on the calendar");
  }
  return checkedIndex(date.getTime() / MS_PER_DAY, given);
}

export function checkedIndex(index: number, given: unknown): number {
  if (index < FIRST_DAY || index > LAST_DAY) {
    refuse(READ_DAY, "the day", given, "one in the years 1 to 9999");
  }
  return index;
}

export function toDayKey(index: number): string {
  // Several times quicker than `toISOString`.
  const date = new Date(index * MS_PER_DAY);
  return joinDate(
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
  );
}

export function joinDate(year: number, month: number, day: number): string {
  const pad = (value: number, digits: number): string =>
    `${value}`.padStart(digits, "0");
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

export function epochOf(options: DayNumberOptions | undefined): number {
  const { epoch } = optionsOf<{ epoch?: Day }>(READ_DAY, options, EPOCH_KEYS);
  if (epoch === undefined) return DEFAULT_EPOCH;
  const timeZone = zoneOf(options);
  const index = dayIndexIn(timeZone, epoch);
  if (typeof epoch !== "string") warnOfUtcEpoch(epoch, timeZone, index);
  return index;
}

/** The number of a day, where the epoch is day 1. */
export function toDayNumber(
  index: number,
  options: DayNumberOptions | undefined,
): number {
  return index - epochOf(options) + 1;
}
