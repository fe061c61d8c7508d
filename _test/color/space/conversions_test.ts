import { assert, assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import {
  deltaE,
  hslToRgb,
  isColor,
  labToRgb,
  lchToRgb,
  linearRgbToRgb,
  oklabToRgb,
  oklchToRgb,
  rgbToHsl,
  rgbToLab,
  rgbToLch,
  rgbToLinearRgb,
  rgbToOklab,
  rgbToOklch,
  rgbToXyz,
  toHex,
  toNumber,
  xyzToRgb,
} from "../../../mod.ts";
import { findRoundTripFailure } from "../../../_tools/evidence/round_trip.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors, toCulori } from "../../support/colors.ts";
import { assertClose, assertRefusals } from "../../support/common.ts";

const fromColorJs = (space, fields, scale = [1, 1, 1]) => ({ r, g, b }) => {
  const { coords } = new ColorJs("srgb", [r / 255, g / 255, b / 255]).to(space);
  return Object.fromEntries(
    [...fields].map((field, i) => [field, coords[i] * scale[i]]),
  );
};

const SPACES = [
  [rgbToLinearRgb, linearRgbToRgb, "lrgb", fromColorJs("srgb-linear", "rgb")],
  [rgbToXyz, xyzToRgb, "xyz65", fromColorJs("xyz-d65", "xyz")],
  [rgbToLab, labToRgb, "lab65", fromColorJs("lab-d65", "lab")],
  // colorjs.io has LCh under D50 only.
  [rgbToLch, lchToRgb, "lch65"],
  [rgbToOklab, oklabToRgb, "oklab", fromColorJs("oklab", "lab")],
  [rgbToOklch, oklchToRgb, "oklch", fromColorJs("oklch", "lch")],
  [rgbToHsl, hslToRgb, "hsl", fromColorJs("hsl", "hsl", [1, 0.01, 0.01])],
];

describe("conversions", () => {
  for (const [there, back, mode, byColorJs] of SPACES) {
    it(`${there.name} and ${back.name} agree with culori and colorjs.io`, () => {
      for (const color of sampleColors(1500)) {
        const converted = there(color);
        const theirs = culori.converter(mode)(toCulori(color));
        // culori leaves a negative saturation where CSS turns the hue.
        if (!(theirs.s < 0)) assertClose(converted, theirs, 1e-6);
        if (byColorJs) assertClose(converted, byColorJs(color), 1e-6);
        assertClose(back(theirs), color, 1e-6);
        assertClose(back(converted), color, 1e-9);
      }
    });

    it(`${back.name} refuses what is not its color`, () => {
      const color = there({ r: 1, g: 2, b: 3 });
      const field = Object.keys(color).at(-1);
      assertRefusals([
        [() => there("#fff"), TypeError, "{ r, g, b }"],
        [() => there({ r: NaN, g: 0, b: 0 }), RangeError, "r is NaN"],
        [() => back(null), TypeError, "null"],
        [
          () => back({ ...color, [field]: Infinity }),
          RangeError,
          `${field} is Infinity`,
        ],
        [() => back({ ...color, [field]: "1" }), TypeError, `${field} is "1"`],
        [() => back({ ...color, mode: "p3" }), TypeError, 'mode is "p3"'],
      ]);
    });
  }

  it("keep grays exactly neutral", () => {
    for (let v = 0; v < 256; v++) {
      for (
        const { c, s, h } of [rgbToLch, rgbToOklch, rgbToHsl].map((convert) =>
          convert({ r: v, g: v, b: v })
        )
      ) {
        assertEquals([c ?? s, h], [0, 0]);
      }
    }
  });

  it("return a sample of all 24-bit colors unchanged", () => {
    assertEquals(findRoundTripFailure(251), undefined);
  });

  it("do not take Oklab or linear RGB for their namesakes", () => {
    const red = { r: 255, g: 0, b: 0 };
    assertRefusals([
      [() => labToRgb(rgbToOklab(red)), TypeError, '"oklab"'],
      [() => deltaE(rgbToOklab(red), red), TypeError, '"oklab"'],
      [() => toHex(rgbToLinearRgb(red)), TypeError, '"lrgb"'],
      [() => toHex(toCulori(red)), TypeError, '"rgb"'],
    ]);
  });
});

describe("hslToRgb", () => {
  it("refuses percentages", () => {
    for (const [s, l] of [[100, 50], [0, 50], [0, 2], [50, 0.5], [100, 1]]) {
      assertThrows(() => hslToRgb({ h: 0, s, l }), RangeError, "from 0 to 1");
    }
  });

  it("takes the large shares of a color out of gamut", () => {
    for (const [r, g, b] of [[260, 251, 251], [3, -2.9, 0], [700, 0, -200]]) {
      const hsl = rgbToHsl({ r, g, b });
      assert(hsl.s > 1);
      assertClose(hslToRgb(hsl), { r, g, b }, 1e-9);
    }
  });
});

describe("the converters to sRGB", () => {
  const color = { r: 200, g: 30, b: 90 };

  it("leave an `a` to the program that carries it, and refuse an `alpha`", () => {
    for (const [there, back] of SPACES) {
      const value = there(color);
      if ("b" in value) continue;
      assertEquals(back({ ...value, a: 0.5 }), back(value));
      assertThrows(() => back({ ...value, alpha: 0.5 }), RangeError, "opaque");
    }
  });

  it("read their own fields from an object that has several spaces'", () => {
    const [hsl, lch] = [rgbToHsl(color), rgbToLch(color)];
    const others = { ...color, ...rgbToLab(color) };
    assertEquals(hslToRgb({ ...others, ...hsl }), hslToRgb(hsl));
    assertEquals(lchToRgb({ ...others, ...lch }), lchToRgb(lch));
    assertEquals(toHex(others), toHex(rgbToLab(color)));
  });
});

describe("toHex and isColor", () => {
  it("clip and round, halves up", () => {
    assertEquals(toHex({ r: 0.5, g: 254.49, b: 1e9 }), "#01feff");
    expect(toHex({ l: 60, a: -150, b: 140 })).toMatch(/^#00[\da-f]{2}00$/);
  });

  it("refuse an object that is not opaque", () => {
    const orange = { r: 255, g: 136, b: 0 };
    for (
      const opaque of [{ a: 1 }, { a: 255 }, { alpha: 1 }]
    ) {
      assertEquals(toHex({ ...orange, ...opaque }), "#ff8800");
    }
    for (
      const color of [
        { ...orange, a: 0.5 },
        { ...orange, a: 128 },
        {
          ...orange,
          alpha: 0,
        },
        { l: 50, a: 0, b: 0, alpha: 0.5 },
      ]
    ) {
      // `toHex` writes a field `alpha`.
      const write = "alpha" in color ? toNumber : toHex;
      assertThrows(
        () => write(color),
        RangeError,
        "for transparency, use",
      );
    }
  });

  it("leave an `opacity` to the program that carries it", () => {
    for (const opacity of [1, 0.2, "opaque"]) {
      assertEquals(toHex({ r: 255, g: 0, b: 0, opacity }), "#ff0000");
      assertEquals(toHex({ l: 100, a: 0, b: 0, opacity }), "#ffffff");
      assertEquals(isColor({ r: 255, g: 0, b: 0, opacity }), opacity === 1);
    }
  });

  it("name the converter for a color in another space", () => {
    for (const [there, back] of SPACES) {
      if (there === rgbToLab) continue;
      const color = there({ r: 100, g: 150, b: 200 });
      // XYZ may run to 100, and only `toRgb` checks that.
      const converter = there === rgbToXyz ? "toRgb" : back.name;
      assertThrows(() => toHex(color), TypeError, `with ${converter}()`);
    }
  });

  it("take coordinates up to 1e30", () => {
    assertEquals(toHex({ r: 1e30, g: -1e30, b: 0 }), "#ff0000");
    assertThrows(() => toHex({ r: 1.1e30, g: 0, b: 0 }), RangeError, "±1e30");
  });

  it("tell colors from the rest", () => {
    assert(["red", { r: 0, g: 0, b: 0 }, { l: 5, a: 0, b: 0 }].every(isColor));
    assert(
      !["", "nope", null, undefined, 7, [0, 0, 0], { r: NaN, g: 0, b: 0 }].some(
        isColor,
      ),
    );
  });
});
