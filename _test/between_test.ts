import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import fc from "fast-check";
import { randomBetween, randomIntegerBetween, seededRandom } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { ALMOST_ONE, assertRefusals } from "./support/common.ts";
import { holds } from "./support/holds.ts";
import { assertFits, chiSquare, tally } from "./support/statistics.ts";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const unit = fc.oneof(
  fc.constantFrom(0, ALMOST_ONE),
  fc.double({ min: 0, max: ALMOST_ONE, noNaN: true }),
);
const highest = { prng: () => ALMOST_ONE };

describe("randomBetween", () => {
  it("stays in [min, max) for any finite ends", () => {
    assert(randomBetween(1, 2, highest) < 2);
    assert(Number.isFinite(randomBetween(-Number.MAX_VALUE, Number.MAX_VALUE)));
    assertEquals(randomBetween(3, 3), 3);
    holds(
      fc.property(finite, finite, unit, (a, b, x) => {
        fc.pre(a !== b);
        const value = randomBetween(Math.min(a, b), Math.max(a, b), {
          prng: () => x,
        });
        assert(value >= Math.min(a, b) && value < Math.max(a, b));
      }),
      2000,
    );
  });

  it("has a last step short of max, whatever the rounding of decimals", () => {
    for (const min of [0, -30, 10_001]) {
      for (let step = 1; step < 30; step++) {
        for (let span = 1; span < 100; span++) {
          const last = min + (Math.ceil(span / step) - 1) * step;
          assertAlmostEquals(
            randomBetween(min / 10, (min + span) / 10, {
              ...highest,
              step: step / 10,
            }),
            last / 10,
            1e-9,
          );
        }
      }
    }
  });

  it("is even over its steps", () => {
    const prng = seededRandom("steps");
    assertFits(
      chiSquare(
        tally(
          4,
          8000,
          () => 4 * (randomBetween(1, 2, { prng, step: 0.25 }) - 1),
        ),
      ),
    );
  });

  it("takes steps over a range wider than the largest number", () => {
    const step = 2 ** 1022;
    assertEquals(
      [0, 0.5, ALMOST_ONE].map((x) =>
        randomBetween(-3 * step, 3 * step, { step, prng: () => x })
      ),
      [-3 * step, 0, 2 * step],
    );
  });

  it("takes 2^53 − 1 steps, and no more", () => {
    const limit = Number.MAX_SAFE_INTEGER;
    assertEquals(randomBetween(0, limit, { ...highest, step: 1 }), limit - 1);
    assertRefusals([[
      () => randomBetween(0, limit + 1, { step: 1 }),
      RangeError,
      "count of steps",
    ]]);
  });

  it("refuses bad ranges and steps", () =>
    assertRefusals([
      [() => randomBetween(2, 1), RangeError, "max is 1"],
      [() => randomBetween(NaN, 1), RangeError, "min is NaN"],
      [() => randomBetween(0, Infinity), RangeError, "max is Infinity"],
      [() => randomBetween(0, 1, { step: 0 }), RangeError, "step is 0"],
      [
        () => randomBetween(0, 1, { step: 1e-20 }),
        RangeError,
        "count of steps",
      ],
    ]));
});

describe("randomIntegerBetween", () => {
  it("reaches min and the last step up to max", () =>
    holds(
      fc.property(
        fc.maxSafeInteger(),
        fc.maxSafeInteger(),
        fc.integer({ min: 2, max: 1e6 }),
        (a, b, step) => {
          const [min, max] = [Math.min(a, b), Math.max(a, b)];
          const last = BigInt(max) - (BigInt(max) - BigInt(min)) % BigInt(step);
          assertEquals(
            randomIntegerBetween(min, max, { prng: () => 0, step }),
            min,
          );
          assertEquals(
            randomIntegerBetween(min, max, { ...highest, step }),
            Number(last),
          );
        },
      ),
      1000,
    ));

  it("is even, with both ends included", () => {
    const prng = seededRandom("dice");
    assertFits(
      chiSquare(tally(6, 6000, () => randomIntegerBetween(1, 6, { prng }) - 1)),
    );
    assertFits(
      chiSquare(
        tally(
          3,
          6000,
          () => randomIntegerBetween(0, 11, { prng, step: 5 }) / 5,
        ),
      ),
    );
  });

  it("moves fractional ends inward", () => {
    assert(Object.is(randomIntegerBetween(-0.5, 0.5), 0));
  });

  it("refuses ranges without safe integers", () =>
    assertRefusals([
      [() => randomIntegerBetween(0.2, 0.8), RangeError, "max is 0.8"],
      [
        () => randomIntegerBetween(0, 2 ** 53),
        RangeError,
        "max is 9007199254740992",
      ],
      [
        () => randomIntegerBetween(0, 9, { step: 1.5 }),
        RangeError,
        "step is 1.5",
      ],
    ]));
});
