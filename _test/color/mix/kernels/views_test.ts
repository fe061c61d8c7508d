// Both kernels, on images that are parts of a larger buffer, such as rows of a canvas.
import { assert, assertEquals } from "@std/assert";
import { requestKernel } from "../../../../color/mix/kernels/_byte_kernel.ts";
import { requestFloatKernel } from "../../../../color/mix/kernels/_float_kernel.ts";
import { BATCH } from "../../../../color/mix/kernels/_float_kernel_layout.ts";
import { mixPixels, seededRandom } from "../../../../mod.ts";
import { describe, it } from "../../../support/bdd.ts";

const random = seededRandom("views");

const KINDS = [
  [Uint8ClampedArray, requestKernel, () => random.nextInt(0, 256)],
  [Float32Array, requestFloatKernel, () => random.random()],
];

/** Less than a batch, a whole one, and two with an odd part of a third. */
const COUNTS = [1, BATCH, 2 * BATCH + 5];

/** The values around each view. It is odd, so that no view starts at a whole pixel. */
const MARGIN = 7;

/** Three views into one buffer, which has other values before, between and after them. */
function viewsOf(Pixels, value, count) {
  const stride = 4 * count + MARGIN;
  const whole = new Pixels(MARGIN + 3 * stride).map(value);
  const [a, b, apart] = [0, 1, 2].map((i) =>
    whole.subarray(MARGIN + i * stride, (i + 1) * stride)
  );
  return { whole, a, b, apart };
}

for (const [Pixels, request, value] of KINDS) {
  for (const model of ["paint", "pigment"]) {
    describe(`the kernel of "${model}", on views into a ${Pixels.name}`, () => {
      for (const isBrush of [false, true]) {
        const second = isBrush ? "a brush" : "an image";

        it(`mixes them with ${second} as it does copies, and writes nowhere else`, () => {
          assert(request(model, Infinity));
          for (const count of COUNTS) {
            for (const target of ["a", "b", "apart"]) {
              const { whole, a, b, [target]: into } = viewsOf(
                Pixels,
                value,
                count,
              );
              const amount = new Float64Array(MARGIN + count)
                .map(() => random.random()).subarray(MARGIN);

              const expected = whole.slice();
              expected.set(
                mixPixels(a.slice(), isBrush ? "teal" : b.slice(), {
                  model,
                  amount: amount.slice(),
                }),
                into.byteOffset / Pixels.BYTES_PER_ELEMENT,
              );
              mixPixels(a, isBrush ? "teal" : b, { model, amount, into });
              assertEquals(whole, expected);
            }
          }
        });
      }
    });
  }
}
