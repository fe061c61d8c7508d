import { runInNewContext } from "node:vm";
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import {
  ARTIST_PALETTE,
  deltaE,
  mixPixels,
  seededRandom,
  toRgb,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { MODELS } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";

const random = seededRandom("floats");
const byte = () =>
  random.nextItem([0, 255, ...times(3, () => random.nextInt(0, 256))]);
const bytes = (count) => Uint8Array.from(times(4 * count, byte));
const toFloats = (image) => Float32Array.from(image, (value) => value / 255);
const canvasOf = (colors) =>
  toFloats(colors.flatMap(({ r, g, b }) => [r, g, b, 255]));
const colorAt = (image, i) =>
  toRgb([...image.subarray(4 * i, 4 * i + 3)], { scale: 1 });

/** In channel steps. */
const largestGap = (a, b) =>
  255 * Math.max(...a.map((value, i) => Math.abs(value - b[i])));

function dab(canvas, brush, options) {
  times(2000, () => mixPixels(canvas, brush, { ...options, into: canvas }));
  return canvas;
}

describe("mixPixels of floats", () => {
  for (const model of MODELS) {
    it(`is what bytes give before rounding in "${model}", alpha too`, () => {
      const [a, b] = [bytes(2000), bytes(2000)];
      const amount = times(
        2000,
        () => random.nextItem([0, 1, 0.001, random.random()]),
      );
      for (const [second, asFloats] of [[b, toFloats(b)], ["teal", "teal"]]) {
        const mixed = mixPixels(toFloats(a), asFloats, { amount, model });
        assert(mixed instanceof Float32Array);
        assert(mixed.every((value) => value >= 0 && value <= 1));
        expect(
          largestGap(mixed, toFloats(mixPixels(a, second, { amount, model }))),
        ).toBeLessThan(0.53);
      }
    });

    it(`leaves a pixel alone at an amount of 0, and all but alone near it, in "${model}"`, () => {
      const canvas = toFloats(
        bytes(40).map((value, i) => i % 4 === 3 ? 255 : value),
      );
      assertEquals(mixPixels(canvas, "navy", { amount: 0, model }), canvas);
      expect(
        largestGap(
          dab(canvas.slice(), "navy", { amount: 1e-12, model }),
          canvas,
        ),
      ).toBeLessThan(0.05);
    });
  }

  for (const model of ["paint", "pigment"]) {
    it(`covers any artist's color with any other in 2,000 dabs of 1% of "${model}"`, () => {
      const colors = [
        ...ARTIST_PALETTE.colors.map(({ value }) => value),
        toRgb("blue"),
        toRgb("yellow"),
      ];
      for (const brush of colors) {
        const canvas = dab(canvasOf(colors), brush, { amount: 0.01, model });
        colors.forEach((_, i) =>
          expect(deltaE(brush, colorAt(canvas, i))).toBeLessThan(1)
        );
      }
    });
  }

  it("writes into either image, or another realm's array", () => {
    const [a, b] = [toFloats(bytes(50)), toFloats(bytes(50))];
    const expected = [...mixPixels(a, b, { model: "pigment" })];
    const into = runInNewContext("new Float32Array(200)");
    into.set(a);
    assert(mixPixels(into, b, { model: "pigment", into }) === into);
    assertEquals([...into], expected);
    into.set(b);
    assertEquals([...mixPixels(a, into, { model: "pigment", into })], expected);
  });

  it("refuses bad arguments before it writes", () => {
    const both = toFloats(bytes(4));
    const before = both.slice();
    const [a, b] = [both.subarray(0, 8), both.subarray(8)];
    const mix = (second, options) => () =>
      mixPixels(a, second, { into: a, ...options });
    assertRefusals([
      [mix(b.with(7, 255)), RangeError, "second image at index 7 is 255"],
      [mix(b.with(4, NaN)), RangeError, "second image at index 4 is NaN"],
      [
        () => mixPixels(a.with(2, -1), "red"),
        RangeError,
        "first image at index 2 is -1",
      ],
      [mix(bytes(2)), TypeError, "a Float32Array, like the first image"],
      [
        () => mixPixels(bytes(2), b),
        TypeError,
        'second image is "Float32Array"',
      ],
      [mix(b, { into: bytes(2) }), TypeError, 'into is "Uint8Array"'],
      [
        mix(b, { into: both.subarray(4, 12) }),
        RangeError,
        "byteOffset of into is 16",
      ],
      [mix(both), RangeError, "length of the second image is 16"],
      [mix(b, { model: "constructor" }), RangeError, '"constructor"'],
      [() => mixPixels(new Float64Array(4), "red"), TypeError, "Float32Array"],
    ]);
    assertEquals(both, before);
  });
});
