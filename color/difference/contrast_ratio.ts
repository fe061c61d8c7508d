import { resolveRgb } from "../read/_resolve.ts";
import { toShownLinear } from "../space/_channel.ts";
import type { Color } from "../types.ts";

/**
 * The contrast ratio of WCAG 2, from 1 to 21, in either order. Body text needs 4.5.
 * Colors are clipped to the gamut first, as a screen shows them.
 *
 * Channels are not rounded. So a color that is tuned to exactly 4.5 can fall short once
 * it is written as hex. Measure the color that you will use:
 * `contrastRatio(toHex(color), background)`.
 *
 * @example The lightest gray for text on white
 * ```ts
 * import { contrastRatio } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * assert(contrastRatio("#767676", "white") > 4.5);
 * assert(contrastRatio("#777777", "white") < 4.5);
 * ```
 *
 * @param first One color.
 * @param second The other.
 * @throws {RangeError} If a color is not opaque, or holds NaN or a number beyond
 * ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a value is not a {@linkcode Color}.
 * @category Comparing colors
 */
export function contrastRatio(first: Color, second: Color): number {
  const a = wcagLuminance(first) + 0.05;
  const b = wcagLuminance(second) + 0.05;
  return Math.max(a, b) / Math.min(a, b);
}

/** WCAG fixes these weights at four digits. */
function wcagLuminance(color: Color): number {
  const { r, g, b } = resolveRgb(color);
  return 0.2126 * toShownLinear(r) + 0.7152 * toShownLinear(g) +
    0.0722 * toShownLinear(b);
}
