// The rows of docs/migrating.md, against the libraries that they name.
import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { SFC32 } from "@thi.ng/random";
import chroma from "chroma-js";
import * as culori from "culori";
import { rgb as d3Rgb } from "d3-color";
import fc from "fast-check";
import { Color } from "three";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { anyRgb } from "../support/colors.ts";
import { times } from "../support/common.ts";
import { holds } from "../support/holds.ts";
import { assertSays } from "./from_manual.ts";

const { toHex, toRgb } = cumi;
const anyHex = anyRgb.map(toHex);

describe("a program that comes from another library of randomness", () => {
  it("keeps the floats of @thi.ng/random", () => {
    const theirs = new SFC32([1, 2, 3, 4]);
    const ours = new cumi.Sfc32(1, 2, 3, 4).toPrng();
    assertEquals(times(100, ours), times(100, () => theirs.float()));
  });

  it("keeps the integers of @std/random, but for its rounding far from 0", () => {
    // std takes a weighted mean of the bounds, and gives `min` if that is out of range.
    function stdInteger(min, max, share) {
      const mean = min * (1 - share) + (max + 1) * share;
      return mean >= min && mean < max + 1 ? Math.floor(mean) : min;
    }
    const shares = times(20_000, cumi.Pcg32.fromSeed(1n).toPrng());
    const gapsFrom = (min) =>
      shares.map((share) =>
        stdInteger(min, min + 9, share) -
        cumi.randomIntegerBetween(min, min + 9, { prng: () => share })
      ).filter((gap) => gap !== 0);

    assertEquals([gapsFrom(2 ** 21 - 10), gapsFrom(-(2 ** 21))], [[], []]);
    const gaps = gapsFrom(1e15);
    assertEquals(new Set(gaps), new Set([1, -9]));
    const percent = Math.round(100 * gaps.length / shares.length);
    assertSays("docs/migrating.md", `to ${percent}% of draws from 1e15`);
  });
});

describe("a program that comes from another library of color", () => {
  it("gets each color in and out unchanged", () =>
    holds(fc.property(anyHex, (hex) => {
      for (const color of [culori.parse(hex), chroma(hex), new Color(hex)]) {
        assertEquals(toHex(toRgb(color)), hex);
        assertThrows(() => toHex(color), TypeError, "toRgb");
      }
      assertEquals(toHex(d3Rgb(hex)), hex);
      assertEquals(culori.formatHex(culori.parse(cumi.toCss(hex))), hex);
      assertEquals(
        `#${new Color().set(cumi.toNumber(hex)).getHexString()}`,
        hex,
      );
    })));

  it("may pass a three.js color on the scale of 255, but not through toRgb", () => {
    const teal = new Color("teal").convertLinearToSRGB().multiplyScalar(255);
    assertEquals(toHex(teal), "#008080");
    expect(toHex(toRgb(teal))).not.toBe("#008080");
  });

  it("flattens a paint of Figma", () => {
    const paint = { r: 1, g: 0, b: 0, opacity: 0.25 };
    assertEquals(
      cumi.flatten(paint, "white", { scale: 1 }),
      cumi.flatten("rgb(255 0 0 / 25%)", "white"),
    );
  });

  it("gets chroma's mixes, contrasts and scales", () =>
    holds(fc.property(anyHex, anyHex, anyHex, (a, b, c) => {
      assertEquals(
        toHex(cumi.mixColors([a, b])),
        chroma.mix(a, b, 0.5, "rgb").hex(),
      );
      // By default chroma averages squares. Over all pairs of bytes, that is 8 away at most.
      const { r, g, b: blue } = cumi.mixColors([a, b], { model: "linear" });
      chroma.mix(a, b).rgb().forEach((channel, i) =>
        assertAlmostEquals(channel, [r, g, blue][i], 8)
      );
      assertAlmostEquals(cumi.contrastRatio(a, b), chroma.contrast(a, b), 1e-9);

      // No step is halfway between two colors, where rounding could go either way.
      const positions = [0, 300, 1000];
      assertEquals(
        cumi.colorRamp([a, b, c], 11, { positions }).map(toHex),
        chroma.scale([a, b, c]).domain(positions).colors(11),
      );
    })));
});
