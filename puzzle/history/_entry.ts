// The stored form of a day: {"version":1,"won":true,"late":false,"data":…}.
import { checkBoolean, checkRecord } from "../../_internal/check/checks.ts";
import { refuse, show } from "../../_internal/check/errors.ts";
import { dayKey } from "../day/day_key.ts";
import type { Day } from "../day/types.ts";
import { checkedParsed, toJson } from "./_json_data.ts";
import type { HistoryEntry, HistoryProblem, LoadResult } from "./types.ts";

const PLAIN_VERSION = 1;

/**
 * Version 1 with `lost`. A reader that knows only version 1 would take a loss for
 * an unfinished day, and write over it; under this number it leaves it alone.
 */
const LOSS_VERSION = 1.1;

export type Validator = (data: unknown, date: string) => boolean;

interface CheckOptions {
  /** Reads its date. Defaults to `dayKey`. */
  keyOf?: (day: Day) => string;
  /** Whether its data is fresh from `JSON.parse`, and so needs no copy. */
  isParsed?: boolean;
}

/** The lists that an import gives to `merge`. A copy would double their memory. */
export const parsedLists: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The oldest version of an entry or an export that can hold these entries. */
export function versionFor(entries: readonly HistoryEntry<unknown>[]): number {
  return entries.some(({ lost }) => lost) ? LOSS_VERSION : PLAIN_VERSION;
}

export function checkVersion(action: string, version: unknown): void {
  if (version !== PLAIN_VERSION && version !== LOSS_VERSION) {
    const expected = `${PLAIN_VERSION} or ${LOSS_VERSION} in this release`;
    refuse(action, "version", version, expected);
  }
}

/** Checks an entry from any source, and gives it without stray fields. */
export function checkedEntry<T>(
  action: string,
  entry: HistoryEntry<T>,
  validate: Validator,
  options?: CheckOptions,
): HistoryEntry<T> {
  checkRecord(action, "an entry", entry);
  const { won, late } = entry;
  const date = (options?.keyOf ?? dayKey)(entry.date);
  checkBoolean(action, `won on ${date}`, won);
  checkBoolean(action, `late on ${date}`, late);
  // A game may have a `lost` of its own, such as a count, or a last guess that wins.
  const lost = entry.lost === true && !won;

  const subject = `data on ${date}`;
  const data = options?.isParsed
    ? checkedParsed(action, subject, entry.data)
    : JSON.parse(toJson(action, subject, entry.data));
  let verdict: unknown;
  try {
    verdict = validate(data, date);
  } catch (error) {
    verdict = error;
  }
  if (verdict !== true) {
    const expected = `what this game saves: validate gave ${verdict}`;
    refuse(action, subject, data, expected, TypeError);
  }
  return lost ? { date, won, lost, late, data } : { date, won, late, data };
}

export function writeEntry(entry: HistoryEntry<unknown>): string {
  const { won, lost, late, data } = entry;
  return JSON.stringify({
    version: versionFor([entry]),
    won,
    lost,
    late,
    data,
  });
}

export function readEntry<T>(
  date: string,
  text: string,
  validate: Validator,
): LoadResult<T> {
  let kind: HistoryProblem["kind"] = "damaged";
  try {
    const { version, won, lost = false, late, data } = Object(JSON.parse(text));
    if (typeof version === "number" && version > LOSS_VERSION) kind = "newer";
    checkVersion("load", version);
    const isSound = lost === false || (lost === true && !won);
    if (version === LOSS_VERSION && !isSound) {
      refuse("load", `lost on ${date}`, lost, "false, or true if not won");
    }
    const entry = { date, won, lost, late, data };
    return { entry: checkedEntry("load", entry, validate, { isParsed: true }) };
  } catch (error) {
    return { problem: unreadable(kind, date, text, error) };
  }
}

export function unreadable(
  kind: HistoryProblem["kind"],
  date: string,
  text: string,
  cause: unknown,
): HistoryProblem {
  // An imported file may have anything for a date.
  const day = typeof date === "string" ? date : show(date);
  const message = `The entry for ${day} is ${kind}: ${cause}`;
  return { kind, date, text, message };
}
