// Paint.NET's .txt: rows of AARRGGBB in hex, where ";" starts a comment. The format
// has no header, though Paint.NET and Lospec both start with a comment that names it.
import { refuse } from "../../../_internal/check/errors.ts";
import { parseColor } from "../../css/parse_color.ts";
import { packRgb } from "../../space/_channel.ts";
import { READ_PALETTE } from "../_checked_palette.ts";
import {
  alphaInLine,
  type Line,
  type PaletteFile,
  refuseLine,
  type Row,
} from "./_palette_file.ts";

const ROW = /^([\da-f]{2})([\da-f]{6})\s*(?:;.*)?$/is;
const SIGNATURE = /^;\s*paint\.net/i;
const LOSPEC_NAME = /^;\s*palette name\s*:/i;

function isRow({ text }: Line): boolean {
  return !text.startsWith(";");
}

export function isPaintNet(lines: Line[]): boolean {
  const rows = lines.filter(isRow);
  // What is left of a file that is cut off in its first row would pass for a .hex.
  const isCutOff = rows.length === 1 && /^ff[\da-f]{4}$/i.test(rows[0]!.text) &&
    SIGNATURE.test(lines[0]!.text);
  return isCutOff || ROW.test(rows[0]?.text ?? "");
}

export function readPaintNet(lines: Line[]): PaletteFile {
  const rows = lines.filter(isRow).map(readRow);
  if (!SIGNATURE.test(lines[0]!.text)) checkAlphaIsFirst(rows);
  const named = lines.find(({ text }) => LOSPEC_NAME.test(text));
  return { name: named?.text.replace(LOSPEC_NAME, "").trim() ?? "", rows };
}

function readRow(line: Line): Row {
  const [, alpha, hex] = ROW.exec(line.text) ??
    refuseLine(line, "eight hex digits, as AARRGGBB");
  return {
    name: "",
    value: parseColor(hex!),
    alpha: alphaInLine(line, parseInt(alpha!, 16)),
  };
}

/** Other programs write RRGGBBAA, which shows in where the rows have their ff. */
function checkAlphaIsFirst(rows: Row[]): void {
  const startsFull = ({ alpha }: Row): boolean => alpha!.value === 255;
  const endsFull = ({ value }: Row): boolean => value.b === 255;
  const isClearIfLast = ({ alpha }: Row): boolean =>
    /^(000000|ffffff)00/i.test(String(alpha!.written));
  const lastOnly = rows.filter((row) => endsFull(row) && !startsFull(row));
  const firstOnly = rows.filter((row) => startsFull(row) && !endsFull(row));
  const fitsAlphaLast = countColors(lastOnly) > countColors(firstOnly) ||
    rows.every((row) => endsFull(row) || isClearIfLast(row));
  const doubtful = lastOnly[0] ?? rows.find((row) => !startsFull(row));
  if (doubtful && fitsAlphaLast) {
    const { place, written } = doubtful.alpha!;
    const expected =
      "six hex digits, or eight with the alpha first: if the alpha comes last, remove it from every row";
    refuse(READ_PALETTE, place, written, expected, SyntaxError);
  }
}

/** A file may be padded with many copies of one clear row. */
function countColors(rows: Row[]): number {
  return new Set(rows.map(({ value }) => packRgb(value))).size;
}
