// Games that are put away on this device. Each account has a shelf, and guests share one.
import { daysAside, keepAside, sortDays } from "../page/earlier_days.ts";
import { emit } from "../page/events.ts";
import { historyOf, keysOfDays, storage } from "../page/storage.ts";
import { type Game, GAMES } from "../rules/games.ts";
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";
import { type History, listDays, putDay, removeDay } from "./local_days.ts";

/** Chooses some of a game's days. */
export type DayTest = (game: Game, day: SavedDay) => boolean;

export function isOnShelf(owner: string, game: Game, day: SavedDay): boolean {
  return isSameDay(shelfOf(owner, game).load(day.date).entry, day);
}

export function isShelfEmpty(owner: string): boolean {
  return GAMES.every((game) => keysOfDays(shelvedGame(owner, game)).size === 0);
}

export function isOnBoard(isChosen: DayTest): boolean {
  return GAMES.some((game) =>
    listDays(game).entries.some((day) => isChosen(game, day))
  );
}

/** Leaves the board as it is. Where there is no room, the shelf goes without. */
export function copyToShelf(owner: string): void {
  for (const game of GAMES) {
    for (const day of listDays(game).entries) addDay(shelfOf(owner, game), day);
  }
}

/** Takes days off the board, and tells whether all of them went. */
export function putAway(owner: string, isChosen: DayTest): boolean {
  for (const game of GAMES) {
    const shelf = shelfOf(owner, game);
    // Moving a day may free the room for one that the page could not store.
    for (let round = 1; round <= 2; round++) {
      emit("synced");
      const days = listDays(game).entries.filter((day) => isChosen(game, day));
      moveDays(days, historyOf(game), shelf);
    }
    moveEarlierDays(game, shelvedGame(owner, game));
  }
  emit("synced");
  return !isOnBoard(isChosen);
}

/** Puts a shelf's days on the board, and tells whether all of them came. */
export function bringBack(owner: string): boolean {
  if (isShelfEmpty(owner)) return true;
  for (const game of GAMES) {
    const shelf = shelfOf(owner, game);
    // The rules may have changed since the days were put away.
    sortDays(shelvedGame(owner, game));
    moveDays(daysIn(shelf), shelf, historyOf(game));
    moveEarlierDays(shelvedGame(owner, game), game);
  }
  emit("synced");
  return isShelfEmpty(owner);
}

/** For days that are safe elsewhere. Without an `owner`, they go from the board. */
export function discard(isChosen: DayTest, owner?: string): void {
  for (const game of GAMES) {
    const history = owner ? shelfOf(owner, game) : historyOf(game);
    for (const day of daysIn(history)) {
      if (isChosen(game, day)) removeDay(history, day.date);
    }
  }
}

function shelvedGame(owner: string, game: Game): Game {
  return { ...game, id: `${game.id} of ${owner}` };
}

function shelfOf(owner: string, game: Game): History {
  return historyOf(shelvedGame(owner, game));
}

/** The days that were played under earlier rules go wherever the others do. */
function moveEarlierDays(from: Game, to: Game): void {
  try {
    for (const [key, day] of daysAside(from)) {
      keepAside(to, day);
      storage.removeItem(key);
    }
  } catch {
    // With no room for a copy, the rest stay where they are.
  }
}

function daysIn(history: History): SavedDay[] {
  return history.list().entries;
}

function moveDays(days: SavedDay[], from: History, to: History): void {
  for (const day of days) if (addDay(to, day)) removeDay(from, day.date);
}

function addDay(history: History, day: SavedDay): boolean {
  const { entry } = history.load(day.date);
  return !putDay(history, entry ? joinDays(entry, day) : day);
}
