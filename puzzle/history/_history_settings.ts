import { type Hiding, STATE } from "../../_internal/hidden.ts";
import type { HistoryDays } from "./_history_days.ts";
import type { CarryOver } from "./types.ts";

/** Hidden, so that a subclass is free to use any name. */
export interface Settings {
  days: HistoryDays;
  carryOver: CarryOver | undefined;
  /** Only a session's history knows of a day that was opened but not played. */
  wasOpenedOnTime?(date: string): boolean;
}

export function settingsOf(history: object): Settings {
  return (history as Hiding<Settings>)[STATE]();
}
