import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import {
  deltaE,
  randomPalette,
  rgbToOklch,
  seededRandom,
  simulateColorVision,
  solveMix,
  toHex,
} from "../../../mod.ts";
import { spreadColors } from "../../../color/palette/_spread_colors.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";

const TYPES = ["protan", "deutan", "tritan"];

function draw(seed, count, options) {
  const palette = randomPalette(count, {
    ...options,
    prng: seededRandom(seed),
  });
  return palette.colors.map(({ value }) => value);
}

function leastDistance(colors, vision) {
  const seen = colors.map((color) =>
    vision ? simulateColorVision(color, vision) : color
  );
  return Math.min(
    ...seen.flatMap((color, i) =>
      seen.slice(0, i).map((other) => deltaE(color, other))
    ),
  );
}

describe("randomPalette", () => {
  it("is a frozen palette, named by hex, that puzzles can use", () => {
    const palette = randomPalette(4);
    assert(Object.isFrozen(palette) && Object.isFrozen(palette.colors));
    assertEquals(palette.colors.length, 4);
    for (const { name, value } of palette.colors) {
      assertEquals(name, toHex(value));
      assertEquals(solveMix(palette, value).recipe, { [name]: 1 });
    }
  });

  it("depends on the seed alone", () => {
    assertEquals(draw(1, 6), draw(1, 6));
    assertNotEquals(draw(1, 6), draw(2, 6));
    const fromFunction = () =>
      randomPalette(6, { prng: seededRandom(1).toPrng() });
    assertEquals(fromFunction(), fromFunction());
  });

  it("keeps colors 10 apart by default, and as far as is asked", () => {
    for (
      const [count, minDistance] of [
        [12],
        [2, 100],
        [5, 45],
        [8, 35],
        [16, 25],
        [32, 15],
      ]
    ) {
      for (let seed = 0; seed < 5; seed++) {
        const colors = draw(seed, count, { minDistance });
        assertEquals(colors.length, count);
        assert(leastDistance(colors) >= (minDistance ?? 10));
      }
    }
  });

  it("keeps them apart for each viewer, and for normal vision too", () => {
    const mild = { type: "protan", severity: 0.6 };
    for (
      const [colorVision, viewers] of [
        ["tritan", [{ type: "tritan" }]],
        [mild, [mild]],
        [["deutan", mild], [{ type: "deutan" }, mild]],
        [TYPES, TYPES.map((type) => ({ type }))],
      ]
    ) {
      for (let seed = 0; seed < 5; seed++) {
        const colors = draw(seed, 8, { minDistance: 20, colorVision });
        for (const vision of [undefined, ...viewers]) {
          assert(leastDistance(colors, vision) >= 20);
        }
      }
    }
  });

  it("has a dark color and a light one, and nothing that glares", () => {
    for (const colors of times(100, (seed) => draw(seed, 5).map(rgbToOklch))) {
      assert(
        colors.some(({ l }) => l < 0.5) && colors.some(({ l }) => l > 0.8),
      );
      assert(colors.every(({ c }) => c < 0.25));
    }
  });

  it("reaches the documented counts", () => {
    assertEquals(draw(1, 1).length, 1);
    assert(leastDistance(draw(1, 100)) >= 10);
    assertEquals(draw(1, 24, { colorVision: TYPES }).length, 24);
    assertEquals(
      new Set(draw(1, 256, { minDistance: 0 }).map(toHex)).size,
      256,
    );
    assertEquals(
      draw(1, 3, { colorVision: times(12, () => "deutan") }).length,
      3,
    );
  });

  it("moves equal colors apart, even where no distance is asked for", () => {
    const colors = spreadColors(
      times(9, () => ({ r: 9, g: 9, b: 9 })),
      { minDistance: 0, viewers: [(color) => color] },
      { source: seededRandom(1), rounds: 20 },
    );
    assertEquals(new Set(colors.map(toHex)).size, 9);
  });

  it("gives up on what cannot be met, and says what to change", () => {
    assertThrows(
      () => draw(1, 3, { minDistance: 100 }),
      RangeError,
      "minDistance is 100, expected a smaller one, or fewer colors: found no 3 so far apart",
    );
    assertThrows(
      () => draw(1, 2, { minDistance: 1e300, colorVision: "deutan" }),
      RangeError,
      "for that color vision",
    );
    assertThrows(
      () => randomPalette(3, { minDistance: 90, prng: () => 0.5 }),
      RangeError,
    );
  });

  it("refuses mistaken arguments", () => {
    const withOptions = (options) => () => randomPalette(1, options);
    assertRefusals([
      [() => randomPalette(0), RangeError, "count is 0"],
      [() => randomPalette(257), RangeError, "from 1 to 256"],
      [() => randomPalette("5"), TypeError, "count"],
      [withOptions({ minDistance: -1 }), RangeError, "minDistance is -1"],
      [withOptions({ minDistance: "9" }), TypeError, "minDistance"],
      [
        withOptions({ colorVision: "red" }),
        RangeError,
        "protan, deutan, tritan",
      ],
      [withOptions({ colorVision: true }), TypeError, "colorVision is true"],
      [
        withOptions({ colorVision: times(13, () => "deutan") }),
        RangeError,
        "at most 12",
      ],
      [withOptions({ color_vision: "deutan" }), TypeError, '"colorVision"'],
      [withOptions({ rng: Math.random }), TypeError, '"prng"'],
      [withOptions({ seed: 1 }), TypeError, "prng"],
      [withOptions(seededRandom(1)), TypeError, "prng"],
    ]);
  });
});
