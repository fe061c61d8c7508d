import { assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  randomIntegerBetween,
  sample,
  SeededRandom,
  seededRandom,
  shuffle,
} from "../../../mod.ts";
import { drawIndex } from "../../../_internal/random/draw.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, scripted, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

/** Lemire's method in BigInt. */
function plainIndex(generator, count) {
  for (;;) {
    const product = BigInt(generator.nextUint32()) * BigInt(count);
    if (product % 2n ** 32n >= 2n ** 32n % BigInt(count)) {
      return Number(product >> 32n);
    }
  }
}

const count = fc.oneof(
  fc.integer({ min: 1, max: 2 ** 32 }),
  fc.integer({ min: 1, max: 70_000 }),
  fc.constantFrom(2 ** 21 - 1, 2 ** 21, 2 ** 21 + 1, 2 ** 32),
);

describe("drawing from a source", () => {
  it("scales words as exact arithmetic does, at the edges too", () =>
    holds(
      fc.property(count, fc.nat(), (count, seed) => {
        const edges = [0, 1, 2 ** 32 - 1, Math.ceil(2 ** 32 / count) % 2 ** 32];
        const random = seededRandom(seed);
        const list = [...edges, ...times(30, () => random.nextUint32())];
        const [ours, plain] = [scripted(...list), scripted(...list)];
        assertEquals(
          times(20, () => drawIndex(ours, count)),
          times(20, () => plainIndex(plain, count)),
        );
        const twin = random.clone();
        assertEquals(
          times(20, () => random.nextInt(-5, count - 5)),
          times(20, () => plainIndex(twin, count) - 5),
        );
      }),
      500,
    ));

  it("does not round up a product that is too long for a double", () => {
    // The word times the count is 2^62 − 1.
    const saved = {
      ...seededRandom(0, { algorithm: "lcg" }).toJSON(),
      state: "80000001",
    };
    assertEquals(
      SeededRandom.fromJSON(saved).advance(-1).nextInt(0, 2 ** 31 - 1),
      2 ** 30 - 1,
    );
  });

  it("refuses a broken source instead of hanging", () =>
    assertRefusals([
      [
        () => sample([1, 2, 3], { prng: () => NaN }),
        RangeError,
        "value is NaN",
      ],
      [() => sample([1, 2, 3], { prng: () => 1 }), RangeError, "value is 1"],
      [() => sample([1, 2, 3], { prng: () => "0.5" }), TypeError, '"0.5"'],
      [
        () => sample([1, 2, 3], { prng: scripted(NaN) }),
        RangeError,
        "value is NaN",
      ],
      [
        () => sample([1, 2, 3], { prng: scripted(-1) }),
        RangeError,
        "value is -1",
      ],
      [
        () => sample([1, 2, 3], { prng: scripted(0) }),
        RangeError,
        "a source that varies",
      ],
      [
        () => shuffle([1, 2, 3], { prng: scripted(0) }),
        RangeError,
        "a source that varies",
      ],
      [
        () => randomIntegerBetween(0, 2 ** 52, { prng: scripted(2 ** 32 - 1) }),
        RangeError,
        "a source that varies",
      ],
      [
        () =>
          randomIntegerBetween(-(2 ** 52), 2 ** 52 + 9, {
            prng: scripted(2 ** 32 - 1),
          }),
        RangeError,
        "a source that varies",
      ],
    ]));

  it("refuses a seed or a bare source where { prng } belongs", () =>
    assertRefusals([
      [() => shuffle([1, 2], { prng: 42 }), TypeError, "prng is 42"],
      [() => shuffle([1, 2], seededRandom(1)), TypeError, "{ prng }"],
      [() => shuffle([1, 2], seededRandom(1).toPrng()), TypeError, "{ prng }"],
      [() => shuffle([1, 2], { seed: 1 }), TypeError, 'expected "prng"'],
      [() => sample([1, 2], [5, 3]), TypeError, "[5,3]"],
    ]));
});
