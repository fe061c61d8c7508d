import { assert, assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { sample, sampleMany, seededRandom, WeightedSampler } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { ALMOST_ONE, assertRefusals, times } from "./support/common.ts";
import { holds } from "./support/holds.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "./support/statistics.ts";

const indexes = (weights) => weights.map((_, i) => i);

for (
  const [name, pick] of [
    ["sample", (items, weights, prng) => sample(items, { weights, prng })],
    [
      "sampleMany",
      (items, weights, prng) => sampleMany(items, 1, { weights, prng })[0],
    ],
    [
      "sampleMany with replacement",
      (items, weights, prng) =>
        sampleMany(items, 3, { weights, prng, replace: true })[2],
    ],
    [
      "WeightedSampler",
      (items, weights, prng) =>
        new WeightedSampler(items, weights).sample({ prng }),
    ],
  ]
) {
  describe(`${name}, by weight`, () => {
    it("picks in proportion, at any scale", () => {
      const prng = seededRandom(name);
      for (
        const [weights, probabilities] of [
          [[5, 0.5, 3, 1, 0.5], [0.5, 0.05, 0.3, 0.1, 0.05]],
          [[1e308, 1e308], [0.5, 0.5]],
          [[5e-324, 1.5e-323], [0.25, 0.75]],
        ]
      ) {
        assertFits(
          chiSquare(
            tally(
              weights.length,
              10_000,
              () => pick(indexes(weights), weights, prng),
            ),
            probabilities,
          ),
        );
      }
    });

    it("never picks a weight of 0", () => {
      assertEquals(pick(["a", "b"], [0, 1], () => 0), "b");
      assertEquals(pick(["a", "b"], [1, 0], () => ALMOST_ONE), "a");
      const weight = fc.oneof(
        fc.constant(0),
        fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
        fc.nat(9).map((n) => n / 10),
      );
      holds(
        fc.property(
          fc.array(weight),
          fc.constantFrom(0, 0.25, 0.5, ALMOST_ONE),
          (weights, x) => {
            fc.pre(weights.some(Boolean));
            assert(pick(weights, weights, () => x) > 0);
          },
        ),
        1000,
      );
    });

    it("names a bad weight", () =>
      assertRefusals([
        [
          [1, NaN],
          RangeError,
          "Cannot sample: weight at index 1 is NaN, expected a finite number ≥ 0",
        ],
        [[-1, 1], RangeError, "index 0 is -1"],
        [[1, Infinity], RangeError, "index 1 is Infinity"],
        [[0, 0], RangeError, "sum of the weights is 0"],
        [[1], RangeError, "length of weights is 1, expected 2"],
        [[1, "2"], TypeError, 'index 1 is "2"'],
      ].map((
        [weights, ...error],
      ) => [() => pick(["a", "b"], weights), ...error])));
  });
}

/** Whether ordered pairs without replacement have their exact probabilities. */
function fitOfPairs(weights, drawPair) {
  const total = weights.reduce((a, b) => a + b);
  const pairs = indexes(weights).flatMap((a) =>
    indexes(weights).filter((b) => b !== a).map((b) => [a, b])
  );
  const names = pairs.map(String);
  return chiSquare(
    tally(pairs.length, 30_000, () => names.indexOf(String(drawPair()))),
    pairs.map(([a, b]) =>
      weights[a] / total * weights[b] / (total - weights[a])
    ),
  );
}

describe("sample", () => {
  it("picks where the sum in order passes the threshold, at its very edges too", () =>
    holds(
      fc.property(
        fc.array(fc.nat(30).map((n) => n / 10), {
          minLength: 1,
          size: "medium",
        }),
        (weights) => {
          let total = 0;
          const sums = weights.map((weight) => total += weight);
          fc.pre(total > 0);
          const units = sums.flatMap((sum) =>
            [-1e-3, -2e-16, -1e-16, 0, 1e-16, 1e-3].map((nudge) =>
              sum / total + nudge
            )
          );
          for (const unit of units.filter((unit) => unit >= 0 && unit < 1)) {
            assertEquals(
              sample(indexes(weights), { weights, prng: () => unit }),
              sums.findIndex((sum) => sum > unit * total),
            );
          }
        },
      ),
    ));

  it("finds a bad weight anywhere in a list", () => {
    for (const bad of [-1, NaN, Infinity, "1", null]) {
      for (let at = 0; at < 6; at++) {
        const weights = times(6, () => 9).with(at, bad);
        assertRefusals([[
          () => sample(weights, { weights }),
          Error,
          `index ${at}`,
        ]]);
      }
    }
  });

  it("gives undefined for no items", () => {
    assertEquals([sample([]), sample([], { weights: [] })], [
      undefined,
      undefined,
    ]);
  });
});

describe("sampleMany", () => {
  const weights = [6, 1, 3, 2, 4];
  const items = Object.freeze(indexes(weights));

  it("draws without replacement by exact probabilities, as sorting by weight × u does not", () => {
    const prng = seededRandom("pairs");
    assertFits(
      fitOfPairs(weights, () => sampleMany(items, 2, { prng, weights })),
    );
    assertFits(
      fitOfPairs([1, 1, 1, 1, 1], () => sampleMany(items, 2, { prng })),
    );
    assertCaught(fitOfPairs(weights, () => {
      const keys = weights.map((weight) => weight * prng.random());
      return items.toSorted((a, b) => keys[b] - keys[a]).slice(0, 2);
    }));
  });

  it("draws with replacement as repeated samples do", () => {
    for (const options of [{}, { weights }]) {
      const prng = seededRandom(1);
      assertEquals(
        sampleMany(items, 50, {
          ...options,
          prng: seededRandom(1),
          replace: true,
        }),
        times(50, () => sample(items, { ...options, prng })),
      );
    }
  });

  it("takes any value of replace by its truth, but for the text false", () => {
    const pick = (replace) =>
      sampleMany(items, 5, { replace, prng: seededRandom(1) });
    for (const value of [1, "yes", 0, "", null]) {
      assertEquals(pick(value), pick(Boolean(value)));
    }
    assertThrows(() => pick("false"), TypeError, 'replace is "false"');
  });

  it("can draw everything, even beside huge weights", () => {
    assertEquals(sampleMany(items, 5).sort(), [...items]);
    assertEquals(
      sampleMany(items, 4, { weights: [1e308, 5e-324, 0, 1e308, 1] }).sort(),
      [0, 1, 3, 4],
    );
    assertEquals([sampleMany([], 0), sampleMany([], 0, { weights: [] })], [
      [],
      [],
    ]);
  });

  it("picks as Fisher–Yates over a Map does, from short lists and huge ones", () =>
    holds(
      fc.property(
        fc.nat(),
        fc.nat(300),
        fc.constantFrom(0, 1, 50, 900, 2 ** 32 - 300, 2 ** 32, 2 ** 50),
        (seed, count, extra) => {
          const random = seededRandom(seed);
          const length = count + extra;
          const moved = new Map();
          const expected = times(count, (i) => {
            const place = random.nextInt(0, length - i);
            const index = moved.get(place) ?? place;
            moved.set(place, moved.get(length - i - 1) ?? length - i - 1);
            return index;
          });
          const list = new Proxy({}, {
            get: (_, key) => key === "length" ? length : Number(key),
          });
          assertEquals(
            sampleMany(list, count, { prng: seededRandom(seed) }),
            expected,
          );
        },
      ),
    ));

  it("takes a Set, which sample names and refuses", () => {
    assertEquals(
      sampleMany(new Set(items), 3, { prng: seededRandom(1), weights }),
      sampleMany(items, 3, { prng: seededRandom(1), weights }),
    );
    assertRefusals([[
      () => sample(new Set(items)),
      TypeError,
      "items is of type Set",
    ]]);
  });

  it("reads only the items that it picks", () => {
    let reads = 0;
    const huge = new Proxy({}, {
      get: (_, key) => key === "length" ? 2 ** 50 : (reads++, key),
    });
    assertEquals(new Set(sampleMany(huge, 10)).size, 10);
    assertEquals(reads, 10);
  });

  it("refuses more than can be picked", () =>
    assertRefusals([
      [() => sampleMany(items, 6), RangeError, "count is 6"],
      [
        () => sampleMany([1, 2, 3], 3, { weights: [1, 0, 1] }),
        RangeError,
        "the 2 items",
      ],
      [() => sampleMany([], 1, { replace: true }), RangeError, "the 0 items"],
      [() => sampleMany(items, 1.5), RangeError, "count is 1.5"],
      [
        () => sampleMany(items, 1e8 + 1, { replace: true }),
        RangeError,
        "100000000",
      ],
    ]));
});

describe("WeightedSampler", () => {
  it("gives each item exactly its share of the source's range", () =>
    holds(fc.property(fc.array(fc.nat(20), { minLength: 1 }), (weights) => {
      const total = weights.reduce((a, b) => a + b);
      fc.pre(total > 0);
      const sampler = new WeightedSampler(indexes(weights), weights);
      const points = total * weights.length;
      assertEquals(
        tally(
          weights.length,
          points,
          (i) => sampler.sample({ prng: () => (i + 0.5) / points }),
        ),
        weights.map((weight) => weight * weights.length),
      );
    })));

  it("is made from a map, an object or pairs, and keeps its own copy", () => {
    const items = ["a"];
    const sampler = new WeightedSampler(items, [1]);
    items[0] = "b";
    assertEquals(sampler.sample(), "a");
    assertEquals(WeightedSampler.from(new Map([[1, 0], [2, 5]])).sample(), 2);
    assertEquals(
      WeightedSampler.from(runInNewContext("new Map([[1, 0], [2, 5]])"))
        .sample(),
      2,
    );
    assertEquals(
      new WeightedSampler(runInNewContext("new Set([1, 2])"), [0, 5]).sample(),
      2,
    );
    assertEquals(WeightedSampler.from({ a: 0, b: 5 }).sample(), "b");
    assertEquals(WeightedSampler.from([["a", 0], ["b", 5]]).sample(), "b");
    assertRefusals([
      [() => WeightedSampler.from({}), RangeError, "at least one"],
      [() => WeightedSampler.from(["a1"]), TypeError, "[item, weight]"],
      [() => WeightedSampler.from("a"), TypeError, "a list of pairs"],
    ]);
  });
});
