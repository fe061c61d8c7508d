// The days that the server is known to have, and what follows for a day on this device.
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";

export class ServerDays {
  readonly #byDate = new Map<string, SavedDay>();
  /** Each form of a day that the server has had, as JSON. */
  readonly #exchanged = new Set<string>();
  /** By JSON: why the server will never take a day. */
  readonly #refusals = new Map<string, string>();

  get all(): SavedDay[] {
    return [...this.#byDate.values()];
  }

  on(date: string): SavedDay | undefined {
    return this.#byDate.get(date);
  }

  /** A date comes twice if its rules have changed more than once. */
  reset(days: SavedDay[]): void {
    this.#byDate.clear();
    for (const day of days) {
      const first = this.on(day.date);
      this.noteExchanged([day], [first ? joinDays(first, day) : day]);
    }
  }

  noteExchanged(sent: SavedDay[], received: SavedDay[]): void {
    for (const day of received) this.#byDate.set(day.date, day);
    for (const day of [...sent, ...received]) {
      this.#exchanged.add(JSON.stringify(day));
    }
  }

  noteRefused(day: SavedDay, reason: string): void {
    this.#refusals.set(JSON.stringify(day), reason);
  }

  refusalOf(day: SavedDay): string | undefined {
    return this.#refusals.get(JSON.stringify(day));
  }

  /** Whether the server's day has all that this one has, so that it may replace it. */
  cover(day: SavedDay): boolean {
    const theirs = this.on(day.date);
    if (!theirs) return false;
    if (isSameDay(joinDays(theirs, day), theirs)) return true;
    // Of two games that are equally far, the one that was sent last stands.
    return this.#exchanged.has(JSON.stringify(day)) &&
      isSameDay(joinDays(day, theirs), theirs);
  }

  /** Whether a day has something that the server lacks, and may yet take. */
  lack(day: SavedDay): boolean {
    return !this.cover(day) && !this.refusalOf(day);
  }
}
