// Parameters near the ends of the doubles, where a step on the way can underflow
// or overflow though the result does not.
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import {
  betaDistribution,
  cauchyDistribution,
  gammaDistribution,
  logisticDistribution,
  normalDistribution,
  paretoDistribution,
  seededRandom,
  weibullDistribution,
} from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { ALMOST_ONE } from "../support/common.ts";
import { assertFits, chiSquare, tally } from "../support/statistics.ts";

const drawn = (draw) =>
  draw.fill(new Float64Array(2000), seededRandom("extremes"));

function assertShare(draw, holdsFor, probability) {
  const random = seededRandom("extremes");
  const counts = tally(2, 20_000, () => Number(holdsFor(draw(random))));
  assertFits(chiSquare(counts, [1 - probability, probability]));
}

describe("distributions at the ends of the doubles", () => {
  it("are scaled copies of the standard ones wherever that fits", () => {
    for (
      const [make, location, scale] of [
        [normalDistribution, "mean", "stddev"],
        [cauchyDistribution, "location", "scale"],
        [logisticDistribution, "location", "scale"],
      ]
    ) {
      // A power of two, so that scaling is exact.
      const huge = drawn(
        make({ [location]: -(2 ** 1023), [scale]: 2 ** 1023 }),
      );
      const limit = Number.MAX_VALUE;
      assertEquals(
        huge,
        drawn(make({ [location]: -1 })).map((x) =>
          Math.max(-limit, Math.min(limit, x * 2 ** 1023))
        ),
      );
    }
  });

  it("give a gamma of tiny shape and huge scale its share of tiny results", () => {
    // For tiny x / scale, the CDF is (x / scale)^shape / Γ(1 + shape).
    const draw = gammaDistribution({ shape: 0.001, scale: 1e300 });
    assertShare(draw, (x) => x === 0, 10 ** (-0.001 * 623.6) / 0.99942);
    assertShare(draw, (x) => x < 1e-100, 10 ** (-0.001 * 400) / 0.99942);
  });

  it("give a beta its results below 1 / the largest number", () => {
    // With a huge beta, it is a gamma of scale 1 / beta.
    assertShare(
      betaDistribution({ alpha: 1, beta: 1e308 }),
      (x) => x < 1e-309,
      1 - Math.exp(-0.1),
    );
    assertShare(
      betaDistribution({ alpha: 0.5, beta: 1e308 }),
      (x) => x < 1e-310,
      0.11246,
    );
    // With beta 1, the CDF is x^alpha.
    assertShare(
      betaDistribution({ alpha: 0.002, beta: 1 }),
      (x) => x > 0 && x < 1e-309,
      10 ** (-0.002 * 309) - 10 ** (-0.002 * 323.6),
    );
  });

  it("let a scale bring back a power that is out of range", () => {
    const half = () => 0.5;
    const cases = [
      [paretoDistribution({ shape: 1 / 1500, scale: 2 ** -1000 }), 2 ** 500],
      [
        weibullDistribution({
          shape: -Math.log2(Math.LN2) / 1500,
          scale: 2 ** 1000,
        }),
        2 ** -500,
      ],
    ];
    for (const [draw, expected] of cases) {
      assertAlmostEquals(draw(half) / expected, 1, 1e-10);
    }
  });

  it("keep their digits and their symmetry in the far tails", () => {
    const cauchy = cauchyDistribution();
    assertAlmostEquals(cauchy(() => ALMOST_ONE) * Math.PI / 2 ** 54, 1, 1e-14);
    assertAlmostEquals(
      logisticDistribution()(() => ALMOST_ONE),
      54 * Math.LN2,
      1e-13,
    );
    for (const unit of [0, 2 ** -40, 0.25]) {
      assert(cauchy(() => unit) === -cauchy(() => ALMOST_ONE - unit));
    }
  });
});
