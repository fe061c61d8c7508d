import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  addDrops,
  definePalette,
  deltaE,
  formatScore,
  generateColorPuzzle,
  hint,
  PAINT_PALETTE,
  RGB_PALETTE,
  scoreMix,
  similarity,
  solveMix,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";

const puzzle = {
  ...generateColorPuzzle("2026-02-20"),
  palette: RGB_PALETTE,
  target: { r: 85, g: 85, b: 85 },
};

describe("scoreMix", () => {
  it("is solved by any recipe that makes the target", () => {
    for (
      const recipe of [{ Red: 1, Green: 1, Blue: 1 }, {
        Black: 2,
        White: 1,
        Red: 0,
      }, { Black: 2e12, White: 1e12 }]
    ) {
      const { drops: _, ...score } = scoreMix(puzzle, recipe);
      assertEquals(score, {
        color: puzzle.target,
        deltaE: 0,
        similarity: 100,
        solved: true,
      });
    }
  });

  it("measures a miss by the puzzle's method", () => {
    for (const method of [undefined, "cie94"]) {
      assertEquals(scoreMix({ ...puzzle, method }, { Red: 2 }), {
        color: { r: 255, g: 0, b: 0 },
        deltaE: deltaE(puzzle.target, "red", { method }),
        similarity: similarity(puzzle.target, "red", { method }),
        solved: false,
        drops: 2,
      });
    }
  });

  it("is solved up to the tolerance, and no further", () => {
    const paint = generateColorPuzzle("2026-08-02", {
      game: "paint",
      palettes: [PAINT_PALETTE],
      model: "paint",
    });
    const recipe = { Yellow: 4, Black: 4, White: 3 };
    const strict = scoreMix(paint, recipe);
    assertEquals([formatScore(strict), strict.drops], ["98.1%", paint.par]);
    const within = (tolerance) => scoreMix(paint, recipe, { tolerance });
    assertEquals(within(1), { ...strict, solved: true });
    assertEquals(formatScore(within(1)), "100%");
    assert(within(strict.deltaE).solved);
    assert(!within(strict.deltaE - 1e-9).solved);
    assert(!scoreMix(paint, {}, { tolerance: 1e308 }).solved);
  });

  it("can be bound to a puzzle and given to map, as hint can", () => {
    const recipes = [{ Black: 1 }, { Black: 3, White: 1 }];
    for (const call of [scoreMix, hint]) {
      assertEquals(
        recipes.map(call.bind(null, puzzle)),
        recipes.map((recipe) => call(puzzle, recipe)),
      );
    }
  });

  it("refuses a bad tolerance", () =>
    assertRefusals([
      [{ tolerance: -1 }, RangeError, "tolerance is -1"],
      [{ tolerance: NaN }, RangeError, "tolerance is NaN"],
      [{ tolerance: "1" }, TypeError, 'tolerance is "1"'],
      [{ Tolerance: 1 }, TypeError, '"tolerance"'],
    ].map(([options, ...error]) => [() =>
      scoreMix(puzzle, {}, options), ...error]
    )));

  it("scores an empty recipe 0, with no color", () => {
    for (const recipe of [{}, { Red: 0 }]) {
      assertEquals(scoreMix(puzzle, recipe), {
        color: undefined,
        deltaE: Infinity,
        similarity: 0,
        solved: false,
        drops: 0,
      });
    }
  });

  it("refuses bad recipes with the cause and the value", () =>
    assertRefusals([
      [{ Cyan: 1 }, RangeError, '"Cyan"'],
      [{ constructor: 1 }, RangeError, '"constructor"'],
      [{ Red: -1 }, RangeError, '"Red" is -1'],
      [{ Red: 1.5 }, RangeError, '"Red" is 1.5'],
      [{ Red: "1" }, TypeError, '"Red" is "1"'],
      [{ Red: 2 ** 52, Blue: 2 ** 52 }, RangeError, "sum of the counts"],
      [new Map([["Red", 1]]), TypeError, "a plain object"],
      [null, TypeError, "null"],
    ].map(([recipe, ...error]) => [() => scoreMix(puzzle, recipe), ...error])));
});

describe("palettes", () => {
  it("take any text as an ordinary name", () => {
    const palette = definePalette("Odd", [["__proto__", "red"], [
      "<img src=x>",
      "blue",
    ], ["constructor", "white"]]);
    const odd = JSON.parse(
      JSON.stringify(
        generateColorPuzzle("2026-02-22", { palettes: [palette] }),
      ),
    );
    assert(scoreMix(odd, odd.paletteCount).solved);
    assertEquals(Object.entries(solveMix(palette, "red").recipe), [[
      "__proto__",
      1,
    ]]);
    const recipe = addDrops(addDrops({}, "__proto__"), "constructor", 2);
    assertEquals(Object.entries(recipe), [["__proto__", 1], [
      "constructor",
      2,
    ]]);
    assertEquals(toHex(scoreMix(odd, recipe).color), "#ffaaaa");
  });

  it("come from a list, whose nameless colors are named by their hex, once", () => {
    const names = (colors) =>
      definePalette("P", colors).colors.map(({ name, value }) =>
        `${name}=${toHex(value)}`
      );
    assertEquals(names(["2c2137", "764462", "edb4a1"]), [
      "#2c2137=#2c2137",
      "#764462=#764462",
      "#edb4a1=#edb4a1",
    ]);
    assertEquals(
      names([
        "red",
        ["Sky", "#0af"],
        { r: 255, g: 0, b: 0.2 },
        RGB_PALETTE.colors[0],
      ]),
      ["#ff0000=#ff0000", "Sky=#00aaff", "Red=#ff0000"],
    );
  });

  it("hold whole colors in gamut", () => {
    assertEquals(
      definePalette("One", { A: { r: 127.5, g: -3, b: 300 } }).colors,
      [{ name: "A", value: { r: 128, g: 0, b: 255 } }],
    );
  });

  it("are refused with the cause", () =>
    assertRefusals([
      [() => definePalette("P", {}), RangeError, "colors is []"],
      [
        () => definePalette("P", [["A", "red"], ["A", "blue"]]),
        RangeError,
        '"A", expected no duplicate',
      ],
      [() => definePalette("P", []), RangeError, "colors is []"],
      [() => definePalette("P", [[255, 0, 0]]), TypeError, "toRgb"],
      [() => definePalette("P", [[1, "red"]]), TypeError, "name is 1"],
      [() => definePalette("P", new Array(2)), TypeError, "undefined"],
      [() => definePalette("P", "2c2137\n764462"), TypeError, "parsePalette"],
      [() => definePalette("P", { A: "nope" }), SyntaxError, '"nope"'],
      [() => definePalette({ A: "red" }, {}), TypeError, "its name"],
    ]));
});

describe("addDrops", () => {
  it("leaves its input alone, and stops at none", () => {
    assertEquals(addDrops(Object.freeze({ Red: 1, Blue: 1 }), "Red", -5), {
      Blue: 1,
    });
    assertThrows(() => addDrops({ Red: "2" }, "Red"), TypeError, '"2"');
    assertThrows(() => addDrops({}, "Red", 0.5), RangeError, "count is 0.5");
  });
});
