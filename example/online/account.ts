// The steps that a player takes with their account. Each gives its outcome in words.
import { say, TEXT } from "../rules/words.ts";
import {
  ApiError,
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
import { daysOnBoard, type DayTest } from "./shelves.ts";
import { isOnServer, sync } from "./sync.ts";

const PATIENCE_MS = 5000;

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
  const wasReached = await endsSoon(sync({ pull: true }));
  const playerId = playerAtBoard() ?? owner;
  const isSafe: DayTest = (game, day) => wasReached && isOnServer(game, day);
  const hasUnsent = daysOnBoard((game, day) => !isSafe(game, day)).length > 0;

  startSigningOut();
  expectSession(false);
  let words: string = TEXT.online.signedOut;
  if (keepsGames || !playerId) leaveGamesOnBoard();
  else if (!takeGamesOffBoard(playerId, isSafe)) {
    words = TEXT.online.signedOutNoRoom;
  } else if (hasUnsent) words = TEXT.online.signedOutUnsent;
  else words = TEXT.online.signedOutClean;

  await loadPlayer();
  const isFinished = await endsSoon(finishSigningOut());
  return isFinished ? words : `${words} ${TEXT.online.stillSigningOut}`;
}

/** Whether some work succeeds before a player who is leaving would give up on it. */
function endsSoon(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, false);
    work.then(() => true, () => false).then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Throws unless the session is this player's. Another window may have changed it. */
export async function checkSignedInAs(id: string | undefined): Promise<void> {
  await loadPlayer();
  if (!player || player.id !== id) throw new ApiError("signed_out");
}

export async function deleteAccount(id: string | undefined): Promise<string> {
  const isDeleted = await checkSignedInAs(id).then(() => call("DELETE", "me"))
    .then(() => true, unlessSignedOut);
  if (isDeleted) {
    expectSession(false);
    releaseBoard();
  }
  await loadPlayer();
  return isDeleted ? TEXT.online.deleted : TEXT.online.notDeleted;
}
