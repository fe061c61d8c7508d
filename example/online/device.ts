// Whose games are on the board, since several players may share a browser.
import { forgetAnswersSeen } from "../page/answers_seen.ts";
import { recall, remember, storage } from "../page/storage.ts";
import { type Game, GAMES } from "../rules/games.ts";
import type { SavedDay } from "../rules/joining.ts";
import { listDays } from "./local_days.ts";
import {
  bringBack,
  copyToShelf,
  type DayTest,
  discard,
  isOnBoard,
  isOnShelf,
  isShelfEmpty,
  putAway,
} from "./shelves.ts";

/** The owner once an account has left. No player has this id, so the next is asked. */
const GUESTS = "an earlier player";

/** For a browser whose storage is too full to remember. */
let ownerOfThisPage: string | undefined;

/** It is undefined until an account is used here. The first one takes the games unasked. */
function owner(): string | undefined {
  return recall("owner") as string | null ?? ownerOfThisPage;
}

function setOwner(id: string): void {
  ownerOfThisPage = id;
  remember("owner", id);
  if (recall("owner") !== id) storage.removeItem("cumi-owner");
}

/** The id of the player whose account the board is synced with, if any. */
export function playerAtBoard(): string | undefined {
  return owner() === GUESTS ? undefined : owner();
}

/** A player's shelf has a copy of each day that they left on the board. */
function isNotFrom(playerId: string): DayTest {
  return (game, day) => !isOnShelf(playerId, game, day);
}

/** Whether the board has games that may not be this player's. */
export function hasOthersGames(playerId: string): boolean {
  return (owner() ?? playerId) !== playerId && isOnBoard(isNotFrom(playerId));
}

export function othersDays(playerId: string, game: Game): SavedDay[] {
  return listDays(game).entries.filter((day) =>
    !isOnShelf(playerId, game, day)
  );
}

/** Puts them on the guests' shelf, and tells whether there was room. */
export function putOthersGamesAway(playerId: string): boolean {
  remember("guests-told", 0);
  return putAway(GUESTS, isNotFrom(playerId));
}

export function hasGuestsGames(): boolean {
  return !isShelfEmpty(GUESTS);
}

/** Whether the board should still say that some games were put away. */
export function shouldTellGuests(): boolean {
  return !recall("guests-told") && hasGuestsGames();
}

export function stopTellingGuests(): void {
  remember("guests-told", 1);
}

export function bringGuestsGamesBack(): boolean {
  return bringBack(GUESTS);
}

/**
 * Makes the board a player's, and brings back the games that were put away for them.
 * It tells whether there was room for those.
 */
export function claimBoard(playerId: string): boolean {
  if (owner() !== playerId) {
    setOwner(playerId);
    // Another player may have put away what this one left on the board.
    discard((game, day) => isOnShelf(playerId, game, day), GUESTS);
  }
  return bringBack(playerId);
}

/** What is played from now on is a guest's. */
export function releaseBoard(): void {
  setOwner(GUESTS);
}

/** The games stay on the board, and will be known as their player's. */
export function leaveGamesOnBoard(): void {
  const playerId = playerAtBoard();
  if (playerId) copyToShelf(playerId);
  releaseBoard();
}

/** Leaves a clean board, and tells whether there was room for the days that stay here. */
export function takeGamesOffBoard(
  playerId: string,
  isOnServer: DayTest,
): boolean {
  releaseBoard();
  GAMES.forEach(forgetAnswersSeen);
  discard(isOnServer);
  const isClean = putAway(playerId, () => true);
  discard(isOnServer, playerId);
  return isClean;
}
