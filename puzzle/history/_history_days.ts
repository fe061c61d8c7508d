// How a history reads days. A subclass may override `presentDay` and `dayIndexOf`, or
// use those names for something else of its own. So each is asked, and an answer that
// is no day is passed over.
import { toDayIndex } from "../day/_calendar.ts";
import type { Day, DayOptions } from "../day/types.ts";

interface Hooks {
  presentDay(): Day;
  dayIndexOf(day: Day): number;
}

export class HistoryDays {
  readonly zone: DayOptions;
  /** Such a method may itself use the history, which must not ask it again. */
  private readonly beingAsked = new Set<keyof Hooks>();

  constructor(zone: DayOptions) {
    this.zone = zone;
  }

  /** The index of a day, which is its count from 1970-01-01. */
  indexOf(history: object, day: Day): number {
    return this.ask("dayIndexOf", () => (history as Hooks).dayIndexOf(day)) ??
      toDayIndex(day, this.zone);
  }

  /** The index of the day given as today, or else of the present day. */
  today(history: object, given: Day | undefined): number {
    if (given !== undefined) return this.indexOf(history, given);
    return this.ask(
      "presentDay",
      () => this.indexOf(history, (history as Hooks).presentDay()),
    ) ?? this.indexOf(history, new Date());
  }

  private ask(name: keyof Hooks, question: () => number): number | undefined {
    if (this.beingAsked.has(name)) return undefined;
    this.beingAsked.add(name);
    try {
      const index = question();
      return Number.isInteger(index) ? index : undefined;
    } catch {
      return undefined;
    } finally {
      this.beingAsked.delete(name);
    }
  }
}
