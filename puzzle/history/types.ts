import type { Day } from "../day/types.ts";

/**
 * One day of one game.
 *
 * @category Sessions and history
 */
export interface HistoryEntry<T> {
  /** The puzzle's day, like `"2026-02-20"`. */
  date: string;
  /** Whether the player won. */
  won: boolean;
  /** True if the player lost for good. On any other day it is left out. */
  lost?: boolean;
  /** True if the day was not played on time. A late win counts toward no streak. */
  late: boolean;
  /** What the game saved. */
  data: T;
}

/**
 * Something that went wrong in storage, and that the player should hear of.
 *
 * @category Sessions and history
 */
export interface HistoryProblem {
  /**
   * What is wrong. `"damaged"` and `"newer"` are for an entry that cannot be read,
   * which is kept as it is. A `"newer"` one is in a format that came after this
   * library. `"full"` and `"blocked"` are for storage itself.
   */
  kind: "damaged" | "newer" | "full" | "blocked";
  /** The day concerned, if there is one. */
  date?: string;
  /** The cause, in English. */
  message: string;
  /** The stored text that could not be read. */
  text?: string;
}

/**
 * What storage holds for a day. With neither field, the day is unplayed.
 *
 * @category Sessions and history
 */
export interface LoadResult<T> {
  /** The day's entry, if it can be read. */
  entry?: HistoryEntry<T>;
  /** What went wrong, if anything. */
  problem?: HistoryProblem;
}

/**
 * The outcome of a save, and what storage holds after it.
 *
 * @category Sessions and history
 */
export interface SaveResult<T> extends LoadResult<T> {
  /** Whether it was written. If not, there is a `problem`, or `entry` was kept. */
  saved: boolean;
}

/**
 * The outcome of a merge or an import.
 *
 * @category Sessions and history
 */
export interface MergeResult {
  /** How many days were new, or better than the ones here. */
  merged: number;
  /** How many were no better than the ones here. */
  unchanged: number;
  /** Why any others were not written. */
  problems: HistoryProblem[];
}

/**
 * A game's totals.
 *
 * @category Sessions and history
 */
export interface HistoryStats {
  /** Days with an entry, late ones too. */
  played: number;
  /** Days won, late ones too. */
  won: number;
  /**
   * Days in a row that were won on time, up to today. While today is unfinished, it
   * counts up to yesterday.
   */
  currentStreak: number;
  /** The most days in a row that were won on time. */
  bestStreak: number;
}

/**
 * A player's totals from before a game kept a history.
 *
 * Pass them as the option `carryOver` of a history or a session, and `stats` adds the
 * days after `asOf`. They are not stored or exported, so keep them where they are and
 * pass them at every start.
 *
 * @category Sessions and history
 */
export interface CarryOver extends HistoryStats {
  /** The last day that they include. `currentStreak` ends on it. */
  asOf: Day;
}
