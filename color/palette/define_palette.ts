import { isRecord } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import type { Color } from "../types.ts";
import { toHex } from "../write/to_hex.ts";
import { makePalette, READ_PALETTE } from "./_checked_palette.ts";
import type { Palette } from "./types.ts";

/**
 * One item of a palette's list: a color alone, or with a name.
 *
 * A list may mix the forms, as in `["2c2137", ["Sky", "#0af"]]`.
 *
 * @category Palettes
 */
export type PaletteEntry =
  | Color
  | readonly [string, Color]
  | { name: string; value: Color };

/**
 * Makes a frozen palette. Each channel is clipped to 0–255 and rounded. To stay closer
 * to the hue of a color that is out of gamut, pass it through `toGamut` first.
 *
 * A palette also works after a trip through JSON, or inside a framework's proxy. Each
 * function that is given such a palette has to check it again.
 *
 * @example Two inks
 * ```ts
 * import { definePalette } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const inks = definePalette("Inks", { Red: "#f00", Navy: "navy" });
 * assertEquals(inks.colors[1], { name: "Navy", value: { r: 0, g: 0, b: 128 } });
 * ```
 *
 * @example From a list
 * ```ts
 * import { definePalette } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const dusk = definePalette("Dusk", ["2c2137", "764462", "edb4a1"]);
 * assertEquals(dusk.colors[0]?.name, "#2c2137");
 * ```
 *
 * @param name The palette's name.
 * @param colors An object of colors by name, or a list. Use a list if the names are
 * numbers, because an object would sort those. In a list, a color without a name is
 * named by its hex, and is left out if it comes again.
 * @throws {RangeError} If there are no colors, or a name comes twice. Also if a color
 * is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a name is not text, `colors` is neither an array nor a plain
 * object, or a value is not a {@linkcode Color}.
 * @category Palettes
 */
export function definePalette(
  name: string,
  colors: Readonly<Record<string, Color>> | readonly PaletteEntry[],
): Palette {
  if (Array.isArray(colors)) return makePalette(name, namedColors(colors));
  if (!isRecord(colors)) {
    const advice = typeof colors === "string"
      ? ": read a file with parsePalette"
      : "";
    refuse(
      READ_PALETTE,
      "colors",
      colors,
      `an array or a plain object${advice}`,
      TypeError,
    );
  }
  return makePalette(name, Object.entries(colors as Record<string, Color>));
}

function namedColors(
  entries: readonly PaletteEntry[],
): (readonly [string, Color])[] {
  const pairs: (readonly [string, Color])[] = [];
  const unnamed = new Set<string>();
  for (const entry of entries) {
    if (isPair(entry)) pairs.push(entry);
    else if (isNamed(entry)) pairs.push([entry.name, entry.value]);
    else {
      const hex = toHex(entry);
      if (!unnamed.has(hex)) pairs.push([hex, entry]);
      unnamed.add(hex);
    }
  }
  return pairs;
}

/** `[255, 0, 0]` is none, and so gets the error that says how to convert it. */
function isPair(entry: PaletteEntry): entry is readonly [string, Color] {
  return Array.isArray(entry) &&
    (entry.length === 2 || typeof entry[0] === "string");
}

function isNamed(entry: PaletteEntry): entry is { name: string; value: Color } {
  return isRecord(entry) && "name" in entry && "value" in entry;
}
