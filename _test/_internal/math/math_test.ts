import { assertAlmostEquals, assertEquals } from "@std/assert";
import { seededRandom } from "../../../mod.ts";
import {
  cbrt,
  exp,
  expOfModest,
  log,
  log1p,
  logOfModest,
} from "../../../_internal/math/math.ts";
import {
  atan2Degrees,
  cosDegrees,
  sinDegrees,
  sinSmall,
  wrapDegrees,
} from "../../../_internal/math/trigonometry.ts";
import { describe, it } from "../../support/bdd.ts";

const RADIANS = Math.PI / 180;

function assertWithinUlps(ulps, ours, theirs, draw) {
  const random = seededRandom("math");
  for (let i = 0; i < 20_000; i++) {
    const input = [draw(random), draw(random)];
    const expected = theirs(...input);
    assertAlmostEquals(
      ours(...input),
      expected,
      ulps * Math.max(Math.abs(expected) * Number.EPSILON, Number.MIN_VALUE),
      `at ${input}`,
    );
  }
}

const between = (min, max) => (random) => random.nextFloat(min, max);
const anyMagnitude = (random) => 2 ** random.nextFloat(-1074, 1024);

describe("portable math", () => {
  it("is within a few ulp of Math", () => {
    for (const draw of [between(-1, 1), between(-745, 709.7)]) {
      assertWithinUlps(2, exp, Math.exp, draw);
    }
    for (const draw of [between(0.5, 2), between(0.999, 1.001), anyMagnitude]) {
      assertWithinUlps(2, log, Math.log, draw);
    }
    for (const draw of [between(-1, 1), anyMagnitude]) {
      assertWithinUlps(3, log1p, Math.log1p, draw);
    }
    for (const draw of [between(-2, 2), anyMagnitude]) {
      assertWithinUlps(2, cbrt, Math.cbrt, draw);
    }
    assertWithinUlps(
      2,
      sinSmall,
      (x) => Math.sin(x * RADIANS),
      between(-60, 60),
    );
    assertWithinUlps(
      4,
      atan2Degrees,
      (y, x) => Math.atan2(y, x) / RADIANS,
      between(-1, 1),
    );
  });

  it("gives the same bits from the short versions, to the ends of their ranges", () => {
    for (let x = -66; x <= 66; x += 0.125) assertEquals(expOfModest(x), exp(x));
    for (let power = -126; power <= 126; power += 0.125) {
      assertEquals(logOfModest(2 ** power, 0), log(2 ** power));
    }
  });

  it("has sines and cosines of any angle", () => {
    // Absolute error: converting to radians already costs Math.sin that much.
    for (let angle = -400; angle < 400; angle += 0.173) {
      assertAlmostEquals(sinDegrees(angle), Math.sin(angle * RADIANS), 1e-15);
      assertAlmostEquals(cosDegrees(angle), Math.cos(angle * RADIANS), 1e-15);
    }
    assertEquals([0, 90, 180, 270, 360e9].map(sinDegrees), [0, 1, 0, -1, 0]);
  });

  it("treats special values as Math does", () => {
    for (const x of [0, Infinity, -Infinity, NaN, 800, -800]) {
      assertEquals(exp(x), Math.exp(x));
    }
    for (const x of [0, 1, -1, Infinity, NaN]) {
      assertEquals(log(x), Math.log(x));
    }
    for (const x of [0, 1, -8, 27, Infinity, NaN]) {
      assertEquals(cbrt(x), Math.cbrt(x));
    }
    assertEquals(
      [[0, 0], [1, 0], [0, -1], [-1, 1]].map(([y, x]) => atan2Degrees(y, x)),
      [0, 90, 180, -45],
    );
  });

  it("wraps angles into [0, 360)", () => {
    assertEquals([-1e-20, -90, 360, 725].map(wrapDegrees), [0, 270, 0, 5]);
  });
});
