import {
  checkInteger,
  checkNumber,
  isRecord,
} from "../../_internal/check/checks.ts";
import { sourceOf } from "../../_internal/random/draw.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import type { RandomOptions } from "../../_internal/random/types.ts";
import { simulateColorVision } from "../difference/simulate_color_vision.ts";
import type {
  ColorVisionOptions,
  ColorVisionType,
} from "../difference/types.ts";
import { drawColorScheme } from "./_color_scheme.ts";
import { leastCrowded, spreadColors, type Viewer } from "./_spread_colors.ts";
import { definePalette } from "./define_palette.ts";
import type { Palette } from "./types.ts";

/**
 * Options for {@linkcode randomPalette}.
 *
 * @category Palettes
 */
export interface RandomPaletteOptions extends RandomOptions {
  /** The least difference between any two colors, by CIEDE2000. Defaults to 10. */
  minDistance?: number;
  /**
   * Color vision deficiencies under which the colors must also be `minDistance` apart.
   * Give a type like `"deutan"`, the options of `simulateColorVision`, or a list of up
   * to 12 of either.
   */
  colorVision?:
    | ColorVisionType
    | ColorVisionOptions
    | readonly (ColorVisionType | ColorVisionOptions)[];
}

const DRAW_PALETTE = "draw a palette";

const KEYS: OptionKeys<RandomPaletteOptions> = {
  prng: {},
  minDistance: {},
  colorVision: {},
};

const MAX_COUNT = 256;
const MAX_DEFICIENCIES = 12;

/** An attempt takes the best of a few schemes, and moves its colors for some rounds. */
const MAX_ATTEMPTS = 40;
const SCHEMES = 6;
const ROUNDS = 600;

/** With many colors the search is cut short, to bound the pairs that it compares. */
const MAX_COMPARISONS = 12_000_000;

/**
 * Draws a palette of colors that suit each other and are easy to tell apart. Each is
 * named by its hex.
 *
 * It draws two families of neighboring hues, in steps from dark to light, and then
 * moves only the colors that are too close. The search has a fixed budget of
 * comparisons, so near the limit of what fits in sRGB, one seed may fail where another
 * succeeds. Each of these requests was met for every seed from 0 to 19:
 *
 * | Viewers | Count of colors, at `minDistance` |
 * | --- | --- |
 * | Normal vision | 5 at 45, 8 at 35, 16 at 25, 32 at 18, 100 at 10, 256 at 2 |
 * | All three deficiencies | 5 at 30, 8 at 20, 12 at 15, 24 at 10 |
 *
 * @example Five colors for a chart
 * ```ts
 * import { deltaE, randomPalette, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const { colors } = randomPalette(5, {
 *   prng: seededRandom("sales"),
 *   minDistance: 15,
 *   colorVision: ["protan", "deutan"],
 * });
 * assert(deltaE(colors[0]!.value, colors[1]!.value) >= 15);
 * ```
 *
 * @param count How many colors, from 1 to 256.
 * @param options The source of randomness, and how far apart the colors must be.
 * @throws {RangeError} If the search finds no such palette within its budget, `count`
 * or an option is out of range, or `prng` gives a value out of range.
 * @throws {TypeError} If `count` or an option has the wrong type, or an option's name
 * looks misspelled.
 * @category Palettes
 */
export function randomPalette(
  count: number,
  options?: RandomPaletteOptions,
): Palette {
  checkInteger(DRAW_PALETTE, "count", count, 1, MAX_COUNT);
  const { minDistance = 10, colorVision = [] } = optionsOf(
    DRAW_PALETTE,
    options,
    KEYS,
  );
  checkNumber(DRAW_PALETTE, "minDistance", minDistance, 0);
  const source = sourceOf(options);
  const spacing = { minDistance, viewers: viewersOf(colorVision) };

  const comparisonsPerRound = 2 * count * count * spacing.viewers.length;
  let roundsLeft = Math.min(
    ROUNDS * MAX_ATTEMPTS,
    Math.floor(MAX_COMPARISONS / comparisonsPerRound),
  );
  for (; roundsLeft > 0; roundsLeft -= ROUNDS) {
    const schemes = Array.from(
      { length: SCHEMES },
      () => drawColorScheme(source, count),
    );
    const colors = spreadColors(leastCrowded(schemes, spacing), spacing, {
      source,
      rounds: Math.min(roundsLeft, ROUNDS),
    });
    if (colors) return definePalette("Random", colors);
  }
  const forWhom = spacing.viewers.length > 1 ? " for that color vision" : "";
  refuse(
    DRAW_PALETTE,
    "minDistance",
    minDistance,
    `a smaller one, or fewer colors: found no ${count} so far apart${forWhom}`,
  );
}

function viewersOf(
  colorVision: Required<RandomPaletteOptions>["colorVision"],
): Viewer[] {
  const deficiencies = [colorVision].flat();
  if (deficiencies.length > MAX_DEFICIENCIES) {
    const expected = `at most ${MAX_DEFICIENCIES}`;
    refuse(DRAW_PALETTE, "colorVision", colorVision, expected);
  }
  const normalVision: Viewer = (color) => color;
  return [normalVision, ...deficiencies.map(viewerWith)];
}

function viewerWith(deficiency: ColorVisionType | ColorVisionOptions): Viewer {
  const options = typeof deficiency === "string"
    ? { type: deficiency }
    : deficiency;
  if (!isRecord(options)) {
    const expected = 'a type like "deutan", { type, severity }, or a list';
    refuse(DRAW_PALETTE, "colorVision", deficiency, expected, TypeError);
  }
  return (color) => simulateColorVision(color, options);
}
