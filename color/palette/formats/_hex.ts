// A .hex file: colors in hex, mostly one to a line, and perhaps each with a label.
import { refuse } from "../../../_internal/check/errors.ts";
import { READ_PALETTE } from "../_checked_palette.ts";
import { hasAnotherEntry, withoutAsides } from "./_hex_label.ts";
import {
  hexColorOf,
  isEnglish,
  isHexColor,
  isMeantAsColor,
  mayBeColor,
  wordsOf,
} from "./_hex_words.ts";
import type { Line, PaletteFile, Row } from "./_palette_file.ts";

const COMMENT = /^(;|\/\/|#(\s|$))/;

/** A first word, what parts it from its label, and the label. */
const LABELED = /^["']?([#\w]+)["']?([\s,;:=](?:[\s,;:=/-]|#\s)*)(.*)$/s;
const QUOTED = /^(["'])(.*)\1,?$/s;
const ONE_QUOTATION = /^("[^"]*"|'[^']*'),?$/;
const DECIMAL_ROW = /^(\d{1,3}\s+){2}\d{1,3}(\s+\D|$)/;

export function readHex(allLines: Line[]): PaletteFile {
  const lines = allLines.filter(({ text }) => !COMMENT.test(text));
  const isLabeled = lines.some(hasQuotedName) ||
    hasLabels(lines.map(({ text }) => wordsOf(text)));
  const rows = lines.flatMap((line) =>
    (isLabeled ? readLabeled(line) : undefined) ?? readColors(line, isLabeled)
  );
  return { name: "", rows };
}

/** The whole file decides, because a label like "Facade" or "500" is hex too. */
function hasLabels(lines: string[][]): boolean {
  const others = lines.flat().filter((word) => !isHexColor(word));
  const hasRowOfColors = lines.some((words) =>
    words.length > 1 && words.every(isHexColor) && isMeantAsColor(words[1]!)
  );
  return others.some((word) => !hasRowOfColors || !mayBeColor(word));
}

/** A line's one color and its label, unless a color comes next. */
function readLabeled(line: Line): Row | undefined {
  const [, word = "", separator = "", label = ""] = LABELED.exec(line.text) ??
    [];
  const value = hexColorOf(word);
  if (!value) return;
  const row = { name: label.replace(QUOTED, "$2"), value };
  if (isQuotedName(label, line)) return row;
  if (isMeantAsColor(wordsOf(label)[0] ?? "")) return;
  const bareLabel = withoutAsides(separator, label);
  if (isListOfColors(separator, bareLabel)) return;
  if (hasAnotherEntry({ word, value, separator }, bareLabel)) {
    refuse(
      READ_PALETTE,
      `the name in line ${line.number}`,
      label,
      "one with no other color in it: give each color a line, or put the name in quotes if it is all one name",
      SyntaxError,
    );
  }
  return row;
}

function hasQuotedName(line: Line): boolean {
  return isQuotedName(LABELED.exec(line.text)?.[3] ?? "", line);
}

function isQuotedName(label: string, { text }: Line): boolean {
  if (!ONE_QUOTATION.test(label)) return false;
  const words = wordsOf(label);
  // After a color in quotes, one word in quotes may be the next color, mistyped.
  const mayBeItem = words.length === 1 && /^["']/.test(text);
  return !mayBeItem && !words.every(isHexColor);
}

/** Whether what follows a color is more colors, of which the first may be mistyped. */
function isListOfColors(separator: string, bareLabel: string): boolean {
  const [first = "", ...later] = wordsOf(bareLabel);
  if (!later.every(isHexColor) || !later.some(isMeantAsColor)) return false;
  const mayBeItem = isHexColor(first) ? !isEnglish(first) : mayBeColor(first);
  return mayBeItem && wordsOf(separator).length === 0;
}

/** Where there are labels, "facade" after a color is not taken for another. */
function readColors(line: Line, isLabeled: boolean): Row[] {
  return wordsOf(line.text).map((word, i) => {
    const mayBeLabel = isLabeled && i > 0 && isEnglish(word);
    const value = mayBeLabel ? undefined : hexColorOf(word);
    return { name: "", value: value ?? refuseWord(line, word) };
  });
}

function refuseWord({ number, text }: Line, word: string): never {
  const isAlone = wordsOf(text).length === 1;
  const place = isAlone ? `line ${number}` : `a word in line ${number}`;
  let expected = "six hex digits";
  if (DECIMAL_ROW.test(text)) {
    expected +=
      ', or a first line "GIMP Palette" above rows of red, green and blue';
  } else if (!isAlone) {
    expected +=
      ": a line holds only colors, or one color and then its name, in quotes if it starts like a color";
  }
  refuse(READ_PALETTE, place, word, expected, SyntaxError);
}
