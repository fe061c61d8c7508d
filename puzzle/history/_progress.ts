import { toDayKey } from "../day/_calendar.ts";
import type { GameClock } from "../day/_game_clock.ts";
import { checkedEntry } from "./_entry.ts";
import { OpenedDays } from "./_opened_days.ts";
import { isFinished, isLate, mergeDay } from "./_results.ts";
import { readDay, type StoredGame, writeDay } from "./_stored_days.ts";
import type { HistoryEntry, HistoryProblem, LoadResult } from "./types.ts";

/** A change to a day, on its way to storage. */
interface Change<T> {
  entry: HistoryEntry<T>;
  /** How many days after its own day it was made. A late save does not make it late. */
  age: number;
  /** What the day was known to hold before it. */
  madeOn: HistoryEntry<T> | undefined;
  /** Whether storage has refused every read since it was made. */
  isBlind: boolean;
  /** Why it is not in storage. */
  problem?: HistoryProblem;
}

/** A session's days: what storage holds, under what it has not taken yet. */
export class Progress<T> {
  private readonly opened: OpenedDays;
  private readonly stored: StoredGame;
  private readonly clock: GameClock;
  private readonly unsaved = new Map<string, Change<T>>();
  /** By date: the last entry seen in storage, and why the latest look failed. */
  private readonly seen = new Map<string, LoadResult<T>>();

  constructor(stored: StoredGame, clock: GameClock) {
    this.opened = new OpenedDays(stored);
    this.stored = stored;
    this.clock = clock;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0 || this.opened.hasUnsaved;
  }

  /** What the player is to see of a day. Its problem may be another day's. */
  show(date: string): LoadResult<T> {
    const stored = this.read(date);
    this.seen.set(date, stored);
    const [oldest] = this.unsaved.values();
    return this.unsaved.get(date) ??
      { entry: stored.entry, problem: stored.problem ?? oldest?.problem };
  }

  /** Whether a day's result counts toward the streak, or would if it came now. */
  isOnTime(index: number): boolean {
    const date = toDayKey(index);
    const { entry } = this.unsaved.get(date) ?? this.read(date);
    if (isFinished(entry)) return !entry!.late;
    const age = this.clock.today().index - index;
    return !isLate(age, this.wasBegunOnTime(date, entry), true);
  }

  /** Notes that a day is opened on its own date. */
  openOnTime(date: string): void {
    this.opened.add(date);
    this.saveResults();
    this.saveOpened();
  }

  wasOpenedOnTime(date: string): boolean {
    return this.opened.has(date);
  }

  /** Saves a change, or keeps it for later. A finished day takes none. */
  change(index: number, data: T, won: boolean, lost: boolean): void {
    const date = toDayKey(index);
    const age = this.clock.today().index - index;
    this.saveResults();
    const earlier = this.unsaved.get(date);
    const stored = this.read(date);
    if (isFinished(earlier?.entry)) return;
    if (isFinished(stored.entry)) {
      if (earlier) this.save(earlier, stored);
      return;
    }
    const before = (earlier ?? stored).entry;
    const late = isLate(age, this.wasBegunOnTime(date, before), won || lost);
    const entry = checkedEntry(
      "save",
      { date, won, lost, late, data },
      this.stored.validate,
    );
    // The board may date from a failed read, though storage works again by now.
    const seen = this.seen.get(date);
    const known = seen?.problem ? seen : stored;
    const madeOn = earlier ? earlier.madeOn : known.entry;
    const isBlind = stored.problem !== undefined;
    this.save({ entry, age, madeOn, isBlind }, stored);
  }

  /** Forgets a day's unsaved move, but not an unsaved result. */
  dropMove(date: string): void {
    if (!isFinished(this.unsaved.get(date)?.entry)) this.unsaved.delete(date);
  }

  /** Room may be short, so what the player would miss most goes first. */
  retry(): void {
    const moves = [...this.unsaved.values()].filter((each) => !isResult(each));
    this.saveResults();
    for (const move of moves) this.save(move, this.read(move.entry.date));
    this.saveOpened();
  }

  private get unsavedResults(): Change<T>[] {
    return [...this.unsaved.values()].filter(isResult);
  }

  private saveResults(): void {
    for (const result of this.unsavedResults) {
      this.save(result, this.read(result.entry.date));
    }
  }

  /** Room that is too small for a result is kept for it, since more may come free. */
  private saveOpened(): void {
    const needsRoom = ({ problem }: Change<T>) => problem?.kind === "full";
    if (!this.unsavedResults.some(needsRoom)) this.opened.save();
  }

  /** Storage that fails in mid-game does not take the board away. */
  private read(date: string): LoadResult<T> {
    const stored = readDay<T>(this.stored, date);
    if (!stored.problem) return stored;
    return { entry: this.seen.get(date)?.entry, problem: stored.problem };
  }

  private save(change: Change<T>, stored: LoadResult<T>): void {
    const { date } = change.entry;
    if (stored.problem) {
      const isBlind = change.isBlind && stored.problem.kind === "blocked";
      this.unsaved.set(date, { ...change, isBlind, problem: stored.problem });
      return;
    }
    const entry = this.settle(change, stored.entry);
    const problem = entry !== stored.entry && writeDay(this.stored, entry);
    if (problem) {
      const settled = { entry, madeOn: stored.entry, isBlind: false, problem };
      this.unsaved.set(date, { ...change, ...settled });
    } else {
      this.unsaved.delete(date);
      this.seen.set(date, { entry });
    }
  }

  /** What a day is to hold when a change meets its stored entry: the better result. */
  private settle(change: Change<T>, stored?: HistoryEntry<T>): HistoryEntry<T> {
    // Storage may know of a start on time that could not be read before.
    const late = change.entry.late &&
      isLate(change.age, this.wasBegunOnTime(change.entry.date, stored), true);
    const entry = { ...change.entry, late };
    // A loss is final, and one that could not be read may have come first. A late
    // one cannot have come before a win on time.
    const mayFollowLoss = change.isBlind && stored?.lost &&
      (late || !stored.late);
    if (entry.won && mayFollowLoss) return stored;
    // In a tie, a move replaces only the board that it was made on.
    return stored && !isFinished(stored) && hasSameData(stored, change.madeOn)
      ? mergeDay(entry, stored)
      : mergeDay(stored, entry);
  }

  private wasBegunOnTime(date: string, entry?: HistoryEntry<T>): boolean {
    return entry?.late === false || this.opened.has(date);
  }
}

function isResult({ entry }: Change<unknown>): boolean {
  return isFinished(entry);
}

function hasSameData<T>(a: HistoryEntry<T>, b?: HistoryEntry<T>): boolean {
  // While storage works, a move is made on the very entry that was just read.
  return a === b || JSON.stringify(a.data) === JSON.stringify(b?.data);
}
