import type { Rgb } from "../types.ts";

/**
 * One color of a {@linkcode Palette}.
 *
 * @category Palettes
 */
export interface PaletteColor {
  /** Its name in recipes: any text, unique in its palette. */
  name: string;
  /** The color, with whole channels in gamut. */
  value: Rgb;
}

/**
 * The colors that a player has to mix with.
 *
 * @category Palettes
 */
export interface Palette {
  /** Its name, for display. */
  name: string;
  /** At least one color. */
  colors: readonly PaletteColor[];
}
