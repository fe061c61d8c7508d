// The days that this browser has on its board: those in storage, and those that
// storage had no room for, which last until the page closes.
import type { GameHistory, HistoryProblem } from "@scope/cumi";
import { on } from "../page/events.ts";
import { historyOf } from "../page/storage.ts";
import type { Game } from "../rules/games.ts";
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";
import type { Progress } from "../rules/progress.ts";

export type History = GameHistory<Progress>;

/** By the game's id. A page plays only one day. */
const unstored = new Map<string, SavedDay>();

on("played", (game, day, isStored) => {
  if (isStored) unstored.delete(game);
  else unstored.set(game, day);
});

export function listDays(game: Game): ReturnType<History["list"]> {
  const { entries, problems } = historyOf(game).list();
  const day = unstoredDayOf(game);
  if (!day) return { entries, problems };
  const others = entries.filter(({ date }) => date !== day.date);
  return { entries: [...others, day], problems };
}

/** The day that is only on the page, unless storage has caught up with it. */
function unstoredDayOf(game: Game): SavedDay | undefined {
  const day = unstored.get(game.id);
  const stored = day && historyOf(game).load(day.date).entry;
  if (!day || !stored) return day;
  const joined = joinDays(day, stored);
  if (!isSameDay(joined, stored)) return joined;
  unstored.delete(game.id);
}

/** Writes a day over one that it has all of. It throws if the game cannot read it. */
export function putDay(
  history: History,
  day: SavedDay,
): HistoryProblem | undefined {
  // Only `merge` puts a win over a loss, and only `save` replaces an equal result.
  const { merged, problems } = history.merge([day]);
  if (problems.length > 0) return problems[0];
  if (merged > 0 && isSameDay(history.load(day.date).entry, day)) return;
  const { date, data, ...outcome } = day;
  return history.save(date, data, outcome).problem;
}
