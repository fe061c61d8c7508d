import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import { deltaE, parseColor, seededRandom, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors } from "../../support/colors.ts";
import { assertClose, assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

/** What 100% is for each argument, or 0 for a hue, from CSS Color 4. */
const FUNCTIONS = {
  hsl: [0, 100, 100],
  hwb: [0, 100, 100],
  lab: [100, 125, 125],
  lch: [100, 150, 0],
  oklab: [1, 0.4, 0.4],
  oklch: [1, 0.4, 0],
};

const scaled = ([r, g, b]) => ({ r: 255 * r, g: 255 * g, b: 255 * b });

describe("parseColor", () => {
  it("agrees with culori and colorjs.io on every function and unit", () => {
    const random = seededRandom("css");
    const write = (value, full) =>
      random.nextItem(
        full ? [`${value}`, `${value / full * 100}%`] : [
          `${value}`,
          `${value}deg`,
          `${value / 360 - 1}turn`,
          `${value / 0.9}grad`,
          `${value * Math.PI / 180}rad`,
        ],
      );
    for (const { r, g, b } of sampleColors(450).filter((_, i) => i % 3 < 2)) {
      const source = new ColorJs("srgb", [r / 255, g / 255, b / 255]);
      const texts = Object.entries(FUNCTIONS).map(([name, fulls]) =>
        `${name}(${
          source.to(name).coords.map((value, i) => write(value, fulls[i])).join(
            " ",
          )
        })`
      );
      for (
        const text of [
          ...texts,
          `rgb(${[r, g, b].map((value) => write(value, 255)).join(" ")})`,
        ]
      ) {
        const byCulori = culori.rgb(text);
        assertClose(
          parseColor(text),
          scaled(new ColorJs(text).to("srgb").coords),
          1e-6,
        );
        // culori's D50 matrix has fewer digits than the standard's.
        assertClose(
          parseColor(text),
          scaled([byCulori.r, byCulori.g, byCulori.b]),
          0.01,
        );
      }
    }
  });

  it("knows every CSS name", () => {
    assertEquals(Object.keys(culori.colorsNamed).length, 148);
    for (const name of Object.keys(culori.colorsNamed)) {
      assertEquals(
        toHex(name),
        new ColorJs(name).toString({ format: "hex", collapse: false }),
      );
    }
  });

  it("reads what people paste", () => {
    for (
      const [hex, ...texts] of [
        [
          "#ffffff",
          " #FFF ",
          "ffff",
          "\t#FFFF\n",
          "rgb(300 999 256)",
          "hsl(none none 100%)",
          "lab(150 0 0)",
        ],
        [
          "#ff8800",
          "FF8800",
          "RGB(255, 136, 0)",
          "#ff8800ff",
          "rgba( 255 , 136 , 0 , 1 )",
          "rgb(255 136 0/100%)",
          "rgb(+2.55e2 136 .0)",
        ],
        [
          "#ff8000",
          "rgb(100% 50% 0%)",
          "rgb(100%, 50%, none)",
          "HSLA(30DEG, 100%, 50%, 1.0)",
          "hwb(30 0% 0%)",
        ],
        ["#663399", "RebeccaPurple"],
        ["#808080", "hwb(0 70% 70%)", "hsl(0 -20% 50%)", "oklch(0.6 -1 0)"],
      ]
    ) {
      for (const text of texts) assertEquals(toHex(text), hex, text);
    }
  });

  it("reads lab() under D50", () => {
    assertEquals(
      toHex("lab(50 40 30)"),
      culori.formatHex({ mode: "lab", l: 50, a: 40, b: 30 }),
    );
    assertNotEquals(toHex("lab(50 40 30)"), toHex({ l: 50, a: 40, b: 30 }));
  });

  it("leaves a color out of gamut as it is", () => {
    const text = "oklch(0.7 0.35 150)";
    assertClose(
      parseColor(text),
      scaled(new ColorJs(text).to("srgb").coords),
      1e-6,
    );
  });

  it("quotes text that is not a color", () => {
    // deno-fmt-ignore
    for (const text of [
      "#abcdeg", "#1234567", "rgb(1,2)", "", "constructor", "__proto__", "#red", "##fff",
      "rgb(1 2 3 4)", "rgb(1, 2 3)", "rgb(1,2,3,)", "rgb(1 2 / 3)", "rgb(1 2 3 / 1 / 1)",
      "rgb(1deg 2 3)", "hsl(10% 2% 3%)", "rgb(1px 2 3)", "rgb(0x10 2 3)", "rgb(1e999 2 3)",
      "rgb(1 2 3", "rgb(1 2 3) x", "laba(1 2 3)", "color(srgb 1, 0, 0)", "red;;",
    ]) {
      assertThrows(() => parseColor(text), SyntaxError, JSON.stringify(text));
    }
  });

  it("points to the functions that read the rest of CSS", () =>
    assertRefusals([
      [() => toHex("color-mix(red, blue)"), SyntaxError, "parseCssColor()"],
      [
        () => parseColor("oklch(1 0 0 / 10%)"),
        RangeError,
        "parseCssColor() and flatten()",
      ],
    ]));

  it("clamps the channels of rgb() in each syntax", () => {
    for (const text of ["rgb(300, 0, 7)", "rgb(1000,-1,7)", "rgb(256 0 7)"]) {
      assertEquals(parseColor(text), { r: 255, g: 0, b: 7 });
    }
  });

  it("holds its limits", () => {
    assertEquals(toHex("red".padEnd(1000)), "#ff0000");
    assertEquals(toHex("rgb(1e6 0 -1e6)"), "#ff0000");
    assertRefusals([
      [() => parseColor("red".padEnd(1001)), RangeError, "at most 1000"],
      [() => parseColor("rgb(1000001 0 0)"), SyntaxError, "1000001"],
    ]);
  });

  it("refuses transparency, long text and other types", () =>
    assertRefusals([
      ...[
        "#ff880080",
        "#f808",
        "rgba(1, 2, 3, 0.5)",
        "oklch(1 0 0 / 99%)",
        "rgb(1 2 3 / none)",
        "Transparent",
      ]
        .map((text) => [
          () => parseColor(text),
          RangeError,
          "for transparency, use",
        ]),
      [
        () => parseColor(`rgb(${"1".repeat(1e6)}`),
        RangeError,
        "at most 1000 characters",
      ],
      [
        () => parseColor(0xff8800),
        TypeError,
        "16746496",
      ],
    ]));

  it("gives a usable color for any numbers that it accepts", () =>
    holds(
      fc.property(
        fc.constantFrom("rgb", ...Object.keys(FUNCTIONS)),
        fc.array(fc.double({ min: -1e6, max: 1e6, noNaN: true }), {
          minLength: 3,
          maxLength: 3,
        }),
        (name, values) => {
          assert(
            Number.isFinite(deltaE(`${name}(${values.join(" ")})`, "red")),
          );
        },
      ),
      1000,
    ));
});
