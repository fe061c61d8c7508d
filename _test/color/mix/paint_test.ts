import { assert } from "@std/assert";
import { expect } from "@std/expect";
import fc from "fast-check";
import {
  PAINT_HUES,
  PIGMENT_HUES,
} from "../../../_tools/shared/expected_hues.ts";
import { deltaE, mixColors, rgbToLab, rgbToOklch } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

// Real paint is strong, so a ramp changes fastest at its ends. `steepest` is the pair with
// the largest first step that a search found: 40,000 pairs, and a climb from the best 40.
for (
  const { model, hues, steepest, largestStep, lightGray } of [
    {
      model: "paint",
      hues: PAINT_HUES,
      steepest: ["#121512", "#ff0bff"],
      largestStep: 9,
      lightGray: 80,
    },
    {
      model: "pigment",
      hues: PIGMENT_HUES,
      steepest: ["#ffd7d3", "#00003f"],
      largestStep: 38,
      lightGray: 70,
    },
  ]
) {
  const mix = (colors, weights) => mixColors(colors, { weights, model });
  const ramp = (from, to, steps) =>
    times(steps + 1, (i) => mix([from, to], [steps - i, i]));

  describe(`"${model}"`, () => {
    for (const [first, second, name, ranges] of hues) {
      it(`makes ${name} of ${first} and ${second}`, () => {
        const mixed = rgbToOklch(mix([first, second]));
        for (const [field, [min, max]] of Object.entries(ranges)) {
          assert(
            mixed[field] >= min && mixed[field] <= max,
            JSON.stringify(mixed),
          );
        }
      });
    }

    it("does not let one drop of black swallow ten of white", () => {
      expect(rgbToLab(mix(["black", "white"], [1, 10])).l).toBeGreaterThan(
        lightGray,
      );
    });

    it("has ramps without jumps, whose steps are small but at the ends", () =>
      holds(fc.property(anyRgb, anyRgb, (from, to) => {
        const steps = ramp(from, to, 100);
        for (let i = 1; i < steps.length; i++) {
          const limit = i <= 10 || i > 90 ? largestStep : 6;
          expect(deltaE(steps[i - 1], steps[i])).toBeLessThan(limit);
        }
      })));

    it("comes within 1 of that limit at the end of its steepest ramp", () => {
      const step = deltaE(steepest[0], mix(steepest, [99, 1]));
      assert(step > largestStep - 1 && step < largestStep, `${step}`);
    });

    it("mixes grays to gray, but for rounding", () =>
      holds(fc.property(fc.nat(255), fc.nat(255), fc.nat(9), (x, y, weight) => {
        const grays = [x, y].map((level) => ({ r: level, g: level, b: level }));
        const { r, g, b } = mix(grays, [weight, 1]);
        expect(Math.max(r, g, b) - Math.min(r, g, b)).toBeLessThan(2);
      })));

    it("gets steadily lighter with white", () =>
      holds(
        fc.property(anyRgb, (color) => {
          const lightness = ramp(color, "white", 10).map((step) =>
            rgbToLab(step).l
          );
          // Near white, a step is smaller than the rounding of a channel.
          const least = lightness[0] < 85 ? 0.1 : -0.3;
          for (let i = 1; i <= 10; i++) {
            expect(lightness[i] - lightness[i - 1]).toBeGreaterThan(least);
          }
        }),
        500,
      ));
  });
}
