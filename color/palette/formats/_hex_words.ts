// The words of a .hex file: which are colors, and which may be colors gone wrong.
import { parseColor } from "../../css/parse_color.ts";
import type { Rgb } from "../../types.ts";

// Three digits need their "#": "100" is what a spreadsheet leaves of "000100".
// Eight are refused, since some programs put alpha first and others last.
const COLOR = /^(?:(?:#|0x)?([\da-f]{6})|#([\da-f]{3}))$/i;
const WORDS = /[^\s,;"']+/g;

/** The longer English words that are written in hex digits alone. */
const ENGLISH =
  /^(acceded?|added|beaded|bedded|beefed|ceded|dabbed|decade|decaf|deeded|defaced?|ebbed|effaced?|facade|faced|faded)$/i;

/** Like "coffee", "base03" and "red500", and not like "ffo000". */
const LIKE_A_NAME = /^(?!(.)\1)[a-z]+\d*[a-f]?$/i;

export function wordsOf(text: string): string[] {
  return text.match(WORDS) ?? [];
}

export function isHexColor(word: string): boolean {
  return COLOR.test(word);
}

export function hexColorOf(word: string): Rgb | undefined {
  const [, long, short] = COLOR.exec(word) ?? [];
  const digits = long ?? short;
  return digits === undefined ? undefined : parseColor(digits);
}

/** Whether a word could be a color, or one that is cut short or has one wrong letter or "#". */
export function mayBeColor(word: string): boolean {
  const digits = word.replace(/#|^0x/gi, "");
  const wrongCount = digits.replace(/[\da-f]/gi, "").length;
  return wrongCount === 0 || (wrongCount === 1 && /^.?.{6}$/.test(digits));
}

/** Whether a word is a color, whole or mistyped, and can hardly be a name. */
export function isMeantAsColor(word: string): boolean {
  if (ENGLISH.test(word)) return false;
  if (/^(?:(?:#|0x)\w{3}|(?=[a-f]*\d)[\da-f]{5}|[\da-f]{5,}$)/i.test(word)) {
    return true;
  }
  return /^[\da-z]{6}$/i.test(word) && mayBeColor(word) &&
    !LIKE_A_NAME.test(word);
}
