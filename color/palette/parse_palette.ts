import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { checkedFile } from "../../_internal/check/text_file.ts";
import { toHex } from "../write/to_hex.ts";
import { makePalette, READ_PALETTE } from "./_checked_palette.ts";
import type { PaletteFile, Row } from "./formats/_palette_file.ts";
import { readFile } from "./formats/_read_file.ts";
import type { Palette } from "./types.ts";

/**
 * The option of {@linkcode parsePalette} that names the palette.
 *
 * @category Palettes
 */
export interface ParsePaletteOptions {
  /** The palette's name. Defaults to the one in the file, or else `"Untitled"`. */
  name?: string;
}

/**
 * All options of {@linkcode parsePalette}.
 *
 * @category Palettes
 */
export interface PaletteFileOptions extends ParsePaletteOptions {
  /**
   * Whether to keep repeated and transparent entries, so that a color's index is
   * its row in the file. Defaults to `false`.
   *
   * Only `true` turns it on. Names must differ, so a repeat gets its index after its
   * name. A transparent row becomes an opaque color, so give its index to
   * `mapToPalette` as `transparentIndex`.
   */
  keepRepeats?: boolean;
}

const KEYS: OptionKeys<ParsePaletteOptions> = { name: {} };

/** Room for 10,000 named colors, even in UTF-16. */
const MAX_SIZE = 1_000_000;

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Reads a palette file, and tells its format from the content.
 *
 * | Format | What is read |
 * | --- | --- |
 * | `.hex` | Colors like `2c2137`, `#2c2137`, `0x2c2137` or `#fa0`, separated by lines, spaces or commas. Text after a color on its line is its name. A line that starts with `;`, `//`, or `#` and a space is a comment. |
 * | GIMP `.gpl` | The line `GIMP Palette`, then rows of red, green and blue from 0 to 255, each with any name. The palette's name comes from `Name:` or Lospec's `#Palette Name:`. After Aseprite's `Channels: RGBA`, rows have an alpha too. |
 * | JASC `.pal` | The lines `JASC-PAL` and `0100`, a count, and exactly that many rows of red, green, blue and perhaps alpha. |
 * | Paint.NET `.txt` | Rows of `AARRGGBB`. A `;` starts a comment. The palette's name comes from Lospec's `;Palette Name:`. |
 * | JSON | Lospec's `{ "name": "Dusk", "colors": ["2c2137"] }`, in which `title` may stand for `name`, or the list alone. A palette that `JSON.stringify` wrote reads back the same. An `alpha` or `opacity` beside an entry's `value` is opaque at 1, 100 or 255, and transparent at 0. |
 * | Adobe `.ase` | Swatches in RGB, CMYK, gray or Lab, in any groups. If there is one group, the palette takes its name. RGB is taken as sRGB, and Lab is converted from D50 and clipped. |
 *
 * A CMYK swatch's true color depends on a printer's profile, which the file does not
 * hold. It is converted by the formula of CSS's `device-cmyk()`, so **its color is
 * rough**, and mostly more vivid than in print.
 *
 * A color that the file does not name, or calls `Untitled` in a `.gpl`, is named by
 * its hex. If two different colors share a name, the second one's hex is added to it.
 * A row that is transparent, or repeats an earlier row's color and name, is left out
 * unless `keepRepeats` is set.
 *
 * In a `.hex` file, a name can look like a color. These rules decide:
 *
 * - Six hex digits after a color are another color. But if the file has other names, a
 *   capitalized word like `Decaff` or an English one like `facade` is a name.
 * - A word that could as well be a name is taken for one. Examples are `500`, `base03`
 *   and the number in `SKU 012345`.
 * - A name may mention a color, as in `ff0000 primary, hover #cc0000`. So
 *   `ff0000 Red 00ff00` is one color too.
 * - Two or more words in quotes are a name, unless they are all colors.
 *
 * Text may be in UTF-8 or UTF-16, with or without a byte-order mark. Other bytes are
 * read as Windows-1252. If the file was in another code page, its colors are right but
 * accented names are not, so decode it yourself and pass the text.
 *
 * These files are refused:
 *
 * - A file that is cut off. A `.hex`, `.gpl` or `.txt` file has no count of its rows,
 *   so it is refused only if the cut leaves a broken row. A cut that turns the last
 *   `255` into `25`, or `#2c2137` into `#2c2`, cannot be noticed.
 * - A `.hex` file with a name that starts with a mistyped color, as in `000000 fffff`,
 *   or goes on to another entry, as in `ff0000 Red 00ff00 Green`, `ff0000 Red, 00ff00`
 *   or `#ff0000: Red, #00ff00: Green`. If it is all one name, put it in quotes.
 * - PNG, Photoshop's `.aco` and `.act`, RIFF `.pal`, and Aseprite's own `.ase`
 *   sprites. The error names the format, and suggests others to export.
 * - A file with a partly transparent color, because a palette has no alpha. If an
 *   opaque row has the same color, as in Paint.NET's default palette, the other row
 *   counts as a repeat instead.
 * - Eight hex digits outside Paint.NET's format, such as `#2c2137ff`, because programs
 *   disagree on which two are the alpha. A bare list of eight digits is taken for
 *   Paint.NET's if every row starts with `ff`. If some do not, the alpha may come last.
 *   So the list is refused if more of its colors end in `ff` than start with it, or if
 *   all of them end in `ff` apart from transparent black and white.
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
 * @throws {RangeError} If the file is too large or has no colors, a channel is out of
 * range, or a partly transparent color is not also in the file as an opaque one.
 * @throws {SyntaxError} If the file is cut off, is in another format, or cannot be
 * read. If the fault has a place, the message gives it.
 * @throws {TypeError} If the file is neither text nor bytes, `name` is not text, or an
 * option's name looks misspelled.
 * @category Palettes
 */
export function parsePalette(file: string | Uint8Array | ArrayBuffer): Palette;
/**
 * Reads a palette file, and tells its format from the content.
 *
 * | Format | What is read |
 * | --- | --- |
 * | `.hex` | Colors like `2c2137`, `#2c2137`, `0x2c2137` or `#fa0`, separated by lines, spaces or commas. Text after a color on its line is its name. A line that starts with `;`, `//`, or `#` and a space is a comment. |
 * | GIMP `.gpl` | The line `GIMP Palette`, then rows of red, green and blue from 0 to 255, each with any name. The palette's name comes from `Name:` or Lospec's `#Palette Name:`. After Aseprite's `Channels: RGBA`, rows have an alpha too. |
 * | JASC `.pal` | The lines `JASC-PAL` and `0100`, a count, and exactly that many rows of red, green, blue and perhaps alpha. |
 * | Paint.NET `.txt` | Rows of `AARRGGBB`. A `;` starts a comment. The palette's name comes from Lospec's `;Palette Name:`. |
 * | JSON | Lospec's `{ "name": "Dusk", "colors": ["2c2137"] }`, in which `title` may stand for `name`, or the list alone. A palette that `JSON.stringify` wrote reads back the same. An `alpha` or `opacity` beside an entry's `value` is opaque at 1, 100 or 255, and transparent at 0. |
 * | Adobe `.ase` | Swatches in RGB, CMYK, gray or Lab, in any groups. If there is one group, the palette takes its name. RGB is taken as sRGB, and Lab is converted from D50 and clipped. |
 *
 * A CMYK swatch's true color depends on a printer's profile, which the file does not
 * hold. It is converted by the formula of CSS's `device-cmyk()`, so **its color is
 * rough**, and mostly more vivid than in print.
 *
 * A color that the file does not name, or calls `Untitled` in a `.gpl`, is named by
 * its hex. If two different colors share a name, the second one's hex is added to it.
 * A row that is transparent, or repeats an earlier row's color and name, is left out
 * unless `keepRepeats` is set.
 *
 * In a `.hex` file, a name can look like a color. These rules decide:
 *
 * - Six hex digits after a color are another color. But if the file has other names, a
 *   capitalized word like `Decaff` or an English one like `facade` is a name.
 * - A word that could as well be a name is taken for one. Examples are `500`, `base03`
 *   and the number in `SKU 012345`.
 * - A name may mention a color, as in `ff0000 primary, hover #cc0000`. So
 *   `ff0000 Red 00ff00` is one color too.
 * - Two or more words in quotes are a name, unless they are all colors.
 *
 * Text may be in UTF-8 or UTF-16, with or without a byte-order mark. Other bytes are
 * read as Windows-1252. If the file was in another code page, its colors are right but
 * accented names are not, so decode it yourself and pass the text.
 *
 * These files are refused:
 *
 * - A file that is cut off. A `.hex`, `.gpl` or `.txt` file has no count of its rows,
 *   so it is refused only if the cut leaves a broken row. A cut that turns the last
 *   `255` into `25`, or `#2c2137` into `#2c2`, cannot be noticed.
 * - A `.hex` file with a name that starts with a mistyped color, as in `000000 fffff`,
 *   or goes on to another entry, as in `ff0000 Red 00ff00 Green`, `ff0000 Red, 00ff00`
 *   or `#ff0000: Red, #00ff00: Green`. If it is all one name, put it in quotes.
 * - PNG, Photoshop's `.aco` and `.act`, RIFF `.pal`, and Aseprite's own `.ase`
 *   sprites. The error names the format, and suggests others to export.
 * - A file with a partly transparent color, because a palette has no alpha. If an
 *   opaque row has the same color, as in Paint.NET's default palette, the other row
 *   counts as a repeat instead.
 * - Eight hex digits outside Paint.NET's format, such as `#2c2137ff`, because programs
 *   disagree on which two are the alpha. A bare list of eight digits is taken for
 *   Paint.NET's if every row starts with `ff`. If some do not, the alpha may come last.
 *   So the list is refused if more of its colors end in `ff` than start with it, or if
 *   all of them end in `ff` apart from transparent black and white.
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
 * @param options The palette's name, and whether to keep repeated and transparent rows.
 * @throws {RangeError} If the file is too large or has no colors, a channel is out of
 * range, or a partly transparent color is not also in the file as an opaque one.
 * @throws {SyntaxError} If the file is cut off, is in another format, or cannot be
 * read. If the fault has a place, the message gives it.
 * @throws {TypeError} If the file is neither text nor bytes, `name` is not text, or an
 * option's name looks misspelled.
 * @category Palettes
 */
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
      const expected = "an alpha of 255 (ff in hex), or 0 to leave it out";
      refuse(READ_PALETTE, alpha.place, alpha.written, expected);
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
