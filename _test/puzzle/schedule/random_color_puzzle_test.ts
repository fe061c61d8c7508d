import { assert, assertEquals, assertNotEquals } from "@std/assert";
import {
  CMY_PALETTE,
  generateColorPuzzle,
  mixColors,
  randomColorPuzzle,
  RGB_PALETTE,
  scoreMix,
  seededRandom,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { MODELS } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { allMixes, paletteOf } from "../../support/recipes.ts";

/** Each "color par" that a palette makes at a par in range, by brute force. */
function targetsOf(palette, model, { min, max }) {
  const pars = new Map();
  for (const { color, drops } of allMixes(palette, max, model)) {
    pars.set(toHex(color), Math.min(drops, pars.get(toHex(color)) ?? drops));
  }
  return [...pars].filter(([, par]) => par >= min).map((pair) =>
    pair.join(" ")
  );
}

describe("randomColorPuzzle", () => {
  it("gives each target of each palette an equal share of the source's range", () => {
    const palettes = [RGB_PALETTE, paletteOf(["red", "gold", "navy", "red"])];
    const drops = { min: 2, max: 4 };
    for (const model of MODELS) {
      const expected = palettes.flatMap((palette) =>
        targetsOf(palette, model, drops)
      );
      const puzzles = expected.map((_, i) =>
        randomColorPuzzle({
          palettes,
          model,
          drops,
          prng: () => (i + 0.5) / expected.length,
        })
      );
      assertEquals(
        puzzles.map(({ target, par }) => `${toHex(target)} ${par}`).sort(),
        expected.sort(),
      );
      for (const puzzle of puzzles) {
        const { solved, drops } = scoreMix(puzzle, puzzle.paletteCount);
        assertEquals([solved, drops], [true, puzzle.par]);
        assertEquals(mixColors(puzzle.mixes, { model }), puzzle.target);
      }
    }
  });

  it("follows its seed, and by default the daily game's rules", () => {
    const deal = (prng) => times(200, () => randomColorPuzzle({ prng }));
    const puzzles = deal(seededRandom(1));
    assertEquals(deal(seededRandom(1)), puzzles);
    assertNotEquals(deal(seededRandom(2)), puzzles);
    assertNotEquals(deal(), deal());
    assertEquals(
      new Set(puzzles.map(({ palette }) => palette)),
      new Set([RGB_PALETTE, CMY_PALETTE]),
    );
    assert(
      puzzles.every(({ par, model }) =>
        par >= 4 && par <= 11 && model === "rgb"
      ),
    );
  });

  it("is a daily puzzle without the day, in plain data", () => {
    const { date: _date, number: _number, ...daily } = generateColorPuzzle(
      "2026-02-20",
    );
    const puzzle = randomColorPuzzle();
    assertEquals(Object.keys(puzzle), Object.keys(daily));
    assertEquals(JSON.parse(JSON.stringify(puzzle)), puzzle);
  });

  it("needs one puzzle only, and refuses bad options", () => {
    const palettes = [paletteOf(["red"])];
    assertEquals(randomColorPuzzle({ palettes, drops: { min: 1 } }).par, 1);
    assertRefusals([
      [
        { palettes },
        RangeError,
        "make a puzzle: the count of puzzles of 4 to 11 drops is 0, expected at least 1",
      ],
      [{ rng: Math.random }, TypeError, '"prng"'],
      [{ seed: 1 }, TypeError, "prng"],
      [{ palette: RGB_PALETTE }, TypeError, '"palettes"'],
      [{ drops: { max: 54 } }, RangeError, "at most 5000000"],
      [seededRandom(1), TypeError, "prng"],
    ].map((
      [options, ...error],
    ) => [() => randomColorPuzzle(options), ...error]));
  });
});
