// A good call of everything that the library exports, with every option given.
import * as cumi from "../../mod.ts";
import { FaultyStorage } from "../support/storage.ts";

const DAY = "2026-02-20";
const prng = () => 0.3;
const timeZone = "UTC";
const method = "cie76";
const rgb = { r: 51, g: 102, b: 153 };
const lab = { l: 50, a: 10, b: 10 };
const colors = ["red", rgb];
const palette = cumi.definePalette("Inks", { Red: "red", Blue: "blue" });
const rules = {
  palettes: [palette],
  model: "rgb",
  drops: { min: 1, max: 6 },
};
const puzzle = cumi.generateColorPuzzle(DAY, { ...rules, minGap: 0 });
const score = { similarity: 50, solved: false, drops: 3 };
const entry = { date: DAY, won: true, late: false, data: {} };
const pixel = Uint8Array.of(0, 0, 255, 255);
const floatPixel = Float32Array.of(0, 0, 1, 1);

const historyOptions = {
  storage: new cumi.MemoryStorage(),
  validate: () => true,
  timeZone,
  carryOver: { played: 1, won: 1, currentStreak: 1, bestStreak: 1, asOf: DAY },
};

function newHistory(storage = new cumi.MemoryStorage()) {
  return new cumi.GameHistory("game", { storage });
}

/** What a method, or a function that the library returns, is called on. */
export const INSTANCES = {
  ClassicLcg: () => new cumi.ClassicLcg(1),
  DailyDeck: () => new cumi.DailyDeck(["a"]),
  DailySession: () =>
    new cumi.DailySession("game", {
      initial: 0,
      storage: new cumi.MemoryStorage(),
      now: () => new Date("2026-02-21T12:00Z"),
      timeZone,
    }),
  Distribution: () => cumi.normalDistribution(),
  FillableDistribution: () => cumi.normalDistribution(),
  GameHistory: newHistory,
  Lcg: () => new cumi.Lcg(1),
  MemoryStorage: () => new cumi.MemoryStorage(),
  Mixer: () => cumi.createMixer(colors),
  Pcg32: () => new cumi.Pcg32(1, 1),
  SeededRandom: () => cumi.seededRandom(1),
  Sfc32: () => cumi.Sfc32.fromSeed(1),
  WeightedSampler: () => cumi.WeightedSampler.from({ a: 1 }),
};

/** A program writes these, so the library decides nothing about their errors. */
export const IMPLEMENTED_BY_CALLERS = [
  "BitGenerator",
  "GameHistory#validate",
  "HistoryOptions",
  "Prng",
  "SessionOptions",
  "ShareTarget",
  "StorageLike",
];

const savedBy = (name) => INSTANCES[name]().toJSON();

export const GOOD_ARGUMENTS = {
  seededRandom: [1, { algorithm: "lcg" }],
  "new SeededRandom": [1, { algorithm: "lcg" }],
  "SeededRandom.fromJSON": [savedBy("SeededRandom")],
  "SeededRandom#advance": [1],
  "SeededRandom#at": [1, 2, 3],
  "SeededRandom#bytes": [4],
  "SeededRandom#chance": [0.5],
  "SeededRandom#fill": [new Uint32Array(1)],
  "SeededRandom#fillRandom": [new Float64Array(1)],
  "SeededRandom#fork": ["loot"],
  "SeededRandom#nextBigInt": [1n, 7n],
  "SeededRandom#nextFloat": [1, 7],
  "SeededRandom#nextInt": [1, 7],
  "SeededRandom#nextItem": [["a"]],
  "new Pcg32": [1, 1],
  "Pcg32.fromJSON": [savedBy("Pcg32")],
  "Pcg32.fromSeed": [1],
  "Pcg32#advance": [1],
  "Pcg32#fill": [new Uint32Array(1)],
  "new Sfc32": [1, 2, 3, 4],
  "Sfc32.fromJSON": [savedBy("Sfc32")],
  "Sfc32.fromSeed": [1],
  "Sfc32#fill": [new Uint32Array(1)],
  "new Lcg": [1],
  "Lcg.fromJSON": [savedBy("Lcg")],
  "Lcg.fromSeed": [1],
  "Lcg#advance": [1],
  "Lcg#fill": [new Uint32Array(1)],
  "new ClassicLcg": [1],
  "ClassicLcg.fromSeed": [1],
  "ClassicLcg#nextInt": [1, 7],
  "ClassicLcg#nextItem": [["a"]],

  randomBetween: [1, 7, { step: 2, prng }],
  randomIntegerBetween: [1, 7, { step: 2, prng }],
  sample: [["a"], { weights: [1], prng }],
  sampleMany: [["a"], 1, { weights: [1], replace: true, prng }],
  shuffle: [["a", "b"], { prng }],
  shuffleInPlace: [["a", "b"], { prng }],
  "new WeightedSampler": [["a"], [1]],
  "WeightedSampler.from": [[["a", 1]]],
  "WeightedSampler#sample": [{ prng }],

  betaDistribution: [{ alpha: 1, beta: 1, prng }],
  binomialDistribution: [{ trials: 1, probability: 0.5, prng }],
  cauchyDistribution: [{ location: 0, scale: 1, prng }],
  exponentialDistribution: [{ rate: 1, prng }],
  gammaDistribution: [{ shape: 1, scale: 1, prng }],
  geometricDistribution: [{ probability: 0.5, prng }],
  logisticDistribution: [{ location: 0, scale: 1, prng }],
  logNormalDistribution: [{ mu: 0, sigma: 1, prng }],
  normalDistribution: [{ mean: 0, stddev: 1, prng }],
  paretoDistribution: [{ shape: 1, scale: 1, prng }],
  poissonDistribution: [{ mean: 1, prng }],
  triangularDistribution: [{ min: 0, max: 1, mode: 0.5, prng }],
  uniformDistribution: [{ min: 0, max: 1, prng }],
  weibullDistribution: [{ shape: 1, scale: 1, prng }],
  Distribution: [prng],
  "FillableDistribution#fill": [new Float64Array(1), prng],

  flatten: [rgb, rgb, { scale: 255 }],
  isColor: [rgb],
  isInGamut: [rgb],
  parseColor: ["red"],
  parseCssColor: ["red"],
  toCss: [rgb, { space: "hsl" }],
  toGamut: [rgb],
  toHex: [rgb],
  toNumber: [rgb],
  toRgb: [rgb, { scale: 255 }],

  hslToRgb: [{ h: 0, s: 1, l: 0.5 }],
  labToRgb: [lab],
  lchToRgb: [{ l: 50, c: 10, h: 0 }],
  linearRgbToRgb: [{ r: 1, g: 0, b: 0 }],
  oklabToRgb: [{ l: 0.5, a: 0, b: 0 }],
  oklchToRgb: [{ l: 0.5, c: 0, h: 0 }],
  xyzToRgb: [{ x: 0.5, y: 0.5, z: 0.5 }],
  rgbToHsl: [rgb],
  rgbToLab: [rgb],
  rgbToLch: [rgb],
  rgbToLinearRgb: [rgb],
  rgbToOklab: [rgb],
  rgbToOklch: [rgb],
  rgbToXyz: [rgb],

  closestColor: [rgb, colors, { method }],
  contrastRatio: [rgb, lab],
  deltaE: [rgb, lab, { method }],
  deltaE2000: [lab, lab],
  deltaE76: [lab, lab],
  deltaE94: [lab, lab],
  describeDifference: [rgb, lab, { colors: palette.colors }],
  similarity: [rgb, lab, { method }],
  simulateColorVision: [rgb, { type: "protan", severity: 1 }],

  colorRamp: [colors, 3, { model: "hsl", hue: "longer", positions: [0, 1] }],
  createMixer: [colors, { model: "rgb" }],
  Mixer: [[1, 2]],
  mixColors: [colors, { weights: [1, 2], model: "rgb" }],
  mixPixels: [pixel, rgb, { amount: [0.5], model: "rgb", into: pixel }],
  mixShader: [{ model: "paint", language: "wgsl" }],

  definePalette: ["Inks", [["Red", "red"], rgb]],
  mapToPalette: [
    pixel,
    colors,
    { dither: "ordered", width: 1, transparentIndex: 2, method },
  ],
  parsePalette: ["ff0000", { name: "Inks", keepRepeats: true }],
  randomPalette: [1, { minDistance: 1, colorVision: ["protan"], prng }],

  addDays: [DAY, 1, { timeZone }],
  dailyPick: [["a"], DAY, { game: "game", timeZone }],
  dailyRandom: [DAY, { game: "game", timeZone }],
  dayKey: [DAY, { timeZone }],
  dayNumber: [DAY, { epoch: DAY, timeZone }],
  nextDayStart: [DAY, { timeZone }],
  "new DailyDeck": [["a"], {
    game: "game",
    epoch: DAY,
    timeZone,
    changes: [{ from: DAY, add: ["b"], remove: ["a"] }],
    pins: { [DAY]: "c" },
    shuffle: true,
  }],
  "DailyDeck#at": [1],
  "DailyDeck#pick": [DAY],

  "new DailySession": ["game", {
    ...historyOptions,
    initial: 0,
    turnover: "06:00",
    now: () => new Date("2026-02-21T12:00Z"),
    day: DAY,
    epoch: DAY,
  }],
  "DailySession#isOnTime": [DAY],
  "DailySession#open": [DAY],
  "DailySession#subscribe": [() => {}],
  "DailySession#update": [1, { won: false, lost: false }],
  "new GameHistory": ["game", historyOptions],
  "GameHistory#load": [DAY],
  "GameHistory#merge": [[entry]],
  "GameHistory#save": [
    DAY,
    1,
    { won: false, lost: false, late: false, today: DAY },
  ],
  "GameHistory#setAside": [DAY],
  "GameHistory#stats": [DAY],
  "GameHistory#tally": [() => 1],
  "MemoryStorage#getItem": ["key"],
  "MemoryStorage#key": [0],
  "MemoryStorage#removeItem": ["key"],
  "MemoryStorage#setItem": ["key", "value"],
  exportHistory: [[newHistory()]],
  importHistory: [[newHistory()], cumi.exportHistory(newHistory())],

  shareGrid: [
    [["hit"]],
    { title: "A", number: 1, result: "1/6", url: "a", symbols: "shapes" },
  ],
  shareOrCopy: ["text", { clipboard: { writeText: () => {} } }],

  addDrops: [{ Red: 1 }, "Red", 1],
  advise: [puzzle, { Red: 1 }, { tolerance: 0, maxDrops: 6 }],
  formatScore: [score],
  generateClassicPuzzle: [DAY, { locale: "en-US", timeZone }],
  generateColorPuzzle: [
    DAY,
    { ...rules, minGap: 0, game: "game", epoch: DAY, timeZone },
  ],
  hint: [puzzle, { Red: 1 }, { tolerance: 0, maxDrops: 6 }],
  importClassicHistory: [
    newHistory(),
    { storage: new cumi.MemoryStorage(), locale: "en-US" },
  ],
  randomColorPuzzle: [{ ...rules, prng }],
  scoreMix: [puzzle, { Red: 1 }, { tolerance: 0 }],
  shareText: [{ number: 1, par: 3 }, score, { title: "A", hints: 1, url: "a" }],
  solveMix: [palette, rgb, { model: "rgb", maxDrops: 3 }],
};

function nestedTooDeep() {
  let data = [];
  for (let depth = 0; depth < 200_000; depth++) data = [data];
  return data;
}

function blockedHistory() {
  const storage = new FaultyStorage();
  const history = newHistory(storage);
  storage.isBlocked = true;
  return history;
}

/** Bad arguments that no change to one part of the good ones would make. */
export const OTHER_BAD_ARGUMENTS = {
  parseCssColor: [["red".padEnd(10_001)]],
  mixPixels: [[floatPixel, "nonsense"], [floatPixel, pixel]],
  "DailySession#update": [[nestedTooDeep()]],
  exportHistory: [[blockedHistory()]],
};
