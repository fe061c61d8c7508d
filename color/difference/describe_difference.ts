import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { rgbToLab } from "../space/lab.ts";
import type { Color, Rgb } from "../types.ts";
import { COMPARE } from "./_methods.ts";
import { deltaE76 } from "./delta_e_76.ts";

/**
 * Options for {@linkcode describeDifference}.
 *
 * @category Comparing colors
 */
export interface DescribeOptions {
  /**
   * The colors that can be added, such as a palette's `colors`. Defaults to the
   * eight corners of the RGB cube.
   */
  colors?: readonly { name: string; value: Color }[];
}

type NamedColors = Required<DescribeOptions>["colors"];

const KEYS: OptionKeys<DescribeOptions> = { colors: {} };

const CORNERS: NamedColors = [
  { name: "black", value: "#000" },
  { name: "white", value: "#fff" },
  { name: "red", value: "#f00" },
  { name: "green", value: "#0f0" },
  { name: "blue", value: "#00f" },
  { name: "cyan", value: "#0ff" },
  { name: "magenta", value: "#f0f" },
  { name: "yellow", value: "#ff0" },
];

/**
 * Says in English how a color misses a target, for players who cannot see it. It gives
 * up to two phrases, and none for equal colors:
 *
 * - "too light" or "too dark", if the difference in lightness is more than a third of
 *   the distance in CIELAB.
 * - "needs more" and the name of the color that lies most nearly in the target's
 *   direction. It is left out if none of the colors leads toward the target.
 *
 * @example A gray that should be navy
 * ```ts
 * import { describeDifference } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(describeDifference("navy", "#444"), ["needs more blue"]);
 * assertEquals(describeDifference("#444", "#888"), ["too light", "needs more black"]);
 * ```
 *
 * @param target The color aimed at.
 * @param color The color so far.
 * @param options The colors to choose from.
 * @throws {RangeError} If `colors` is empty. Also if a color is not opaque, or holds
 * NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If a value is not a {@linkcode Color}, `colors` is not a list of
 * `{ name, value }`, or an option's name looks misspelled.
 * @category Comparing colors
 */
export function describeDifference(
  target: Color,
  color: Color,
  options?: DescribeOptions,
): string[] {
  const { colors = CORNERS } = optionsOf(COMPARE, options, KEYS);
  checkNonEmptyList(COMPARE, "colors", colors);
  const wanted = resolveRgb(target);
  const actual = resolveRgb(color);

  const phrases: string[] = [];
  const from = rgbToLab(actual);
  const to = rgbToLab(wanted);
  if (Math.abs(from.l - to.l) > deltaE76(from, to) / 3) {
    phrases.push(from.l > to.l ? "too light" : "too dark");
  }
  const missing = nameToward(actual, wanted, colors);
  if (missing !== undefined) phrases.push(`needs more ${missing}`);
  return phrases;
}

/** The color that lies most nearly on the way from `actual` to `wanted`, if any. */
function nameToward(
  actual: Rgb,
  wanted: Rgb,
  colors: NamedColors,
): string | undefined {
  /** The dot product of the ways from the color so far to two others. */
  const along = (a: Rgb, b: Rgb): number =>
    (a.r - actual.r) * (b.r - actual.r) + (a.g - actual.g) * (b.g - actual.g) +
    (a.b - actual.b) * (b.b - actual.b);

  let bestName: string | undefined;
  let bestGain = 0;
  for (const color of colors) {
    if (color?.value === undefined) {
      refuse(COMPARE, "one of colors", color, "{ name, value }", TypeError);
    }
    const rgb = resolveRgb(color.value);
    const gain = along(rgb, wanted) / Math.sqrt(along(rgb, rgb));
    if (gain > bestGain) {
      bestName = color.name;
      bestGain = gain;
    }
  }
  return bestName;
}
