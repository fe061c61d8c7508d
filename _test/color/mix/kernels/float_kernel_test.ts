import { assertEquals } from "@std/assert";
import { instantiate } from "../../../../_internal/wasm.ts";
import {
  mixerOf,
  requestFloatKernel,
} from "../../../../color/mix/kernels/_float_kernel.ts";
import { KERNEL_HEX } from "../../../../color/mix/kernels/_float_kernel_hex.ts";
import { MIXED_CHANNELS_AT } from "../../../../color/mix/kernels/_float_kernel_layout.ts";
import { mixFloatsPlainly } from "../../../../color/mix/_mix_floats.ts";
import { mixPixels, seededRandom } from "../../../../mod.ts";
import { describe, it } from "../../../support/bdd.ts";

const random = seededRandom("float kernel");

/** The ends, the dark and nearly clear, the bend of sRGB's curve, and whole channels. */
function value() {
  const x = random.random();
  switch (random.nextInt(0, 12)) {
    case 0:
      return random.nextItem([0, -0, 1, 0.04045, 1e-45, 1 - 2 ** -24]);
    case 1:
      return x ** 20;
    case 2:
      return 0.05 * x;
    case 3:
      return Math.round(255 * x) / 255;
    default:
      return x;
  }
}

function image(count) {
  const pixels = new Float32Array(4 * count).map(value);
  for (let at = 0; at < pixels.length; at += 4) {
    // Equal channels, where a tie picks the corner.
    if (random.chance(0.2)) {
      pixels[at + random.nextInt(0, 3)] = pixels[at + random.nextInt(0, 3)];
    }
    if (random.chance(0.4)) pixels[at + 3] = 1;
  }
  return pixels;
}

/** It may be fractional, and out of gamut. */
function brush() {
  const channel = () =>
    random.chance(0.1) ? random.nextFloat(-99, 400) : 255 * value();
  return { r: channel(), g: channel(), b: channel() };
}

function describeKernel(model) {
  const mixInKernel = requestFloatKernel(model, Infinity);

  function assertSameBits(a, b, amounts) {
    const [expected, actual] = [a.slice(), a.slice()];
    mixFloatsPlainly(a, b, expected, amounts, model);
    mixInKernel(actual, b, actual, amounts);
    const bits = new Int32Array(expected.buffer);
    const at = new Int32Array(actual.buffer).findIndex((each, i) =>
      each !== bits[i]
    );
    assertEquals(at, -1, `${actual[at]} is not ${expected[at]}`);
  }

  describe(`the kernel of "${model}" for floats`, () => {
    it("gives the plain path's bits for a million pixels, under images and brushes", () => {
      const COUNT = 10_001;
      const images = [0, 1, 2, 3, 4].map(() => image(COUNT));
      for (let round = 0; round < 100; round++) {
        const a = random.nextItem(images);
        const b = round % 2 ? random.nextItem(images) : brush();
        assertSameBits(a, b, new Float64Array(COUNT).map(value));
      }
    });

    // Rounding to 32 bits would hide a slip in the last of 64, all but once in 500 million.
    it("gives them before they are rounded to 32 bits", () => {
      const kernel = instantiate(KERNEL_HEX);
      const mix = mixerOf(kernel, model);
      const unrounded = new Float64Array(
        kernel.memory.buffer,
        MIXED_CHANNELS_AT,
      );
      for (let round = 0; round < 1000; round++) {
        const [a, b] = [image(64), round % 2 ? image(64) : brush()];
        // Opaque, so that every pixel is mixed.
        for (let i = 3; i < b.length; i += 4) b[i] = 1;
        const amounts = new Float64Array(64).map(() => value() || 0.5);
        const expected = new Float64Array(a.length);
        mixFloatsPlainly(a, b, expected, amounts, model);
        mix(a, b, a, amounts);
        const wrong = expected.findIndex((each, i) => {
          const [pixel, channel] = [i >> 2, i % 4];
          return channel < 3 &&
            each !== unrounded[6 * (pixel >> 1) + 2 * channel + pixel % 2];
        });
        assertEquals(wrong, -1);
      }
    });

    it("takes subclasses, and amounts that mix as they are read", () => {
      class Picture extends Float32Array {
        constructor(pixels) {
          super([...pixels]);
        }
        set() {}
      }
      const [a, b] = [image(200), image(200)];
      const expected = a.slice();
      mixFloatsPlainly(a, b, expected, 0.5, model);

      const into = new Picture(a);
      mixPixels(into, new Picture(b), { model, into });
      assertEquals([...into], [...expected]);

      const amount = new Proxy(Array(200).fill(0.5), {
        get(amounts, key) {
          if (key === "3") mixPixels(b, "blue", { model });
          return amounts[key];
        },
      });
      assertEquals(mixPixels(a, b, { model, amount }), expected);
    });

    it("gives them for every length, and for a mask that is mostly 0", () => {
      for (let count = 0; count < 200; count++) {
        assertSameBits(image(count), image(count), value());
        const mask = Array(count).fill(0).fill(
          0.3,
          count >> 1,
          (count >> 1) + 1,
        );
        assertSameBits(image(count), brush(), mask);
      }
    });
  });
}

describeKernel("paint");
describeKernel("pigment");
