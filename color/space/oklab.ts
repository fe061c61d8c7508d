// Oklab (Ottosson, 2020) with the matrices of CSS Color 4, written as
// differences as in _white_relative.ts.
import { cbrt } from "../../_internal/math/math.ts";
import { checkCoordinates, checkRgb } from "../_checks.ts";
import type { Oklab, Oklch, Rgb } from "../types.ts";
import { decodeRgb, encodeRgb } from "./_channel.ts";
import { fromPolar, toPolar } from "./_polar.ts";

/**
 * Converts sRGB to Oklab.
 *
 * @example Red's lightness
 * ```ts
 * import { rgbToOklab } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToOklab({ r: 255, g: 0, b: 0 }).l, 0.628, 1e-3);
 * ```
 *
 * @param color The color, in gamut or not.
 * @category Color spaces
 */
export function rgbToOklab(color: Rgb): Oklab {
  checkRgb(color);
  const light = decodeRgb(color);
  const g = light[1]!;
  const r = light[0]! - g;
  const b = light[2]! - g;
  const medium = cbrt(g + 0.21190349581782517 * r + 0.10739695353694056 * b);
  const long = cbrt(g + 0.41222146947076294 * r + 0.051445993267502196 * b) -
    medium;
  const short = cbrt(g + 0.08830245919005639 * r + 0.6299787016738223 * b) -
    medium;
  return {
    mode: "oklab",
    l: medium + 0.210454268309314 * long - 0.0040720430116193 * short,
    a: 1.9779985324311684 * long + 0.450593709617411 * short,
    b: 0.0259040424655478 * long - 0.8086757549230774 * short,
  };
}

/**
 * Converts Oklab to sRGB, neither rounded nor clipped.
 *
 * @example A gray
 * ```ts
 * import { oklabToRgb, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(oklabToRgb({ l: 0.6, a: 0, b: 0 })), "#808080");
 * ```
 *
 * @param color The color, in gamut or not.
 * @category Color spaces
 */
export function oklabToRgb(color: Oklab): Rgb {
  checkCoordinates(color, "lab", "oklab");
  const { l, a, b } = color;
  const medium = cube(l - 0.1055613458156586 * a - 0.0638541728258133 * b);
  const long = cube(l + 0.3963377773761749 * a + 0.2158037573099136 * b) -
    medium;
  const short = cube(l - 0.0894841775298119 * a - 1.2914855480194092 * b) -
    medium;
  return encodeRgb(
    medium + 4.076741636075958 * long + 0.2309699031821045 * short,
    medium - 1.2684379732850313 * long - 0.34131937600265716 * short,
    medium - 0.004196076138675526 * long + 1.7076146940746113 * short,
  );
}

function cube(x: number): number {
  return x * x * x;
}

/**
 * Converts sRGB to OkLCh.
 *
 * @example Blue's hue
 * ```ts
 * import { rgbToOklch } from "@scope/cumi/color";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rgbToOklch({ r: 0, g: 0, b: 255 }).h, 264.05, 0.01);
 * ```
 *
 * @param color The color, in gamut or not.
 * @category Color spaces
 */
export function rgbToOklch(color: Rgb): Oklch {
  return { mode: "oklch", ...toPolar(rgbToOklab(color)) };
}

/**
 * Converts OkLCh to sRGB, neither rounded nor clipped.
 *
 * @example A green beyond sRGB
 * ```ts
 * import { oklchToRgb } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * assert(oklchToRgb({ l: 0.7, c: 0.35, h: 150 }).r < 0);
 * ```
 *
 * @param color The color, in gamut or not.
 * @category Color spaces
 */
export function oklchToRgb(color: Oklch): Rgb {
  checkCoordinates(color, "lch", "oklch");
  return oklabToRgb(fromPolar(color));
}
