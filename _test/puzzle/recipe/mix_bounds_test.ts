// What lets a hint skip recipes. Neither part may ever rule a solution out.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { deltaE, PAINT_PALETTE, seededRandom } from "../../../mod.ts";
import { packRgb, unpackRgb } from "../../../puzzle/_color.ts";
import { goalOf } from "../../../puzzle/recipe/_goal.ts";
import { reachTestFor } from "../../../puzzle/recipe/_mix_bounds.ts";
import {
  coordinatesOf,
  RecipeSpace,
} from "../../../puzzle/recipe/_recipe_space.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { anyModel, smallPalette, total } from "../../support/recipes.ts";

/** Whether the colors from `first` on may finish a mix so that it makes `color`. */
function mayReach(space, shares, first, color) {
  const sums = sumsOf(space, shares.slice(0, first));
  return reachTestFor(space, { low: color, high: color })(
    sums,
    total(shares.slice(first)),
    first,
  );
}

function sumsOf({ model, values }, shares) {
  const parts = shares.map((share, i) =>
    coordinatesOf(model, values[i]).map((x) => share * x)
  );
  return new Float64Array(model.size).map((_, i) =>
    total(parts.map((part) => part[i]))
  );
}

describe("reachTestFor", () => {
  it("allows the color that a mix makes, however much of it is still open", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        fc.array(fc.nat(30), { minLength: 4, maxLength: 4 }),
        (palette, model, all) => {
          const space = new RecipeSpace(palette, model);
          const counts = all.slice(0, space.values.length);
          fc.pre(total(counts) > 0);
          const shares = counts.map((count) => count / total(counts));
          const color = unpackRgb(
            packRgb(space.model.toRgb(sumsOf(space, shares))),
          );
          assert(
            shares.every((_, first) => mayReach(space, shares, first, color)),
          );
        },
      ),
      500,
    ));

  it("rules out a light gray once a mix is mostly black", () => {
    for (const model of ["rgb", "linear", "paint", "pigment"]) {
      const space = new RecipeSpace(PAINT_PALETTE, model);
      assert(
        !mayReach(space, [0.9, 0.1], 1, { r: 200, g: 200, b: 200 }),
        model,
      );
    }
  });
});

describe("goalOf", () => {
  it("is met by just the colors within the tolerance", () => {
    const random = seededRandom("goal");
    holds(
      fc.property(
        anyRgb,
        fc.constantFrom("ciede2000", "cie94", "cmc"),
        fc.constantFrom(0.2, 0.5, 1, 3),
        (target, method, tolerance) => {
          const goal = goalOf({ target, method }, tolerance);
          const reach = Math.ceil(8 * tolerance);
          const step = () => random.nextInt(-reach, reach + 1);
          const colors = times(500, () =>
            packRgb({
              r: target.r + step(),
              g: target.g + step(),
              b: target.b + step(),
            }));
          assertEquals(
            colors.filter(goal.isMetBy),
            colors.filter((color) =>
              deltaE(target, unpackRgb(color), { method }) <= tolerance
            ),
          );
        },
      ),
    );
  });
});
