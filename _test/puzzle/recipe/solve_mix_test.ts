import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import {
  deltaE,
  mixColors,
  RGB_PALETTE,
  scoreMix,
  solveMix,
  toHex,
} from "../../../mod.ts";
import { RecipeSpace } from "../../../puzzle/recipe/_recipe_space.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import {
  allMixes,
  anyModel,
  paletteOf,
  smallPalette,
  total,
} from "../../support/recipes.ts";

const wildLab = fc.record({
  l: fc.integer({ min: -50, max: 200 }),
  a: fc.integer({ min: -200, max: 200 }),
  b: fc.integer({ min: -200, max: 200 }),
});

describe("RecipeSpace", () => {
  it("visits each recipe with the color that mixColors gives it", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        fc.integer({ min: 1, max: 8 }),
        (palette, model, drops) => {
          const space = new RecipeSpace(palette, model);
          space.forEach(drops, (packed, rank) => {
            const weights = space.countsAt(drops, rank);
            assertEquals(total(weights), drops);
            assertEquals(
              parseInt(
                toHex(
                  mixColors(palette.colors.map(({ value }) => value), {
                    weights,
                    model,
                  }),
                ).slice(1),
                16,
              ),
              packed,
            );
          });
        },
      ),
    ));
});

describe("solveMix", () => {
  it("equals a brute force: the closest, then the fewest drops", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        fc.oneof(anyRgb, wildLab),
        fc.integer({ min: 1, max: 7 }),
        (palette, model, target, maxDrops) => {
          const [best] = allMixes(palette, maxDrops, model)
            .map(({ color, drops }) => ({
              distance: deltaE(target, color),
              drops,
            }))
            .sort((a, b) => a.distance - b.distance || a.drops - b.drops);
          const solution = solveMix(palette, target, { model, maxDrops });
          const { color, drops } = scoreMix(
            { palette, model, target },
            solution.recipe,
          );
          assertEquals({ distance: solution.deltaE, drops }, best);
          assertEquals(solution.color, color);
        },
      ),
      400,
    ));

  it("takes the most drops that the manual states, and no more", () => {
    for (const [size, maxDrops] of [[2, 3160], [5, 53], [8, 21], [12, 12]]) {
      const palette = paletteOf(times(size, (b) => ({ r: 0, g: 0, b })));
      assertEquals(solveMix(palette, "black", { maxDrops }).recipe, { c0: 1 });
      assertThrows(
        () => solveMix(palette, "black", { maxDrops: maxDrops + 1 }),
        RangeError,
        "use fewer colors or drops",
      );
    }
  });

  it("refuses a search that is too large, or empty", () =>
    assertRefusals([
      [
        () => solveMix(RGB_PALETTE, "red", { maxDrops: 54 }),
        RangeError,
        "5 colors and 54 drops",
      ],
      [
        () => solveMix(RGB_PALETTE, "red", { maxDrops: 0 }),
        RangeError,
        "maxDrops is 0",
      ],
      [
        () => solveMix(RGB_PALETTE, "red", { mode: "paint" }),
        TypeError,
        '"model"',
      ],
      [
        () => solveMix(RGB_PALETTE, "red", { max_drops: 3 }),
        TypeError,
        '"maxDrops"',
      ],
    ]));
});
