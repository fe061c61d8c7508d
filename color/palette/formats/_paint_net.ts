// Paint.NET's .txt: rows of AARRGGBB in hex, where ";" starts a comment. The format
// has no header, though Paint.NET and Lospec both start with a comment that names it.
import { parseColor } from "../../css/parse_color.ts";
import { packRgb } from "../../space/_channel.ts";
import {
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
    alpha: { value: parseInt(alpha!, 16), line },
  };
}

/** Other programs write RRGGBBAA, which shows if more colors end in ff than start so. */
function checkAlphaIsFirst(rows: Row[]): void {
  const colorsWhere = (test: (row: Row) => boolean): number =>
    new Set(rows.filter(test).map(({ value }) => packRgb(value))).size;
  const startsFull = ({ alpha }: Row): boolean => alpha!.value === 255;
  const endsFull = ({ value }: Row): boolean => value.b === 255;
  const lastOnly = (row: Row): boolean => endsFull(row) && !startsFull(row);
  const firstOnly = (row: Row): boolean => startsFull(row) && !endsFull(row);
  if (colorsWhere(lastOnly) > colorsWhere(firstOnly)) {
    refuseLine(
      rows.find(lastOnly)!.alpha!.line,
      "six hex digits, or eight with the alpha first, as Paint.NET writes them",
    );
  }
}
