import { toDayKey } from "../day/_calendar.ts";
import type { GameClock } from "../day/_game_clock.ts";
import type { Day } from "../day/types.ts";
import { settingsOf } from "./_history_settings.ts";
import {
  GameHistory,
  type HistoryOptions,
  type SaveOptions,
} from "./game_history.ts";
import type {
  HistoryEntry,
  HistoryStats,
  LoadResult,
  MergeResult,
  SaveResult,
} from "./types.ts";

/** What a session lends to its history. */
interface Owner {
  clock: GameClock;
  wasOpenedOnTime(date: string): boolean;
  /** So that changes reach storage in the order in which they were made. */
  beforeWrite(): void;
  /** Told of a day that `save` wrote, before `onWrite`. */
  onSave(date: string): void;
  onWrite(): void;
}

/** A history that goes by a session's clock, and tells it of others' writes. */
export class SessionHistory<T> extends GameHistory<T> {
  private readonly owner: Owner;

  constructor(game: string, options: HistoryOptions | undefined, owner: Owner) {
    super(game, options);
    this.owner = owner;
    settingsOf(this).wasOpenedOnTime = owner.wasOpenedOnTime;
  }

  override save(day: Day, data: T, options?: SaveOptions): SaveResult<T> {
    return this.write(() => {
      const result = super.save(day, data, options);
      if (result.saved) this.owner.onSave(result.entry!.date);
      return result;
    });
  }

  override merge(entries: readonly HistoryEntry<T>[]): MergeResult {
    return this.write(() => super.merge(entries));
  }

  override setAside(day: Day): LoadResult<T> {
    return this.write(() => super.setAside(day));
  }

  override stats(today: Day = this.presentDay()): HistoryStats {
    return super.stats(today);
  }

  protected override presentDay(): Day {
    return toDayKey(this.owner.clock.today().index);
  }

  protected override dayIndexOf(day: Day): number {
    return this.owner.clock.indexOf(day);
  }

  private write<Result>(work: () => Result): Result {
    // A clock that fails must do so first. A history passes over its hooks' errors.
    this.presentDay();
    this.owner.beforeWrite();
    const result = work();
    this.owner.onWrite();
    return result;
  }
}
