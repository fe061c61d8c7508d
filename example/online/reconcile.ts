// Stores the server's days on this device, but over none that is still to be sent.
import type { HistoryProblem } from "@scope/cumi";
import { daysAside, isEarlier, keepAside } from "../page/earlier_days.ts";
import { emit } from "../page/events.ts";
import { historyOf } from "../page/storage.ts";
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";
import { TEXT } from "../rules/words.ts";
import type { Ledger } from "./ledger.ts";
import { type History, listDays, putDay } from "./local_days.ts";
import { aboutDay } from "./refusals.ts";

export interface GameState {
  days: SavedDay[];
  unsent: SavedDay[];
  /** The same for the days of earlier rules. */
  unsentEarlier: SavedDay[];
  /** Why some day or result is on one side only, in words. */
  faults: string[];
}

export function reconcile(ledger: Ledger): GameState {
  const faults: string[] = [];
  const days = takeDays(ledger, faults);
  const earlier = takeEarlierDays(ledger, faults);
  const refusals = [
    ...days.map((day) => ledger.days.refusalOf(day)),
    ...earlier.map((day) => ledger.earlierDays.refusalOf(day)),
    ...ledger.receipts.values(),
  ].filter((reason) => typeof reason === "string");
  return {
    days,
    unsent: days.filter((day) => ledger.days.lack(day)),
    unsentEarlier: earlier.filter((day) => ledger.earlierDays.lack(day)),
    faults: [...refusals, ...faults],
  };
}

/** Gives the days that the device now has, and adds to `faults`. */
function takeDays(
  { game, days: server }: Ledger,
  faults: string[],
): SavedDay[] {
  const history = historyOf(game);
  const { entries, problems } = listDays(game);
  const days = new Map(entries.map((day) => [day.date, day]));
  if (!history.persistent) faults.push(TEXT.online.storageFailed);
  let hasChanged = false;
  for (const theirs of server.all) {
    const ours = days.get(theirs.date);
    if (isSameDay(theirs, ours) || (ours && server.lack(ours))) continue;
    const day = ours && server.refusalOf(ours)
      ? joinDays(theirs, ours)
      : theirs;
    const fault = store(history, day);
    if (fault) faults.push(fault);
    else days.set(day.date, day);
    hasChanged ||= !fault && !isSameDay(day, ours);
  }
  if (hasChanged) emit("synced");
  faults.push(...problems.map(inWords));
  return [...days.values()];
}

function takeEarlierDays(
  { game, earlierDays }: Ledger,
  faults: string[],
): SavedDay[] {
  try {
    const areNew = earlierDays.all.map((day) => keepAside(game, day));
    if (areNew.includes(true)) emit("synced");
  } catch {
    faults.push(TEXT.online.storageFailed);
  }
  return daysAside(game).map(([, day]) => day).filter((day) =>
    isEarlier(game, day)
  );
}

/** Gives the fault, if it could not. */
function store(history: History, day: SavedDay): string | undefined {
  try {
    const problem = putDay(history, day);
    return problem && inWords(problem);
  } catch {
    return aboutDay(day.date, TEXT.online.dayUnreadable);
  }
}

function inWords({ kind, date }: HistoryProblem): string {
  if (kind === "damaged") return aboutDay(date!, TEXT.online.dayDamaged);
  if (kind === "newer") return aboutDay(date!, TEXT.online.dayNewer);
  return TEXT.online.storageFailed;
}
