// The words of a .hex file: which are colors, which are names, and which may be colors
// gone wrong.
import { parseColor } from "../../css/parse_color.ts";
import type { Rgb } from "../../types.ts";

// Three digits need their "#": "100" is what a spreadsheet leaves of "000100".
// Eight are refused, since some programs put alpha first and others last.
const COLOR = /^(?:(?:#|0x)?([\da-f]{6})|#([\da-f]{3}))$/i;
const WORDS = /[^\s,;"']+/g;

/** The English words that are six hex digits too. */
const ENGLISH =
  /^(accede|beaded|bedded|beefed|dabbed|decade|decaff|deeded|deface|efface|facade)$/i;

/** Hex letters that start as colors do: "Ffffff", "Dadada", or "Oabcde" with O for 0. */
const UNLIKE_A_WORD = /^(?:([a-f]{1,2})\1[a-f]*|o[a-f]{5})$/i;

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

export function isEnglish(word: string): boolean {
  return ENGLISH.test(word);
}

/** Programs write hex in one case, so a capital and then small letters make a name. */
export function isCapitalized(word: string): boolean {
  return /^[A-Z][a-zà-ÿ]+$/.test(word) && !UNLIKE_A_WORD.test(word);
}

/** Whether a word could be a color, or one that is cut short or has one wrong letter or "#". */
export function mayBeColor(word: string): boolean {
  if (isCapitalized(word)) return false;
  const digits = word.replace(/#|^0x/gi, "");
  const wrongCount = digits.replace(/[\da-f]/gi, "").length;
  return wrongCount === 0 || (wrongCount === 1 && /^.?.{6}$/.test(digits));
}

/** Whether a word is a color, whole or mistyped, and can hardly be a name. */
export function isMeantAsColor(word: string): boolean {
  if (isCapitalized(word) || isEnglish(word)) return false;
  if (isHexColor(word)) return true;
  if (/^[a-f]{5,}$/i.test(word)) return UNLIKE_A_WORD.test(word);
  if (/^(?:(?:#|0x)\w{3}|(?=[a-f]*\d)[\da-f]{5}|[\da-f]{5,}$)/i.test(word)) {
    return true;
  }
  return /^[\da-z]{6}$/i.test(word) && mayBeColor(word) &&
    !LIKE_A_NAME.test(word);
}
