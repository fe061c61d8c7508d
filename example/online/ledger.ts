// What this page knows of one game's days in one account, and what follows for each.
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";
import type { Receipt } from "../server/store/results.ts";

export class Ledger {
  /** Of the last pull, if there was one. Empty if all must be fetched again. */
  revision?: string;
  /** The server's days that were played under earlier rules. */
  earlierDays: SavedDay[] = [];
  /** By date: the answer to each result that was sent, or why it was refused. */
  readonly receipts = new Map<string, Receipt | string>();
  /** By date: the days as the server last gave them. */
  #onServer = new Map<string, SavedDay>();
  /** Each form of a day that the server has had, as JSON. */
  readonly #exchanged = new Set<string>();
  /** By JSON: why the server will never take a day. */
  readonly #refusals = new Map<string, string>();

  get daysOnServer(): SavedDay[] {
    return [...this.#onServer.values()];
  }

  /** Notes all that the server has. After a backup is restored, that can be less. */
  notePulled(days: SavedDay[]): void {
    const before = this.daysOnServer;
    this.#onServer = new Map();
    // If an author takes a change back, a date can come twice. The first is the live one.
    this.noteExchanged([], days.toReversed());
    if (!before.every((day) => this.isOnServer(day))) this.receipts.clear();
  }

  noteExchanged(sent: SavedDay[], received: SavedDay[]): void {
    for (const day of received) this.#onServer.set(day.date, day);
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

  /** Why the server refused any of these days, or any result. */
  refusalsOf(days: SavedDay[]): string[] {
    return [
      ...days.map((day) => this.refusalOf(day)),
      ...this.receipts.values(),
    ]
      .filter((reason) => typeof reason === "string");
  }

  /** Whether the server's day has all that this one has, so that it may replace it. */
  isOnServer(day: SavedDay): boolean {
    const theirs = this.#onServer.get(day.date);
    if (!theirs) return false;
    if (isSameDay(joinDays(theirs, day), theirs)) return true;
    // Of two games that are equally far, the one that was sent last stands.
    return this.#exchanged.has(JSON.stringify(day)) &&
      isSameDay(joinDays(day, theirs), theirs);
  }
}
