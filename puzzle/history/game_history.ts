import {
  checkFunction,
  checkList,
  checkText,
} from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { hide } from "../../_internal/hidden.ts";
import { toDayIndex, toDayKey, zoneOf } from "../day/_calendar.ts";
import type { Day, DayOptions } from "../day/types.ts";
import { checkedEntry, parsedLists } from "./_entry.ts";
import { HistoryDays } from "./_history_days.ts";
import { type Settings, settingsOf } from "./_history_settings.ts";
import { isLateByDefault, mayReplace } from "./_results.ts";
import { checkedCarryOver, computeStats } from "./_stats.ts";
import { openStorage, storageProblem } from "./_storage_access.ts";
import {
  isKeyDate,
  mergeDays,
  moveAside,
  readDay,
  storedDates,
  writeDay,
} from "./_stored_days.ts";
import { MemoryStorage, type StorageLike } from "./memory_storage.ts";
import type {
  CarryOver,
  HistoryEntry,
  HistoryProblem,
  HistoryStats,
  LoadResult,
  MergeResult,
  SaveResult,
} from "./types.ts";

/**
 * Options for {@linkcode GameHistory}.
 *
 * @category Sessions and history
 */
export interface HistoryOptions extends DayOptions {
  /**
   * Where entries go. Defaults to `localStorage`. Its methods must not return
   * promises.
   */
  storage?: StorageLike;
  /**
   * Tells whether some data is valid for this game on that date. It is called on every
   * save, load and import, and the data passes only if it returns `true`. By default
   * any JSON passes.
   */
  validate?: (data: unknown, date: string) => boolean;
  /** Totals that `stats` goes on from. They are not stored, so give them each time. */
  carryOver?: CarryOver;
}

/**
 * Options for {@linkcode GameHistory.prototype.save}.
 *
 * @category Sessions and history
 */
export interface SaveOptions {
  /** Whether the player has won. Defaults to false. */
  won?: boolean;
  /**
   * Whether the player has lost for good. Only `true` counts, and it is ignored if
   * `won` is true.
   */
  lost?: boolean;
  /**
   * Whether to keep the day out of streaks.
   *
   * By default, today and tomorrow are on time, since tomorrow may have begun in
   * another zone. Any other day is late, with one exception: a day that was begun on
   * its own date stays on time if it is finished by the end of the next. A save begins
   * a day, and for a session's history so does opening it.
   */
  late?: boolean;
  /** The present day. Defaults to `new Date()`. */
  today?: Day;
}

const OPEN = "open a history";

const HISTORY_KEYS: OptionKeys<Omit<HistoryOptions, "timeZone">> = {
  storage: {},
  validate: {},
  carryOver: {},
};

const SAVE_KEYS: OptionKeys<SaveOptions> = {
  won: { win: (value) => value === true },
  lost: {},
  late: {},
  today: {},
};

/**
 * What a player did on each day of one game. Each day has its own key, and is read
 * afresh every time, so tabs can share a store. Trouble with storage is returned
 * as a `problem` and never thrown, and what cannot be read is never written over.
 *
 * Web Storage has no locks. Each save reads the stored day before it writes, so a tab
 * that is out of date cannot overwrite a result. Two tabs that save in the same
 * instant can still overwrite each other.
 *
 * @example A win stays
 * ```ts
 * import { GameHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const history = new GameHistory("words", { storage: new MemoryStorage() });
 * const today = "2026-02-20";
 * history.save(today, ["cloud"], { won: true, today });
 * history.save(today, [], { today });
 *
 * assertEquals(history.load(today).entry?.data, ["cloud"]);
 * assertEquals(history.stats(today).currentStreak, 1);
 * ```
 *
 * @category Sessions and history
 */
export class GameHistory<T = unknown> {
  /** The game's name. */
  readonly game: string;
  /**
   * Where entries go. It is a `MemoryStorage` if the storage asked for is missing or
   * blocked.
   */
  readonly storage: StorageLike;
  /** False if entries are in memory only, and so will be lost. */
  readonly persistent: boolean;
  /** The check that saved data has to pass. */
  readonly validate: (data: unknown, date: string) => boolean;

  /**
   * Opens a game's history.
   *
   * @param game The game's name, which is part of each key.
   * @param options The storage, a check for saved data, the time zone, and totals
   * to go on from.
   * @throws {RangeError} If there is no such day or time zone, or a total in
   * `carryOver` is not a count.
   * @throws {SyntaxError} If `carryOver.asOf` is text that is not year, month and day.
   * @throws {TypeError} If `game` is not text, `storage` is not like `localStorage`,
   * another option has the wrong type, or an option's name looks misspelled.
   */
  constructor(game: string, options?: HistoryOptions) {
    checkText(OPEN, "game", game);
    const { storage, validate = () => true, carryOver } = optionsOf(
      OPEN,
      options,
      HISTORY_KEYS,
    );
    checkFunction(OPEN, "validate", validate);
    const zone = { timeZone: zoneOf(options) };
    hide<Settings>(this, {
      days: new HistoryDays(zone),
      carryOver: checkedCarryOver(OPEN, carryOver, zone),
    });
    this.game = game;
    this.storage = openStorage(OPEN, storage);
    this.persistent = !(this.storage instanceof MemoryStorage);
    this.validate = validate;
  }

  /**
   * Reads one day.
   *
   * @param day The puzzle's day.
   * @throws {RangeError} If there is no such day.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  load(day: Day): LoadResult<T> {
    return readDay(this, toDayKey(indexOf(this, day)));
  }

  /**
   * Writes one day. It writes nothing if that would turn a win or a loss into anything
   * else, make such a result late, or replace an entry that cannot be read. A second
   * win does replace the data of the first, and so does a second loss.
   *
   * Data may be nested as deep as the engine's `JSON.stringify` can write, which is
   * about 2,000 levels in Node 20.
   *
   * @param day The puzzle's own day, which after midnight is not today.
   * @param data What the game needs to go on: anything that JSON can hold. A value
   * with `toJSON`, such as a `Date`, comes back in that form.
   * @param options Whether it is won or lost, and whether it is late.
   * @throws {RangeError} If there is no such day, or the data is nested too deep for
   * `JSON.stringify`.
   * @throws {SyntaxError} If a day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If JSON cannot hold the data, `validate` refuses it, a day or
   * an option has the wrong type, or an option's name looks misspelled.
   */
  save(day: Day, data: T, options?: SaveOptions): SaveResult<T> {
    const { won = false, lost, late, today } = optionsOf(
      "save",
      options,
      SAVE_KEYS,
    );
    const index = indexOf(this, day);
    const date = toDayKey(index);
    const stored = readDay<T>(this, date);
    const { days, wasOpenedOnTime } = settingsOf(this);
    const age = days.today(this, today) - index;
    const wasOpened = wasOpenedOnTime?.(date) ?? false;
    const isResult = won || lost === true;
    const entry = checkedEntry("save", {
      date,
      won,
      lost,
      late: late ?? isLateByDefault(stored.entry, age, wasOpened, isResult),
      data,
    }, this.validate);
    if (stored.problem || !mayReplace(stored.entry, entry)) {
      return { saved: false, ...stored };
    }
    const problem = writeDay(this, entry);
    return problem
      ? { saved: false, ...stored, problem }
      : { saved: true, entry };
  }

  /** Every entry that can be read, oldest first, and a problem for each that cannot. */
  list(): { entries: HistoryEntry<T>[]; problems: HistoryProblem[] } {
    let results: LoadResult<T>[];
    try {
      results = storedDates(this).map((date) => readDay(this, date));
    } catch (error) {
      results = [{ problem: storageProblem(error) }];
    }
    return {
      entries: results.flatMap(({ entry }) => entry ?? []),
      problems: results.flatMap(({ problem }) => problem ?? []),
    };
  }

  /**
   * Counts days and streaks.
   *
   * @param today The present day. Defaults to `new Date()`.
   * @throws {RangeError} If there is no such day.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  stats(today?: Day): HistoryStats {
    const { days, carryOver } = settingsOf(this);
    return computeStats(
      this.list().entries,
      days.today(this, today),
      carryOver && { ...carryOver, asOf: indexOf(this, carryOver.asOf) },
    );
  }

  /**
   * Counts days by some value, such as the number of guesses in a win.
   *
   * @param valueOf An entry's value, or `undefined` to leave it out.
   * @returns How many days have each value. Numbers are in rising order, and other
   * values in the order of their first days.
   * @throws {TypeError} If `valueOf` is not a function.
   */
  tally<Value>(
    valueOf: (entry: HistoryEntry<T>) => Value | undefined,
  ): Map<Value, number> {
    checkFunction("tally", "valueOf", valueOf);
    const values = this.list().entries.map((entry) => valueOf(entry))
      .filter((value) => value !== undefined);
    if (values.every((value) => typeof value === "number")) {
      values.sort((a, b) => a - b);
    }
    const days = new Map<Value, number>();
    for (const value of values) days.set(value, (days.get(value) ?? 0) + 1);
    return days;
  }

  /**
   * Takes in entries from elsewhere. An entry replaces the day here only if it is a
   * better result. From best to worst, the order is a win on time, a late win, a loss
   * on time, a late loss, and an unfinished day.
   *
   * In a tie, the data that was already here stays. If both days are unfinished, the
   * day counts as begun on time if either was.
   *
   * @param entries The entries. All are checked before any is written.
   * @throws {RangeError} If an entry's date is not on the calendar.
   * @throws {SyntaxError} If an entry's date is text that is not year, month and day.
   * @throws {TypeError} If `entries` is not a list of entries, or `validate` refuses
   * the data of one.
   */
  merge(entries: readonly HistoryEntry<T>[]): MergeResult {
    checkList("merge", "entries", entries);
    const options = {
      // A key names a day that is already settled, so no subclass may shift it again.
      keyOf: (day: Day): string =>
        toDayKey(isKeyDate(day) ? toDayIndex(day) : indexOf(this, day)),
      isParsed: parsedLists.has(entries),
    };
    const checked = Array.from(
      entries,
      (entry) => checkedEntry("merge", entry, this.validate, options),
    );
    return mergeDays(this, checked);
  }

  /**
   * Moves a damaged entry to a spare key, so that its day can be saved again. Any
   * other entry stays where it is.
   *
   * @param day The day that `load` or `list` reported as damaged, even one that is
   * not on the calendar.
   * @returns What the day holds afterwards.
   * @throws {RangeError} If there is no such day, and nothing damaged is stored under
   * it.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  setAside(day: Day): LoadResult<T> {
    // `load` would refuse the date of a key like 2026-02-30.
    const byKey: LoadResult<T> = isKeyDate(day) ? readDay(this, day) : {};
    const stored = byKey.problem ? byKey : this.load(day);
    if (stored.problem?.kind !== "damaged") return stored;
    return moveAside(this, stored.problem.date!, stored.problem.text!);
  }

  /** The day that `save` and `stats` take for today. A session has its own. */
  protected presentDay(): Day {
    return new Date();
  }

  /** A day, counted from 1970-01-01. A session's days may begin after midnight. */
  protected dayIndexOf(day: Day): number {
    return toDayIndex(day, settingsOf(this).days.zone);
  }
}

function indexOf(history: object, day: Day): number {
  return settingsOf(history).days.indexOf(history, day);
}
