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
  /** Whether it was not played on its day. A late win counts toward no streak. */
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
   * An entry is `"damaged"` or from a `"newer"` release, and is kept as it is; or
   * storage is `"full"` or `"blocked"`.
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
  /** Wins in a row up to today, or up to yesterday while today is unfinished. */
  currentStreak: number;
  /** The most wins in a row. */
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
