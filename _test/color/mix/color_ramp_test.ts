import { assertEquals } from "@std/assert";
import chroma from "chroma-js";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import fc from "fast-check";
import {
  ARTIST_PALETTE,
  colorRamp,
  lchToRgb,
  mixColors,
  parseCssColor,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb, MODELS, toCulori } from "../../support/colors.ts";
import { assertClose, assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const POLAR = ["oklch", "lch", "hsl"];
const HUE_FIXUPS = {
  shorter: culori.fixupHueShorter,
  longer: culori.fixupHueLonger,
  increasing: culori.fixupHueIncreasing,
  decreasing: culori.fixupHueDecreasing,
};

const stops = fc.array(anyRgb, { minLength: 1, maxLength: 5 });
const hexRamp = (...args) => colorRamp(...args).map(toHex);
const placed = (positions) => () =>
  colorRamp(["red", "blue"], 3, { positions });

function assertNearShares(actual, shares) {
  const [r, g, b] = shares.map((share) =>
    255 * Math.min(1, Math.max(0, share))
  );
  assertClose(actual, { r, g, b }, 0.501);
}

function assertNear(actual, { r, g, b }) {
  assertClose(actual, { r, g, b }, 0.501);
}

/** Equal and opposite hues, each with the hue halfway by the rules of CSS Color 4. */
function evenHues(method) {
  const fromEqual = method === "longer" ? 180 : 0;
  return times(72, (i) => 5 * i).flatMap((start) => {
    const end = (start + 180) % 360;
    const rises = { increasing: true, decreasing: false }[method] ??
      end > start;
    return [[start, start, start + fromEqual], [
      start,
      end,
      start + (rises ? 90 : -90),
    ]];
  });
}

describe("colorRamp", () => {
  for (const model of [...MODELS, ...POLAR]) {
    it(`passes exactly through its colors in "${model}"`, () =>
      holds(
        fc.property(stops, fc.integer({ min: 1, max: 7 }), (colors, gap) => {
          const count = Math.max(2, gap * (colors.length - 1) + 1);
          const ramp = colorRamp(colors, count, { model });
          assertEquals(ramp.length, count);
          colors.forEach((color, i) => assertEquals(ramp[gap * i], color));
          const short = colorRamp(colors, gap + 1, { model });
          assertEquals([short[0], short.at(-1)], [colors[0], colors.at(-1)]);
        }),
      ));
  }

  it("steps by mixColors in a mixing model, across stops too", () =>
    holds(
      fc.property(
        anyRgb,
        anyRgb,
        anyRgb,
        fc.constantFrom(...MODELS),
        (a, b, c, model) => {
          assertEquals(colorRamp([a, b, c], 4, { model }), [
            a,
            mixColors([a, b], { weights: [1, 2], model }),
            mixColors([b, c], { weights: [2, 1], model }),
            c,
          ]);
        },
      ),
    ));

  for (const [hue, fixup] of Object.entries(HUE_FIXUPS)) {
    it(`goes the ${hue} way as culori does`, () => {
      const isColorful = ({ r, g, b }) => r !== g && g !== b && r !== b;
      const color = anyRgb.filter(isColorful);
      for (
        const [model, mode] of [["oklch", "oklch"], ["lch", "lch65"], [
          "hsl",
          "hsl",
        ]]
      ) {
        holds(fc.property(color, color, (from, to) => {
          const at = culori.interpolate([from, to].map(toCulori), mode, {
            h: { fixup },
          });
          colorRamp([from, to], 6, { model, hue }).forEach((step, i) => {
            // culori rounds a hue just below 0 up to 360, which it then takes for gray.
            const theirs = at(i / 5);
            const { r, g, b } = culori.rgb({ ...theirs, h: theirs.h + 360 });
            assertNearShares(step, [r, g, b]);
          });
        }));
      }
    });
  }

  for (const hue of Object.keys(HUE_FIXUPS)) {
    it(`goes the ${hue} way between equal or opposite hues as CSS does`, () => {
      const notations = {
        hsl: [(h) => `hsl(${h} 80% 30%)`, (h) => `hsl(${h} 60% 70%)`],
        oklch: [(h) => `oklch(0.5 0.08 ${h})`, (h) => `oklch(0.8 0.05 ${h})`],
      };
      for (const [model, [from, to]] of Object.entries(notations)) {
        for (const [start, end, middle] of evenHues(hue)) {
          const halfway = model === "hsl"
            ? `hsl(${middle} 70% 50%)`
            : `oklch(0.65 0.065 ${middle})`;
          const pair = [from(start), to(end)];
          assertNear(
            colorRamp(pair, 3, { model, hue })[1],
            parseCssColor(halfway),
          );
          // Mixing a color with itself converts it, which brings the same noise.
          const converted = pair.map((text) =>
            `color-mix(in srgb, ${text}, ${text})`
          );
          assertNear(
            parseCssColor(`color-mix(in ${model} ${hue} hue, ${converted})`),
            parseCssColor(halfway),
          );
        }
      }
      for (const [start, end, middle] of evenHues(hue)) {
        const pair = [{ l: 40, c: 20, h: start }, { l: 80, c: 10, h: end }];
        assertNear(
          colorRamp(pair.map((color) => lchToRgb(color)), 3, {
            model: "lch",
            hue,
          })[1],
          lchToRgb({ l: 60, c: 15, h: middle }),
        );
      }
    });
  }

  it("takes a hue of 0 for 0, though it may convert to just under 360", () => {
    for (let l = 30; l <= 80; l++) {
      const pair = [0, 180].map((h) => lchToRgb({ l, c: 15, h }));
      assertNear(
        colorRamp(pair, 3, { model: "lch" })[1],
        lchToRgb({ l, c: 15, h: 90 }),
      );
    }
  });

  it("tells nearly opposite hues from opposite ones", () => {
    const middle = (end) =>
      hexRamp(["hsl(10 80% 30%)", `hsl(${end} 60% 70%)`], 3, {
        model: "hsl",
      })[1];
    assertEquals([189.999, 190, 190.001].map(middle), [
      "#62d926",
      "#62d926",
      "#9d26d9",
    ]);
  });

  it("places its colors as chroma-js's domain does", () =>
    holds(fc.property(
      fc.array(fc.tuple(anyRgb, fc.integer({ min: 1, max: 5000 })), {
        minLength: 2,
        maxLength: 6,
      }),
      fc.integer({ min: 2, max: 40 }),
      (parts, count) => {
        const colors = parts.map(([color]) => toHex(color));
        let height = -3000;
        const positions = parts.map(([, rise]) => height += rise);
        const scale = chroma.scale(colors).domain(positions).cache(false);
        colorRamp(colors, count, { positions }).forEach((step, i) => {
          const at = positions[0] + (height - positions[0]) * i / (count - 1);
          const [r, g, b] = scale(at).rgb(false);
          assertNear(step, { r, g, b });
        });
      },
    )));

  it("is the same for even positions on any scale, in every model", () => {
    const colors = ["navy", "gold", "#777", "crimson"];
    for (const model of [...MODELS, ...POLAR]) {
      for (
        const positions of [
          [-30, -20, -10, 0],
          [0, 1e299, 2e299, 3e299],
          Float64Array.of(0, 1e-300, 2e-300, 3e-300),
        ]
      ) {
        assertEquals(
          colorRamp(colors, 14, { model, positions }),
          colorRamp(colors, 14, { model }),
        );
      }
    }
  });

  it("makes a sharp edge at equal positions, where a step takes the later color", () => {
    const [red, blue] = ["#ff0000", "#0000ff"];
    for (let edge = 1; edge <= 100; edge++) {
      const positions = [0, edge / 100, edge / 100, 1];
      assertEquals(
        hexRamp([red, red, blue, blue], 101, { positions }),
        times(101, (i) => i < edge ? red : blue),
      );
    }
    assertEquals(hexRamp([red, blue], 3, { positions: [7, 7] }), [
      red,
      blue,
      blue,
    ]);
  });

  it("ignores positions that are a program's own, as release 1.1 does", () => {
    for (const positions of [null, "top", { x: 1 }, [{ x: 1 }], []]) {
      assertEquals(
        hexRamp(["black", "white"], 3, { positions, Positions: 1 })[1],
        "#808080",
      );
    }
  });

  it("gives the middle color for a count of 1", () => {
    assertEquals(hexRamp(["black", "white"], 1), ["#808080"]);
    assertEquals(hexRamp(["red", "lime", "blue"], 1, { model: "oklch" }), [
      "#00ff00",
    ]);
    assertEquals(hexRamp(["red"], 1), ["#ff0000"]);
    assertEquals(
      hexRamp(["red", "black", "white"], 1, { positions: [0, 2, 10] }),
      ["#606060"],
    );
  });

  it("takes a palette's colors", () => {
    const { colors } = ARTIST_PALETTE;
    assertEquals(
      colorRamp(colors, colors.length),
      colors.map(({ value }) => value),
    );
  });

  it("gives a gray its neighbor's hue on each side, as colorjs.io does", () => {
    for (const model of ["oklch", "hsl"]) {
      for (const gray of ["white", "black", "#777"]) {
        const ramp = colorRamp(["blue", gray, "orange"], 5, { model });
        for (const [at, color] of [[1, "blue"], [3, "orange"]]) {
          const half = ColorJs.mix(color, gray, 0.5, { space: model });
          assertNearShares(ramp[at], half.to("srgb").coords);
        }
      }
    }
    assertEquals(
      hexRamp(["black", "white"], 3, { model: "lch", hue: "longer" })[1],
      "#777777",
    );
  });

  it("rounds and clips its ends as toHex does, in new objects", () => {
    const ends = ["oklch(0.7 0.35 150)", { r: 0.5, g: 20.4, b: 300 }];
    assertEquals(colorRamp(ends, 2)[1], { r: 1, g: 20, b: 255 });
    assertEquals(hexRamp(ends, 2, { model: "oklch" }), ends.map(toHex));
    assertEquals(new Set(colorRamp([{ r: 1, g: 2, b: 3 }], 3)).size, 3);
  });

  it("makes a million colors, and no more", () => {
    assertEquals(toHex(colorRamp(["black", "white"], 1e6)[500_000]), "#808080");
    assertRefusals([[
      () => colorRamp(["red"], 1e6 + 1),
      RangeError,
      "count is 1000001",
    ]]);
  });

  it("refuses bad arguments", () =>
    assertRefusals([
      [() => colorRamp([], 3), RangeError, "colors is []"],
      [() => colorRamp(["red", "blue"], 0), RangeError, "count is 0"],
      [placed([0]), RangeError, "length of positions is 1"],
      [placed([5, 4]), RangeError, "index 1 is 4, expected at least 5"],
      [placed([0, NaN]), RangeError, "index 1 is NaN"],
      [placed([-1e308, 1e308]), RangeError, "index 0 is -1e+308"],
      [placed([0, "50%"]), TypeError, 'index 1 is "50%"'],
      [() => colorRamp(["red", "blue"], 2.5), RangeError, "count is 2.5"],
      [() => colorRamp(["red", "blue"], "3"), TypeError, 'count is "3"'],
      [() => colorRamp(["red", "nope", "blue"], 2), SyntaxError, '"nope"'],
      [
        () => colorRamp(["red"], 2, { model: "hsv" }),
        RangeError,
        "pigment, oklch",
      ],
      [() => colorRamp(["red"], 2, { mode: "lch" }), TypeError, '"model"'],
      [
        () => colorRamp(["red"], 2, { model: "lch", hue: "long" }),
        RangeError,
        '"long"',
      ],
      [
        () => colorRamp(["red"], 2, { hue: "longer" }),
        RangeError,
        "to go with hue",
      ],
    ]));
});
