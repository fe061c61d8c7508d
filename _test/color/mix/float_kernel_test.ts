import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { requestFloatKernel } from "../../../color/mix/_float_kernel.ts";
import { mixFloatsPlainly } from "../../../color/mix/_mix_floats.ts";
import { seededRandom } from "../../../mod.ts";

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

for (const model of ["paint", "pigment"]) {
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
