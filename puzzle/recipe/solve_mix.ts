import { checkInteger } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { deltaE2000 } from "../../color/difference/delta_e_2000.ts";
import type { AnyMixModel } from "../../color/mix/types.ts";
import { rgbToLab } from "../../color/space/lab.ts";
import type { Color, Rgb } from "../../color/types.ts";
import {
  checkedPalette,
  fromLightness,
  luminance,
  MODEL_SYNONYMS,
  resolveLab,
  toLinear,
  unpackRgb,
} from "../_color.ts";
import { toRecipe } from "./_counts.ts";
import { checkRecipeLimit } from "./_recipe_limit.ts";
import { RecipeSpace } from "./_recipe_space.ts";
import type { Palette } from "../../color/palette/types.ts";
import type { Recipe } from "./types.ts";

/**
 * Options for {@linkcode solveMix}.
 *
 * @category The color puzzle
 */
export interface SolveOptions {
  /** How drops combine. Defaults to `"rgb"`. */
  model?: AnyMixModel;
  /** The most drops that a recipe may have. Defaults to 11. */
  maxDrops?: number;
}

const SOLVE_KEYS: OptionKeys<SolveOptions> = {
  model: MODEL_SYNONYMS,
  maxDrops: {},
};

/**
 * The recipe that {@linkcode solveMix} found.
 *
 * @category The color puzzle
 */
export interface MixSolution {
  /** Drops of each color, by name. */
  recipe: Recipe;
  /** What it makes. */
  color: Rgb;
  /** Its CIEDE2000 difference from the target. */
  deltaE: number;
}

/**
 * Finds the recipe closest to a color by CIEDE2000 and, among equals, one with the
 * fewest drops. The search is exact.
 *
 * @example Olive
 * ```ts
 * import { RGB_PALETTE, solveMix } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(solveMix(RGB_PALETTE, "olive").recipe, { Red: 1, Green: 1 });
 * ```
 *
 * @param palette The colors to mix with.
 * @param target Any color, reachable or not.
 * @param options The model, and the most drops.
 * @throws {RangeError} If the palette makes more than 5,000,000 recipes of up to
 * `maxDrops` drops, `maxDrops` is not a positive integer, or the model is unknown. Also
 * if a color is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `palette` is not a palette, the target is not a
 * {@linkcode Color}, `maxDrops` is not a number, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function solveMix(
  palette: Palette,
  target: Color,
  options?: SolveOptions,
): MixSolution {
  const { model = "rgb", maxDrops = 11 } = optionsOf(
    "solve",
    options,
    SOLVE_KEYS,
  );
  palette = checkedPalette(palette);
  checkInteger("solve", "maxDrops", maxDrops, 1);
  checkRecipeLimit([palette], maxDrops);
  const space = new RecipeSpace(palette, model);
  const goal = resolveLab(target);

  let best = { deltaE: Infinity, color: 0, drops: 0, rank: 0 };
  // Only a color whose luminance is between these can beat the best.
  const bounds = { darkest: -Infinity, lightest: Infinity };
  for (let drops = 1; drops <= maxDrops && best.deltaE > 0; drops++) {
    space.forEach(drops, (color, rank) => {
      const light = luminance(
        toLinear(color >> 16),
        toLinear(color >> 8 & 255),
        toLinear(color & 255),
      );
      // Luminance alone rules most recipes out, and takes no cube root.
      if (light < bounds.darkest || light > bounds.lightest) return;
      const deltaE = deltaE2000(goal, rgbToLab(unpackRgb(color)));
      if (deltaE >= best.deltaE) return;
      best = { deltaE, color, drops, rank };
      const reach = lightnessReach(goal.l, deltaE);
      bounds.darkest = fromLightness(goal.l - reach);
      bounds.lightest = fromLightness(goal.l + reach);
    });
  }
  return {
    recipe: toRecipe(palette, space.countsAt(best.drops, best.rank)),
    color: unpackRgb(best.color),
    deltaE: best.deltaE,
  };
}

/**
 * How far from a lightness a color can be, and still be within `deltaE`. ΔE2000 is
 * at least ΔL / S_L, and S_L is at most 1 + 0.015·(|lightness − 50| + ΔL / 2).
 */
function lightnessReach(lightness: number, deltaE: number): number {
  const scale = 1 + 0.015 * Math.abs(lightness - 50);
  // From a ΔE of 133 on there is no bound, and this divides by 0.
  return deltaE * scale / Math.max(0, 1 - 0.0075 * deltaE) + 1e-9;
}
