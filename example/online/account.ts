// The steps that a player takes with their account. Each gives its outcome in words.
import { say, TEXT } from "../rules/words.ts";
import {
  call,
  finishSigningOut,
  isSigningOut,
  startSigningOut,
  unlessSignedOut,
} from "./api.ts";
import {
  claimBoard,
  leaveGamesOnBoard,
  playerAtBoard,
  putOthersGamesAway,
  releaseBoard,
  takeGamesOffBoard,
} from "./device.ts";
import { expectSession, loadPlayer, player, wasSignedOut } from "./player.ts";
import { type DayTest, isOnBoard } from "./shelves.ts";
import { isOnServer, sync } from "./sync.ts";

/** Learns who is signed in, and syncs. */
export async function catchUp(): Promise<string> {
  await finishSigningOut().catch(() => {});
  const outcome = await sync({ pull: true }).catch(unlessSignedOut);
  if (!outcome) await loadPlayer();
  if (isSigningOut()) return TEXT.online.stillSigningOut;
  if (wasSignedOut()) return TEXT.online.sessionEnded;
  const { isInSync, trouble } = outcome ?? {};
  if (trouble) return say(TEXT.online.notInSync, { trouble });
  return isInSync ? TEXT.online.inSync : "";
}

export async function signIn(
  route: "sign-in" | "sign-up",
  credentials: { name: string; password: string },
): Promise<void> {
  // Or the last player's session would stay open on the server.
  await finishSigningOut();
  await call("POST", route, credentials);
}

/** Answers the question of whose games are on the board, and tells if there was room. */
export function answerWhose({ areMine }: { areMine: boolean }): boolean {
  const { id } = player!;
  if (!areMine && !putOthersGamesAway(id)) return false;
  claimBoard(id);
  return true;
}

/** It works with no network too. The server is then told when it can be reached. */
export async function signOut(
  { keepsGames }: { keepsGames: boolean },
): Promise<string> {
  // First, since the sync lets go of the board if it finds that the session has ended.
  const owner = playerAtBoard();
  const wasReached = await sync({ pull: true }).then(() => true, () => false);
  const playerId = playerAtBoard() ?? owner;
  const isSafe: DayTest = (game, day) => wasReached && isOnServer(game, day);
  const hasUnsent = isOnBoard((game, day) => !isSafe(game, day));

  startSigningOut();
  expectSession(false);
  let words: string = TEXT.online.signedOut;
  if (keepsGames || !playerId) leaveGamesOnBoard();
  else if (!takeGamesOffBoard(playerId, isSafe)) {
    words = TEXT.online.signedOutNoRoom;
  } else if (hasUnsent) words = TEXT.online.signedOutUnsent;
  else words = TEXT.online.signedOutClean;

  const unfinished = await catchUp();
  return `${words} ${unfinished}`.trim();
}

export async function deleteAccount(): Promise<string> {
  const isDeleted = await call("DELETE", "me").then(
    () => true,
    unlessSignedOut,
  );
  if (isDeleted) {
    expectSession(false);
    releaseBoard();
  }
  await loadPlayer();
  return isDeleted ? TEXT.online.deleted : TEXT.online.notDeleted;
}
