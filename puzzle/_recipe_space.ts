import { refuse } from "../_internal/errors.ts";
import { packRgb } from "../color/_channel.ts";
import { compareRgb, type Model, modelNamed } from "../color/_models.ts";
import type { MixModel } from "../color/types.ts";
import type { Palette } from "./types.ts";

/** 12 colors and up to 12 drops make 2,704,155. */
const MAX_RECIPES = 5_000_000;

/** Refuses a search of more recipes than the limit, by counting alone. */
export function checkRecipeLimit(
  palettes: readonly Palette[],
  maxDrops: number,
): void {
  let recipes = 0;
  for (const { colors } of palettes) {
    recipes += countRecipes(colors.length, maxDrops);
  }
  if (recipes > MAX_RECIPES) {
    const sizes = palettes.map(({ colors }) => colors.length).join(" + ");
    refuse(
      "search recipes",
      `the count for ${sizes} colors and ${maxDrops} drops`,
      recipes,
      `at most ${MAX_RECIPES}`,
    );
  }
}

export function isWithinRecipeLimit(
  palette: Palette,
  maxDrops: number,
): boolean {
  return countRecipes(palette.colors.length, maxDrops) <= MAX_RECIPES;
}

/** How many recipes have 1 to `drops` drops: C(colors + drops, colors) − 1. */
function countRecipes(colors: number, drops: number): number {
  let count = 1;
  for (let i = 1; i <= colors; i++) count = count * (drops + i) / i;
  return count - 1;
}

/**
 * Every recipe of a palette, in a fixed order. A recipe is named by its number of
 * drops and its rank among those, so a search allocates nothing for it.
 */
export class RecipeSpace {
  readonly palette: Palette;
  /** For each palette color, the first that has the same value and stands for it. */
  readonly twins: number[] = [];
  /** The palette's distinct colors, in the order in which `mixColors` sums them. */
  readonly #order: number[] = [];
  readonly #coordinates: Float64Array[] = [];
  readonly #model: Model;

  constructor(palette: Palette, model: MixModel) {
    this.palette = palette;
    this.#model = modelNamed(model);
    const value = (index: number) => palette.colors[index]!.value;
    for (
      const index of [...palette.colors.keys()].sort((a, b) =>
        compareRgb(value(a), value(b))
      )
    ) {
      const last = this.#order.at(-1);
      if (last === undefined || compareRgb(value(last), value(index))) {
        const coordinates = new Float64Array(this.#model.size);
        this.#model.add(value(index), 1, coordinates);
        this.#coordinates.push(coordinates);
        this.#order.push(index);
      }
      this.twins[index] = this.#order.at(-1)!;
    }
  }

  /**
   * Visits the mix, as 0xrrggbb, of each recipe of exactly `drops` drops. Recipes
   * share their partial sums, which are the sums of `mixColors` to the bit.
   */
  forEach(drops: number, visit: (color: number, rank: number) => void): void {
    const { size, toRgb } = this.#model;
    const colors = this.#coordinates;
    const last = colors.length - 1;
    const partialSums = [new Float64Array(size)];
    let rank = 0;
    const pour = (first: number, left: number, depth: number): void => {
      const before = partialSums[depth]!;
      const after = partialSums[depth + 1] ??= new Float64Array(size);
      for (let color = first; color <= last; color++) {
        const coordinates = colors[color]!;
        // The last color has to take all that is left.
        for (let count = left; count >= (color < last ? 1 : left); count--) {
          const share = count / drops;
          for (let i = 0; i < size; i++) {
            after[i] = before[i]! + share * coordinates[i]!;
          }
          if (count === left) visit(packRgb(toRgb(after)), rank++);
          else pour(color + 1, left - count, depth + 1);
        }
      }
    };
    pour(0, drops, 0);
  }

  /** The recipe that `forEach` visits at a rank, as counts. */
  countsAt(drops: number, rank: number): number[] {
    const counts = this.twins.map(() => 0);
    let laterColors = this.#order.length;
    for (const index of this.#order) {
      laterColors--;
      // Skip each block of recipes that leaves `rest` drops to the later colors.
      let rest = 0;
      for (let block = 1; rank >= block; rest++) {
        rank -= block;
        block = block * (laterColors + rest) / (rest + 1);
      }
      counts[index] = drops - rest;
      drops = rest;
    }
    return counts;
  }
}
