import { assert, assertEquals } from "@std/assert";
import ColorJs from "colorjs.io";
import fc from "fast-check";
import {
  contrastRatio,
  isColor,
  isInGamut,
  parseColor,
  parseCssColor,
  toCss,
  toHex,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { assertSameColor, NOTATIONS, rgbaOf } from "../../support/css.ts";
import { holds } from "../../support/holds.ts";

const COLORS = [
  ...sampleColors(300),
  ...times(
    8,
    (i) => ({ r: 255 * (i & 1), g: 255 * (i >> 1 & 1), b: 255 * (i >> 2) }),
  ),
  { r: 127.496, g: 0.004, b: 254.5 },
  { r: 400, g: 400, b: 400 },
  { r: -30, g: -30, b: -30 },
];

describe("toCss", () => {
  it("writes every opaque color as text that is itself a Color", () => {
    const channel = fc.oneof(
      fc.integer({ min: 0, max: 255 }),
      fc.double({ min: -600, max: 900, noNaN: true }),
    );
    const anyColor = fc.record({ r: channel, g: channel, b: channel });
    holds(
      fc.property(
        anyColor,
        fc.constantFrom(...NOTATIONS, "xyz"),
        (color, space) => {
          const text = toCss(color, { space });
          assert(isColor(text), text);
          assertEquals({ ...parseColor(text), alpha: 1 }, parseCssColor(text));
          assertEquals(toHex(text), toHex(color));
          assert(contrastRatio(text, color) < 1.001, text);
        },
      ),
      1500,
    );
  });

  for (const space of NOTATIONS) {
    it(`writes ${space} that we and colorjs.io read back`, () => {
      for (const color of COLORS) {
        const text = toCss(color, { space });
        assertSameColor(parseCssColor(text), color, 0.01, text);
        assertSameColor(rgbaOf(new ColorJs(text)), color, 0.0101, text);
        assertEquals(toHex(parseCssColor(text)), toHex(color), text);
        if (isInGamut(color)) {
          assert(
            text.startsWith(`${space}(`) || text.startsWith(`color(${space} `),
          );
        }
      }
    });
  }

  it("writes what a person would", () => {
    for (
      const [text, space] of [
        ["rgb(51 102 153)", undefined],
        ["rgb(127.5 0 0 / 0.25)", "rgb"],
        ["hsl(210 50% 40%)", "hsl"],
        ["hwb(210 20% 40%)", "hwb"],
        ["lab(50 -20 30)", "lab"],
        ["lch(50 30 0)", "lch"],
        ["oklch(0.205 0 0)", "oklch"],
        ["oklch(0.7 0.35 150 / 0)", "oklch"],
        ["color(display-p3 0 1 0)", "display-p3"],
      ]
    ) {
      assertEquals(toCss(text, { space }), text);
      assertEquals(toCss(parseCssColor(text), { space }), text);
    }
    assertEquals(toCss({ l: 100, a: 0, b: 0 }), "rgb(255 255 255)");
    assertEquals(
      toCss("hsl(359.9999 50% 40%)", { space: "hsl" }),
      "hsl(0 50% 40%)",
    );
  });

  it("keeps a color that the notation would clamp", () => {
    for (const space of ["rgb", "hsl", "hwb", "lab", "oklch"]) {
      assertEquals(
        toCss({ r: 510, g: 510, b: 255 }, { space }),
        "color(srgb 2 2 1)",
      );
    }
    assertEquals(
      toCss({ r: 306, g: 0, b: 0 }, { space: "hsl" }),
      "color(srgb 1.2 0 0)",
    );
    assertEquals(toCss({ r: 255e6, g: 0, b: 0 }), "color(srgb 1000000 0 0)");
  });

  it("refuses bad options and colors", () =>
    assertRefusals([
      [() => toCss("red", { space: "p3" }), RangeError, "display-p3"],
      [() => toCss("red", { space: "rec2020" }), RangeError, "its curve"],
      [() => toCss("red", { space: 3 }), RangeError, "space is 3"],
      [() => toCss("red", { Space: "hsl" }), TypeError, '"space"'],
      [() => toCss("red", "hsl"), TypeError, "a plain object"],
      [() => toCss({ r: 0, g: 0, b: 0, alpha: -1 }), RangeError, "alpha is -1"],
      [() => toCss({ r: 256e6, g: 0, b: 0 }), RangeError, "±255e6"],
    ]));
});
