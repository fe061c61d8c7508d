// The three slips that keep their result, and get a warning.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { runInNewContext } from "node:vm";
import * as cumi from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { itInOtherZones } from "./support/machine_zone.ts";
import { warningsOf } from "./support/warnings.ts";

const { dailyPick, dayNumber, normalDistribution, seededRandom, shuffle } =
  cumi;

const DAY = "2026-03-01";
const LIST = [1, 2, 3, 4, 5, 6, 7, 8];
const UTC_MIDNIGHT = new Date("2026-01-01");

async function assertWarns(work, ...parts) {
  const warnings = await warningsOf(work);
  assertEquals(warnings.length, 1, `${work}`);
  for (const part of parts) expect(warnings[0]).toContain(part);
}

async function assertSilent(work) {
  assertEquals(await warningsOf(work), [], `${work}`);
}

/** The result of a call while `Math.random` gives a fixed sequence. */
function withFixedDefault(call) {
  const { random } = Math;
  Math.random = seededRandom("default").toPrng();
  try {
    return call();
  } finally {
    Math.random = random;
  }
}

const DRAWS = {
  shuffle: (options) => shuffle(LIST, options),
  shuffleInPlace: (options) => cumi.shuffleInPlace([...LIST], options),
  sample: (options) => cumi.sample(LIST, options),
  sampleMany: (options) => cumi.sampleMany(LIST, 3, options),
  randomBetween: (options) => cumi.randomBetween(0, 9, options),
  randomIntegerBetween: (options) => cumi.randomIntegerBetween(0, 99, options),
  WeightedSampler: (options) =>
    new cumi.WeightedSampler(LIST, LIST).sample(options),
  randomColorPuzzle: cumi.randomColorPuzzle,
};

const DISTRIBUTIONS = Object.keys(cumi).filter((name) =>
  name.endsWith("Distribution")
);
const PARAMETERS = {
  betaDistribution: { alpha: 2, beta: 3 },
  binomialDistribution: { trials: 9, probability: 0.3 },
  gammaDistribution: { shape: 2 },
  geometricDistribution: { probability: 0.3 },
  paretoDistribution: { shape: 2 },
  poissonDistribution: { mean: 4 },
  weibullDistribution: { shape: 2 },
};

describe("a generator or a seed that is not given as prng", () => {
  for (const [name, draw] of Object.entries(DRAWS)) {
    it(`is reported by ${name}, which still uses Math.random`, async () => {
      const prng = seededRandom(1);
      for (const random of [prng, prng.toPrng()]) {
        await assertWarns(
          () =>
            assertEquals(
              withFixedDefault(() => draw({ random })),
              withFixedDefault(() => draw()),
            ),
          '"random" is ignored',
          "{ prng: random }",
        );
      }
      await assertSilent(() => draw({ prng, random: prng, seed: 1 }));
      await assertSilent(() => draw({ prng: Math.random, random: prng }));
      await assertSilent(() => draw({ prng: undefined, random: prng }));
    });
  }

  for (const name of DISTRIBUTIONS) {
    const make = (options) => cumi[name]({ ...PARAMETERS[name], ...options });
    it(`is reported by ${name}, only at a draw with no source`, async () => {
      const prng = seededRandom(1);
      for (const slip of [{ seed: 42 }, { rng: prng }, { random: prng }]) {
        for (
          const use of [
            (draw, source) => draw(source),
            (draw, source) => draw.fill(new Float64Array(3), source),
          ]
        ) {
          await assertWarns(
            () =>
              assertEquals(
                withFixedDefault(() => use(make(slip))),
                withFixedDefault(() => use(make({}))),
              ),
            `"${Object.keys(slip)}" is ignored`,
            "{ prng: ",
          );
          await assertSilent(() => use(make({ ...slip, prng })));
          await assertSilent(() =>
            assertEquals(
              use(make(slip), seededRandom(2)),
              use(make({}), seededRandom(2)),
            )
          );
        }
      }
    });
  }

  it("is reported in any form that a seed takes", async () => {
    for (const seed of [0, -1.5, 7n, "a", Uint8Array.of(1)]) {
      for (const options of [{ seed }, { seed, prng: "pcg32" }]) {
        await assertWarns(
          () => normalDistribution(Object.freeze(options))(),
          "{ prng: seededRandom(seed) }",
        );
      }
    }
  });

  it("is reported as a distribution's prng, or in place of its options", async () => {
    await assertWarns(
      () => normalDistribution({ prng: 42 })(),
      "{ prng: seededRandom(seed) }",
    );
    await assertWarns(
      () => normalDistribution(seededRandom(1))(),
      "{ prng: generator }",
    );
    await assertWarns(
      () => shuffle(LIST, { seed: seededRandom(1) }),
      "{ prng: seed }",
    );
  });

  it("is not seen in a key that holds something else", async () => {
    for (
      const options of [
        ...[true, null, undefined, NaN, {}, [1]].map((seed) => ({ seed })),
        ...[true, 0.5, "yes", {}, Math.random].map((random) => ({ random })),
        { rng: "pcg32" },
        { prng: "pcg32" },
        { prng: undefined, seed: 1 },
      ]
    ) await assertSilent(() => normalDistribution(options)());
  });
});

describe("a seed where game is meant", () => {
  const DEALS = {
    dailyPick: (options) => dailyPick(LIST, DAY, options),
    dailyRandom: (options) => cumi.dailyRandom(DAY, options).random(),
    DailyDeck: (options) => new cumi.DailyDeck(LIST, options).pick(DAY),
    generateColorPuzzle: (options) =>
      cumi.generateColorPuzzle(DAY, { ...options, drops: { max: 5 } }),
  };
  for (const [name, deal] of Object.entries(DEALS)) {
    it(`is reported by ${name}, whose answer stays`, async () => {
      for (const seed of ["a", 42]) {
        await assertWarns(
          () => assertEquals(deal({ seed }), deal()),
          '"seed" is ignored',
          "{ game: String(seed) }",
        );
      }
      await assertSilent(() => deal({ seed: "a", game: "cumi" }));
      await assertSilent(() => deal({ seed: "a", game: undefined }));
      await assertSilent(() => deal({ seed: true }));
    });
  }

  it("is not reported where game would change nothing", () =>
    assertSilent(() => {
      new cumi.DailyDeck(LIST, { seed: "a", shuffle: false });
      dayNumber(DAY, { seed: "a" });
    }));
});

describe("an epoch at midnight UTC", () => {
  const numberIn = (timeZone, epoch = UTC_MIDNIGHT) =>
    dayNumber(DAY, { epoch, timeZone });

  it("is reported with its day, and the text to write", async () => {
    for (
      const [zone, number, day] of [
        ["Europe/Prague", 60, "2026-01-01"],
        ["America/Los_Angeles", 61, "2025-12-31"],
      ]
    ) {
      for (
        const epoch of [UTC_MIDNIGHT, runInNewContext('new Date("2026-01-01")')]
      ) {
        await assertWarns(
          () => assertEquals(numberIn(zone, epoch), number),
          `counts as ${day}`,
          '{ epoch: "2026-01-01" }',
        );
      }
    }
  });

  it("is reported by all that take an epoch", async () => {
    const options = { epoch: UTC_MIDNIGHT, timeZone: "America/Lima" };
    const storage = new cumi.MemoryStorage();
    for (
      const call of [
        () => cumi.generateColorPuzzle(DAY, options),
        () => new cumi.DailyDeck(LIST, options),
        () => new cumi.DailySession("g", { ...options, storage, initial: 0 }),
      ]
    ) await assertWarns(call, "the epoch is a Date");
  });

  it("passes where that is midnight in the zone, on that day", async () => {
    await assertSilent(() => [numberIn("UTC"), numberIn("UTC")]);
    await assertWarns(() => numberIn("Europe/Prague"), "epoch");
    await assertSilent(() => numberIn("Europe/London"));
    const summer = new Date("2026-07-01");
    await assertWarns(() => numberIn("Europe/London", summer), "epoch");
  });

  it("is not seen in any other epoch, or in a day", () =>
    assertSilent(() => {
      const timeZone = "America/Los_Angeles";
      for (
        const epoch of [
          "2026-01-01",
          { year: 2026, month: 1, day: 1 },
          { epochMilliseconds: UTC_MIDNIGHT.getTime() },
          new Date("2026-01-01T00:00-08:00"),
          new Date("2026-01-01T00:00:00.001Z"),
        ]
      ) numberIn(timeZone, epoch);
      dayNumber(UTC_MIDNIGHT, { timeZone });
    }));

  itInOtherZones("goes by the machine's zone if none is named", () => {
    const code = `import { dayNumber } from "./mod.ts";
      for (const _ of [1, 2]) console.log(dayNumber("${DAY}", { epoch: new Date("2026-01-01") }));`;
    for (
      const [TZ, number, warnings] of [
        ["UTC", 60, 0],
        ["Europe/Prague", 60, 1],
        ["America/Los_Angeles", 61, 1],
      ]
    ) {
      const { stdout, stderr } = new Deno.Command(Deno.execPath(), {
        args: ["eval", code],
        env: { TZ, NO_COLOR: "1" },
      }).outputSync();
      const decoder = new TextDecoder();
      assertEquals(decoder.decode(stdout), `${number}\n`.repeat(2));
      const printed = decoder.decode(stderr).match(/^cumi: /gm) ?? [];
      assertEquals(printed.length, warnings, TZ);
    }
  });
});

describe("a warning", () => {
  const makeEachSlip = () => [
    withFixedDefault(() => normalDistribution({ seed: 42 })()),
    withFixedDefault(() => shuffle(LIST, { random: seededRandom(1) })),
    dailyPick(LIST, DAY, { seed: "a" }),
    cumi.dailyRandom(DAY, { seed: "b" }).random(),
    dayNumber(DAY, { epoch: UTC_MIDNIGHT, timeZone: "America/Lima" }),
  ];

  it("is printed once for each kind of slip", async () => {
    const warnings = await warningsOf(() => [makeEachSlip(), makeEachSlip()]);
    assertEquals(
      warnings.map((text) => /Write \{ (\w+)/.exec(text)[1]),
      ["prng", "game", "epoch"],
    );
  });

  it("fails no call if the console is missing, or throws", async () => {
    let expected;
    await warningsOf(() => expected = makeEachSlip());
    const real = Object.getOwnPropertyDescriptor(globalThis, "console");
    const throwing = { warn: () => assert(false) };
    for (const value of [undefined, {}, throwing]) {
      await warningsOf(() => {
        Object.defineProperty(globalThis, "console", { value });
        try {
          assertEquals(makeEachSlip(), expected);
        } finally {
          Object.defineProperty(globalThis, "console", real);
        }
      });
    }
  });

  it("runs no getter of the caller's", () =>
    assertSilent(() => {
      let reads = 0;
      const counted = { enumerable: true, get: () => ++reads };
      const withGetter = (key) => Object.defineProperty({}, key, counted);
      shuffle(LIST, withGetter("random"));
      normalDistribution(withGetter("seed"))();
      dailyPick(LIST, DAY, withGetter("seed"));
      assertEquals(reads, 0);
    }));

  it("fails no call whose options refuse to be asked for other keys", () =>
    assertSilent(() => {
      const strict = new Proxy({}, {
        has(target, key) {
          assert(typeof key === "symbol", "No such setting");
          return key in target;
        },
      });
      assertEquals(shuffle(LIST, strict).sort(), LIST);
      assert(Number.isFinite(normalDistribution(strict)()));
      assertEquals(dailyPick(LIST, DAY, strict), dailyPick(LIST, DAY));
    }));
});
