// Whose games are on the board, since several players may share a browser.
import { forget, recall, remember } from "../page/storage.ts";
import {
  bringBack,
  copyToShelf,
  daysOnBoard,
  type DayTest,
  discard,
  isOnShelfOf,
  isShelfEmpty,
  putAway,
} from "./shelves.ts";

/** The owner once an account has left. No player has this id, so the next is asked. */
const GUESTS = "an earlier player";

/** For a browser whose storage is too full to remember. */
let ownerOfThisPage: string | undefined;

/** It is undefined until an account is used here. */
function owner(): string | undefined {
  return recall("owner") as string | null ?? ownerOfThisPage;
}

function setOwner(id: string): void {
  ownerOfThisPage = id;
  remember("owner", id);
  if (recall("owner") !== id) forget("owner");
}

/** The id of the player whose account the board is synced with, if any. */
export function playerAtBoard(): string | undefined {
  return owner() === GUESTS ? undefined : owner();
}

export function hasHadOwner(): boolean {
  return owner() !== undefined;
}

/** A player's shelf has a copy of each day that they left on the board. */
function isNotFrom(playerId: string): DayTest {
  const isOnShelf = isOnShelfOf(playerId);
  return (game, day) => !isOnShelf(game, day);
}

/** The games on the board that may not be this player's. */
export function othersDays(playerId: string): ReturnType<typeof daysOnBoard> {
  const isOwner = (owner() ?? playerId) === playerId;
  return isOwner ? [] : daysOnBoard(isNotFrom(playerId));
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
    discard(isOnShelfOf(playerId), GUESTS);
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
  discard(isOnServer);
  const isClean = putAway(playerId);
  discard(isOnServer, playerId);
  return isClean;
}
