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
const QUOTED = /^(["'])(.*)\1,?$/s;

export function readHex(allLines: Line[]): PaletteFile {
  const lines = allLines.filter(({ text }) => !COMMENT.test(text));
  const isLabeled = hasLabels(lines.map(({ text }) => wordsOf(text)));
  const rows = lines.flatMap((line) =>
    isLabeled
      ? readLabeled(line) ?? readColors(line, true)
      : readColors(line, false)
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

/** A line's one color and its label, unless that would swallow another color. */
function readLabeled({ text }: Line): Row | undefined {
  const [, word = "", separator = "", label = ""] = LABELED.exec(text) ?? [];
  const value = hexColorOf(word);
  const [first = "", ...later] = wordsOf(label);
  if (!value || isMeantAsColor(first)) return;
  // A comment or a quotation may mention any color.
  const isSetApart = /\s[;#]|\/\//.test(separator) ||
    /^(["'])((?!\1).)*\1,?$/s.test(label);
  if (!isSetApart && hasOtherColor(first, later, value)) return;
  return { name: label.replace(QUOTED, "$2"), value };
}

/** Whether a label goes on to another color. It may repeat its own. */
function hasOtherColor(first: string, later: string[], own: Rgb): boolean {
  // A name may end in a word that only happens to be hex: "Order 123456", "Old facade".
  const endsInName = !mayBeColor(first) &&
    /^(?:[1-9]\d+|facade|decade)$/i.test(later.at(-1) ?? "");
  return later.slice(0, endsInName ? -1 : undefined).some((word) => {
    const color = isMeantAsColor(word) && hexColorOf(word);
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
