// A .hex file: colors in hex, mostly one to a line, and perhaps each with a label.
import { refuse } from "../../../_internal/check/errors.ts";
import { packRgb } from "../../space/_channel.ts";
import type { Rgb } from "../../types.ts";
import { READ_PALETTE } from "../_checked_palette.ts";
import {
  hexColorOf,
  isHexColor,
  isMeantAsColor,
  mayBeColor,
  wordsOf,
} from "./_hex_words.ts";
import type { Line, PaletteFile, Row } from "./_palette_file.ts";

const COMMENT = /^(;|\/\/|#(\s|$))/;

/** A first word, what parts it from its label, and the label. */
const LABELED = /^["']?([#\w]+)["']?([\s,;:=](?:[\s,;:=/-]|#\s)*)(.*)$/s;
const COMMENT_START = /\s;|\s#\s|\/\//;
const QUOTED = /^(["'])(.*)\1,?$/s;

export function readHex(allLines: Line[]): PaletteFile {
  const lines = allLines.filter(({ text }) => !COMMENT.test(text));
  const isLabeled = hasLabels(lines.map(({ text }) => wordsOf(text)));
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
function readLabeled({ number, text }: Line): Row | undefined {
  const [, word = "", separator = "", label = ""] = LABELED.exec(text) ?? [];
  const value = hexColorOf(word);
  if (!value || isMeantAsColor(wordsOf(label)[0] ?? "")) return;
  // A comment or a quotation may mention any color.
  const isQuoted = /^(["'])((?!\1).)*\1,?$/s.test(label);
  const said = isQuoted ? "" : (separator + label).split(COMMENT_START)[0]!;
  if (hasOtherColor(wordsOf(said), value)) {
    const expected = "one with no other color in it: give each color a line";
    refuse(
      READ_PALETTE,
      `the name in line ${number}`,
      label,
      expected,
      SyntaxError,
    );
  }
  return { name: label.replace(QUOTED, "$2"), value };
}

/** Whether a label goes on to another color. It may repeat its own. */
function hasOtherColor([first = "", ...later]: string[], own: Rgb): boolean {
  // After a plain word, a number is part of the name: "SKU 012345", "DMC #321".
  const startsPlainly = !mayBeColor(first);
  const isNumber = (word: string): boolean =>
    startsPlainly && /^(\d+|#\d{3})$/.test(word);
  return later.some((word) => {
    const color = !isNumber(word) && isMeantAsColor(word) && hexColorOf(word);
    return color && packRgb(color) !== packRgb(own);
  });
}

/** Where there are labels, "Facade" after a color is not taken for another. */
function readColors({ number, text }: Line, isLabeled: boolean): Row[] {
  const words = wordsOf(text);
  const place = words.length > 1
    ? `a word in line ${number}`
    : `line ${number}`;
  const mayBeLabel = (word: string, i: number): boolean =>
    isLabeled && i > 0 && !isMeantAsColor(word);
  return words.map((word, i) => ({
    name: "",
    value: (mayBeLabel(word, i) ? undefined : hexColorOf(word)) ??
      refuse(
        READ_PALETTE,
        place,
        word,
        'six hex digits, or a first line "GIMP Palette" or "JASC-PAL"',
        SyntaxError,
      ),
  }));
}
