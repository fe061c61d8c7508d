import { assert, assertEquals, assertThrows } from "@std/assert";
import ColorJs from "colorjs.io";
import fc from "fast-check";
import {
  clippingError,
  mapIntoGamut,
  quickClippingError,
} from "../../../color/space/_gamut_mapping.ts";
import { isInGamut, seededRandom, toGamut, toRgb } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { assertSameColor, rgbaOf } from "../../support/css.ts";

function wideColors(count) {
  const random = seededRandom("gamut");
  const share = () => random.random();
  return times(count, () =>
    random.nextItem([
      `oklch(${share()} ${0.45 * share()} ${360 * share()})`,
      `lch(${100 * share()} ${150 * share()} ${360 * share()})`,
      `color(display-p3 ${share()} ${share()} 0)`,
      `color(prophoto-rgb ${share()} ${share()} ${share()})`,
    ]));
}

describe("the quick steps of gamut mapping", () => {
  it("end at the color that the exact steps do, to the bit", () => {
    for (const text of wideColors(3000)) {
      assertEquals(
        toGamut(text),
        mapIntoGamut(toRgb(text), clippingError),
        text,
      );
    }
  });

  it("decide as the exact steps do, on both sides of each edge", () => {
    const anyRay = fc.record({
      l: fc.double({ min: 0.01, max: 0.99, noNaN: true }),
      hue: fc.double({ min: 0, max: 2 * Math.PI, noNaN: true }),
    });
    holds(
      fc.property(anyRay, ({ l, hue }) => {
        const at = (c) => ({ l, a: c * Math.cos(hue), b: c * Math.sin(hue) });
        for (const edge of [0, 0.0199, 0.02]) {
          let [inner, outer] = [0, 2];
          for (let step = 0; step < 60; step++) {
            const middle = (inner + outer) / 2;
            if (clippingError(at(middle)) < edge) inner = middle;
            else outer = middle;
          }
          for (
            const color of [inner, outer, inner - 1e-9, outer + 1e-6].map(at)
          ) {
            assertEquals(
              quickClippingError(color) < edge,
              clippingError(color) < edge,
            );
          }
        }
      }),
      300,
    );
  });
});

describe("toGamut", () => {
  it("agrees with colorjs.io's CSS method", () => {
    // Near blue, a line of one hue leaves the gamut and enters it again.
    const blues = times(200, (i) => `oklch(${0.1 + i / 500} 0.4 264.1)`);
    for (const text of [...wideColors(600), ...blues]) {
      const mapped = new ColorJs(text).toGamut({
        space: "srgb",
        method: "css",
      });
      assertSameColor(toGamut(text), rgbaOf(mapped), 1e-4, text);
    }
  });

  it("gives white and black at the ends of lightness, whatever the hue", () => {
    for (let hue = 0; hue < 360; hue++) {
      assertEquals(toGamut(`oklch(1 0.4 ${hue})`), { r: 255, g: 255, b: 255 });
      assertEquals(toGamut(`oklch(0 0.4 ${hue})`), { r: 0, g: 0, b: 0 });
    }
  });

  it("leaves a color in gamut as it is", () =>
    holds(fc.property(anyRgb, (color) => assertEquals(toGamut(color), color))));

  it("ends in gamut for any color", () => {
    const channel = fc.double({ min: -1e30, max: 1e30, noNaN: true });
    holds(
      fc.property(
        fc.record({ r: channel, g: channel, b: channel }),
        (color) => {
          assert(
            Object.values(toGamut(color)).every((v) => v >= 0 && v <= 255),
          );
        },
      ),
      500,
    );
  });

  it("refuses transparency", () =>
    assertThrows(() => toGamut("#f008"), RangeError, "flatten()"));
});

describe("isInGamut", () => {
  it("agrees with colorjs.io", () => {
    for (const text of wideColors(600)) {
      assertEquals(
        isInGamut(text),
        new ColorJs(text).inGamut("srgb", { epsilon: 0.01 / 255 }),
        text,
      );
    }
  });

  it("allows a hundredth of a step, and ignores alpha", () => {
    assert(isInGamut({ r: 255.009, g: -0.009, b: 0, alpha: 0.5 }));
    for (const field of "rgb") {
      for (const value of [255.011, -0.011]) {
        assert(!isInGamut({ r: 0, g: 0, b: 0, [field]: value }));
      }
    }
  });
});
