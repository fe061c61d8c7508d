// Who is signed in, as far as this page knows.
import { recall, remember } from "../page/storage.ts";
import type { Profile } from "../server/accounts/accounts.ts";
import { call, hasSession, unlessSignedOut } from "./api.ts";
import { noteUnknownOwner } from "./device.ts";

export let player: Profile | undefined;

/** For a browser whose storage is too full to remember. */
let hadSession = false;

/** Asks the server, unless the player has not opted in. */
export async function loadPlayer(): Promise<void> {
  if (hasSession()) expectSession(true);
  player = hasSession()
    ? await call<Profile>("GET", "me").catch(unlessSignedOut)
    : undefined;
  const hasHadAccount = hadSession || recall("had-session") !== null;
  if (!player && hasHadAccount) noteUnknownOwner();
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
