// The server's refusals, in the player's language. The server's one page uses this too.
import { formatDay, say, TEXT } from "../rules/words.ts";
import {
  MAX_NAME_LENGTH,
  MIN_PASSWORD_LENGTH,
} from "../server/accounts/limits.ts";
import type { Code } from "../server/http/refusal.ts";

/** The server's codes, and the page's own for an answer that has none. */
export type Failure = Code | "unreachable" | "unavailable";

const WORDS: Partial<Record<Failure, string>> = {
  unreachable: TEXT.online.unreachable,
  unavailable: TEXT.online.unavailable,
  stopping: TEXT.online.unavailable,
  store_version: TEXT.online.unavailable,
  store_down: TEXT.online.storeDown,
  too_many: TEXT.online.tooMany,
  daily_limit: TEXT.online.dailyLimit,
  name_length: say(TEXT.online.nameLength, { max: MAX_NAME_LENGTH }),
  name_characters: TEXT.online.nameCharacters,
  name_taken: TEXT.online.nameTaken,
  password_short: say(TEXT.online.passwordShort, { min: MIN_PASSWORD_LENGTH }),
  password_long: TEXT.online.passwordLong,
  wrong_credentials: TEXT.online.wrongCredentials,
  wrong_password: TEXT.online.wrongPassword,
  signed_out: TEXT.online.sessionEnded,
  forbidden: TEXT.online.forbidden,
  sign_in_expired: TEXT.online.signInExpired,
  sign_in_refused: TEXT.online.signInRefused,
  provider_failed: TEXT.online.providerDown,
  provider_down: TEXT.online.providerDown,
};

/** A code with no words of its own is one that a player can do nothing about. */
export function wordsFor(code: Failure): string {
  return WORDS[code] ?? TEXT.online.failed;
}

/** A message whose blank is a day. */
export function aboutDay(date: string, message: string): string {
  return say(message, { date: formatDay(date, { dateStyle: "long" }) });
}
