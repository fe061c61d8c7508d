import { assert, assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import jStat from "jstat";
import {
  betaDistribution,
  binomialDistribution,
  cauchyDistribution,
  exponentialDistribution,
  gammaDistribution,
  geometricDistribution,
  Lcg,
  logisticDistribution,
  logNormalDistribution,
  normalDistribution,
  paretoDistribution,
  Pcg32,
  poissonDistribution,
  SeededRandom,
  seededRandom,
  Sfc32,
  triangularDistribution,
  uniformDistribution,
  weibullDistribution,
} from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import {
  ALMOST_ONE,
  assertRefusals,
  scripted,
  times,
} from "../support/common.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "../support/statistics.ts";

const DRAWS = 200_000;

/** Twenty even bins, and finer ones out to one in 10,000 on each side. */
const EDGES = [
  1e-4,
  1e-3,
  0.01,
  ...times(19, (i) => (i + 1) / 20),
  0.99,
  0.999,
  0.9999,
  1,
];

function fit(
  draw,
  cdf,
  { isCount = false, draws = DRAWS, edges = EDGES } = {},
) {
  const random = seededRandom("distributions");
  const known = new Map();
  const below = (k) => known.get(k) ?? known.set(k, k < 0 ? 0 : cdf(k)).get(k);
  // A count is spread evenly over its own step of the CDF.
  const quantile = (x) =>
    isCount ? random.nextFloat(below(x - 1), below(x)) : cdf(x);
  const counts = tally(edges.length, draws, () => {
    const p = quantile(draw(random));
    return edges.findIndex((edge) => p <= edge);
  });
  return chiSquare(counts, edges.map((edge, i) => edge - (edges[i - 1] ?? 0)));
}

/** A CDF by summing probabilities, from the ratio of each to the one before. */
function summedCdf(mean, last, ratio) {
  const first = Math.max(0, Math.floor(mean - 9 * Math.sqrt(mean)));
  const end = Math.min(last, mean + 9 * Math.sqrt(mean) + 30);
  const sums = [1];
  for (let k = first + 1, term = 1; k <= end; k++) {
    sums.push(sums.at(-1) + (term *= ratio(k)));
  }
  return (k) => (sums[k - first] ?? 0) / sums.at(-1);
}

const poissonCdf = (mean) => summedCdf(mean, Infinity, (k) => mean / k);
const binomialCdf = (n, p) =>
  summedCdf(n * p, n, (k) => p / (1 - p) * (n - k + 1) / k);
const standardNormalCdf = (x) => jStat.normal.cdf(x, 0, 1);

const CONTINUOUS = [
  [uniformDistribution, { min: -2, max: 5 }, (x) => (x + 2) / 7],
  [normalDistribution, undefined, standardNormalCdf],
  [
    normalDistribution,
    { mean: 170, stddev: 8 },
    (x) => jStat.normal.cdf(x, 170, 8),
  ],
  [
    logNormalDistribution,
    { mu: 1, sigma: 0.5 },
    (x) => jStat.lognormal.cdf(x, 1, 0.5),
  ],
  [exponentialDistribution, { rate: 3 }, (x) => jStat.exponential.cdf(x, 3)],
  [
    triangularDistribution,
    { min: 1, max: 10, mode: 4 },
    (x) => jStat.triangular.cdf(x, 1, 10, 4),
  ],
  [triangularDistribution, { mode: 1 }, (x) => x * x],
  [
    cauchyDistribution,
    { location: 3, scale: 2 },
    (x) => jStat.cauchy.cdf(x, 3, 2),
  ],
  [
    logisticDistribution,
    { location: -3, scale: 2 },
    (x) => 1 / (1 + Math.exp(-(x + 3) / 2)),
  ],
  ...[0.3, 4].flatMap((shape) => [
    [
      paretoDistribution,
      { shape, scale: 2 },
      (x) => jStat.pareto.cdf(x, 2, shape),
    ],
    [
      weibullDistribution,
      { shape, scale: 2 },
      (x) => jStat.weibull.cdf(x, 2, shape),
    ],
  ]),
  ...[0.05, 0.7, 1, 2.5, 80].map((
    shape,
  ) => [
    gammaDistribution,
    { shape, scale: 2 },
    (x) => jStat.gamma.cdf(x, shape, 2),
  ]),
  ...[[0.5, 0.5], [0.1, 3], [4, 0.6], [1, 1], [8, 2]].map((
    [alpha, beta],
  ) => [
    betaDistribution,
    { alpha, beta },
    (x) => jStat.beta.cdf(x, alpha, beta),
  ]),
];

const COUNTS = [
  ...[0.9, 0.05, 1e-18].map((
    probability,
  ) => [
    geometricDistribution,
    { probability },
    (k) => -Math.expm1(k * Math.log1p(-probability)),
  ]),
  ...[0.3, 23.9, 24, 70.5, 1e4, 1e9].map((
    mean,
  ) => [poissonDistribution, { mean }, poissonCdf(mean)]),
  ...[[1, 0.5], [10, 0.9], [48, 0.5], [300, 0.2], [1000, 0.93], [2e9, 0.5], [
    1e15,
    1e-14,
  ]]
    .map((
      [trials, probability],
    ) => [
      binomialDistribution,
      { trials, probability },
      binomialCdf(trials, probability),
    ]),
];

const EXTREMES = [
  [geometricDistribution, { probability: 5e-324 }],
  [paretoDistribution, { shape: 5e-324 }],
  [weibullDistribution, { shape: 5e-324, scale: 1e308 }],
  [cauchyDistribution, { scale: 1e308 }],
  [logisticDistribution, { location: 1e308, scale: 1e308 }],
  [uniformDistribution, { min: -Number.MAX_VALUE, max: Number.MAX_VALUE }],
  [triangularDistribution, { min: -Number.MAX_VALUE, max: Number.MAX_VALUE }],
  [triangularDistribution, { min: 2, max: 2 }],
  [normalDistribution, { mean: 1e308, stddev: 1e308 }],
  [logNormalDistribution, { mu: 800 }],
  [exponentialDistribution, { rate: 5e-324 }],
  [gammaDistribution, { shape: 5e-324 }],
  [gammaDistribution, { shape: 1e308, scale: 9 }],
  [betaDistribution, { alpha: 5e-324, beta: 5e-324 }],
  [betaDistribution, { alpha: 1e-300, beta: 1.7e308 }],
  [betaDistribution, { alpha: 1e308, beta: 1e308 }],
  [poissonDistribution, { mean: 1e15 }],
  [binomialDistribution, { trials: 1e15, probability: 0.5 }],
];

const ALL = [...CONTINUOUS, ...COUNTS, ...EXTREMES].map(([make, options]) =>
  make(options)
);

describe("distributions", () => {
  for (const [make, options, cdf] of [...CONTINUOUS, ...COUNTS]) {
    it(`${make.name}(${JSON.stringify(options) ?? ""}) fits its CDF, tails included`, () => {
      assertFits(
        fit(make(options), cdf, {
          isCount: COUNTS.some((row) => row[2] === cdf),
        }),
      );
    });
  }

  it("has a normal whose far tails fit, past the ziggurat's base", () => {
    const tail = [1e-5, 3e-5, 1e-4, 3e-4];
    const edges = [...tail, 0.5, ...tail.map((p) => 1 - p).reverse(), 1];
    assertFits(
      fit(normalDistribution(), standardNormalCdf, { draws: 3_000_000, edges }),
    );
  });

  it("has a normal whose tail has the right shape", () => {
    // The first number picks the far end of the ziggurat's base, which is the tail.
    const random = seededRandom("tail");
    const normal = normalDistribution();
    const drawTail = () => {
      let calls = 0;
      return normal(() => calls++ ? random.random() : 0.999 / 256);
    };
    const beyond = (x) => jStat.normal.cdf(-x, 0, 1);
    const counts = tally(
      10,
      DRAWS,
      () => Math.floor(10 * beyond(drawTail()) / beyond(3.6541528853)),
    );
    assertFits(chiSquare(counts));
  });

  it("are tested by something that catches a wrong scale, cut tails and an approximation", () => {
    const normal = normalDistribution();
    assertCaught(fit(normalDistribution({ stddev: 1.02 }), standardNormalCdf));
    assertCaught(
      fit(
        (random) => Math.max(-3, Math.min(3, normal(random))),
        standardNormalCdf,
      ),
    );
    assertCaught(
      fit(
        (random) => Math.round(40 + Math.sqrt(40) * normal(random)),
        poissonCdf(40),
        { isCount: true },
      ),
    );
  });

  it("keep nothing between draws", () => {
    for (const draw of ALL) {
      const random = seededRandom("state");
      draw(random);
      const restored = SeededRandom.fromJSON(JSON.stringify(random));
      assertEquals(
        times(3, () => draw(random)),
        times(3, () => draw(restored)),
      );
    }
  });

  it("fill as single draws do, and leave the source where they would", () => {
    const sources = [
      seededRandom,
      Pcg32.fromSeed,
      Lcg.fromSeed,
      Sfc32.fromSeed,
    ];
    ALL.forEach((draw, index) => {
      for (const start of sources) {
        const [bulk, single] = [start(index), start(index)];
        for (const length of [0, 1, 700]) {
          assertEquals(
            [...draw.fill(new Float64Array(length + 3).subarray(3), bulk)],
            times(length, () => draw(single)),
          );
          assertEquals(bulk.nextUint32(), single.nextUint32());
        }
      }
      assert(draw.fill(new Float64Array(9).fill(NaN)).every(Number.isFinite));
      assertThrows(() => draw.fill([0]), TypeError, "a Float64Array");
    });
  });

  it("fill with normals across many chunks, and when the last number drawn ahead is refused", () => {
    const draw = normalDistribution({ mean: 5, stddev: 2 });
    for (const toSource of [(random) => random, (random) => random.toPrng()]) {
      const [bulk, single] = times(2, () => toSource(seededRandom("chunks")));
      for (const length of [50_000, ...times(2000, (i) => 1 + i % 3)]) {
        assertEquals(
          [...draw.fill(new Float64Array(length), bulk)],
          times(length, () => draw(single)),
        );
      }
    }
  });

  it("fill with normals as single draws do, where a value may overflow", () => {
    for (
      const options of [{ stddev: 1e308 }, { mean: -1.7e308, stddev: 9e306 }]
    ) {
      const draw = normalDistribution(options);
      const [bulk, single] = times(2, () => seededRandom("huge"));
      assertEquals(
        [...draw.fill(new Float64Array(200), bulk)],
        times(200, () => draw(single)),
      );
    }
  });

  it("give finite values, even if the source starts with 0", () => {
    for (const draw of ALL) {
      for (const zeros of [0, 1, 2, 3]) {
        const random = seededRandom(zeros);
        let calls = 0;
        const values = times(
          20,
          () => draw(() => calls++ < zeros ? 0 : random.random()),
        );
        assert([...values, draw()].every(Number.isFinite), `${values}`);
      }
    }
  });

  it("give a value or an error from a stuck source, and never hang", () => {
    const sources = [...times(512, (i) => i / 512), ALMOST_ONE, 1e-9].map(
      (x) => () => x,
    );
    for (const draw of ALL) {
      assertThrows(() => draw(() => NaN), RangeError, "NaN");
      for (const source of [...sources, scripted(0), scripted(2 ** 32 - 1)]) {
        let outcome;
        try {
          outcome = Number.isFinite(draw(source));
        } catch (error) {
          outcome = error.message.includes("a source that varies");
        }
        assert(outcome);
      }
    }
  });

  it("take a few dozen draws at most for a mean of 1e9", () => {
    const random = seededRandom("work");
    for (
      const draw of [
        poissonDistribution({ mean: 1e9 }),
        binomialDistribution({ trials: 4e9, probability: 0.25 }),
      ]
    ) {
      for (let i = 0; i < 2000; i++) {
        let calls = 0;
        draw(() => (calls++, random.random()));
        expect(calls).toBeLessThan(48);
      }
    }
  });

  it("are exact at the ends of their parameters", () => {
    assertEquals(poissonDistribution({ mean: 0 })(), 0);
    assertEquals(
      [0, 1].map((probability) =>
        binomialDistribution({ trials: 99, probability })()
      ),
      [0, 99],
    );
    assertEquals(geometricDistribution({ probability: 1 })(), 1);
    assertEquals(paretoDistribution({ shape: 2, scale: 7 })(() => 0), 7);
    assertEquals(normalDistribution({ mean: 3, stddev: 0 })(), 3);
  });

  it("check their parameters when made", () =>
    assertRefusals([
      [() => uniformDistribution({ min: 2 }), RangeError, "max is 1"],
      [() => normalDistribution({ stddev: -1 }), RangeError, "stddev is -1"],
      [() => normalDistribution(170, 8), TypeError, "options is 170"],
      [() => logNormalDistribution({ mu: NaN }), RangeError, "mu is NaN"],
      [() => exponentialDistribution({ rate: 0 }), RangeError, "rate is 0"],
      [() => gammaDistribution({}), TypeError, "shape is undefined"],
      [
        () => betaDistribution({ alpha: 1, beta: -2 }),
        RangeError,
        "beta is -2",
      ],
      [() => gammaDistribution(), TypeError, "shape is undefined"],
      [
        () => geometricDistribution({ probability: 0 }),
        RangeError,
        "probability is 0",
      ],
      [
        () => geometricDistribution({ probability: 5 }),
        RangeError,
        "probability is 5",
      ],
      [() => paretoDistribution({ shape: 0 }), RangeError, "shape is 0"],
      [
        () => weibullDistribution({ shape: 1, scale: -1 }),
        RangeError,
        "scale is -1",
      ],
      [() => cauchyDistribution({ scale: 0 }), RangeError, "scale is 0"],
      [() => cauchyDistribution({ sigma: 2 }), TypeError, 'expected "scale"'],
      [
        () => logisticDistribution({ stddev: 2 }),
        TypeError,
        'expected "scale"',
      ],
      [
        () => paretoDistribution({ shape: 1, xm: 2 }),
        TypeError,
        'expected "scale"',
      ],
      [
        () => logisticDistribution({ location: NaN }),
        RangeError,
        "location is NaN",
      ],
      [() => triangularDistribution({ mode: 2 }), RangeError, "mode is 2"],
      [
        () => poissonDistribution({ mean: 1e16 }),
        RangeError,
        "mean is 10000000000000000",
      ],
      [
        () => binomialDistribution({ trials: 1.5, probability: 0.5 }),
        RangeError,
        "trials is 1.5",
      ],
      [
        () => binomialDistribution({ trials: 1, probability: 2 }),
        RangeError,
        "probability is 2",
      ],
    ]));
});
