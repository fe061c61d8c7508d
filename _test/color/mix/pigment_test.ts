import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import fc from "fast-check";
import { runDeno } from "../../../_tools/shared/commands.ts";
import {
  inSet,
  meanError,
  readPaintMixes,
} from "../../../_tools/shared/paint_mixes.ts";
import {
  addDrops,
  ARTIST_PALETTE,
  deltaE,
  generateColorPuzzle,
  hint,
  mixColors,
  rgbToOklch,
  scoreMix,
  solveMix,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { allMixes } from "../../support/recipes.ts";
import { outsideData } from "../../support/outside_data.ts";

const model = "pigment";
const pigment = (colors, weights) => mixColors(colors, { weights, model });

const [dataFile, itWithData] = outsideData("PAINT_MIXES_DATA");
const [watercolorFile, itWithWatercolors] = outsideData(
  "WATERCOLOR_MIXES_DATA",
);

describe('"pigment" against real paint', () => {
  for (const [set, count, target] of [["berns", 1005, 9], ["kimera", 12, 17]]) {
    itWithData(`is within a mean ΔE of ${target} of the set "${set}"`, () => {
      const mixes = inSet(readPaintMixes(dataFile), set);
      assertEquals(mixes.length, count);
      expect(meanError(pigment, mixes)).toBeLessThan(target);
    });
  }

  itWithWatercolors(
    "is within a mean ΔE of 10.1 of watercolors",
    () => {
      const mixes = inSet(readPaintMixes(watercolorFile), "ntu");
      assertEquals(mixes.length, 780);
      expect(meanError(pigment, mixes)).toBeLessThan(10.1);
    },
  );

  itWithData("has the constants that the fit gives", () => {
    expect(
      runDeno(
        "run",
        "-A",
        "_tools/generate/fit_pigment.ts",
        dataFile,
        "--check",
      ),
    )
      .toContain("is current");
  });
});

describe('"pigment"', () => {
  it("has ramps whose steps shrink as they get finer", () =>
    holds(
      fc.property(anyRgb, anyRgb, (from, to) => {
        // The first steps are the largest, and order does not matter.
        const steps = times(50, (i) => pigment([from, to], [10_000 - i, i]));
        for (let i = 1; i < steps.length; i++) {
          expect(deltaE(steps[i - 1], steps[i])).toBeLessThan(2);
        }
      }),
    ));

  it("keeps a dark color's hue in its tint, though no such paint was fitted", () => {
    for (
      const dark of [
        "#3e2a1e",
        "#8a3324",
        "#600000",
        "#004000",
        "#400060",
        "#404000",
        "teal",
      ]
    ) {
      const turn = rgbToOklch(pigment([dark, "white"])).h -
        rgbToOklch(pigment([dark])).h;
      expect(Math.abs((turn + 540) % 360 - 180)).toBeLessThan(35);
    }
  });

  it("tints a black with a trace of color to a gray", () => {
    for (const black of ["#1d1e20", "#000001", "#000100", "#010000"]) {
      expect(rgbToOklch(pigment([black, "white"], [1, 3])).c)
        .toBeLessThan(0.012);
    }
  });

  it("tints a dark, pure color no duller than it is", () => {
    for (const dark of ["#7d0532", "#00382b", "#002831", "#400000"]) {
      expect(rgbToOklch(pigment([dark, "white"])).c)
        .toBeGreaterThan(0.95 * rgbToOklch(pigment([dark])).c);
    }
  });

  it("gives the solver's best recipe of artists' colors", () => {
    const mixes = allMixes(ARTIST_PALETTE, 4, model);
    holds(
      fc.property(anyRgb, (target) => {
        assertEquals(
          solveMix(ARTIST_PALETTE, target, { model, maxDrops: 4 }).deltaE,
          Math.min(...mixes.map(({ color }) => deltaE(target, color))),
        );
      }),
      20,
    );
  });

  it("makes puzzles that their recipe and their hints solve", () => {
    for (const day of ["2026-02-16", "2026-02-20", "2026-02-22"]) {
      const puzzle = generateColorPuzzle(day, {
        palettes: [ARTIST_PALETTE],
        model,
        drops: { min: 3, max: 5 },
      });
      assertEquals(pigment(puzzle.mixes), puzzle.target);
      assert(scoreMix(puzzle, puzzle.paletteCount).solved);

      let recipe = {};
      for (let move = 0; move < puzzle.par; move++) {
        recipe = addDrops(recipe, hint(puzzle, recipe).color);
      }
      assert(scoreMix(puzzle, recipe).solved);
    }
  });
});
