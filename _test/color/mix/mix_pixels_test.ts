import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { assert, assertEquals } from "@std/assert";
import {
  mixColors,
  mixPixels,
  parseCssColor,
  seededRandom,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { MODELS, sampleColors } from "../../support/colors.ts";
import {
  assertClose,
  assertRefusals,
  evaluateInChild,
  times,
} from "../../support/common.ts";

const random = seededRandom("pixels");
const byte = () => random.nextInt(0, 256);
const extreme = () => random.nextItem([0, 1, 254, 255]);

function image(count, channel, alpha = () => 255) {
  return Uint8ClampedArray.from(
    times(count, () => [channel(), channel(), channel(), alpha()]).flat(),
  );
}

function pixelAt(pixels, i) {
  const [r, g, b, alpha] = pixels.subarray(4 * i, 4 * i + 4);
  return { color: { r, g, b }, alpha };
}

/** The documented rule, one pixel at a time. */
function expectedMix(a, b, amounts, model) {
  return Uint8ClampedArray.from(amounts.flatMap((amount, i) => {
    const pair = [pixelAt(a, i), pixelAt(b, i)];
    const shares = [1 - amount, amount];
    const seen = shares.map((share, j) => share * (pair[j].alpha / 255));
    const mixed = mixColors(pair.map(({ color }) => color), {
      weights: seen[0] + seen[1] > 0 ? seen : shares,
      model,
    });
    const alpha = shares[0] * pair[0].alpha + shares[1] * pair[1].alpha;
    return [mixed.r, mixed.g, mixed.b, Math.round(alpha)];
  }));
}

describe("mixPixels", () => {
  for (const model of MODELS) {
    it(`mixes as mixColors does in "${model}", in small images and large`, () => {
      for (const count of [500, 5000]) {
        for (
          const [channel, alpha] of [[byte], [extreme], [byte, byte], [
            extreme,
            extreme,
          ]]
        ) {
          const a = image(count, channel, alpha);
          const b = image(count, channel, alpha);
          const amount = times(
            count,
            () =>
              random.nextItem([
                0,
                0.5,
                1,
                1e-320,
                random.random(),
                random.random(),
              ]),
          );
          assertEquals(
            mixPixels(a, b, { amount, model }),
            expectedMix(a, b, amount, model),
          );
        }
      }
    });
  }

  for (const model of MODELS) {
    it(`takes one color as an image of it in "${model}"`, () => {
      const a = image(5000, byte, () => random.nextItem([255, 255, 0, byte()]));
      const amount = times(
        5000,
        () => random.nextItem([0, 1, random.random(), random.random()]),
      );
      const navy = Uint8Array.from(a, (_, i) => [0, 0, 128, 255][i % 4]);
      assertEquals(
        mixPixels(a, "navy", { amount, model }),
        mixPixels(a, navy, { amount, model }),
      );
    });

    it(`neither rounds nor clips that color first in "${model}"`, () => {
      for (const brush of [...sampleColors(6), { l: 50, a: 90, b: -120 }]) {
        const a = image(700, byte);
        const amount = times(700, (i) => i % 50 ? random.random() : 1);
        const mixed = mixPixels(a, brush, { amount, model });
        amount.forEach((share, i) =>
          assertEquals(
            pixelAt(mixed, i).color,
            mixColors([pixelAt(a, i).color, brush], {
              weights: [1 - share, share],
              model,
            }),
          )
        );
      }
    });
  }

  it("takes half of each in RGB by default, or one amount for all", () => {
    const [a, b] = [image(50, byte), image(50, byte)];
    assertEquals(
      mixPixels(a, b),
      expectedMix(a, b, Array(50).fill(0.5), "rgb"),
    );
    assertEquals(
      mixPixels(a, b, { amount: 0.3 }),
      expectedMix(a, b, Array(50).fill(0.3), "rgb"),
    );
    assertEquals(mixPixels(new Uint8Array(0), new Uint8Array(0)).length, 0);
  });

  it("notices any one change in a flat area", () => {
    const a = Uint8Array.of(
      ...[9, 9, 200, 200, 200].flatMap((r) => [r, 0, 0, 255]),
    );
    const b = Uint8Array.of(
      ...[0, 0, 0, 90, 90].flatMap((g) => [0, g, 0, 255]),
    );
    const amount = [0.5, 0.5, 0.5, 0.5, 0.1];
    assertEquals(mixPixels(a, b, { amount }), expectedMix(a, b, amount, "rgb"));
  });

  it("treats alpha as CSS's color-mix() does", () => {
    const [a, b] = times(
      2,
      () => image(100, byte, () => random.nextInt(1, 256)),
    );
    const mixed = mixPixels(a, b, { amount: 0.25 });
    const css = ({ color: { r, g, b }, alpha }) =>
      `rgb(${r} ${g} ${b} / ${alpha / 255})`;
    for (let i = 0; i < 100; i++) {
      const { alpha, ...color } = parseCssColor(
        `color-mix(in srgb, ${css(pixelAt(a, i))}, ${css(pixelAt(b, i))} 25%)`,
      );
      assertClose(pixelAt(mixed, i).color, color, 0.501);
      assertClose(pixelAt(mixed, i), { alpha: 255 * alpha }, 0.501);
    }
  });

  it("writes into either image, a Buffer at an odd offset, or another realm's array", () => {
    const [a, b] = [image(50, byte), image(50, byte)];
    const expected = [...mixPixels(a, b, { model: "paint" })];
    const odd = Buffer.alloc(201).subarray(1);
    const foreign = runInNewContext("new Uint8ClampedArray(200)");
    for (const into of [odd, foreign]) {
      into.set(a);
      assert(mixPixels(into, b, { model: "paint", into }) === into);
      assertEquals([...into], expected);
      into.set(b);
      assertEquals([...mixPixels(a, into, { model: "paint", into })], expected);
    }
  });

  it("gives the same bytes where WebAssembly is missing or forbidden", () => {
    const [usual, ...others] = [
      "",
      "delete globalThis.WebAssembly;",
      "WebAssembly.Module = function () { throw new EvalError(); };",
    ].map((setup) =>
      evaluateInChild(`${setup}
        const { mixPixels } = await import("./color/mod.ts");
        const a = new Uint8Array(20000).map((_, i) => i * i / 7);
        const mixed = mixPixels(a, a.toReversed(), { model: "pigment" });
        console.log(JSON.stringify([...mixed]));`)
    );
    assertEquals(others, [usual, usual]);
  });

  it("refuses bad arguments before it writes", () => {
    const both = image(4, byte);
    const before = both.slice();
    const [a, b] = [both.subarray(0, 8), both.subarray(8)];
    const mix = (options) => () => mixPixels(a, b, { into: a, ...options });
    assertRefusals([
      [() => mixPixels([0, 0, 0, 0], b), TypeError, "the first image"],
      [
        () => mixPixels(a, both),
        RangeError,
        "length of the second image is 16",
      ],
      [
        () => mixPixels(a, { data: b, width: 2 }),
        TypeError,
        "ImageData's data, or one color",
      ],
      [() => mixPixels(a, [0, 0, 128]), TypeError, 'second image is "Array"'],
      [() => mixPixels(a, "nope", { into: a }), SyntaxError, '"nope"'],
      [() => mixPixels(a, "#00f8", { into: a }), RangeError, "opaque"],
      [() => mixPixels(a, "red", { model: "cmyk" }), RangeError, '"cmyk"'],
      [() => mixPixels(a, b, 0.5), TypeError, "options is 0.5"],
      [mix({ into: both }), RangeError, "length of into is 16"],
      [
        mix({ into: both.subarray(4, 12) }),
        RangeError,
        "byteOffset of into is 4",
      ],
      [mix({ amount: 50 }), RangeError, "amount is 50"],
      [mix({ amount: "0.5" }), TypeError, 'amount is "0.5"'],
      [mix({ amount: null }), TypeError, "amount is null"],
      [mix({ amount: [0.5] }), RangeError, "length of amount is 1"],
      [mix({ amount: [0.5, NaN] }), RangeError, "index 1 is NaN"],
      [mix({ amount: Uint8Array.of(1, 255) }), RangeError, "index 1 is 255"],
      [mix({ mode: "paint" }), TypeError, '"model"'],
      [mix({ model: "cmyk" }), RangeError, '"cmyk"'],
    ]);
    assertEquals(both, before);
    assert(mix()() === a);
  });
});
