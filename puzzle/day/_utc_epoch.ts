// `new Date("2026-01-01")` is midnight in UTC, which is the day before in America.
import { isDate } from "../../_internal/check/builtins.ts";
import { warnOnce } from "../../_internal/check/slips.ts";
import { dayIndexAt, MS_PER_DAY } from "./_time_zone.ts";
import type { Day } from "./types.ts";

/** Warns of such an epoch. `index` is the day that it falls on in the game's zone. */
export function warnOfUtcEpoch(
  epoch: Day,
  timeZone: string | undefined,
  index: number,
): void {
  warnOnce("epoch", () => {
    if (!isDate(epoch)) return;
    const utcIndex = epoch.getTime() / MS_PER_DAY;
    if (!Number.isInteger(utcIndex)) return;
    if (index === utcIndex && beginsAtUtcMidnight(index, timeZone)) return;
    const [counted, meant] = [index, utcIndex].map((day) =>
      new Date(day * MS_PER_DAY).toISOString().slice(0, 10)
    );
    return `the epoch is a Date at midnight UTC, so its day depends on the time zone. Here it counts as ${counted}. Write { epoch: "${meant}" } instead.`;
  });
}

/** The last day that began so in a named zone. Asking a zone is slow. */
let lastMidnight: { index: number; timeZone: string } | undefined;

/** For a day that has begun in the zone by its midnight in UTC. */
function beginsAtUtcMidnight(
  index: number,
  timeZone: string | undefined,
): boolean {
  if (lastMidnight?.index === index && lastMidnight.timeZone === timeZone) {
    return true;
  }
  if (dayIndexAt(index * MS_PER_DAY - 1, timeZone) === index) return false;
  if (timeZone !== undefined) lastMidnight = { index, timeZone };
  return true;
}
