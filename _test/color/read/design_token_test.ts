import { assertEquals } from "@std/assert";
import ColorJs from "colorjs.io";
import { flatten, parseColor, toHex, toRgb } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors } from "../../support/colors.ts";
import { assertRefusals } from "../../support/common.ts";
import { assertSameColor } from "../../support/css.ts";

// deno-fmt-ignore
const SPACES = [
  "srgb", "srgb-linear", "hsl", "hwb", "lab", "lch", "oklab", "oklch", "display-p3",
  "a98-rgb", "prophoto-rgb", "rec2020", "xyz-d65", "xyz-d50",
];
const IN_COLORJS = {
  "display-p3": "p3",
  "a98-rgb": "a98rgb",
  "prophoto-rgb": "prophoto",
};

describe("a design token", () => {
  it("is read in every space of the format", () => {
    for (const colorSpace of SPACES) {
      for (const hex of ["#808080", ...sampleColors(12).map(toHex)]) {
        const components = new ColorJs(hex)
          .to(IN_COLORJS[colorSpace] ?? colorSpace).coords
          .map((value) => value ?? "none");
        const token = { colorSpace, components, hex: "#000000" };
        assertSameColor(toRgb(token), parseColor(hex), 0.01, colorSpace);
      }
    }
  });

  it("keeps its transparency", () => {
    const token = { colorSpace: "srgb", components: [1, 0, 0], alpha: 0.2 };
    assertEquals(toHex(flatten(token, "blue")), "#3300cc");
    assertRefusals([[() => toRgb(token), RangeError, "flatten()"]]);
  });

  it("is refused with the cause", () =>
    assertRefusals([
      ["cmyk", [0, 0, 0], 'colorSpace is "cmyk"'],
      ["rgb", [0, 0, 0], 'colorSpace is "rgb"'],
      ["srgb", [0, 0], "components is [0,0]"],
      ["srgb", [0, "1", 0], 'components is [0,"1",0]'],
      ["srgb", undefined, "components is undefined"],
    ].map(([colorSpace, components, message]) => [
      () => toRgb({ colorSpace, components }),
      TypeError,
      message,
    ])));

  it("is refused on another scale, as culori's colors are", () =>
    assertRefusals([
      ...SPACES.filter((space) => /rgb|p3|rec|xyz/.test(space))
        .map((colorSpace) => ({ colorSpace, components: [51, 102, 153] })),
      { colorSpace: "oklch", components: [70, 0.1, 200] },
      { colorSpace: "oklch", components: [0.7, 40, 200] },
      { colorSpace: "oklab", components: [70, 0, 0] },
      ...["p3", "a98", "prophoto", "rec2020"].map((mode) => ({
        mode,
        r: 51,
        g: 1,
        b: 1,
      })),
      { mode: "oklch", l: 70, c: 0.1, h: 200 },
      { mode: "oklab", l: 70, a: 0, b: 0 },
    ].map((color) => [() => toRgb(color), RangeError, "a scale of 0 to 1"])));

  it("says what to pass for a whole token, an alias and 0xrrggbb", () => {
    for (const read of [toRgb, toHex, (value) => flatten(value, "white")]) {
      assertRefusals([
        [
          () => read({ $type: "color", $value: "#f00" }),
          TypeError,
          "$value to toRgb()",
        ],
        [
          () => read("{color.brand}"),
          SyntaxError,
          "not an alias: pass the $value",
        ],
      ]);
    }
    assertRefusals([[() => toHex("0xff0000"), SyntaxError, "with toRgb()"]]);
  });
});
