import { assertEquals } from "@std/assert";
import fc from "fast-check";
import * as culori from "culori";
import { mixPlainly } from "../../../color/mix/_plain_mix.ts";
import {
  ARTIST_PALETTE,
  mixColors,
  parseColor,
  rgbToLab,
  seededRandom,
  shuffle,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import {
  anyRgb,
  MODELS,
  sampleColors,
  toCulori,
} from "../../support/colors.ts";
import {
  assertClose,
  assertRefusals,
  evaluateInChild,
  times,
} from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const color = fc.oneof(
  anyRgb,
  fc.constantFrom("black", "white", "red", "#f00", "blue", "yellow"),
);
const partsOf = (weight) =>
  fc.array(fc.tuple(color, weight), { minLength: 1, maxLength: 6 });
const wholeParts = partsOf(fc.integer({ min: 1, max: 9 }));
const anyParts = partsOf(
  fc.oneof(
    fc.integer({ min: 1, max: 9 }),
    fc.double({ min: 1e-3, max: 1e3, noNaN: true }),
  ),
);

function mix(parts, model) {
  return mixColors(parts.map(([color]) => color), {
    weights: parts.map(([, weight]) => weight),
    model,
  });
}

for (const model of MODELS) {
  describe(`mixColors in "${model}"`, () => {
    it("returns one color, alone or with itself", () =>
      holds(fc.property(anyRgb, (color) => {
        assertEquals(mixColors([color], { model }), color);
        assertEquals(
          mix([[color, 0.3], [toHex(color), 7], [rgbToLab(color), 1]], model),
          color,
        );
      })));

    it("ignores order", () =>
      holds(fc.property(anyParts, fc.nat(), (parts, seed) => {
        assertEquals(
          mix(shuffle(parts, { prng: seededRandom(seed) }), model),
          mix(parts, model),
        );
      })));

    it("takes a weight as that many entries, at any scale", () =>
      holds(
        fc.property(
          wholeParts,
          fc.integer({ min: 2, max: 1e9 }),
          (parts, scale) => {
            const expected = mix(parts, model);
            assertEquals(
              mixColors(
                parts.flatMap(([color, weight]) => Array(weight).fill(color)),
                { model },
              ),
              expected,
            );
            assertEquals(
              mix(
                parts.map(([color, weight]) => [color, weight * scale]),
                model,
              ),
              expected,
            );
          },
        ),
      ));

    it("ignores a weight of 0", () =>
      holds(fc.property(anyParts, color, (parts, extra) => {
        assertEquals(mix([[extra, 0], ...parts], model), mix(parts, model));
      })));

    it("has one result for blue 3, yellow 1, white 2", () => {
      const expected = mix([["blue", 3], ["yellow", 1], ["white", 2]], model);
      assertEquals(
        mix([["white", 4], ["blue", 6], ["yellow", 2]], model),
        expected,
      );
      assertEquals(
        mixColors(["blue", "white", "yellow", "blue", "white", "blue"], {
          model,
        }),
        expected,
      );
    });

    it("takes channels up to the limit of ±1e30, and none past it", () => {
      for (const [r, hex] of [[-1e30, "#000000"], [1e30, "#ffffff"]]) {
        assertEquals(
          toHex(mixColors([{ r, g: r, b: r }, hex], { model })),
          hex,
        );
      }
      assertRefusals([
        [
          () => mixColors([{ r: 1.1e30, g: 0, b: 0 }], { model }),
          RangeError,
          "r is 1.1e+30",
        ],
      ]);
    });

    it("gives whole channels in gamut from colors and weights far outside", () => {
      const mixed = mix([[{ l: 90, a: -200, b: 150 }, 1e308], [{
        r: -50,
        g: 900,
        b: 0.5,
      }, 1e308]], model);
      for (const channel of Object.values(mixed)) {
        assertEquals(channel & 255, channel);
      }
    });
  });
}

for (const model of ["paint", "pigment"]) {
  describe(`mixColors of two in "${model}", once it has the kernel`, () => {
    times(5000, () => mixColors(["red", "blue"], { model }));

    it("gives what plain JavaScript gives, by weights of any size", () => {
      const random = seededRandom(model);
      const colors = [
        ...sampleColors(300),
        "black",
        "white",
        "#00002f",
        "blue",
      ];
      const whole = colors.map((color) => parseColor(toHex(color)));
      for (let i = 0; i < 20_000; i++) {
        const pair = times(2, () => random.nextItem(i % 8 ? whole : colors));
        const scale = 10 **
          random.nextItem([0, 0, -300, -30, -12, 11, 12, 30, 300]);
        const weights = i % 10
          ? [scale * random.nextFloat(0.5, 1), scale * random.random() ** 8]
          : random.nextItem([undefined, [0, 1], [3, 0], Uint8Array.of(1, 2)]);
        assertEquals(
          mixColors(pair, { weights, model }),
          mixPlainly(pair, weights, model),
        );
      }
    });

    it("takes a palette's colors", () => {
      const pair = ARTIST_PALETTE.colors.slice(0, 2);
      assertEquals(
        mixColors(pair, { model }),
        mixPlainly(pair.map(({ value }) => value), [1, 1], model),
      );
    });

    it("still refuses bad weights and colors", () => {
      const mix = (weights, second = "blue") => () =>
        mixColors(["red", second], { weights, model });
      assertRefusals([
        [mix([2, -1]), RangeError, "index 1 is -1"],
        [mix([-1, 2]), RangeError, "index 0 is -1"],
        [mix([1, NaN]), RangeError, "index 1 is NaN"],
        [mix([1, Infinity]), RangeError, "index 1 is Infinity"],
        [mix([1, "2"]), TypeError, 'index 1 is "2"'],
        [mix([0, 0]), RangeError, "sum of the weights"],
        [mix([1, 1, 1]), RangeError, "length of weights is 3"],
        [mix(null), TypeError, "weights is null"],
        [mix([1, 1], { r: 0, g: 0, b: 9, alpha: 0.5 }), RangeError, "opaque"],
      ]);
    });
  });
}

describe("mixColors", () => {
  it("is by default the exact mean of each channel, halves up", () => {
    assertEquals(
      toHex(mixColors(["black", "white"], { weights: [0.1, 0.1] })),
      "#808080",
    );
    holds(
      fc.property(wholeParts, (parts) => {
        const total = parts.reduce((sum, [, weight]) => sum + weight, 0);
        const mean = (channel) =>
          Math.round(
            parts.reduce((sum, [color, weight]) =>
              sum + weight * parseColor(toHex(color))[channel], 0) / total,
          );
        assertEquals(mix(parts), { r: mean("r"), g: mean("g"), b: mean("b") });
      }),
      2000,
    );
  });

  it("agrees with culori's average in the other spaces", () => {
    for (
      const [model, mode] of [["linear", "lrgb"], ["lab", "lab65"], [
        "oklab",
        "oklab",
      ]]
    ) {
      holds(fc.property(fc.array(anyRgb, { minLength: 2 }), (colors) => {
        const { r, g, b } = culori.clampRgb(
          culori.rgb(culori.average(colors.map(toCulori), mode)),
        );
        assertClose(mixColors(colors, { model }), {
          r: 255 * r,
          g: 255 * g,
          b: 255 * b,
        }, 0.500001);
      }));
    }
  });

  it("takes a palette's colors, and a color with a value of its own as a color", () => {
    const { colors } = ARTIST_PALETTE;
    assertEquals(
      mixColors(colors),
      mixColors(colors.map(({ value }) => value)),
    );
    assertEquals(
      mixColors([{ r: 0, g: 0, b: 200, value: "red" }, {
        name: "Ink",
        value: "black",
      }]),
      { r: 0, g: 0, b: 100 },
    );
  });

  it("compiles nothing until it has mixed many pairs", () => {
    const compiled = evaluateInChild(`
      const { mixColors } = await import("./color/mod.ts");
      const { Module } = WebAssembly;
      let modules = 0;
      WebAssembly.Module = function (bytes) { modules++; return new Module(bytes); };
      console.log(JSON.stringify([1000, 9000].map((count) => {
        while (count--) mixColors(["blue", "yellow"], { model: "pigment" });
        return modules;
      })));`);
    assertEquals(compiled, [0, 1]);
  });

  it("refuses no colors, bad weights and unknown models", () =>
    assertRefusals([
      [() => mixColors([]), RangeError, "colors is []"],
      [() => mixColors("red", "blue"), TypeError, 'options is "blue"'],
      [() => mixColors(["red", "blue"], [1, 2]), TypeError, "options is [1,2]"],
      [
        () => mixColors(["red", "blue"], { weights: [1, -1] }),
        RangeError,
        "Cannot mix: weight at index 1 is -1",
      ],
      [
        () => mixColors(["red"], { weights: [0] }),
        RangeError,
        "sum of the weights",
      ],
      [
        () => mixColors(["red"], { weights: [1, 1] }),
        RangeError,
        "length of weights is 2",
      ],
      [() => mixColors(["red"], { mode: "paint" }), TypeError, '"model"'],
      [() => mixColors(["red"], { weight: [1] }), TypeError, '"weights"'],
      [() => mixColors(["red"], { model: ["paint"] }), RangeError, '["paint"]'],
      [() => mixColors(["red"], { model: "cmyk" }), RangeError, '"cmyk"'],
      [
        () => mixColors(["red", "nope"], { weights: [1, 0] }),
        SyntaxError,
        '"nope"',
      ],
    ]));
});
