// What may be a name, and when two names are the same.
import { refuse } from "../http/input.ts";
import type { LoginId } from "../store/players.ts";
import { MAX_NAME_LENGTH } from "./limits.ts";

/** Characters that take no room, like the zero-width space. */
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cf}]/gu;
/** Characters drawn as a space: blank Braille, hieroglyphs and note heads too. */
const BLANKS = /[\p{Zs}\u2800\u{13441}\u{13442}\u{1d159}]+/gu;

function refuseLength(value: string): never {
  const expected = `1 to ${MAX_NAME_LENGTH} characters`;
  return refuse("The name", value, expected, "name_length");
}

/** A name as it was typed: on one line, and unable to reorder the text around it. */
export function readName(value: unknown): string {
  if (typeof value !== "string") return refuse("The name", value, "text");
  const spaced = value.trim().replace(/\p{Zs}+/gu, " ");
  // Normalizing long text can be slow, and never shortens it by this much.
  if (spaced.length > 8 * MAX_NAME_LENGTH) refuseLength(value);
  const name = spaced.normalize("NFC");
  if (!name || [...name].length > MAX_NAME_LENGTH) refuseLength(value);
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/u.test(name)) {
    refuse("The name", value, "no control characters", "name_characters");
  }
  return name;
}

/** A name that a player chooses now, which must also have something to see. */
export function readNewName(value: unknown): string {
  const name = readName(value);
  return /[^\p{M} ]/u.test(asSeen(name)) ? name : refuseLength(name);
}

/**
 * The login for a name, whatever its case, width and invisible characters. A stored
 * login may still hold those characters, so an account is also looked for under `legacy`.
 */
export function loginsOf(name: string): { login: LoginId; legacy: LoginId } {
  const folded = (text: string) => text.normalize("NFKC").toLowerCase();
  return {
    login: ["password", folded(asSeen(name))],
    legacy: ["password", folded(name)],
  };
}

function asSeen(name: string): string {
  return name.replace(UNSEEN, "").replace(BLANKS, " ").trim();
}
