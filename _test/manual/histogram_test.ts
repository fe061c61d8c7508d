import { assert, assertEquals } from "@std/assert";
import { randomBetween, seededRandom } from "../../mod.ts";
import { pictureOf } from "../../_tools/manual/widgets/picture.ts";
import { describe, it } from "../support/bdd.ts";

const listOf = (length, valueAt) =>
  Array.from({ length }, (_, i) => valueAt(i));
const heightsOf = (values) =>
  pictureOf(values).bars.map(({ height }) => height);
const labelsOf = (values) => pictureOf(values).bars.map(({ label }) => label);

describe("a histogram", () => {
  const UNIFORM = {
    "random()": (random) => random.random(),
    "nextInt(1, 102)": (random) => random.nextInt(1, 102),
    "nextInt(0, 2 ** 32)": (random) => random.nextInt(0, 2 ** 32),
    "tiny fractions": (random) => 1e-200 * random.random(),
    "steps of 0.01": (prng) => randomBetween(0.5, 0.99, { step: 0.01, prng }),
    "BigInts": (random) => BigInt(random.nextInt(-40, 3)),
    "coins": (random) => random.nextItem([1, 2, 5, 10, 20, 50, 100, 200]),
    "letters": (random) => random.nextItem([..."abcdefghijklmnopqrstuvwxyz"]),
  };
  for (const [name, draw] of Object.entries(UNIFORM)) {
    it(`is flat for 20,000 draws of ${name}`, () => {
      const random = seededRandom(name);
      const heights = heightsOf(listOf(20_000, () => draw(random)));
      const mean = heights.reduce((a, b) => a + b) / heights.length;
      assert(heights.length >= 8);
      // A bar has at least 700 draws, so 15% is four standard deviations.
      assert(
        heights.every((height) => Math.abs(height / mean - 1) < 0.15),
        `${heights}`,
      );
    });
  }

  const GRIDS = {
    "integers": (i) => i - 7,
    "multiples of 5": (i) => 5 * i + 2,
    "tenths": (i) => 0.1 * i,
    "thirds": (i) => i / 3 - 1,
    "hundredths in 32 bits": (i) => Math.fround(i / 100),
    "integers near 2^53": (i) => 2 ** 53 - 1 - i,
  };
  for (const [name, valueAt] of Object.entries(GRIDS)) {
    it(`is level when any number of ${name} come equally often`, () => {
      for (const count of [...listOf(130, (i) => i + 1), 256, 1001]) {
        const heights = heightsOf(
          listOf(50 * count, (i) => valueAt(i % count)),
        );
        assertEquals(
          heights,
          Array(count <= 24 ? count : 20).fill(50),
          `${count}`,
        );
      }
    });
  }

  it("takes sums that differ by a rounding error for one value", () => {
    const sums = listOf(100, (i) => 0.1 * (i % 10) + 0.1 * Math.floor(i / 10));
    assertEquals(heightsOf(sums), listOf(19, (i) => 10 - Math.abs(i - 9)));
    assertEquals(labelsOf(sums), listOf(19, (i) => `${i / 10}`));
  });

  it("still shows a bias, and a value that never came", () => {
    assertEquals(heightsOf(listOf(60, (i) => [1, 1, 1, 2, 4, 4][i % 6])), [
      30,
      10,
      0,
      20,
    ]);
    // A remainder favors the low values: 256 is 2 × 101 + 54.
    const heights = heightsOf(listOf(256, (byte) => byte % 101));
    assertEquals([heights[0], heights.at(-1)], [3, 2]);
  });

  it("counts every draw, and names each range", () => {
    const random = seededRandom("ranges");
    const draws = listOf(5000, () => random.random());
    assertEquals(heightsOf(draws).reduce((a, b) => a + b), 5000);
    assertEquals(labelsOf(draws), listOf(20, (i) => `${i / 20}`));
    const { bars } = pictureOf(listOf(202, (i) => 1 + i % 101));
    assertEquals([bars[0].description, bars.at(-1).description], [
      "1 to 6: 12, or 2 each",
      "97 to 101: 10, or 2 each",
    ]);
  });

  it("has words in their own order, and is left out if there are too many", () => {
    const words = listOf(60, (i) => ["d10", "d4", "d10"][i % 3]);
    assertEquals(labelsOf(words), ["d4", "d10"]);
    assertEquals(pictureOf(listOf(100, (i) => `name ${i}`)), undefined);
  });
});
