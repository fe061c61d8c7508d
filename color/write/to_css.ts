import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { shortestCss } from "../css/_shortest_css.ts";
import { spaceNamed } from "../css/_spaces.ts";
import { resolveRgba } from "../read/_resolve_css.ts";
import type { Color, Rgba } from "../types.ts";

/**
 * A color function of CSS, or a space that its `color()` takes.
 *
 * @category Reading and writing colors
 */
export type CssSpaceName =
  | "rgb"
  | "hsl"
  | "hwb"
  | "lab"
  | "lch"
  | "oklab"
  | "oklch"
  | "srgb"
  | "srgb-linear"
  | "display-p3"
  | "display-p3-linear"
  | "a98-rgb"
  | "prophoto-rgb"
  | "xyz"
  | "xyz-d50"
  | "xyz-d65";

/**
 * Options for {@linkcode toCss}.
 *
 * @category Reading and writing colors
 */
export interface CssOptions {
  /** The notation. Defaults to `"rgb"`. */
  space?: CssSpaceName;
}

const WRITE = "write CSS";

const KEYS: OptionKeys<CssOptions> = { space: {} };

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Writes a color as CSS, with as few digits as read back to the same hex and to within
 * 0.01 of each 0–255 channel. Some notations clamp a color that is out of gamut, as
 * `rgb()` does. Such a color is written as `color(srgb …)` instead.
 *
 * An alpha gets up to four decimal places.
 *
 * @example One color, three ways
 * ```ts
 * import { toCss } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCss("#336699"), "rgb(51 102 153)");
 * assertEquals(toCss("#33669980", { space: "hsl" }), "hsl(210 50% 40% / 0.502)");
 * assertEquals(toCss("white", { space: "oklch" }), "oklch(1 0 0)");
 * ```
 *
 * @param color Any color or CSS color, transparent or not.
 * @throws {RangeError} If the space is unknown or is `rec2020`, the alpha is out of
 * range, or a channel is NaN or beyond ±255,000,000.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}, or an option's name
 * looks misspelled.
 * @category Reading and writing colors
 */
export function toCss(color: Color | Rgba): string;
/**
 * Writes a color as CSS, with as few digits as read back to the same hex and to within
 * 0.01 of each 0–255 channel. Some notations clamp a color that is out of gamut, as
 * `rgb()` does. Such a color is written as `color(srgb …)` instead.
 *
 * An alpha gets up to four decimal places.
 *
 * @example One color, three ways
 * ```ts
 * import { toCss } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCss("#336699"), "rgb(51 102 153)");
 * assertEquals(toCss("#33669980", { space: "hsl" }), "hsl(210 50% 40% / 0.502)");
 * assertEquals(toCss("white", { space: "oklch" }), "oklch(1 0 0)");
 * ```
 *
 * @param color Any color or CSS color, transparent or not.
 * @param options The notation.
 * @throws {RangeError} If the space is unknown or is `rec2020`, the alpha is out of
 * range, or a channel is NaN or beyond ±255,000,000.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}, or an option's name
 * looks misspelled.
 * @category Reading and writing colors
 */
export function toCss(color: Color | Rgba, options?: CssOptions): string;
export function toCss(color: Color | Rgba, options?: CssOptions): string {
  const { space = "rgb" } = optionsOf(WRITE, options, KEYS);
  checkSpace(space);
  const rgba = resolveRgba(color);
  const text = shortestCss(rgba, space) ?? shortestCss(rgba, "srgb");
  if (text === undefined) {
    refuse(WRITE, "the color", color, "channels within ±255e6");
  }
  return text;
}

function checkSpace(name: string): void {
  if (name === "rec2020") {
    refuse(
      WRITE,
      "space",
      name,
      "another: browsers and CSS differ on its curve",
    );
  }
  if (!spaceNamed(name)) {
    const expected =
      "rgb, hsl, hwb, lab, lch, oklab, oklch or a space of color(), such as display-p3";
    refuse(WRITE, "space", name, expected);
  }
}
