// The real values of other libraries: read by toRgb, and never misread elsewhere.
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import { reactive } from "@vue/reactivity";
import chroma from "chroma-js";
import { colord } from "colord";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import * as d3 from "d3-color";
import { Color as ThreeColor, ColorManagement, Vector3 } from "three";
import * as cumi from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors } from "../../support/colors.ts";
import { assertSameColor } from "../../support/css.ts";

const { flatten, parseColor, toHex, toRgb } = cumi;

const HEXES = [
  ...["#336699", "#0000ff", "#000000", "#ffffff", "#808080", "#010001"],
  ...sampleColors(12).map(toHex),
];

// deno-fmt-ignore
const CULORI_MODES = [
  "rgb", "lrgb", "p3", "a98", "prophoto", "rec2020", "xyz50", "xyz65", "lab", "lch",
  "lab65", "lch65", "oklab", "oklch", "hsl", "hsv", "hwb",
];
// deno-fmt-ignore
const COLORJS_SPACES = [
  "srgb", "srgb-linear", "p3", "p3-linear", "a98rgb", "prophoto", "rec2020", "xyz-d50",
  "xyz-d65", "lab", "lab-d65", "lch", "oklab", "oklch", "hsl", "hwb",
];

const inColorJs = (space) => (text) => new ColorJs(text).to(space);

const MAKERS = {
  "three.js": [
    (hex) => new ThreeColor(hex),
    (hex) => ({ ...new ThreeColor(hex) }),
  ],
  "colorjs.io": [
    ...[...COLORJS_SPACES, "hsv", "luv", "okhsl", "acescg"].map(inColorJs),
    ...COLORJS_SPACES.map((space) => (hex) => inColorJs(space)(hex).toJSON()),
    (hex) => ColorJs.parse(hex),
    (hex) => ({
      space: new ColorJs(hex).space,
      coords: new ColorJs(hex).coords,
    }),
  ],
  "culori": CULORI_MODES.map((mode) => culori.converter(mode)),
  "d3-color": [d3.rgb, d3.hsl, d3.lab, d3.hcl, d3.cubehelix],
  "chroma-js": [(hex) => chroma(hex)],
  "colord": [colord, (hex) => colord(hex).toRgb()],
};

/** Each gives the sRGB that it took a color for. */
const OTHER_READERS = [
  (color) => parseColor(toHex(color)),
  (color) => cumi.mixColors([color]),
  (color) => parseColor(cumi.toCss(color)),
  (color) => cumi.labToRgb(cumi.rgbToLab(color)),
  cumi.toGamut,
  cumi.labToRgb,
  cumi.lchToRgb,
  cumi.oklabToRgb,
  cumi.oklchToRgb,
  cumi.hslToRgb,
  cumi.xyzToRgb,
];

for (const [library, makers] of Object.entries(MAKERS)) {
  describe(`a color of ${library}`, () => {
    const cases = makers.flatMap((make) =>
      HEXES.map((hex) => [make(hex), hex])
    );

    it("is read by toRgb, also in a proxy and whatever the scale", () => {
      for (const [value, hex] of cases) {
        // culori's and d3's D50 matrices have fewer digits than the standard's.
        assertSameColor(
          toRgb(value),
          parseColor(hex),
          0.01,
          hex,
        );
      }
      const [value, hex] = cases[0];
      assertEquals(toHex(toRgb(reactive(value), { scale: 1 })), hex);
    });

    it("is read rightly elsewhere, or refused with advice", () => {
      for (const [value, hex] of cases) {
        for (const read of OTHER_READERS) {
          let color;
          try {
            color = read(value);
          } catch (error) {
            // A gray's hue is null or NaN in some.
            assert(
              /toRgb\(\)|is (null|NaN)/.test(error.message),
              error.message,
            );
            continue;
          }
          assertSameColor(color, parseColor(hex), 0.01, hex);
        }
      }
    });
  });
}

describe("other libraries' colors", () => {
  it("still go where their numbers mean the same as ours", () => {
    for (
      const color of [
        d3.rgb("#336699"),
        cumi.hslToRgb(d3.hsl("#336699")),
        cumi.linearRgbToRgb(new ThreeColor("#336699")),
        inColorJs("lab-d65")("#336699"),
        cumi.linearRgbToRgb(inColorJs("srgb-linear")("#336699")),
        cumi.xyzToRgb(inColorJs("xyz-d65")("#336699")),
        cumi.oklabToRgb(inColorJs("oklab")("#336699")),
        cumi.oklchToRgb(inColorJs("oklch")("#336699")),
      ]
    ) {
      assertEquals(toHex(color), "#336699");
    }
  });

  it("are compared under D50 with any Lab, and never with sRGB", () => {
    const pair = ["red", "tomato"];
    const [red, tomato] = pair.map(inColorJs("lab"));
    for (
      const [first, second] of [
        [red, tomato],
        pair.map((name) => d3.lab(name)),
      ]
    ) {
      for (
        const [compare, method] of [
          [cumi.deltaE76, "76"],
          [cumi.deltaE2000, "2000"],
          [cumi.deltaE, "2000"],
          [(a, b) => cumi.deltaE(a, b, { method: "cmc" }), "CMC"],
          [(a, b) => cumi.closestColor(a, [b]).distance, "2000"],
        ]
      ) {
        assertAlmostEquals(
          compare(first, second),
          red.deltaE(tomato, method),
          0.01,
        );
        const plain = { l: second.l, a: second.a, b: second.b };
        assertEquals(compare(first, plain), compare(first, second));
      }
      for (
        const compare of [cumi.deltaE, (a, b) => cumi.closestColor(a, [b])]
      ) {
        assertThrows(() => compare(first, "red"), TypeError, "toRgb()");
        assertThrows(() => compare("red", second), TypeError, "toRgb()");
      }
      assertThrows(
        () => cumi.mapToPalette(new Uint8Array(4), ["black", first]),
        TypeError,
        "toRgb()",
      );
    }
    const clear = d3.lab("#f008");
    assertEquals(cumi.deltaE(clear, d3.lab("red")), 0);
    assertThrows(() => cumi.deltaE76(d3.hcl("red"), d3.hcl("red")), TypeError);
  });

  it("are read as they stand if a program has scaled three.js's to 255", () => {
    const scaled = new ThreeColor(0.2, 0.4, 0.6).multiplyScalar(255);
    assertEquals(toHex(scaled), "#336699");
    assertEquals(toHex(new ThreeColor("black")), "#000000");
    assertThrows(() => toHex(new ThreeColor("red")), TypeError, "toRgb()");
  });

  it("are not seen in a program's own fields", () => {
    const blue = { r: 51, g: 102, b: 153, a: 1 };
    for (const extra of [{ spaceId: "lobby" }, { coords: [10, 20] }]) {
      assertEquals(toHex({ ...blue, ...extra }), "#336699");
      assertEquals(toHex(toRgb({ ...blue, ...extra })), "#336699");
    }
    const ink = { ...blue, name: "Blue", value: 0.6 };
    const pixel = Uint8Array.of(0, 0, 255, 255);
    assertEquals([...cumi.mapToPalette(pixel, ["red", ink])], [1]);
  });

  it("are written as CSS with their transparency", () => {
    const text = "rgba(255, 0, 0, 0.2)";
    for (const color of [d3.rgb(text), colord(text).toRgb()]) {
      assertEquals(cumi.toCss(color), "rgb(255 0 0 / 0.2)");
    }
    for (const color of [d3.lab(text), new ColorJs(text)]) {
      assertThrows(() => cumi.toCss(color), TypeError, "toRgb()");
    }
  });

  it("keep their transparency", () => {
    const text = "rgba(255, 0, 0, 0.2)";
    for (
      const make of [inColorJs("oklch"), culori.lch, d3.hcl, chroma, colord]
    ) {
      assertThrows(() => toRgb(make(text)), RangeError, "flatten()");
      assertEquals(toHex(flatten(make(text), "blue")), "#3300cc");
    }
    for (
      const clear of [d3.color("transparent"), new ColorJs("rgb(0 0 0 / none)")]
    ) {
      assertEquals(toHex(flatten(clear, "blue")), "#0000ff");
      assertThrows(() => toHex(clear), Error, "Cannot read a color");
    }
  });

  it("are read from three.js with its color management off", () => {
    ColorManagement.enabled = false;
    try {
      assertEquals(toHex(toRgb(new ThreeColor("#336699"))), "#336699");
    } finally {
      ColorManagement.enabled = true;
    }
  });

  it("are refused if their library could not read them, or we cannot", () => {
    assertThrows(() => toRgb(colord("nope")), RangeError, "isValid()");
    assertThrows(() => toRgb(d3.rgb("nope")), RangeError, "NaN");
    assertThrows(() => toRgb(new Vector3(1, 0, 0)), TypeError, "[r, g, b]");
    assertThrows(() => toRgb(culori.okhsl("red")), TypeError, '"okhsl"');
    assertThrows(
      () => toRgb(inColorJs("luv")("red").toJSON()),
      TypeError,
      '"luv"',
    );
  });
});
