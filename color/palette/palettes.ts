import { sealPalette } from "./_checked_palette.ts";
import type { Palette } from "./types.ts";

/**
 * Red, green, blue, black and white: the default game's first palette.
 *
 * @example Play with this one only
 * ```ts
 * import { generateColorPuzzle, RGB_PALETTE } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20", { palettes: [RGB_PALETTE] });
 * assertEquals(puzzle.palette.name, "Standard RGB + BW");
 * ```
 *
 * @category Palettes
 */
export const RGB_PALETTE: Palette = /* @__PURE__ */ sealPalette(
  "Standard RGB + BW",
  [
    ["Red", 0xff0000],
    ["Green", 0x00ff00],
    ["Blue", 0x0000ff],
    ["Black", 0x000000],
    ["White", 0xffffff],
  ],
);

/**
 * Cyan, yellow, magenta, black and white: the default game's second palette.
 *
 * @example Mix a pale green
 * ```ts
 * import { CMY_PALETTE, solveMix } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(solveMix(CMY_PALETTE, "#80ff80").recipe, { Cyan: 1, Yellow: 1 });
 * ```
 *
 * @category Palettes
 */
export const CMY_PALETTE: Palette = /* @__PURE__ */ sealPalette(
  "Cyan Yellow Magenta + Black White",
  [
    ["Cyan", 0x00ffff],
    ["Yellow", 0xffff00],
    ["Magenta", 0xff00ff],
    ["Black", 0x000000],
    ["White", 0xffffff],
  ],
);

/**
 * A painter's red, yellow, blue, black and white, for the `"paint"` model. It is
 * not part of the default game.
 *
 * @example A paint game
 * ```ts
 * import { generateColorPuzzle, PAINT_PALETTE } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle("2026-02-20", {
 *   game: "paint",
 *   palettes: [PAINT_PALETTE],
 *   model: "paint",
 * });
 * assertEquals(puzzle.palette, PAINT_PALETTE);
 * ```
 *
 * @category Palettes
 */
export const PAINT_PALETTE: Palette = /* @__PURE__ */ sealPalette(
  "Painter's Primaries + Black White",
  [
    ["Red", 0xe0102c],
    ["Yellow", 0xffe000],
    ["Blue", 0x0a38d0],
    ["Black", 0x000000],
    ["White", 0xffffff],
  ],
);

/**
 * Eight artists' acrylics as they come from the tube, for the `"pigment"` model.
 * The colors follow from Roy Berns's measurements (RIT).
 *
 * @example A painter's recipe for a leaf green
 * ```ts
 * import { ARTIST_PALETTE, solveMix } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const { recipe, deltaE } = solveMix(ARTIST_PALETTE, "#4f7942", {
 *   model: "pigment",
 * });
 * assert("Hansa Yellow" in recipe && deltaE < 3);
 * ```
 *
 * @category Palettes
 */
export const ARTIST_PALETTE: Palette = /* @__PURE__ */ sealPalette(
  "Artists' Acrylics",
  [
    ["Hansa Yellow", 0xffd000],
    ["Cadmium Red Light", 0xe22f0a],
    ["Quinacridone Magenta", 0x7d0532],
    ["Ultramarine Blue", 0x19005c],
    ["Phthalo Blue", 0x1c124b],
    ["Phthalo Green", 0x00382b],
    ["Bone Black", 0x1d1e20],
    ["Titanium White", 0xf9faf9],
  ],
);
