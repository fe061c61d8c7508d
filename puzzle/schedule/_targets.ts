import { refuse } from "../../_internal/check/errors.ts";
import type { AnyMixModel } from "../../color/mix/types.ts";
import type { Rgb } from "../../color/types.ts";
import { unpackRgb } from "../_color.ts";
import { toRecipe } from "../recipe/_counts.ts";
import { checkRecipeLimit } from "../recipe/_recipe_limit.ts";
import { RecipeSpace } from "../recipe/_recipe_space.ts";
import type { PracticePuzzle } from "../recipe/types.ts";
import { SeenColors } from "./_seen_colors.ts";
import type { TargetRules } from "./_rules.ts";

/**
 * Colors that can be puzzles, each with a shortest recipe. They are typed
 * columns, which unlike objects cost the garbage collector nothing.
 */
export interface Targets {
  /** As 0xrrggbb. */
  colors: Int32Array;
  /** Which palette makes it. */
  palettes: Int32Array;
  pars: Int32Array;
  ranks: Int32Array;
  /** One for each palette. */
  spaces: RecipeSpace[];
  /** How many recipes were searched. The columns have room for as many. */
  recipeCount: number;
}

/** For each palette, every distinct color whose par is in range. */
export function listTargets(rules: TargetRules): Targets {
  const { model, minDrops, maxDrops } = rules;
  const recipeCount = checkRecipeLimit(rules.palettes, maxDrops);
  const spaces = rules.palettes.map((palette) =>
    new RecipeSpace(palette, model)
  );
  const colors = new Int32Array(recipeCount);
  const palettes = new Int32Array(recipeCount);
  const pars = new Int32Array(recipeCount);
  const ranks = new Int32Array(recipeCount);
  let count = 0;
  spaces.forEach((space, palette) => {
    const seen = new SeenColors();
    for (let par = 1; par <= maxDrops; par++) {
      space.forEach(par, (color, rank) => {
        // Colors below the range are marked too: a longer recipe is not their par.
        const isNew = seen.add(color);
        if (!isNew || par < minDrops) return;
        colors[count] = color;
        palettes[count] = palette;
        pars[count] = par;
        ranks[count] = rank;
        count++;
      });
    }
  });
  return {
    colors: colors.subarray(0, count),
    palettes,
    pars,
    ranks,
    spaces,
    recipeCount,
  };
}

export function checkTargetCount(
  action: string,
  { minDrops, maxDrops }: TargetRules,
  count: number,
  needed: number,
): void {
  if (count >= needed) return;
  refuse(
    action,
    `the count of puzzles of ${minDrops} to ${maxDrops} drops`,
    count,
    `at least ${needed}: add colors or allow more drops`,
  );
}

/** The puzzle at a place in `targets`, with the names of the palettes in `rules`. */
export function puzzleAt(
  rules: TargetRules,
  targets: Targets,
  place: number,
): PracticePuzzle<AnyMixModel> {
  const which = targets.palettes[place]!;
  const palette = rules.palettes[which]!;
  const par = targets.pars[place]!;
  const counts = targets.spaces[which]!.countsAt(par, targets.ranks[place]!);
  const mixes: Rgb[] = [];
  palette.colors.forEach(({ value: { r, g, b } }, i) => {
    for (let drop = 0; drop < counts[i]!; drop++) mixes.push({ r, g, b });
  });
  return {
    palette,
    paletteCount: toRecipe(palette, counts),
    mixes,
    target: unpackRgb(targets.colors[place]!),
    par,
    model: rules.model,
  };
}
