// Who is signed in, as far as this page knows.
import { recall, remember } from "../page/storage.ts";
import type { Profile } from "../server/accounts/accounts.ts";
import { call, hasSession, unlessSignedOut } from "./api.ts";
import {
  leaveGamesOnBoard,
  othersDays,
  playerAtBoard,
  releaseBoard,
} from "./device.ts";

/** It is also undefined for a player who is signed in, until the server has answered. */
export let player: Profile | undefined;

/** For a browser whose storage is too full to remember. */
let hadSession = false;

/** Asks the server, unless the player has not opted in. */
export async function loadPlayer(): Promise<void> {
  if (hasSession()) expectSession(true);
  const profile = hasSession()
    ? await call<Profile>("GET", "me").catch(unlessSignedOut)
    : undefined;
  // Another tab may have signed out meanwhile.
  player = hasSession() ? profile : undefined;
  const owner = playerAtBoard();
  if (player && (owner ?? player.id) === player.id) return;
  // Until now the owner took themselves to be signed in, so all the games are theirs.
  if (!player && wasSignedOut()) leaveGamesOnBoard();
  else if (owner || hadSession || recall("had-session") !== null) {
    releaseBoard();
  }
}

/** Whether the games here may be another player's. Nothing is synced while so. */
export function mustAskWhose(): boolean {
  return player !== undefined && hasSession() &&
    othersDays(player.id).length > 0;
}

/** Whether a session has ended without the player's knowing. */
export function wasSignedOut(): boolean {
  return Boolean(recall("had-session") ?? hadSession) && !hasSession();
}

/** Notes whether the player takes themselves to be signed in. */
export function expectSession(isExpected: boolean): void {
  hadSession = isExpected;
  // Either digit fits where the other was, even in a storage that is full.
  remember("had-session", Number(isExpected));
}
