import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { checkedFile } from "../../_internal/check/text_file.ts";
import { toHex } from "../write/to_hex.ts";
import { makePalette, READ_PALETTE } from "./_checked_palette.ts";
import {
  type PaletteFile,
  refuseLine,
  type Row,
} from "./formats/_palette_file.ts";
import { readFile } from "./formats/_read_file.ts";
import type { Palette } from "./types.ts";

/** The option of {@linkcode parsePalette} that names the palette. */
export interface ParsePaletteOptions {
  /** The palette's name. Defaults to the one in the file, or else `"Untitled"`. */
  name?: string;
}

/** All options of {@linkcode parsePalette}. */
export interface PaletteFileOptions extends ParsePaletteOptions {
  /**
   * Whether to keep repeated and transparent entries, so that a color's index is
   * its row in the file. Defaults to `false`.
   */
  keepRepeats?: boolean;
}

const KEYS: OptionKeys<ParsePaletteOptions> = { name: {} };

/** Room for 10,000 named colors, even in UTF-16. */
const MAX_SIZE = 1_000_000;

/**
 * Reads a palette file: `.hex`, GIMP's `.gpl`, JASC's `.pal`, Paint.NET's `.txt`,
 * Adobe's `.ase`, Lospec's JSON, or a palette that `JSON.stringify` wrote. The
 * content tells which it is. A CMYK swatch is converted roughly, with no profile.
 *
 * A color has the name that the file gives it, or else its hex. A name that
 * another color has gets the hex after it. An entry that repeats an earlier one is
 * left out, and so is a transparent one, unless `keepRepeats` is set. A repeat then
 * gets its index after its name.
 *
 * @example Two of the formats
 * ```ts
 * import { parsePalette } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const hex = parsePalette("2c2137\n764462\n", { name: "Dusk" });
 * assertEquals(hex.colors.map(({ name }) => name), ["#2c2137", "#764462"]);
 *
 * const gimp = parsePalette("GIMP Palette\nName: Inks\n0 0 128 Navy\n");
 * assertEquals(gimp, {
 *   name: "Inks",
 *   colors: [{ name: "Navy", value: { r: 0, g: 0, b: 128 } }],
 * });
 * ```
 *
 * @param file Its bytes, or its text: up to 1,000,000 of either. An `.ase` must
 * come as bytes. Text may be saved in UTF-8, UTF-16 or Windows-1252.
 * @throws {SyntaxError} If the file is cut off, is in another format, or cannot be
 * read. The message gives the line or the byte.
 * @throws {RangeError} If the file is too large or has no colors, a channel is out
 * of range, or a partly transparent color is not also in the file as an opaque one.
 */
export function parsePalette(file: string | Uint8Array | ArrayBuffer): Palette;
/** Reads a palette file, with a name of your own or with its repeats kept. */
export function parsePalette(
  file: string | Uint8Array | ArrayBuffer,
  options?: PaletteFileOptions,
): Palette;
export function parsePalette(
  file: string | Uint8Array | ArrayBuffer,
  options?: PaletteFileOptions,
): Palette {
  const { name } = optionsOf<ParsePaletteOptions>(READ_PALETTE, options, KEYS);
  const keepRepeats = options?.keepRepeats === true;
  const read = readFile(checkedFile(READ_PALETTE, file, MAX_SIZE));
  checkAlphas(read.rows);
  const colors = namedColors(read, keepRepeats);
  if (colors.length === 0) {
    refuse(READ_PALETTE, "the count of colors in the file", 0, "at least 1");
  }
  const ownName = read.isExact ? read.name : read.name || "Untitled";
  return makePalette(name === undefined ? ownName : name, colors);
}

function isOpaque({ alpha }: Row): boolean {
  return alpha === undefined || alpha.value === 255;
}

/**
 * A palette has no alpha, so a partly transparent color passes only as a repeat of
 * an opaque one. Paint.NET's own palette ends with 32 of those.
 */
function checkAlphas(rows: Row[]): void {
  const opaque = new Set(rows.filter(isOpaque).map((row) => toHex(row.value)));
  for (const { value, alpha } of rows) {
    if (alpha && alpha.value > 0 && !opaque.has(toHex(value))) {
      const expected = "an alpha of 255, or 0 to leave it out";
      refuseLine(alpha.line, expected, RangeError);
    }
  }
}

function namedColors(
  { rows, isExact }: PaletteFile,
  keepRepeats: boolean,
): [string, string][] {
  const pairs: [string, string][] = [];
  const entries = new Set<string>();
  const names = new Set<string>();
  for (const row of rows) {
    const hex = toHex(row.value);
    let name = isExact ? row.name : row.name || hex;
    const isRepeat = entries.has(hex + name);
    if (!keepRepeats && (isRepeat || !isOpaque(row))) continue;
    entries.add(hex + name);
    if (names.has(name) && !isRepeat) name += ` ${hex}`;
    while (names.has(name)) name += ` (${pairs.length})`;
    names.add(name);
    pairs.push([name, hex]);
  }
  return pairs;
}
