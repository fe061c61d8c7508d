import { checkRgb } from "../_checks.ts";
import type { Rgba } from "../types.ts";
import { readColor } from "./_grammar.ts";
import { readPlainCall } from "./_plain_text.ts";
import { coordinatesToRgb, type CssColor } from "./_spaces.ts";
import { MAX_CSS_LENGTH, trimmedText } from "./_text.ts";
import { Tokens } from "./_tokens.ts";
import { withAlpha } from "./_words.ts";

/**
 * Reads a color by the rules of CSS: everything in Color 4, with alpha and
 * `color()` in every predefined space, and `color-mix()`. The result is sRGB from
 * 0 to 255, neither rounded nor brought into gamut. What CSS refuses is refused,
 * such as hex without its `#`; a final semicolon is allowed.
 *
 * The spaces of `color()` are `srgb`, `srgb-linear`, `display-p3`,
 * `display-p3-linear`, `a98-rgb`, `prophoto-rgb`, `rec2020`, `xyz`, `xyz-d50` and
 * `xyz-d65`. Comments are allowed. Numbers are read and clamped as by `parseColor`,
 * except that `hsl()` is clamped to 100% only if it is written with commas. System
 * colors are refused, and so is a missing `)`, which a browser would supply.
 *
 * `color-mix()` takes one or more colors, and mixes them in any of those spaces, or in
 * `hsl`, `hwb`, `lab`, `lch`, `oklab` (the default) or `oklch`, by any of the four hue
 * methods. Percentages are scaled so that they add up to 100%. If they added up to
 * less, the result's alpha is multiplied by their sum. The more transparent a color
 * is, the less it contributes. Where one color has `none`, or is a gray that has no
 * hue after conversion, the other color's value is used.
 *
 * @example A tint, as stylesheets make one
 * ```ts
 * import { parseCssColor } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(
 *   parseCssColor("color-mix(in srgb, red 25%, transparent)"),
 *   { r: 255, g: 0, b: 0, alpha: 0.25 },
 * );
 * ```
 *
 * @param text Up to 10,000 characters, with `color-mix()` up to 100 deep.
 * @throws {RangeError} If it is too long or too deep.
 * @throws {SyntaxError} If the text is not a color, or has `var()`, `calc()`,
 * `light-dark()`, `currentcolor` or a relative color.
 * @throws {TypeError} If it is not a string.
 * @category Reading and writing colors
 */
export function parseCssColor(text: string): Rgba {
  const plain = readPlainCall(text);
  // With commas, CSS has rules for percentages that the short cut does not know.
  if (plain && !text.includes(",")) return withAlpha(plain.color, plain.alpha);
  const trimmed = trimmedText(text, MAX_CSS_LENGTH);
  const { space, coordinates, alpha = 0 } = readTokens(
    trimmed,
    text.trimEnd().endsWith(";"),
  );
  const color = coordinatesToRgb(space, coordinates);
  // Mixes of huge numbers can multiply them past any limit.
  checkRgb(color);
  return withAlpha(color, alpha);
}

function readTokens(text: string, hadSemicolon: boolean): CssColor {
  const tokens = new Tokens(text);
  const color = readColor(tokens, 0);
  // A comment may follow the semicolon, which is then not trimmed.
  if (!hadSemicolon) tokens.skip(";");
  if (tokens.next) tokens.refuseNext("the end");
  return color;
}
