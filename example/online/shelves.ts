// Games that are put away on this device. Each account has a shelf, and guests share one.
// A shelf is stored as a game of another id, so it and the board are both a `Game` here.
import { moveAnswersSeen } from "../page/answers_seen.ts";
import {
  daysAside,
  isEarlier,
  keepAside,
  sortDays,
} from "../page/earlier_days.ts";
import { emit } from "../page/events.ts";
import { historyOf, keyOfDay, keysOfDays, storage } from "../page/storage.ts";
import { type Game, GAMES } from "../rules/games.ts";
import { joinDays, type SavedDay } from "../rules/joining.ts";
import { listDays, putDay } from "./local_days.ts";

/** Chooses some of a game's days. */
export type DayTest = (game: Game, day: SavedDay) => boolean;

const EVERY_DAY: DayTest = () => true;

function shelfOf(owner: string, game: Game): Game {
  return { ...game, id: `${game.id} of ${owner}` };
}

/** Each day with its key in storage, those of earlier rules too. */
function daysIn(place: Game): [key: string, day: SavedDay][] {
  const days = listDays(place).entries
    .map((day): [string, SavedDay] => [keyOfDay(place, day.date), day]);
  return [...days, ...daysAside(place)];
}

/** A test for the days of which a shelf now has an exact copy. */
export function isOnShelfOf(owner: string): DayTest {
  const shelved = new Set(
    GAMES.flatMap((game) =>
      daysIn(shelfOf(owner, game)).map(([, day]) =>
        JSON.stringify([game.id, day])
      )
    ),
  );
  return (game, day) => shelved.has(JSON.stringify([game.id, day]));
}

export function isShelfEmpty(owner: string): boolean {
  return GAMES.every((game) => keysOfDays(shelfOf(owner, game)).size === 0);
}

export function daysOnBoard(
  isChosen: DayTest,
): { game: Game; day: SavedDay }[] {
  return GAMES.flatMap((game) => daysIn(game).map(([, day]) => ({ game, day })))
    .filter(({ game, day }) => isChosen(game, day));
}

/** Leaves the board as it is. Where there is no room, the shelf goes without. */
export function copyToShelf(owner: string): void {
  for (const { game, day } of daysOnBoard(EVERY_DAY)) {
    addDay(shelfOf(owner, game), day);
  }
}

/** Takes days off the board, and tells whether all of them went. */
export function putAway(owner: string, isChosen = EVERY_DAY): boolean {
  for (const game of GAMES) {
    const shelf = shelfOf(owner, game);
    // Moving a day may free the room for one that the page could not store.
    for (let round = 1; round <= 2; round++) {
      emit("synced");
      moveDays(game, shelf, (day) => isChosen(game, day));
    }
    moveAnswersSeen(game, shelf);
  }
  emit("synced");
  return daysOnBoard(isChosen).length === 0;
}

/** Puts a shelf's days on the board, and tells whether all of them came. */
export function bringBack(owner: string): boolean {
  for (const game of GAMES) moveAnswersSeen(shelfOf(owner, game), game);
  if (isShelfEmpty(owner)) return true;
  for (const game of GAMES) {
    const shelf = shelfOf(owner, game);
    // The rules may have changed since the days were put away.
    sortDays(shelf);
    moveDays(shelf, game, () => true);
  }
  emit("synced");
  return isShelfEmpty(owner);
}

/** For days that are safe elsewhere. Without an `owner`, they go from the board. */
export function discard(isChosen: DayTest, owner?: string): void {
  for (const game of GAMES) {
    for (const [key, day] of daysIn(owner ? shelfOf(owner, game) : game)) {
      if (isChosen(game, day)) storage.removeItem(key);
    }
  }
}

function moveDays(from: Game, to: Game, isChosen: (day: SavedDay) => boolean) {
  for (const [key, day] of daysIn(from)) {
    if (isChosen(day) && addDay(to, day)) storage.removeItem(key);
  }
}

/** Tells whether there was room. */
function addDay(place: Game, day: SavedDay): boolean {
  try {
    if (isEarlier(place, day)) {
      keepAside(place, day);
      return true;
    }
    const history = historyOf(place);
    const { entry } = history.load(day.date);
    return !putDay(history, entry ? joinDays(entry, day) : day);
  } catch {
    return false;
  }
}
