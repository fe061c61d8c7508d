import { assertAlmostEquals, assertEquals } from "@std/assert";
import { decodeRgb, toLinear } from "../../../color/space/_channel.ts";
import { labToRgb } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors } from "../../support/colors.ts";

describe("toLinear", () => {
  it("is right for the largest channel that a Lab color can give", () => {
    const { r } = labToRgb({ l: 1e30, a: 1e30, b: 1e30 });
    assertAlmostEquals(toLinear(r) / (r / 255 / 1.055) ** 2.4, 1, 1e-12);
  });
});

describe("decodeRgb", () => {
  it("gives the bits of toLinear, for whole, fractional and far channels", () => {
    const edges = [
      0,
      -0,
      10,
      10.31475,
      10.3148,
      255,
      256,
      -1,
      -77.5,
      1e30,
      -1e30,
      5e-324,
    ];
    const mixed = edges.flatMap((r) => edges.map((b) => ({ r, g: 128, b })));
    for (const { r, g, b } of [...sampleColors(3000), ...mixed]) {
      assertEquals([...decodeRgb({ r, g, b })], [r, g, b].map(toLinear));
    }
  });
});
