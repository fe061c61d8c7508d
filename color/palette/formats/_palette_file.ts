// What the reader of every format gives, and what those of text formats share.
import { refuse } from "../../../_internal/check/errors.ts";
import type { Rgb } from "../../types.ts";
import { READ_PALETTE } from "../_checked_palette.ts";

/** What a file says. A name that it does not give is empty. */
export interface PaletteFile {
  name: string;
  rows: Row[];
  /** Whether it is a palette already, so that even an empty name is meant. */
  isExact?: boolean;
}

export interface Row {
  name: string;
  value: Rgb;
  alpha?: Alpha;
}

export interface Alpha {
  /** 0 if the row is transparent, 255 if it is opaque, or else anything between. */
  value: number;
  /** Where it is, and what is written there. */
  place: string;
  written: unknown;
}

export function alphaInLine({ number, text }: Line, value: number): Alpha {
  return { value, place: `line ${number}`, written: text };
}

/** A trimmed line that is not empty. */
export interface Line {
  number: number;
  text: string;
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  text.split(/\r\n?|\n/).forEach((line, i) => {
    // `trim` takes a byte-order mark for space.
    const text = line.trim();
    if (text) lines.push({ number: i + 1, text });
  });
  return lines;
}

export function refuseLine(
  { number, text }: Line,
  expected: string,
  Kind: new (message: string) => Error = SyntaxError,
): never {
  refuse(READ_PALETTE, `line ${number}`, text, expected, Kind);
}

/** For a fault that has no value to show. */
export function refuseFile(fault: string, expected: string): never {
  throw new SyntaxError(
    `Cannot ${READ_PALETTE}: the file ${fault}, expected ${expected}`,
  );
}

/** A row from the groups `r`, `g` and `b` of a match, and any `alpha` and `name`. */
export function decimalRow(line: Line, { groups }: RegExpExecArray): Row {
  const { r, g, b, alpha = "255", name = "" } = groups!;
  if ([r, g, b, alpha].some((channel) => Number(channel) > 255)) {
    refuseLine(line, "channels from 0 to 255", RangeError);
  }
  return {
    name: name.trim(),
    value: { r: Number(r), g: Number(g), b: Number(b) },
    alpha: alphaInLine(line, Number(alpha)),
  };
}
