// Whether a label in a .hex file runs on into another entry, as "Red 00ff00 Green"
// does, or only mentions a color, as "primary, hover #cc0000" does.
import { packRgb } from "../../space/_channel.ts";
import type { Rgb } from "../../types.ts";
import { hexColorOf, isMeantAsColor } from "./_hex_words.ts";

/** How a line writes its first color. */
export interface FirstColor {
  word: string;
  value: Rgb;
  /** What parts it from its label. */
  separator: string;
}

const COMMENT_START = /\s;|\s#\s|\/\//;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;
/** What stands in for an aside, which may be all of an entry's name. */
const ASIDE = "()";
const WORDS_AND_GAPS = /([\s,;:=/|"'](?:[\s,;:=/|"'-])*)/;

/** For a label as `withoutAsides` leaves it. */
export function hasAnotherEntry(first: FirstColor, bareLabel: string): boolean {
  // Words are at the even places, and the gaps between them at the odd ones.
  const parts = bareLabel.split(WORDS_AND_GAPS);
  for (let i = 2; i < parts.length; i += 2) {
    const word = parts[i]!;
    const value = hexColorOf(word);
    if (!value || !isMeantAsColor(word)) continue;
    const [before, , after = "", next = ""] = parts.slice(i - 1, i + 3);
    const isOther = packRgb(value) !== packRgb(first.value);
    if (isOther && isEntry(first, before!, word, after, next)) return true;
  }
  return false;
}

/** A comment, a remark in brackets and a quoted phrase may say anything. */
export function withoutAsides(separator: string, label: string): string {
  return (separator + label).split(COMMENT_START)[0]!
    .slice(separator.length)
    .replace(BRACKETED, ASIDE)
    .replace(/"[^"]*"/g, (quoted) => /\s/.test(quoted) ? ASIDE : quoted);
}

function isEntry(
  first: FirstColor,
  before: string,
  word: string,
  after: string,
  next: string,
): boolean {
  // As in "hover: #cc0000", the color belongs to the word before it.
  if (/[:=]/.test(before)) return false;
  const isWrittenAlike = next !== "" &&
    prefixOf(word) === prefixOf(first.word) &&
    marksOf(after) === marksOf(first.separator);
  // A name may have a number in it: "LEGO 300121 Red", "DMC #321".
  if (/^(\d+|#\d{3})$/.test(word)) {
    return isWrittenAlike && /[:=/-]/.test(after);
  }
  const startsField = /[,;\t]/.test(before);
  const hasOwnName = /^\s+$/.test(after) && /^[A-Z]/.test(next);
  return isWrittenAlike || startsField || hasOwnName;
}

function prefixOf(color: string): string {
  return /^(#|0x)?/i.exec(color)![0];
}

function marksOf(gap: string): string {
  return gap.replace(/[\s"']/g, "");
}
