// Lospec's JSON, { "name": "Dusk", "colors": ["2c2137", …] }, one of our own palettes
// as `JSON.stringify` writes it, or the list of either alone.
import { refuse } from "../../../_internal/check/errors.ts";
import type { Rgb } from "../../types.ts";
import { READ_PALETTE } from "../_checked_palette.ts";
import { hexColorOf } from "./_hex_words.ts";
import {
  type Alpha,
  type Line,
  type PaletteFile,
  refuseFile,
  type Row,
} from "./_palette_file.ts";

export function isJson(lines: Line[]): boolean {
  return /^[{[]/.test(lines[0]?.text ?? "");
}

export function readJson(text: string, lines: Line[]): PaletteFile {
  const json = parse(text.trim(), lines.at(-1)!);
  const { name, title, colors }: Record<string, unknown> = Array.isArray(json)
    ? { colors: json }
    : json;
  if (!Array.isArray(colors)) {
    const expected = "a list of hex colors, as Lospec writes it";
    refuse(READ_PALETTE, 'the file\'s "colors"', colors, expected, SyntaxError);
  }
  const given = [name, title].find((each) => each && typeof each === "string");
  return {
    name: given as string ?? "",
    rows: colors.map(readRow),
    isExact: typeof name === "string" && colors.every(isEntry),
  };
}

function parse(json: string, last: Line): Record<string, unknown> | unknown[] {
  try {
    return JSON.parse(json);
  } catch (error) {
    try {
      // In Shift-JIS and its kin, the second byte of a letter can be a backslash.
      return JSON.parse(json.replace(/[\u0080-\uffff]\\/g, "$&\\"));
    } catch {
      // Engines name the place of a wrong character, but not of a missing end.
      if (!json.endsWith(json.startsWith("{") ? "}" : "]")) {
        refuseFile(`is cut off in line ${last.number}`, "the end of its JSON");
      }
      refuseFile("is not valid JSON", `Lospec's: ${(error as Error).message}`);
    }
  }
}

function readRow(color: unknown, index: number): Row {
  if (isEntry(color)) {
    const { name, value } = color;
    return { name, value, alpha: alphaOf(color, index) };
  }
  const value = typeof color === "string" && hexColorOf(color.trim());
  if (!value) {
    const expected =
      "six hex digits in quotes, or { name, value: { r, g, b } } with whole channels from 0 to 255";
    refuse(READ_PALETTE, `colors[${index}]`, color, expected, SyntaxError);
  }
  return { name: "", value };
}

/** JSON has no one scale for an alpha, so it is only told whether it is full or 0. */
function alphaOf(entry: object, index: number): Alpha | undefined {
  const { alpha, opacity } = entry as Record<string, unknown>;
  const written = alpha ?? opacity;
  if (typeof written !== "number" && typeof written !== "string") return;
  const number = parseFloat(`${written}`);
  if (!(number >= 0 && number < 255) || number === 1 || number === 100) return;
  return { value: number, place: `the alpha of colors[${index}]`, written };
}

/** Only as our palettes hold it: another field could mean another scale, or an alpha. */
function isEntry(color: unknown): color is { name: string; value: Rgb } {
  const { name, value } = Object(color);
  const { r, g, b, ...others } = Object(value);
  return typeof name === "string" && Object.keys(others).length === 0 &&
    [r, g, b].every((each) =>
      Number.isInteger(each) && each >= 0 && each <= 255
    );
}
