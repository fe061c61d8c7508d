import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import {
  addDrops,
  advise,
  definePalette,
  deltaE,
  generateColorPuzzle,
  hint,
  PAINT_PALETTE,
  RGB_PALETTE,
  scoreMix,
  similarity,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import {
  allMixes,
  anyModel,
  paletteOf,
  recipeOf,
  smallPalette,
  total,
} from "../../support/recipes.ts";

const paintPuzzle = (day) =>
  generateColorPuzzle(day, {
    game: "paint",
    palettes: [PAINT_PALETTE],
    model: "paint",
  });

const take = (recipe, { action, color }) =>
  addDrops(recipe, color, action === "add" ? 1 : -1);

/** Follows hints to a solution, checking that each can be followed, and counts them. */
function follow(puzzle, recipe, options = {}) {
  const { maxDrops = Infinity } = options;
  let steps = 0;
  for (let step; (step = hint(puzzle, recipe, options)); steps++) {
    assert(steps < 200);
    if (step.action === "add") assert(total(Object.values(recipe)) < maxDrops);
    else assert(recipe[step.color] > 0);
    recipe = take(recipe, step);
  }
  assert(scoreMix(puzzle, recipe, options).solved);
  return steps;
}

const stepsBetween = (a, b) =>
  total(a.map((count, i) => Math.abs(count - b[i])));

const anyStart = (most) =>
  fc.array(fc.nat(most), { minLength: 4, maxLength: 4 });

/** ΔE on Oklab's scale is a hundredth of the others. */
const anyNearness = fc.tuple(
  fc.constantFrom(undefined, "cie76", "cie94", "cmc", "oklab"),
  fc.constantFrom(0, 0, 0.3, 1, 3, 12),
).map(([method, size]) => ({
  method,
  tolerance: method === "oklab" ? size / 100 : size,
}));

describe("hint", () => {
  it("leads to a solution in the fewest steps there are", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        fc.nat(),
        anyStart(2),
        (palette, model, pick, start) => {
          const answers = allMixes(palette, 3, model);
          const answer = answers[pick % answers.length];
          const counts = start.slice(0, palette.colors.length);
          const stepsTo = (mix) => stepsBetween(mix.counts, counts);
          const solutions = allMixes(
            palette,
            total(counts) + stepsTo(answer),
            model,
          )
            .filter(({ color }) => toHex(color) === toHex(answer.color));
          assertEquals(
            follow(
              { palette, model, target: answer.color },
              recipeOf(palette, counts),
            ),
            Math.min(...solutions.map(stepsTo)),
          );
        },
      ),
      150,
    ));

  it("does so within a tolerance and a pot, by any method", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        anyNearness,
        fc.nat(),
        anyStart(4),
        fc.nat(3),
        (palette, model, { method, tolerance }, pick, start, room) => {
          const counts = start.slice(0, palette.colors.length);
          const maxDrops = Math.max(1, total(counts) + room);
          const mixes = allMixes(palette, maxDrops, model);
          const target = mixes[pick % mixes.length].color;
          const steps = mixes
            .filter(({ color }) =>
              deltaE(target, color, { method }) <= tolerance
            )
            .map((mix) => stepsBetween(mix.counts, counts));
          assertEquals(
            follow(
              { palette, model, method, target },
              recipeOf(palette, counts),
              { tolerance, maxDrops },
            ),
            Math.min(...steps),
          );
        },
      ),
      120,
    ));

  it("heads for the smallest of the solutions that are equally near", () => {
    const puzzle = {
      palette: paletteOf(["black", "white"]),
      model: "rgb",
      target: { r: 128, g: 128, b: 128 },
    };
    assertEquals(hint(puzzle, { c0: 3, c1: 1 }), {
      action: "remove",
      color: "c0",
    });
  });

  it("can be followed with a full pot", () => {
    const puzzle = generateColorPuzzle("2026-12-23");
    const recipe = { Blue: 23, Black: 27 };
    assertEquals(hint(puzzle, recipe), { action: "add", color: "Black" });
    assertEquals(hint(puzzle, recipe, { maxDrops: 50 }).action, "remove");
    follow(puzzle, recipe, { maxDrops: 50 });
  });

  it("empties a pot that is overfull", () => {
    const puzzle = {
      palette: paletteOf(["black", "white"]),
      model: "rgb",
      target: { r: 85, g: 85, b: 85 },
    };
    assertEquals(follow(puzzle, { c0: 5, c1: 3 }), 1);
    assertEquals(follow(puzzle, { c0: 5, c1: 3 }, { maxDrops: 6 }), 2);
  });

  it("leads from 30 Red in Paint to a win, no later than by way of par", () => {
    const puzzle = paintPuzzle("2026-12-20");
    const { Red = 0 } = puzzle.paletteCount;
    const steps = follow(puzzle, { Red: 30 }, { tolerance: 1, maxDrops: 50 });
    assert(steps <= 30 + puzzle.par - 2 * Red);
  });

  it("has none to give for a mix that looks the same", () => {
    const puzzle = paintPuzzle("2026-08-02");
    const recipe = { Yellow: 4, Black: 4, White: 3 };
    assertEquals(follow(puzzle, recipe), 10);
    assertEquals(follow(puzzle, recipe, { tolerance: 1 }), 0);
  });

  it("solves daily puzzles in par from nothing, and from a long way off", () => {
    for (let day = 1; day <= 7; day++) {
      const puzzle = generateColorPuzzle({ year: 2026, month: 3, day });
      assertEquals(follow(puzzle, {}), puzzle.par);
      assert(follow(puzzle, { Black: 9, White: 4 }) <= 13 + puzzle.par);
    }
  });

  it("sees a last step past the recipe limit", () => {
    const puzzle = {
      palette: RGB_PALETTE,
      model: "rgb",
      target: { r: 128, g: 0, b: 128 },
    };
    assertEquals(follow(puzzle, { Red: 40, Blue: 39 }), 1);
  });

  it("refuses a target that nothing makes", () => {
    const palette = definePalette("Grays", { Black: "black", White: "white" });
    assertThrows(
      () => hint({ palette, model: "rgb", target: { r: 255, g: 0, b: 0 } }, {}),
      RangeError,
      "the palette can make",
    );
  });

  it("refuses a pot too small for any solution, and bad options", () => {
    const puzzle = generateColorPuzzle("2026-02-20");
    assertEquals(follow(puzzle, {}, { maxDrops: puzzle.par }), puzzle.par);
    assertRefusals([
      [
        { maxDrops: puzzle.par - 1 },
        RangeError,
        `with maxDrops ${puzzle.par - 1}`,
      ],
      [{ maxDrops: 0 }, RangeError, "maxDrops is 0"],
      [{ maxDrops: 2.5 }, RangeError, "maxDrops is 2.5"],
      [{ maxDrops: "50" }, TypeError, 'maxDrops is "50"'],
      [{ maxdrops: 50 }, TypeError, '"maxDrops"'],
      [{ tolerance: -1 }, RangeError, "tolerance is -1"],
    ].map((
      [options, ...error],
    ) => [() => hint(puzzle, {}, options), ...error]));
  });
});

describe("advise", () => {
  it("names the drop that raises the score most, or none", () =>
    holds(
      fc.property(
        smallPalette,
        anyModel,
        anyRgb,
        anyStart(3),
        fc.nat(1),
        (palette, model, target, start, room) => {
          const puzzle = { palette, model, target };
          const counts = start.slice(0, palette.colors.length);
          const recipe = recipeOf(palette, counts);
          const maxDrops = Math.max(1, total(counts) + room);
          const now = scoreMix(puzzle, recipe).similarity;
          const withinOneDrop = allMixes(palette, maxDrops, model)
            .filter((mix) => stepsBetween(mix.counts, counts) === 1)
            .map(({ color }) => similarity(target, color));
          const best = Math.max(...withinOneDrop);
          const step = advise(puzzle, recipe, { maxDrops });
          assertEquals(
            step && scoreMix(puzzle, take(recipe, step)).similarity,
            best > now ? best : undefined,
          );
        },
      ),
      300,
    ));

  it("does not name the color whose direction is right and whose drop is too big", () => {
    const puzzle = paintPuzzle("2026-12-20");
    const recipe = { Yellow: 1, Blue: 1, White: 1 };
    const scoreOf = (recipe) => scoreMix(puzzle, recipe).similarity;
    assert(scoreOf(addDrops(recipe, "Black")) < scoreOf(recipe));
    // No single drop helps here, but one does in a larger pot of the same mix.
    assertEquals(advise(puzzle, recipe), undefined);
    const more = { Yellow: 4, Blue: 4, White: 4 };
    assert(scoreOf(take(more, advise(puzzle, more))) > scoreOf(more));
  });

  it("prefers a removal among equals, and rests once solved", () => {
    const puzzle = {
      palette: paletteOf(["black", "white"]),
      model: "rgb",
      target: { r: 128, g: 128, b: 128 },
    };
    const recipe = { c0: 21, c1: 20 };
    assertEquals(advise(puzzle, recipe), { action: "remove", color: "c0" });
    assertEquals(advise(puzzle, recipe, { tolerance: 2 }), undefined);
  });
});
