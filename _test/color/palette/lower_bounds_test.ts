import { assert } from "@std/assert";
import { differenceCiede2000 } from "culori";
import {
  BOUNDS,
  MOST_HUE_WEIGHT,
  mostMeanChroma,
  mostRotation,
  pointOf,
} from "../../../color/palette/_lower_bounds.ts";
import { methodOf } from "../../../color/difference/_methods.ts";
import { estimate2000, TOLERANCE } from "../../../color/palette/_estimate.ts";
import { deltaE2000, seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { METHODS } from "../../support/colors.ts";

function polar(l, c, degrees) {
  const radians = degrees * Math.PI / 180;
  return { l, a: c * Math.cos(radians), b: c * Math.sin(radians) };
}

/**
 * Pairs of any size. A bound comes closest where only one of lightness, chroma and
 * hue differs, or where hues are opposite, so those come often.
 */
function* pairs(count) {
  const random = seededRandom("bounds");
  const change = (most) =>
    random.nextItem([0, 0.01, 1]) * random.nextFloat(-most, most);
  for (let i = 0; i < count; i++) {
    const l = random.nextFloat(0, 100);
    const c = random.nextFloat(0, random.nextItem([1, 30, 130, 130, 1e4]));
    const h = random.nextFloat(0, 360);
    yield [
      polar(l, c, h),
      polar(
        l + change(150),
        c * (1 + change(1)),
        h + change(180) + random.nextItem([0, 0, 0, 180]),
      ),
    ];
  }
}

const result = new Float64Array(1);

describe("the estimate of CIEDE2000", () => {
  it("is within its tolerance", () => {
    for (const pair of pairs(200_000)) {
      const distance = deltaE2000(...pair);
      estimate2000(...pair, result);
      const holds = Math.abs(result[0] - distance) <= TOLERANCE * distance;
      assert(holds, holds ? "" : JSON.stringify(pair));
    }
  });
});

describe("the lower bounds", () => {
  for (const method of METHODS) {
    it(`are never above ${method}`, () => {
      const { formula } = methodOf({ method });
      const { forLightness, squared } = BOUNDS[method];
      for (const [reference, sample] of pairs(100_000)) {
        const distance = formula(reference, sample) * (1 + 1e-9) + 1e-5;
        const scale = forLightness(reference.l, Math.abs(sample.l - 50));
        squared(pointOf(reference), pointOf(sample), result);
        const holds = Math.abs(reference.l - sample.l) / scale <= distance &&
          result[0] <= distance * distance;
        assert(holds, holds ? "" : JSON.stringify([reference, sample]));
      }
    });
  }
});

/** The steps of CIEDE2000 for colors of one lightness, in angles as Sharma has them. */
function stepsOf(first, second) {
  const radians = (degrees) => degrees * Math.PI / 180;
  const cos = (degrees) => Math.cos(radians(degrees));
  const colorfulness = (c) => Math.sqrt(c ** 7 / (c ** 7 + 25 ** 7));
  const chromaOf = ({ a, b }) => Math.hypot(a, b);
  const stretch = 1.5 -
    colorfulness((chromaOf(first) + chromaOf(second)) / 2) / 2;
  const [[c1, h1], [c2, h2]] = [first, second].map(({ a, b }) => [
    Math.hypot(stretch * a, b),
    Math.atan2(b, stretch * a) * 180 / Math.PI,
  ]);
  const arc = (h2 - h1 + 540) % 360 - 180;
  const h = (h1 + arc / 2 + 720) % 360;
  const meanChroma = (c1 + c2) / 2;
  const hueWeight = 1 - 0.17 * cos(h - 30) + 0.24 * cos(2 * h) +
    0.32 * cos(3 * h + 6) - 0.2 * cos(4 * h - 63);
  const chroma = (c2 - c1) / (1 + 0.045 * meanChroma);
  const hue = 2 * Math.sqrt(c1 * c2) * Math.sin(radians(arc / 2)) /
    (1 + 0.015 * meanChroma * hueWeight);
  const rho = colorfulness(meanChroma) *
    Math.sin(radians(60 * Math.exp(-(((h - 275) / 25) ** 2))));
  const unrotated = chroma ** 2 + hue ** 2;
  return { meanChroma, hueWeight, unrotated, taken: 2 * rho * chroma * hue };
}

// One margin's slack hides the lack of another, so each is tested alone.
describe("the margins of the bound for CIEDE2000", () => {
  const cases = [];
  for (const c of [3, 10, 17, 18, 24, 29, 30.001, 33, 60, 200]) {
    for (let h = 0; h < 360; h += 2) {
      for (const turn of [-80, -4, 0, 1, 4, 40]) {
        for (const gain of [0, 0.02, 0.05, 0.5]) {
          const first = polar(50, c * (1 - gain), h - turn);
          const second = polar(50, c * (1 + gain), h + turn);
          const points = [pointOf(first), pointOf(second)];
          cases.push({ points, ...stepsOf(first, second) });
        }
      }
    }
  }

  function assertAll(holds) {
    const failure = cases.find((each) => !holds(each));
    assert(!failure, JSON.stringify(failure));
  }

  it("are held to steps that give culori's difference", () => {
    const difference = differenceCiede2000();
    assertAll(({ points, unrotated, taken }) => {
      const labs = points.map((point) => ({ mode: "lab65", ...point }));
      return Math.abs(difference(...labs) - Math.sqrt(unrotated - taken)) <
        1e-6;
    });
  });

  it("cover the weight of hue", () =>
    assertAll(({ hueWeight }) => hueWeight <= MOST_HUE_WEIGHT));

  it("cover the stretched mean chroma", () =>
    assertAll(({ points, meanChroma }) =>
      meanChroma <= mostMeanChroma(...points)
    ));

  it("cover what the rotation takes away", () =>
    assertAll(({ points, unrotated, taken }) =>
      taken <= mostRotation(...points) * unrotated + 1e-12
    ));
});
