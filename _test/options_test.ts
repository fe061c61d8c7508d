// The one rule for options, held against every export that takes them.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import * as cumi from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { APP_VALUES, APP_WORDS } from "./support/app_words.ts";
import { times } from "./support/common.ts";
import { holds } from "./support/holds.ts";

const { MemoryStorage, RGB_PALETTE, seededRandom } = cumi;

const DAY = "2026-02-20";
const LIST = [1, 2, 3, 4, 5, 6];
const PUZZLE = cumi.generateColorPuzzle(DAY);
const pixels = () => Uint8Array.of(200, 30, 90, 255, 10, 220, 40, 255);
const history = () =>
  new cumi.GameHistory("g", { storage: new MemoryStorage() });

const withPrng = () => ({ prng: seededRandom(1) });
const withStorage = () => ({ storage: new MemoryStorage() });
const forSession = () => ({
  ...withStorage(),
  initial: [],
  now: () => Date.UTC(2026, 1, 20, 12),
});

/** A function whose options come after these arguments. */
const after = (name, args, needed) => [
  name,
  (options) => cumi[name](...args(), options),
  needed,
];
const distribution = (name, needed = {}) => [
  `${name}Distribution`,
  (options) => cumi[`${name}Distribution`](options)(seededRandom(1)),
  () => needed,
];

/** Each row is a name, a call, and the options that it needs to give one result. */
const CALLS = [
  after("seededRandom", () => [1]),
  ["SeededRandom", (options) => new cumi.SeededRandom(1, options)],
  after("shuffle", () => [LIST], withPrng),
  after("shuffleInPlace", () => [[...LIST]], withPrng),
  after("sample", () => [LIST], withPrng),
  after("sampleMany", () => [LIST, 3], withPrng),
  after("randomBetween", () => [0, 9], withPrng),
  after("randomIntegerBetween", () => [0, 9], withPrng),
  [
    "WeightedSampler",
    (options) => new cumi.WeightedSampler(LIST, LIST).sample(options),
    withPrng,
  ],
  ..."cauchy exponential logNormal logistic normal triangular uniform"
    .split(" ").map((name) => distribution(name)),
  ...["gamma", "pareto", "weibull"].map((name) =>
    distribution(name, { shape: 2 })
  ),
  distribution("beta", { alpha: 2, beta: 3 }),
  distribution("binomial", { trials: 9, probability: 0.3 }),
  distribution("geometric", { probability: 0.3 }),
  distribution("poisson", { mean: 4 }),

  after("toRgb", () => [[51, 102, 153]]),
  after("toCss", () => ["teal"]),
  after("flatten", () => ["#f008", "white"]),
  after("deltaE", () => ["red", "teal"]),
  after("similarity", () => ["red", "teal"]),
  after("closestColor", () => ["red", ["teal", "tan"]]),
  after("describeDifference", () => ["red", "teal"]),
  after("simulateColorVision", () => ["red"]),
  after("mixColors", () => [["blue", "yellow"]]),
  after("colorRamp", () => [["blue", "yellow"], 3]),
  after("mixPixels", () => [pixels(), pixels().reverse()]),
  [
    "createMixer",
    (options) => cumi.createMixer(["red", "tan"], options)([1, 2]),
  ],
  after("mixShader", () => [], () => ({ model: "paint", language: "glsl" })),
  after("mapToPalette", () => [pixels(), ["red", "lime"]]),
  after("parsePalette", () => ["ff0000\nff0000\n00ff00"]),
  after("randomPalette", () => [3], withPrng),

  after("dayKey", () => [DAY]),
  after("dayNumber", () => [DAY]),
  after("addDays", () => [DAY, 1]),
  after("nextDayStart", () => [DAY]),
  after("dailyRandom", () => [DAY]),
  after("dailyPick", () => [LIST, DAY]),
  ["DailyDeck", (options) => new cumi.DailyDeck(LIST, options).at(9)],
  [
    "GameHistory",
    (options) => new cumi.GameHistory("g", options).stats(DAY),
    withStorage,
  ],
  ["GameHistory", (options) => history().save(DAY, 1, options), () => ({
    today: DAY,
  })],
  [
    "DailySession",
    (options) => new cumi.DailySession("g", options).state,
    forSession,
  ],
  [
    "DailySession",
    (options) => new cumi.DailySession("g", forSession()).update([1], options),
  ],
  after("importClassicHistory", () => [history()], withStorage),
  after("shareGrid", () => [[["hit", "miss"]]]),
  after("generateColorPuzzle", () => [DAY]),
  after("generateClassicPuzzle", () => [DAY]),
  after("randomColorPuzzle", () => [], withPrng),
  after("scoreMix", () => [PUZZLE, {}]),
  after("hint", () => [PUZZLE, {}]),
  after("advise", () => [PUZZLE, {}]),
  after("solveMix", () => [RGB_PALETTE, "teal"], () => ({ maxDrops: 4 })),
  after(
    "shareText",
    () => [PUZZLE, cumi.scoreMix(PUZZLE, PUZZLE.paletteCount)],
  ),
];

/** The third case of the rule: what other libraries call a parameter. */
const PARAMETER_NAMES = new Set(
  "alpha beta gamma high k lambda loc low mean median mu n p rate s sd sigma std variance"
    .split(" "),
);

const resultOf = (call, options) => JSON.stringify(call(options));
const lettersOf = (key) => key.replace(/(?<=.)[_-]/g, "").toLowerCase();

/** The keys that a call asks its options for. */
function keysReadBy(call, options) {
  const keys = new Set();
  const get = (target, key) => (keys.add(key), target[key]);
  call(new Proxy(options, { get }));
  return [...keys].filter((key) => typeof key === "string" && key !== "then");
}

describe("a program's own keys", () => {
  for (const [name, call, needed = () => ({})] of CALLS) {
    it(`change nothing in ${name}`, () => {
      const realKeys = keysReadBy(call, needed()).map(lettersOf);
      const isOwn = ([key, value]) =>
        !realKeys.includes(lettersOf(key)) &&
        !(key === "win" && value === true) &&
        !(name.endsWith("Distribution") && PARAMETER_NAMES.has(key) &&
          typeof value === "number");
      const expected = resultOf(call, needed());
      const check = (entries) => {
        const own = Object.fromEntries(entries.filter(isOwn));
        assertEquals(resultOf(call, { ...own, ...needed() }), expected);
      };

      for (const value of APP_VALUES) {
        check(APP_WORDS.map((word) => [word, value]));
      }
      const entry = fc.tuple(
        fc.constantFrom(...APP_WORDS),
        fc.constantFrom(...APP_VALUES),
      );
      holds(fc.property(fc.array(entry, { maxLength: 8 }), check), 20);
    });
  }

  it("are tried on every export whose declaration has options", () => {
    const declarations = Deno.readTextFileSync("_test/stability/api.txt")
      .split(/^(?=export |== )/m);
    const takeOptions = declarations.flatMap((text) => {
      const name = /^export declare (?:function|class) (\w+)/.exec(text)?.[1];
      return name && /\boptions\??:/.test(text) ? [name] : [];
    });
    assertEquals(new Set(CALLS.map(([name]) => name)), new Set(takeOptions));
  });

  it("pass where the real key is absent too", () => {
    for (const value of APP_VALUES) {
      const words = APP_WORDS.filter((word) => word !== "seed");
      const own = Object.fromEntries(words.map((word) => [word, value]));
      assertEquals(cumi.shuffle(LIST, own).sort(), LIST);
    }
    assertEquals(cumi.shuffle([1], { p_rng: Math.random, seed: true }), [1]);
  });

  it("may hold another type of value under a name that came after 1.0", () => {
    assertEquals(cumi.generateColorPuzzle(DAY, { minGap: "8px" }), PUZZLE);
    const draw = cumi.normalDistribution({ prng: "pcg32", rng: Math.random });
    assert(Number.isFinite(draw()));
    for (const value of [true, "none", "bayer", {}]) {
      const options = { dither: value, transparentIndex: value, Dither: 1 };
      assertEquals(
        [...cumi.mapToPalette(pixels(), ["red", "lime"], options)],
        [0, 1],
      );
    }
    const file = "ff0000\nff0000";
    assertEquals(
      cumi.parsePalette(file, { keepRepeats: "no" }),
      cumi.parsePalette(file),
    );
  });

  it("may be a color's method that has the name of one of d3's", () => {
    const lab = { l: 50, a: 10, b: -20 };
    const own = { ...lab, displayable: () => true };
    assertEquals(cumi.labToRgb(own), cumi.labToRgb(lab));
    assertEquals(cumi.deltaE("red", own), cumi.deltaE("red", lab));
  });

  it("may hold an object that prints itself, where text is wanted", () => {
    const title = { toString: () => "Mine" };
    const text = cumi.shareText(PUZZLE, cumi.scoreMix(PUZZLE, {}), { title });
    assert(text.startsWith("Mine #"), text);
  });
});

describe("a slip", () => {
  const prng = seededRandom(1);
  const sample = (options) => cumi.sample(LIST, options);
  const puzzle = (options) => cumi.generateColorPuzzle(DAY, options);
  const mix = (options) => cumi.mixColors(["red", "tan"], options);
  const ramp = (options) => cumi.colorRamp(["red", "tan"], 3, options);
  const save = (options) => history().save(DAY, 1, options);

  /** Each row is a call, the slip and its value, and the real key and its value. */
  const SLIPS = [
    [puzzle, "timezone", "UTC", "timeZone"],
    [puzzle, "time_zone", "UTC", "timeZone"],
    [puzzle, "Time-Zone", "UTC", "timeZone"],
    [sample, "PRNG", prng, "prng"],
    [(options) => seededRandom(1, options), "Algorithm", "lcg", "algorithm"],
    [cumi.normalDistribution, "stdDev", 2, "stddev"],
    [cumi.normalDistribution, "std_dev", 2, "stddev"],

    [sample, "rng", prng, "prng"],
    [sample, "rng", Math.random, "prng"],
    [sample, "seed", 7, "prng", prng],
    [sample, "weight", LIST, "weights"],
    [mix, "weight", Float32Array.of(1, 2), "weights"],
    [mix, "mode", "paint", "model"],
    [ramp, "mode", "oklch", "model"],
    [puzzle, "mode", "rgb", "model"],
    [puzzle, "tz", "Asia/Tokyo", "timeZone"],
    [puzzle, "palette", RGB_PALETTE, "palettes", [RGB_PALETTE]],
    [save, "win", true, "won"],

    [cumi.normalDistribution, "sd", 2, "stddev"],
    [cumi.exponentialDistribution, "lambda", 2, "rate"],
    [cumi.uniformDistribution, "high", 2, "max"],
  ];

  it("is refused, with the real key", () => {
    for (const [call, slip, value, real] of SLIPS) {
      assertThrows(
        () => call({ [slip]: value }),
        TypeError,
        `an option's name is "${slip}", expected "${real}"`,
      );
    }
  });

  it("passes beside the real key, or with no value", () => {
    for (const [call, slip, value, real, realValue = value] of SLIPS) {
      assert(call({ [slip]: value, [real]: realValue }));
      assert(call({ [slip]: undefined }));
    }
  });

  it("is refused if it is a bare value in place of the options", () => {
    for (const value of ["paint", 0.5, -1, null, [1]]) {
      assertThrows(() => mix(value), TypeError, "options is");
    }
    for (const value of [prng, Math.random]) {
      assertThrows(() => sample(value), TypeError, "an object like { prng }");
    }
    assertThrows(() => sample({ prng: null }), TypeError, "prng is null");
  });
});

describe("a distribution's prng", () => {
  for (const [name, , needed] of CALLS) {
    if (!name.endsWith("Distribution")) continue;
    it(`is the source of ${name}, unless a draw names another`, () => {
      const plain = cumi[name](needed());
      const seeded = cumi[name]({ ...needed(), ...withPrng() });
      const source = seededRandom(1);
      assertEquals(seeded(seededRandom(2)), plain(seededRandom(2)));
      assertEquals(
        [seeded(), ...seeded.fill(new Float64Array(4))],
        times(5, () => plain(source)),
      );
    });
  }
});
