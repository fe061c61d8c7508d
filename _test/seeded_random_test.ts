import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { Lcg, Pcg32, SeededRandom, seededRandom } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { assertRefusals, times, words } from "./support/common.ts";
import { holds } from "./support/holds.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "./support/statistics.ts";

const MAX = Number.MAX_SAFE_INTEGER;

/** Whether integers in [min, max) are even in their leading and their last digits. */
function evenness(draw, min, max) {
  return chiSquare(tally(72, 30_000, () => {
    const offset = BigInt(draw(min, max)) - BigInt(min);
    return Number(
      offset * 6n / (BigInt(max) - BigInt(min)) * 12n + offset % 12n,
    );
  }));
}

for (const algorithm of ["pcg32", "lcg"]) {
  describe(`SeededRandom (${algorithm})`, () => {
    const make = (seed) => seededRandom(seed, { algorithm });

    it("is its generator, seeded from the same seed", () => {
      assertEquals(
        words(make("a"), 5),
        words({ pcg32: Pcg32, lcg: Lcg }[algorithm].fromSeed("a"), 5),
      );
    });

    it("makes floats of two words each, singly or in bulk, from any place", () => {
      const count = fc.oneof(
        fc.nat(1500),
        fc.constantFrom(255, 256, 257, 511, 512, 513, 1023),
      );
      holds(
        fc.property(
          fc.array(fc.tuple(count, count), { maxLength: 4 }),
          (turns) => {
            const [bulk, single, plain] = times(3, () => make("floats"));
            for (const [skipped, length] of turns) {
              for (const each of [bulk, single, plain]) words(each, skipped);
              const expected = times(
                length,
                () =>
                  ((plain.nextUint32() >>> 5) * 2 ** 26 +
                    (plain.nextUint32() >>> 6)) / 2 ** 53,
              );
              assertEquals(
                [...bulk.fillRandom(new Float64Array(length))],
                expected,
              );
              assertEquals(
                times(length, () => single.random()),
                expected,
              );
              assertEquals([bulk.toJSON(), single.toJSON()], [
                plain.toJSON(),
                plain.toJSON(),
              ]);
            }
          },
        ),
      );
    });

    it("draws even integers on awkward ranges", () => {
      const random = make("ranges");
      const ranges = [
        [0, MAX],
        [0, 2 ** 50],
        [0, 3 * 2 ** 51],
        [-MAX, MAX + 1],
        [-7, 713],
      ];
      // A range that takes all 32 bits of a word shows the LCG's low ones.
      if (algorithm === "pcg32") ranges.push([0, 3 * 2 ** 30]);
      for (const [min, max] of ranges) {
        assertFits(evenness((min, max) => random.nextInt(min, max), min, max));
      }
      assertFits(
        evenness(
          (min, max) => random.nextBigInt(min, max),
          -5n,
          3n * 2n ** 94n,
        ),
      );
    });

    it("tosses coins with no short cycle", () => {
      const random = make("coins");
      const tosses = times(8192, () => random.nextInt(0, 2)).join("");
      for (let period = 1; period <= 4096; period++) {
        assert(!tosses.startsWith(tosses.slice(period)));
      }
    });

    it("goes on after JSON with the same draws and forks", () => {
      const random = make("saved");
      random.random();
      for (
        const copy of [
          SeededRandom.fromJSON(JSON.stringify(random)),
          random.clone(),
        ]
      ) {
        assertEquals(copy.fork("a").toJSON(), make("saved").fork("a").toJSON());
        assertEquals(copy.random(), random.clone().random());
      }
      assertEquals(random.fork("a").toJSON().algorithm, algorithm);
    });

    it("forks by seed and path", () => {
      const root = make("root");
      const streams = [
        root,
        root.fork("a"),
        root.fork("b"),
        root.fork("ab"),
        root.fork(""),
        root.fork("a").fork("b"),
        root.fork("b").fork("a"),
        make("other").fork("a"),
        make("a"),
      ];
      assertEquals(
        new Set(streams.map((stream) => stream.random())).size,
        streams.length,
      );
    });
  });
}

describe("SeededRandom", () => {
  it("is tested by something that catches modulo and rounding bias", () => {
    const random = seededRandom("bias");
    assertCaught(
      evenness((_, max) => random.nextUint32() % max, 0, 3 * 2 ** 30),
    );
    assertCaught(
      evenness(
        (_, max) => Math.floor(random.nextUint32() / 2 ** 32 * max),
        0,
        3 * 2 ** 30,
      ),
    );
    assertCaught(
      evenness((_, max) => random.nextUint32() * 2 ** 18 % max, 0, 2 ** 50),
    );
  });

  it("stays in any range", () =>
    holds(
      fc.property(
        fc.maxSafeInteger(),
        fc.maxSafeInteger(),
        fc.bigInt(1n, 2n ** 80n),
        (a, b, span) => {
          fc.pre(a !== b);
          const [min, max] = [Math.min(a, b), Math.max(a, b)];
          const random = seededRandom(a);
          const integer = random.nextInt(min, max);
          assert(Number.isSafeInteger(integer));
          for (const value of [integer, random.nextFloat(min, max)]) {
            assert(
              value >= min && value < max,
            );
          }
          const big = random.nextBigInt(BigInt(a), BigInt(a) + span);
          assert(big >= a && big < BigInt(a) + span);
        },
      ),
      1000,
    ));

  it("has 53 random bits in a float", () => {
    const random = seededRandom("floats");
    assertFits(evenness(() => random.random() * 2 ** 53, 0, 2 ** 53));
  });

  it("picks items and takes chances in proportion", () => {
    const random = seededRandom("picks");
    assertFits(chiSquare(tally(3, 9000, () => random.nextItem([0, 1, 2]))));
    assertFits(
      chiSquare(tally(2, 9000, () => +random.chance(0.2)), [0.8, 0.2]),
    );
    assertEquals([random.chance(0), random.chance(1)], [false, true]);
  });

  it("gives bytes that are its words, low byte first", () => {
    const expected = words(seededRandom(1), 2).flatMap((word) =>
      times(4, (i) => word >>> 8 * i & 255)
    );
    for (const count of [0, 3, 8]) {
      assertEquals([...seededRandom(1).bytes(count)], expected.slice(0, count));
    }
  });

  it("does not follow later changes to a seed's bytes", () => {
    const bytes = Uint8Array.of(1, 2);
    const random = seededRandom(bytes);
    bytes[0] = 9;
    assertEquals(
      random.fork("a").random(),
      seededRandom(Uint8Array.of(1, 2)).fork("a").random(),
    );
  });

  it("refuses bad arguments", () => {
    const random = seededRandom(1);
    assertRefusals([
      [
        () => seededRandom(1, { algorithm: "constructor" }),
        RangeError,
        "one of pcg32, lcg",
      ],
      [() => seededRandom(1, "lcg"), TypeError, 'options is "lcg"'],
      [() => random.nextInt(3, 3), RangeError, "max is 3"],
      [() => random.nextInt(0.5, 3), RangeError, "min is 0.5"],
      [() => random.nextInt(0, 2 ** 54), RangeError, "max"],
      [() => random.nextInt(6), TypeError, "max is undefined"],
      [() => random.nextFloat(2, 1), RangeError, "max is 1"],
      [() => random.nextBigInt(1, 2n), TypeError, "min is 1"],
      [() => random.nextBigInt(1n, 2), TypeError, "max is 2"],
      [() => random.nextBigInt(2n, 2n), RangeError, "max is 2"],
      [() => random.nextItem([]), RangeError, "items is []"],
      [() => random.chance(50), RangeError, "probability is 50"],
      [() => random.bytes(-1), RangeError, "count is -1"],
      [() => random.bytes(2 ** 31), RangeError, "count is 2147483648"],
      [
        () => random.fillRandom(new Float32Array(1)),
        TypeError,
        "of type Float32Array, expected a Float64Array",
      ],
      [() => random.fork(), TypeError, "undefined"],
      [
        () => SeededRandom.fromJSON(new Lcg(1).toJSON()),
        RangeError,
        "key is undefined",
      ],
    ]);
  });
});
