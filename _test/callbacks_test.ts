// Functions of one required argument, passed bare to `map` and its kin.
import { assertEquals, assertThrows } from "@std/assert";
import * as cumi from "../mod.ts";
import { describe, it } from "./support/bdd.ts";

const DAY = "2026-02-20";
const RGB = { r: 51, g: 102, b: 153 };
const PUZZLE = cumi.generateColorPuzzle(DAY);

function playedHistory() {
  const history = new cumi.GameHistory("g", {
    storage: new cumi.MemoryStorage(),
  });
  history.save(DAY, 1, { won: true, today: DAY });
  return history;
}

/** A value for each function that needs only one. */
const ARGUMENTS = {
  ...Object.fromEntries(
    ["Hsl", "Lab", "Lch", "LinearRgb", "Oklab", "Oklch", "Xyz"].flatMap((
      space,
    ) => [
      [`rgbTo${space}`, RGB],
      [
        `${space[0].toLowerCase()}${space.slice(1)}ToRgb`,
        cumi[`rgbTo${space}`](RGB),
      ],
    ]),
  ),
  betaDistribution: { alpha: 1, beta: 2 },
  binomialDistribution: { trials: 3, probability: 0.5 },
  createMixer: ["red", "tan"],
  dayKey: DAY,
  dayNumber: DAY,
  exportHistory: playedHistory(),
  formatScore: cumi.scoreMix(PUZZLE, PUZZLE.paletteCount),
  gammaDistribution: { shape: 2 },
  generateClassicPuzzle: DAY,
  geometricDistribution: { probability: 0.5 },
  importClassicHistory: playedHistory(),
  isColor: "teal",
  isInGamut: "teal",
  mixColors: ["red", "tan"],
  mixShader: { model: "paint", language: "glsl" },
  nextDayStart: DAY,
  paretoDistribution: { shape: 2 },
  parseColor: "teal",
  parseCssColor: "teal",
  parsePalette: "ff0000\n00ff00",
  poissonDistribution: { mean: 2 },
  seededRandom: "seed",
  shareGrid: [["hit"]],
  simulateColorVision: "teal",
  toCss: "teal",
  toGamut: "teal",
  toHex: "teal",
  toNumber: "teal",
  toRgb: 0x336699,
  weibullDistribution: { shape: 2 },
};

/** These take a `prng` or a `game`, so a number after the argument is likely a seed. */
const DRAWING = {
  dailyRandom: DAY,
  generateColorPuzzle: DAY,
  randomPalette: 3,
  sample: [1, 2],
  shuffle: [1, 2],
  shuffleInPlace: [1, 2],
};

/** Each makes a method that is bound to a fresh object, and gives its argument. */
const bound = (make, method, value) => () => {
  const object = make();
  return [object[method].bind(object), value];
};
const random = () => cumi.seededRandom(1);
const METHODS = [
  ...[cumi.Pcg32, cumi.Sfc32, cumi.Lcg, cumi.ClassicLcg].map((
    Class,
  ) =>
  () => [Class.fromSeed, "seed"]),
  ...[cumi.Pcg32, cumi.Sfc32, cumi.Lcg].map((
    Class,
  ) =>
  () => [Class.fromJSON, Class.fromSeed(1).toJSON()]),
  () => [cumi.SeededRandom.fromJSON, random().toJSON()],
  () => [cumi.WeightedSampler.from, { a: 1 }],
  () => [cumi.scoreMix.bind(null, PUZZLE), {}],
  () => [cumi.hint.bind(null, PUZZLE), {}],
  () => [cumi.advise.bind(null, PUZZLE), {}],
  () => [cumi.deltaE.bind(null, "red"), "teal"],
  () => [cumi.createMixer(["red", "tan"]), [1, 2]],
  bound(random, "fork", "label"),
  bound(random, "nextItem", [1, 2, 3]),
  bound(random, "chance", 0.5),
  bound(random, "bytes", 3),
  bound(playedHistory, "load", DAY),
  bound(playedHistory, "stats", DAY),
  bound(() => new cumi.DailyDeck([1, 2, 3]), "pick", DAY),
  bound(() => new cumi.DailyDeck([1, 2, 3]), "at", 5),
];

const CALLERS = [
  (callback, list) => list.map(callback),
  (callback, list) => Array.from(list, callback),
];

function assertWorksAsCallback(make) {
  for (const caller of CALLERS) {
    const [callback, value] = make();
    const [direct] = make();
    const list = [value, value, value];
    assertEquals(
      JSON.stringify(caller(callback, list)),
      JSON.stringify(list.map((each) => direct(each))),
    );
  }
}

describe("a callback of map and Array.from", () => {
  for (const [name, value] of Object.entries(ARGUMENTS)) {
    it(`can be ${name}`, () =>
      assertWorksAsCallback(() => [cumi[name], value]));
  }

  it("can be a method, or a function bound to its first argument", () =>
    METHODS.forEach(assertWorksAsCallback));

  it("can be shareOrCopy", async () => {
    const copied = [];
    const clipboard = { writeText: (text) => copied.push(text) };
    Object.defineProperty(navigator, "clipboard", {
      value: clipboard,
      configurable: true,
    });
    try {
      await Promise.all(["a", "b"].map(cumi.shareOrCopy));
    } finally {
      delete navigator.clipboard;
    }
    assertEquals(copied, ["a", "b"]);
  });

  it("cannot be one that would take the index for a seed", () => {
    for (const [name, value] of Object.entries(DRAWING)) {
      assertThrows(() => cumi[name](value, 42), TypeError, "options is 42");
    }
  });

  it("is tried with every function that is declared with one required argument", () => {
    const declared = Deno.readTextFileSync("_test/stability/api.txt")
      .matchAll(/^export declare function (\w+)[^(]*\((.*?)\): /gms);
    const names = [...declared]
      .filter(([, , list]) => list.match(/(^|, )\w+: /g)?.length === 1)
      .map(([, name]) => name);
    assertEquals(
      new Set([...Object.keys({ ...ARGUMENTS, ...DRAWING }), "shareOrCopy"]),
      new Set(names),
    );
  });
});

describe("a callback that is given a key", () => {
  it("can be scoreMix, hint or fork", () => {
    const score = cumi.scoreMix.bind(null, PUZZLE);
    const hint = cumi.hint.bind(null, PUZZLE);
    assertEquals(score({}, "ada", new Map()), score({}));
    assertEquals(hint({}, "ada", new Map()), hint({}));
    assertEquals(random().fork(1, "ada").toJSON(), random().fork(1).toJSON());
  });
});

describe("a function that is curried by its length", () => {
  it("can be scoreMix or hint, which wait for a puzzle and a recipe", () => {
    assertEquals([cumi.scoreMix.length, cumi.hint.length], [2, 2]);
  });
});
