// Days that were played under earlier rules. They are set aside, so that each day's new
// puzzle can be played, and they still count in the statistics and the streak.
import { type GameHistory, MemoryStorage } from "@scope/cumi";
import { type Game, openHistory, underAnyRules } from "../rules/games.ts";
import type { SavedDay } from "../rules/joining.ts";
import { isOfOtherRules } from "../rules/other_rules.ts";
import type { Progress } from "../rules/progress.ts";
import { historyOf, keyOfDay, keysOfDays, storage } from "./storage.ts";

export function isEarlier(game: Game, { date, data }: SavedDay): boolean {
  return isOfOtherRules(data, game.puzzleOn(date));
}

/** Tells whether the day was not set aside already. It throws if storage does. */
export function keepAside(game: Game, entry: SavedDay): boolean {
  const text = JSON.stringify(entry);
  for (let copy = 1;; copy++) {
    const key = `${keyOfDay(game, entry.date)}:earlier:${copy}`;
    const held = storage.getItem(key);
    if (held === text) return false;
    if (held !== null) continue;
    storage.setItem(key, text);
    return true;
  }
}

/** Each day that is set aside and can be read, with its key. */
export function daysAside(game: Game): [key: string, entry: SavedDay][] {
  const keys = [...keysOfDays(game).keys()]
    .filter((key) => /:earlier:\d+$/.test(key));
  const checker = openHistory(underAnyRules(game), new MemoryStorage());
  return keys.flatMap((key): [string, SavedDay][] => {
    try {
      const entry = JSON.parse(storage.getItem(key)!);
      checker.merge([entry]);
      return [[key, entry]];
    } catch {
      return [];
    }
  });
}

/**
 * Sets aside the days of other rules, and brings back those of the present ones, as
 * when an author takes a change back. Tells whether any was newly set aside.
 */
export function sortDays(game: Game): boolean {
  const history = historyOf(game);
  let hasChanged = false;
  try {
    for (const entry of historyOf(underAnyRules(game)).list().entries) {
      if (!isEarlier(game, entry)) continue;
      if (keepAside(game, entry)) hasChanged = true;
      storage.removeItem(keyOfDay(game, entry.date));
    }
    for (const [key, entry] of daysAside(game)) {
      if (isEarlier(game, entry) || history.load(entry.date).entry) continue;
      if (history.merge([entry]).merged > 0) storage.removeItem(key);
    }
  } catch {
    // With no room for a copy, the rest stay where they are until the next visit.
  }
  return hasChanged;
}

/** For days that were checked as they were read. */
function inMemory(game: Game, id = game.id): GameHistory<Progress> {
  return openHistory(
    { ...game, id, validate: () => true },
    new MemoryStorage(),
  );
}

/** A copy that has each day's best result under any rules, for counting. */
export function wholeHistoryOf(game: Game): GameHistory<Progress> {
  const whole = inMemory(game);
  whole.merge(historyOf(underAnyRules(game)).list().entries);
  whole.merge(daysAside(game).map(([, entry]) => entry));
  return whole;
}

/** An export lists the days that are set aside as a game of their own. */
export function exportedIdOfEarlier({ id }: Game): string {
  return `${id} under earlier rules`;
}

/** A copy that has the best of what is set aside for each day. */
export function earlierHistoryOf(game: Game): GameHistory<Progress> {
  const earlier = inMemory(game, exportedIdOfEarlier(game));
  earlier.merge(daysAside(game).map(([, entry]) => entry));
  return earlier;
}
