// What this page has settled with one account, for one game.
import { isEarlier } from "../page/earlier_days.ts";
import type { Game } from "../rules/games.ts";
import type { SavedDay } from "../rules/joining.ts";
import type { Receipt } from "../server/store/results.ts";
import { ServerDays } from "./server_days.ts";

export class Ledger {
  /** Of the last pull, if there was one. Empty if all must be fetched again. */
  revision?: string;
  readonly days: ServerDays = new ServerDays();
  /** The days that were played under earlier rules. */
  readonly earlierDays: ServerDays = new ServerDays();
  /** By date: the answer to each result that was sent, or why it was refused. */
  readonly receipts = new Map<string, Receipt | string>();

  constructor(readonly game: Game) {}

  /** Notes all that the server has. After a backup is restored, that can be less. */
  notePulled(days: SavedDay[]): void {
    const before = this.days.all;
    this.days.reset(days.filter((day) => !isEarlier(this.game, day)));
    this.earlierDays.reset(days.filter((day) => isEarlier(this.game, day)));
    if (!before.every((day) => this.days.cover(day))) this.receipts.clear();
  }

  isOnServer(day: SavedDay): boolean {
    return this.days.cover(day) ||
      (isEarlier(this.game, day) && this.earlierDays.cover(day));
  }
}
