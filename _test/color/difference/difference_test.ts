import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import {
  addDays,
  addDrops,
  closestColor,
  contrastRatio,
  deltaE,
  deltaE2000,
  deltaE76,
  deltaE94,
  describeDifference,
  generateColorPuzzle,
  PAINT_PALETTE,
  rgbToLab,
  scoreMix,
  similarity,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { METHODS, sampleColors, toCulori } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { outsideData } from "../../support/outside_data.ts";

const colors = sampleColors(3000);
const pairs = colors.map((
  color,
  i,
) => [
  color,
  i % 2 ? colors[i - 1] : { ...color, g: color.g + 3, b: color.b - 2 },
]);

const BY_CULORI = {
  cie76: culori.differenceCie76(),
  cie94: culori.differenceCie94(),
  ciede2000: culori.differenceCiede2000(),
  // culori defaults to 1:1. We follow the 2:1 of ISO 105-J03, as colorjs.io does.
  cmc: culori.differenceCmc(2, 1),
  oklab: culori.differenceEuclidean("oklab"),
};

/** colorjs.io measures in D50 Lab, so it is handed our coordinates as they are. */
function byColorJs(first, second, method) {
  const [a, b] = [first, second].map(({ l, a, b }) =>
    new ColorJs("lab", [l, a, b])
  );
  return a.deltaE(b, method);
}

const [sharmaFile, itWithSharma] = outsideData("SHARMA_DATA");

describe("deltaE", () => {
  itWithSharma("matches Sharma, Wu and Dalal's 34 pairs in both orders", () => {
    const rows = Deno.readTextFileSync(sharmaFile).split("\n").filter((line) =>
      /^\d/.test(line)
    );
    assertEquals(rows.length, 34);
    for (const row of rows) {
      const cells = row.trim().split(/\s+/).map(Number);
      const [first, second] = [2, 17].map((at) => ({
        l: cells[at],
        a: cells[at + 1],
        b: cells[at + 2],
      }));
      assertAlmostEquals(deltaE2000(first, second), cells[15], 1e-4, row);
      assertAlmostEquals(deltaE2000(second, first), cells[15], 1e-4, row);
    }
  });

  for (const method of METHODS) {
    it(`agrees with culori under ${method}`, () => {
      for (const [a, b] of pairs) {
        assertAlmostEquals(
          deltaE(a, b, { method }),
          BY_CULORI[method](toCulori(a), toCulori(b)),
          1e-6,
        );
      }
    });

    it(`is finite for grays, 0 for equals, and as symmetric as documented under ${method}`, () => {
      for (let v = 0; v < 256; v += 5) {
        assert(
          Number.isFinite(deltaE({ r: v, g: v, b: v }, "gray", { method })),
        );
      }
      for (const color of colors) {
        assertEquals(deltaE(color, color, { method }), 0);
      }
      const isSymmetric = pairs.every(([a, b]) =>
        deltaE(a, b, { method }) === deltaE(b, a, { method })
      );
      assertEquals(isSymmetric, !["cie94", "cmc"].includes(method));
    });
  }

  it("agrees with colorjs.io", () => {
    for (const [a, b] of pairs.map((pair) => pair.map(rgbToLab))) {
      for (
        const [method, theirs] of [["cie76", "76"], ["ciede2000", "2000"], [
          "cmc",
          "CMC",
        ]]
      ) {
        assertAlmostEquals(
          deltaE(a, b, { method }),
          byColorJs(a, b, theirs),
          1e-6,
        );
      }
    }
  });

  it("handles hues on the axes, equal, opposite and absent", () => {
    const grid = [-40, 0, 40].flatMap((a) =>
      [-40, 0, 40].map((b) => ({ a, b }))
    );
    for (const first of grid) {
      for (const { a, b } of grid) {
        const pair = [{ l: 40, ...first }, { l: 55, a: a / 2, b: b / 2 }];
        // For opposite hues off the axes, the peers' rounded angles decide by chance.
        if (a && b && a === -first.a && b === -first.b) {
          assertEquals(deltaE2000(...pair), deltaE2000(pair[1], pair[0]));
        } else {assertAlmostEquals(
            deltaE2000(...pair),
            byColorJs(...pair, "2000"),
            1e-6,
          );}
      }
    }
  });

  it("is not capped, and does not force Lab through RGB", () => {
    assertAlmostEquals(deltaE("#0000ff", "#ffffff"), 64.23, 0.005);
    assertAlmostEquals(deltaE("#ffffff", "#0000ff"), 64.23, 0.005);
    assertAlmostEquals(deltaE("#00ff00", "#ff00ff"), 111.4, 0.05);
    assertEquals(
      deltaE({ l: 50, a: 200, b: 0 }, { l: 50, a: 300, b: 0 }, {
        method: "cie76",
      }),
      100,
    );
    for (const size of [1e-200, 1e30]) {
      assert(
        Number.isFinite(
          deltaE({ l: size, a: size, b: -size }, { l: 0, a: size, b: size }),
        ),
      );
    }
  });

  it("refuses unknown methods and bad colors", () =>
    assertRefusals([
      [
        () => deltaE("red", "blue", { method: "2000" }),
        RangeError,
        "one of cie76, cie94, ciede2000, cmc, oklab",
      ],
      [() => deltaE("red", "blue", "cmc"), TypeError, 'options is "cmc"'],
      ...[deltaE, similarity].map((compare) => [
        () => compare("red", "blue", { Method: "cmc" }),
        TypeError,
        'expected "method"',
      ]),
      [
        () => closestColor("red", ["blue"], { METHOD: "cmc" }),
        TypeError,
        '"method"',
      ],
      [() => deltaE("red", "blue", { method: ["cmc"] }), RangeError, "one of"],
      ...[deltaE76, deltaE94, deltaE2000].map((formula) => [
        () => formula({ l: 1, a: 0, b: 0 }, { r: 0, g: 0, b: 0 }),
        TypeError,
        "{ l, a, b }",
      ]),
    ]));
});

describe("similarity", () => {
  it("is 100·exp(−ΔE/20)", () => {
    for (const method of METHODS) {
      assertAlmostEquals(
        similarity("red", "teal", { method }),
        100 * Math.exp(-deltaE("red", "teal", { method }) / 20),
        1e-12,
      );
    }
  });
});

describe("closestColor", () => {
  it("agrees with culori's nearest", () => {
    const candidates = colors.slice(0, 40);
    const nearest = culori.nearest(candidates, BY_CULORI.cie94, toCulori);
    for (const color of colors.slice(40, 200)) {
      const found = closestColor(color, candidates, { method: "cie94" });
      assertEquals(found.color, nearest(toCulori(color))[0]);
      assertEquals(
        found.distance,
        deltaE(color, candidates[found.index], { method: "cie94" }),
      );
    }
  });

  it("takes a palette's colors, and gives back the entry", () => {
    const { color, index } = closestColor("navy", PAINT_PALETTE.colors);
    assertEquals([color.name, index], ["Blue", 2]);
  });

  it("gives a tie to the first, and refuses an empty list", () => {
    assertEquals(closestColor("red", ["blue", "#f00", "red"]), {
      color: "#f00",
      index: 1,
      distance: 0,
    });
    assertThrows(() => closestColor("red", []), RangeError, "candidates is []");
  });
});

describe("contrastRatio", () => {
  it("agrees with culori, which like us uses WCAG's four-digit weights", () => {
    assertEquals(contrastRatio("black", "white"), 21);
    for (const [a, b] of pairs.map((pair) => pair.map(toHex))) {
      assertAlmostEquals(contrastRatio(a, b), culori.wcagContrast(a, b), 1e-9);
    }
    assertEquals(
      contrastRatio({ r: 400, g: 400, b: 400 }, { r: -9, g: -9, b: -9 }),
      21,
    );
  });
});

describe("describeDifference", () => {
  it("names the hue that is missing, and the lightness", () => {
    for (
      const [hue, target] of Object.entries({
        red: "#c88",
        yellow: "#cc8",
        green: "#8c8",
        cyan: "#8cc",
        blue: "#88c",
        magenta: "#c8c",
      })
    ) {
      assertEquals(
        describeDifference(target, "#aaa").at(-1),
        `needs more ${hue}`,
      );
    }
    assertEquals(describeDifference("#888", "#999"), [
      "too light",
      "needs more black",
    ]);
    assertEquals(describeDifference("#999", "#888"), [
      "too dark",
      "needs more white",
    ]);
    assertEquals(describeDifference("red", "#f00"), []);
  });

  it("names the missing drop of a recipe that is one short", () => {
    for (const options of [{}, { palettes: [PAINT_PALETTE], model: "paint" }]) {
      for (
        const puzzle of times(
          365,
          (i) => generateColorPuzzle(addDays("2026-01-01", i), options),
        )
      ) {
        for (const name of Object.keys(puzzle.paletteCount)) {
          const { color } = scoreMix(
            puzzle,
            addDrops(puzzle.paletteCount, name, -1),
          );
          assertEquals(
            describeDifference(puzzle.target, color, {
              colors: puzzle.palette.colors,
            }).at(-1),
            `needs more ${name}`,
          );
        }
      }
    }
  });

  it("names no color where the best one has no name", () => {
    const colors = [{ value: "white" }, { name: "ink", value: "black" }];
    assertEquals(describeDifference("#eee", "gray", { colors }), ["too dark"]);
  });

  it("refuses a mistaken key, and colors without values", () => {
    const withOptions = (options) => () =>
      describeDifference("red", "blue", options);
    assertRefusals([
      [withOptions({ Colors: PAINT_PALETTE.colors }), TypeError, '"colors"'],
      [withOptions({ colors: ["red"] }), TypeError, "{ name, value }"],
      [withOptions({ colors: [] }), RangeError, "at least one"],
    ]);
  });

  it("has something to say of the smallest miss", () => {
    for (
      const { r, g, b } of times(
        27,
        (i) => ({ r: i % 3, g: Math.floor(i / 3) % 3, b: Math.floor(i / 9) }),
      )
    ) {
      assertEquals(
        describeDifference({ r, g, b }, "#010101").length > 0,
        r * g * b !== 1,
      );
    }
  });
});
