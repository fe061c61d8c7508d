import { assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import * as cumi from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb, sampleColors } from "../../support/colors.ts";
import { assertClose, assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const { flatten, parseColor, parseCssColor, toHex, toNumber, toRgb } = cumi;

const BLUE = { r: 51, g: 102, b: 153 };

describe("toRgb", () => {
  it("reads numbers, lists, pixels and objects", () => {
    const image = new Uint8ClampedArray([0, 0, 0, 0, 51, 102, 153, 255]);
    for (
      const value of [
        0x336699,
        "336699",
        "color-mix(in srgb, #369, red 0%)",
        [51, 102, 153],
        [51, 102, 153, 1],
        [51, 102, 153, 255],
        image.subarray(4),
        new Uint8Array([51, 102, 153]),
        new Float32Array([51, 102, 153]),
        runInNewContext("new Uint8ClampedArray([51, 102, 153, 255])"),
        runInNewContext("[51, 102, 153]"),
        reactive([51, 102, 153]),
        reactive({ ...BLUE, name: "Blue" }),
        { ...BLUE, a: 255 },
      ]
    ) {
      assertEquals(toRgb(value), BLUE);
    }
  });

  it("is named by the functions that do not", () => {
    const pixel = new Uint8ClampedArray([255, 0, 0, 255]);
    for (const value of [0xff0000, [255, 0, 0], pixel]) {
      assertEquals(toHex(toRgb(value)), "#ff0000");
      for (
        const use of [
          toHex,
          toNumber,
          cumi.toCss,
          cumi.toGamut,
          cumi.rgbToLab,
          (color) => cumi.deltaE(color, "red"),
          (color) => cumi.mixColors([color]),
        ]
      ) {
        assertThrows(() => use(value), TypeError, "toRgb()");
      }
    }
  });

  it("gives parseColor's result for the text that it reads", () => {
    for (const text of ["hsl(0 150% 30%)", "lab(50%, 10, none);"]) {
      assertEquals(toRgb(text), parseColor(text));
    }
  });

  it("undoes each of our converters to the bit as its partner does", () => {
    for (
      const space of ["LinearRgb", "Xyz", "Lab", "Lch", "Oklab", "Oklch", "Hsl"]
    ) {
      const back = cumi[`${space[0].toLowerCase()}${space.slice(1)}ToRgb`];
      for (const color of sampleColors(60)) {
        const converted = cumi[`rgbTo${space}`](color);
        assertEquals(toRgb(converted), back(converted));
      }
    }
  });

  it("asks for the scale when it is in doubt", () => {
    const figma = { r: 0.9511, g: 0.9511, b: 0.9511, a: 1 };
    assertEquals(toHex(toRgb(figma, { scale: 1 })), "#f3f3f3");
    assertEquals(toHex(toRgb(figma, { scale: 255 })), "#010101");
    assertEquals(toRgb([0.2, 0.4, 0.6], { scale: 1 }), BLUE);
    assertEquals(toRgb([1, 0, 0]), { r: 1, g: 0, b: 0 });
    assertEquals(toRgb([1.5, 0.5, 0]), { r: 1.5, g: 0.5, b: 0 });
    assertEquals(toRgb([10, -0.2, 0], { scale: 1 }), { r: 2550, g: -51, b: 0 });
    assertRefusals([
      [() => toRgb(figma), RangeError, "{ scale: 1 }"],
      [() => toRgb([1, 0.5, 0]), RangeError, "{ scale: 1 }"],
      [() => toRgb([11, 0, 0], { scale: 1 }), RangeError, "0 to 1"],
      [() => toRgb({ mode: "rgb", ...BLUE }), RangeError, "0 to 1"],
    ]);
  });

  it("does not scale what knows its own scale", () => {
    for (const value of [0x336699, "#369", new Uint8Array([51, 102, 153])]) {
      assertEquals(toRgb(value, { scale: 1 }), BLUE);
    }
  });

  it("refuses transparency", () => {
    for (
      const value of [
        "#3698",
        [51, 102, 153, 0.5],
        new Uint8ClampedArray([51, 102, 153, 1]),
        { ...BLUE, a: 128 },
        { ...BLUE, opacity: 0.2 },
        { h: 0, s: 1, l: 0.5, a: 0.5 },
      ]
    ) {
      assertThrows(() => toRgb(value), RangeError, "flatten()");
    }
  });

  it("reads 0xrrggbb as text too", () => {
    for (const text of ["0x336699", " 0X336699\n"]) {
      assertEquals(toRgb(text), BLUE);
    }
    assertRefusals([[() => toRgb("0x33669"), SyntaxError, '"0x33669"']]);
  });

  it("refuses the rest", () =>
    assertRefusals([
      ...[-1, 0.5, NaN, 0x1000000].map((value) => [
        () => toRgb(value),
        RangeError,
        "0xrrggbb",
      ]),
      ...[null, undefined, true, 1n, {}, { r: 1, g: 2 }, { h: 0, s: 1, v: 1 }]
        .map((value) => [() => toRgb(value), TypeError, "[r, g, b]"]),
      [
        () => toRgb({ mode: "hsv", h: 0, s: 100, v: 100 }),
        RangeError,
        "0 to 1",
      ],
      [() => toRgb({ mode: "hwb", h: 0, w: 20, b: 30 }), RangeError, "0 to 1"],
      [
        () => toRgb({ mode: "oklab", l: 1, a: 1e30, b: 0 }),
        RangeError,
        "±1e30",
      ],
      [() => toRgb({ x: 41.2, y: 21.3, z: 1.9 }), RangeError, "0 to 1"],
      [() => toRgb(Uint8Array.of(1, 2, 3, 51)), RangeError, '"alpha":0.2'],
      [() => toRgb([1, 2]), TypeError, "3 or 4"],
      [() => toRgb(new Uint8ClampedArray(8)), TypeError, "slice"],
      [() => toRgb(["1", 2, 3]), TypeError, 'r is "1"'],
      [() => toRgb({ mode: "oklch" }), TypeError, "{ l, c, h }"],
      [() => toRgb({ mode: "oklch", l: NaN }), RangeError, "l is NaN"],
      [() => toRgb({ mode: "toString" }), TypeError, "one of rgb"],
      [() => toRgb({ h: 0, s: 100, l: 50 }), RangeError, "from 0 to 1"],
      [() => toRgb(BLUE, { scale: 100 }), RangeError, "255 or 1"],
      [() => toRgb(BLUE, { scale: "1" }), TypeError, "255 or 1"],
      [() => toRgb(BLUE, { Scale: 1 }), TypeError, '"scale"'],
      [() => toRgb(BLUE, "1"), TypeError, "a plain object"],
    ]));
});

describe("toNumber", () => {
  it("undoes toRgb, and agrees with toHex", () => {
    holds(
      fc.property(
        anyRgb,
        (color) => assertEquals(toRgb(toNumber(color)), color),
      ),
    );
    for (const color of sampleColors(90)) {
      assertEquals(toNumber(color), parseInt(toHex(color).slice(1), 16));
    }
  });
});

describe("flatten", () => {
  it("weighs the color by its alpha, in each way of giving it", () => {
    const red = { r: 255, g: 0, b: 0 };
    for (
      const [color, options] of [
        ["#ff000033"],
        ["color(srgb 1 0 0 / 20%)"],
        [parseCssColor("color-mix(in srgb, red 20%, transparent)")],
        [{ ...red, a: 0.2 }],
        [{ ...red, a: 51 }],
        [{ ...red, opacity: 0.2 }],
        [{ ...red, a: 0.4, opacity: 0.5 }],
        [{ ...red, a: 102, opacity: 0.5 }],
        [{ h: 0, s: 1, l: 0.5, alpha: 0.2 }],
        [new Uint8ClampedArray([255, 0, 0, 51])],
        [{ r: 1, g: 0, b: 0, a: 0.2 }, { scale: 1 }],
      ]
    ) {
      assertClose(
        flatten(color, "blue", options),
        { r: 51, g: 0, b: 204 },
        1e-9,
      );
    }
  });

  it("gives one color or the other exactly at the ends", () => {
    const dark = { r: 0.1, g: 0.2, b: 0.3 };
    assertEquals(flatten({ ...dark, alpha: 1 }, BLUE), dark);
    assertEquals(flatten("transparent", dark), dark);
  });

  it("reads the library's own shapes as 0–255, however dark", () => {
    const dark = toRgb("oklch(0.03 0 0)");
    assertEquals(flatten(dark, "white"), dark);
    const shares = { r: 0.2, g: 0.4, b: 0.6, alpha: 1 };
    assertEquals(toHex(flatten(shares, "white")), "#000001");
    assertEquals(flatten(shares, "white", { scale: 1 }), BLUE);
  });

  it("takes a dark background that is in no doubt, whatever the scale", () => {
    for (
      const dark of [{ r: 0, g: 0, b: 0 }, { r: 0, g: 2, b: 0 }, "#010101"]
    ) {
      assertEquals(flatten([1, 0, 0, 0], dark, { scale: 1 }), toRgb(dark));
    }
  });

  it("refuses a transparent background, and an alpha or scale in doubt", () =>
    assertRefusals([
      [() => flatten("red", "#0008"), RangeError, '"#0008"'],
      [() => flatten({ ...BLUE, alpha: 50 }, "red"), RangeError, "alpha is 50"],
      [
        () => flatten({ ...BLUE, opacity: 50 }, "red"),
        RangeError,
        "opacity is 50",
      ],
      [
        () => flatten({ r: 0.5, g: 0, b: 0, opacity: 0.5 }, "red"),
        RangeError,
        "scale",
      ],
      [
        () => flatten([1, 0, 0, 0.5], { r: 1, g: 1, b: 1 }, { scale: 1 }),
        RangeError,
        "toRgb(background",
      ],
      [() => flatten({ ...BLUE, a: 1.5 }, "red"), RangeError, "a is 1.5"],
      [() => flatten([1, 0, 0, 50], "red", { scale: 1 }), RangeError, "is 50"],
      [
        () => flatten({ r: 0.5, g: 0, b: 0, a: 0.5 }, "red"),
        RangeError,
        "scale",
      ],
    ]));
});
