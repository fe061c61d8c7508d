import { hueOf } from "./_polar.ts";
import { resolveRgb } from "./_resolve.ts";
import { rgbToLab } from "./lab.ts";
import type { Color } from "./types.ts";

const HUES = ["red", "yellow", "green", "cyan", "blue", "magenta"];

/**
 * Says in English how a color misses a target, for players who cannot see it: at
 * most one phrase on lightness and one on hue, the larger miss first. Only equal
 * colors give no phrase.
 *
 * @example A gray that should be navy
 * ```ts
 * import { describeDifference } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(describeDifference("navy", "#444"), ["needs more blue", "too light"]);
 * ```
 *
 * @param target The color aimed at.
 * @param color The color so far.
 */
export function describeDifference(target: Color, color: Color): string[] {
  const wanted = resolveRgb(target);
  const actual = resolveRgb(color);
  const missing = {
    r: wanted.r - actual.r,
    g: wanted.g - actual.g,
    b: wanted.b - actual.b,
  };
  const hue = HUES.at(Math.round(hueOf(missing) / 60));
  // In percent of the full range, as lightness is.
  const hueMiss = (Math.max(missing.r, missing.g, missing.b) -
    Math.min(missing.r, missing.g, missing.b)) / 2.55;
  const excess = rgbToLab(actual).l - rgbToLab(wanted).l;
  const misses: [number, string][] = [
    [Math.abs(excess), excess > 0 ? "too light" : "too dark"],
    [hueMiss, `needs more ${hue}`],
  ];
  misses.sort((a, b) => b[0] - a[0]);
  // A miss under a quarter of the other would only distract.
  return misses.filter(([size]) => size > misses[0]![0] / 4).map(([, phrase]) =>
    phrase
  );
}
