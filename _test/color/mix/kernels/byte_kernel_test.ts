import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import {
  MAX_KERNEL_COLORS,
  mixInKernel,
  mixPairInKernel,
  mixWithBrushInKernel,
  requestKernel,
  toKernelColors,
  UNSURE,
} from "../../../../color/mix/kernels/_byte_kernel.ts";
import { coordinatesOf, modelNamed } from "../../../../color/mix/_models.ts";
import { mixPlainly } from "../../../../color/mix/_plain_mix.ts";
import { packRgb, unpackRgb } from "../../../../color/space/_channel.ts";
import { seededRandom } from "../../../../mod.ts";
import { describe, it } from "../../../support/bdd.ts";
import { times } from "../../../support/common.ts";

function describeKernel(model) {
  const kernel = requestKernel(model, Infinity);
  const random = seededRandom(model);
  const channel = () =>
    random.nextItem([0, 255, ...times(4, () => random.nextInt(0, 256))]);
  const color = () => packRgb({ r: channel(), g: channel(), b: channel() });

  const plainBy = (colors, weights) =>
    packRgb(mixPlainly(colors.map(unpackRgb), weights, model));
  const plain = (pair, amount) => plainBy(pair, [1 - amount, amount]);
  const prepare = (colors) =>
    toKernelColors(
      colors.map((packed) =>
        coordinatesOf(modelNamed(model), unpackRgb(packed))
      ),
    );

  const ways = {
    pair: ([a, b], amount) => mixPairInKernel(kernel, a, b, 1 - amount, amount),
    brush: ([a, b], amount) =>
      mixWithBrushInKernel(kernel, a, prepare([b]), 1 - amount, amount),
    mixer: (pair, amount) =>
      mixInKernel(kernel, prepare(pair), [1 - amount, amount]),
  };

  /** Two amounts, as close as can be, between which the result changes, if it does. */
  function findEdge(resultAt) {
    let [low, high] = [0, random.random()];
    const result = resultAt(high);
    for (let step = 0; step < 50; step++) {
      const middle = (low + high) / 2;
      if (resultAt(middle) === result) high = middle;
      else low = middle;
    }
    return resultAt(low) === result ? [] : [low, high];
  }

  describe(`the kernel of "${model}"`, () => {
    for (const [name, mix] of Object.entries(ways)) {
      it(`nearly always answers for a ${name}, and as the plain path does`, () => {
        let unsure = 0;
        for (let i = 0; i < 10_000; i++) {
          const [pair, amount] = [times(2, color), random.random()];
          const mixed = mix(pair, amount);
          if (mixed === UNSURE) unsure++;
          else assertEquals(mixed, plain(pair, amount));
        }
        expect(unsure).toBeLessThan(500);
      });

      it(`does not guess for a ${name} at the very edge of a channel`, () => {
        for (let i = 0; i < 1000; i++) {
          const pair = times(2, color);
          for (const amount of findEdge((amount) => plain(pair, amount))) {
            assertEquals(mix(pair, amount), UNSURE);
          }
        }
      });
    }

    it("does not guess when the rounding errors of many colors add up", () => {
      // Traces of one color, each too small to change a 32-bit sum, are all lost.
      const traces = MAX_KERNEL_COLORS - 2;
      let edges = 0;
      for (let i = 0; i < 100; i++) {
        const gray = () => 0x010101 * random.nextInt(20, 120);
        const colors = [
          gray(),
          gray(),
          ...Array(traces).fill(i % 2 ? 0xffffff : 0),
        ];
        const trace = 2 ** random.nextFloat(-30, -23);
        const weightsAt = (
          amount,
        ) => [1 - amount, amount, ...Array(traces).fill(trace)];
        for (
          const amount of findEdge((amount) =>
            plainBy(colors, weightsAt(amount))
          )
        ) {
          assertEquals(
            mixInKernel(kernel, prepare(colors), weightsAt(amount)),
            UNSURE,
          );
          edges++;
        }
      }
      expect(edges).toBeGreaterThan(100);
    });
  });
}

describeKernel("paint");
describeKernel("pigment");
