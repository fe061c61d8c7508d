import { checkBoolean, checkFunction } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { epochOf, toDayKey, zoneOf } from "../day/_calendar.ts";
import { createGameClock, type GameClock } from "../day/_game_clock.ts";
import type { Day, DayNumberOptions } from "../day/types.ts";
import { toJson } from "./_json_data.ts";
import { Progress } from "./_progress.ts";
import { SessionHistory } from "./_session_history.ts";
import { watch } from "./_watch.ts";
import type { GameHistory, HistoryOptions } from "./game_history.ts";
import type { HistoryEntry, HistoryProblem, LoadResult } from "./types.ts";

/**
 * Options for {@linkcode DailySession}.
 *
 * @category Sessions and history
 */
export interface SessionOptions<T> extends HistoryOptions, DayNumberOptions {
  /** The data that each day starts with, or a function that gives it for a date. */
  initial: T | ((date: string) => T);
  /**
   * The wall-clock time at which each day begins. Defaults to `"00:00"`.
   *
   * If daylight saving skips or repeats that time, the day begins at the first moment
   * that the clock shows it or a later one.
   */
  turnover?: string;
  /** The clock. Defaults to the machine's own. */
  now?: () => Date | number;
  /** The day to open first. Defaults to today. */
  day?: Day;
}

/**
 * How a change leaves the day. With neither, play goes on.
 *
 * @category Sessions and history
 */
export interface SessionOutcome {
  /** Whether the player has won. */
  won?: boolean;
  /** Whether the player has lost for good. */
  lost?: boolean;
}

/**
 * The open day of a {@linkcode DailySession}. A change makes a new object.
 *
 * @category Sessions and history
 */
export interface SessionState<T> {
  /** The open day, like `"2026-02-20"`. */
  readonly date: string;
  /** Its number, which is 1 on the epoch, and 0 or below before it. */
  readonly number: number;
  /** The player's progress. */
  readonly data: T;
  /** A win or a loss is final. */
  readonly status: "playing" | "won" | "lost";
  /** Whether a newer day has begun. The open day stays until `open` is called. */
  readonly isOver: boolean;
  /** When the day after today begins. */
  readonly nextStart: Date;
  /** Why the day could not be read, or a change is not saved yet. */
  readonly problem: HistoryProblem | undefined;
}

type Listener<T> = (state: SessionState<T>) => void;

/** All that changes, kept apart so that a frozen session works. */
interface Live<T> {
  index: number;
  /** The open day's data before its first change, as JSON. */
  initialJson: string;
  state: SessionState<T>;
  /** `state.data` as JSON, from before a program could alter it in place. */
  dataJson: string;
  stopWatching?: () => void;
}

const OPEN = "open a session";

const METHODS = [
  "update",
  "open",
  "isOnTime",
  "refresh",
  "setAside",
  "dispose",
] as const;

const SESSION_KEYS: OptionKeys<
  Pick<SessionOptions<unknown>, "initial" | "turnover" | "now" | "day">
> = { initial: {}, turnover: {}, now: {}, day: {} };

const OUTCOME_KEYS: OptionKeys<SessionOutcome> = {
  won: { win: (value) => value === true },
  lost: {},
};

/**
 * One player's play of a daily game. It saves each change, keeps what could not be
 * saved and tries again, follows other tabs, and notices the new day. It needs no
 * DOM, and keeps no process alive. Its methods are bound, so they can be passed on
 * as they are.
 *
 * In an event handler, write `() => session.open()`, because a bare `session.open`
 * would be given the event as its day, and throw.
 *
 * A day that the player opened on its own date can be finished on the next day and
 * still count toward the streak, even if they had made no move. Opening a day does not
 * count as playing it, and is recorded only on that device. The session's `history`
 * goes by the same rule.
 *
 * A session does not refuse a day before the epoch. Such a day has a `number` of 0 or
 * below, and it can be won and counts toward a streak. If your game may be opened
 * before its launch, check `state.number` and show a notice instead.
 *
 * When storage is short of room, wins and losses are saved first, then moves, and then
 * the note of the days that were opened.
 *
 * When storage works again after a failure, an unsaved change meets whatever the day
 * holds by then, and the better result stays, as in
 * {@linkcode GameHistory.prototype.merge}. A win that was made on time is still on
 * time. Two rules settle the rest:
 *
 * - Of two unfinished games, the unsaved move replaces only the board that it was made
 *   on. A later save stays, and so does progress that the session could not read.
 * - A win that was made while storage was blocked gives way to a stored loss, because
 *   the loss may have come first. The exception is a win on time against a late loss.
 *
 * @example Opened at 23:59, won at 00:01
 * ```ts
 * import { DailySession, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * let time = new Date("2026-02-20T23:59Z");
 * const session = new DailySession<string[]>("words", {
 *   initial: [],
 *   storage: new MemoryStorage(),
 *   timeZone: "UTC",
 *   now: () => time,
 * });
 *
 * time = new Date("2026-02-21T00:01Z");
 * const { date, status, isOver } = session.update(["cloud"], { won: true });
 * assertEquals([date, status, isOver], ["2026-02-20", "won", true]);
 * assertEquals(session.history.stats().currentStreak, 1);
 * ```
 *
 * @category Sessions and history
 */
export class DailySession<T = unknown> {
  /** The game's history, which goes by this session's zone, turnover and clock. */
  readonly history: GameHistory<T>;
  private readonly clock: GameClock;
  private readonly epoch: number;
  private readonly initialOn: (date: string) => T;
  private readonly progress: Progress<T>;
  private readonly listeners = new Set<Listener<T>>();
  private readonly live = {} as Live<T>;

  /**
   * Opens today, or `day`.
   *
   * @param game The game's name, as for a {@linkcode GameHistory}.
   * @param options A new day's data, when days begin, and a history's options.
   * @throws {RangeError} If `day` is still to come, there is no such day or time zone,
   * or a total in `carryOver` is not a count.
   * @throws {SyntaxError} If `turnover` is not a time like `"06:00"`, or a day is text
   * that is not year, month and day.
   * @throws {TypeError} If JSON cannot hold `initial`, an argument or an option has the
   * wrong type, or an option's name looks misspelled.
   */
  constructor(game: string, options: SessionOptions<T>) {
    const { initial, turnover = "00:00", now = () => Date.now(), day } =
      optionsOf(OPEN, options, SESSION_KEYS);
    checkFunction(OPEN, "now", now);
    this.initialOn = typeof initial === "function"
      ? initial as (date: string) => T
      : () => initial as T;
    this.epoch = epochOf(options);
    this.clock = createGameClock(zoneOf(options), turnover, now);
    const history = new SessionHistory<T>(game, options, {
      clock: this.clock,
      wasOpenedOnTime: (date) => this.progress.wasOpenedOnTime(date),
      beforeWrite: () => this.progress.retry(),
      onSave: (date) => this.progress.dropMove(date),
      onWrite: () => this.refresh(),
    });
    this.history = history;
    this.progress = new Progress(history, this.clock);
    for (const name of METHODS) bind(this, name);
    this.open(day);
  }

  /** The open day. It is the same object until something changes. */
  get state(): SessionState<T> {
    // With no listener there is no timer, so it has to look for itself.
    return this.listeners.size > 0 ? this.live.state : this.publish();
  }

  /** The present day, by the zone and the turnover. */
  get today(): string {
    return toDayKey(this.clock.today().index);
  }

  /**
   * Calls a listener with the state after each change, until the function that it
   * returns is called. It makes no first call.
   *
   * The listener is called at once if the open day is written through `history`, for
   * example by an import, but not when another day is. If a listener throws, the
   * others still run, and then the first error is thrown.
   *
   * @throws {TypeError} If the listener is not a function.
   */
  readonly subscribe = (
    listener: (state: SessionState<T>) => void,
  ): () => void => {
    checkFunction("subscribe", "the listener", listener);
    this.publish();
    // Wrapped, so that two subscriptions of one function end separately.
    const subscription: Listener<T> = (state) => listener(state);
    this.listeners.add(subscription);
    this.watchIfNeeded();
    return () => {
      this.listeners.delete(subscription);
      this.watchIfNeeded();
    };
  };

  /**
   * Changes the open day's data, and saves it. Once the day is won or lost, here or in
   * another tab, it changes nothing.
   *
   * If storage fails, the change waits and is tried again. It is dropped if a better
   * result is saved for that day in the meantime. A waiting move, which neither wins
   * nor loses, is also dropped if the stored board is no longer the one that it was
   * made on.
   *
   * @param data The player's progress: anything that JSON can hold.
   * @param outcome Whether this change wins or loses the day.
   * @returns The state afterwards.
   * @throws {RangeError} If the data is nested too deep for `JSON.stringify`.
   * @throws {TypeError} If JSON cannot hold the data, `validate` refuses it, `won` or
   * `lost` is not a boolean, or an option's name looks misspelled.
   */
  update(data: T, outcome?: SessionOutcome): SessionState<T> {
    const { won = false, lost = false } = optionsOf(
      "save",
      outcome,
      OUTCOME_KEYS,
    );
    checkBoolean("save", "lost", lost);
    this.progress.change(this.live.index, data, won, lost);
    this.watchIfNeeded();
    return this.publish();
  }

  /**
   * Turns to another day. Unsaved changes to the last one are kept.
   *
   * @param day Today or a past day. Defaults to today.
   * @returns The state afterwards.
   * @throws {RangeError} If the day is still to come, or there is no such day.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  open(day?: Day): SessionState<T> {
    const today = this.clock.today().index;
    const index = day === undefined ? today : this.clock.indexOf(day);
    const date = toDayKey(index);
    if (index > today) {
      refuse("open a day", "the day", date, `${toDayKey(today)} or earlier`);
    }
    const initialJson = toJson(OPEN, "initial", this.initialOn(date));
    if (index === today) this.progress.openOnTime(date);
    this.live.index = index;
    this.live.initialJson = initialJson;
    this.watchIfNeeded();
    return this.publish();
  }

  /**
   * Whether a day is on time, so that a win on it counts toward the streak. For a
   * finished day, it tells whether the result was on time. For any other, it tells
   * whether a win now would be. That is so for today, and for yesterday if it was
   * opened on its own date.
   *
   * @param day The day. Defaults to the open one.
   * @throws {RangeError} If there is no such day.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  isOnTime(day?: Day): boolean {
    return this.progress.isOnTime(
      day === undefined ? this.live.index : this.clock.indexOf(day),
    );
  }

  /**
   * Saves what is unsaved, and reads storage and the clock again.
   *
   * While the session has a listener, an unsaved change or an unsaved note that a day
   * was opened, this runs every second, and on `storage`, `pageshow` and
   * `visibilitychange` events. Otherwise the session has no timer, and catches up
   * whenever you read `state`.
   *
   * @returns The state afterwards.
   */
  refresh(): SessionState<T> {
    this.progress.retry();
    if (!this.progress.hasUnsaved) this.watchIfNeeded();
    return this.publish();
  }

  /**
   * If the open day's entry is damaged, moves it to a spare key, so that the day can be
   * saved again.
   *
   * @returns A `problem` if the entry is still in the way.
   */
  setAside(): LoadResult<T> {
    return this.history.setAside(toDayKey(this.live.index));
  }

  /** Makes a last try at unsaved changes, drops the listeners, and stops the timer. */
  dispose(): void {
    this.listeners.clear();
    this.progress.retry();
    this.stopWatching();
  }

  /** An idle session has no timer, so one that is dropped can be collected. */
  private watchIfNeeded(): void {
    if (this.listeners.size > 0 || this.progress.hasUnsaved) {
      this.live.stopWatching ??= watch(() => this.refresh());
    } else this.stopWatching();
  }

  /** Ends the timer and the events, if they are on. */
  private stopWatching(): void {
    this.live.stopWatching?.();
    this.live.stopWatching = undefined;
  }

  /** Brings the state up to date, and tells the listeners if it changed. */
  private publish(): SessionState<T> {
    const { live } = this;
    const previous: SessionState<T> | undefined = live.state;
    const date = toDayKey(live.index);
    const today = this.clock.today();
    const { entry, problem } = this.progress.show(date);
    const dataJson = entry ? JSON.stringify(entry.data) : live.initialJson;
    const state: SessionState<T> = {
      date,
      number: live.index - this.epoch + 1,
      data: dataJson === live.dataJson && previous.date === date
        ? previous.data
        : JSON.parse(dataJson),
      status: statusOf(entry),
      isOver: today.index > live.index,
      nextStart: new Date(today.end),
      problem,
    };
    if (dataJson === live.dataJson && isSameButForData(state, previous)) {
      return previous;
    }
    live.state = state;
    live.dataJson = dataJson;
    const errors: unknown[] = [];
    for (const listener of [...this.listeners]) {
      try {
        // A listener may change the state again, and the later ones get the latest.
        if (this.listeners.has(listener)) listener(live.state);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
    return live.state;
  }
}

/** Lets a method work apart from its session, and adds no enumerable field. */
function bind<T>(session: DailySession<T>, name: typeof METHODS[number]): void {
  Object.defineProperty(session, name, {
    value(this: unknown, ...args: unknown[]): unknown {
      // Vue sees a change only if it is made through its Proxy of the session.
      const receiver = this instanceof DailySession ? this : session;
      return Object.getPrototypeOf(session)[name].apply(receiver, args);
    },
    writable: true,
    configurable: true,
  });
}

function statusOf<T>(entry?: HistoryEntry<T>): SessionState<T>["status"] {
  if (entry?.won) return "won";
  return entry?.lost ? "lost" : "playing";
}

function isSameButForData<T>(a: SessionState<T>, b: SessionState<T>): boolean {
  return a.date === b.date && a.status === b.status && a.isOver === b.isOver &&
    a.nextStart.getTime() === b.nextStart.getTime() &&
    a.problem?.message === b.problem?.message;
}
