// Whose games this browser holds, since several players may share it.
import type { GameHistory } from "@scope/cumi";
import { emit } from "../page/events.ts";
import { historyOf, recall, remember, storage } from "../page/storage.ts";
import { type Game, GAMES } from "../rules/games.ts";
import type { Progress } from "../rules/progress.ts";

type History = GameHistory<Progress>;

/** No player has this id, so whoever signs in next is asked. */
const UNKNOWN_OWNER = "an earlier player";

/** For a browser whose storage is too full to remember. */
let ownerOfThisPage: string | undefined;

/** The player whose account this browser was last synced with, if any. */
export function owner(): string | undefined {
  return recall("owner") as string | null ?? ownerOfThisPage;
}

/**
 * Notes that some account was used here, if none is known. A browser may hold an
 * account's games but no owner, and they must not go unasked to the next player.
 */
export function noteUnknownOwner(): void {
  if (owner() !== undefined) return;
  ownerOfThisPage = UNKNOWN_OWNER;
  remember("owner", UNKNOWN_OWNER);
}

export function hasStoredGames(): boolean {
  return GAMES.some((game) => historyOf(game).list().entries.length > 0);
}

/** Makes the games here a player's, and brings back any that were put away for them. */
export function claimDevice(playerId: string): void {
  ownerOfThisPage = playerId;
  remember("owner", playerId);
  for (const game of GAMES) {
    const shelf = shelfOf(game, playerId);
    if (shelf.list().entries.length === 0) continue;
    moveDays(shelf, historyOf(game));
    emit("synced");
  }
}

/** Clears the board for someone else, and tells whether there was room to. */
export function putGamesAway(): boolean {
  return GAMES.every((game) =>
    moveDays(historyOf(game), shelfOf(game, owner()!))
  );
}

/** The server may not have all of a player's days, so they are kept here too. */
function shelfOf(game: Game, playerId: string): History {
  return historyOf({ ...game, id: `${game.id} of ${playerId}` });
}

function moveDays(from: History, to: History): boolean {
  for (const entry of from.list().entries) {
    if (to.merge([entry]).problems.length > 0) return false;
    storage.removeItem(`cumi:${from.game}:${entry.date}`);
  }
  return true;
}
