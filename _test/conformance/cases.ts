// What each public export computes from seeded input. The digests of these results
// are frozen: add cases, and never change one.
import * as cumi from "../../mod.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const MODELS = ["rgb", "linear", "lab", "oklab", "paint"];
const METHODS = ["cie76", "cie94", "ciede2000", "cmc", "oklab"];
// Their rules for past years are the same in every engine's zone data.
const ZONES = [
  "UTC",
  "America/New_York",
  "Europe/London",
  "Asia/Tokyo",
  "Australia/Lord_Howe",
];

// Each maker takes `r`, a SeededRandom.
const floats = (r, fields) =>
  Object.fromEntries(
    Object.entries(fields).map((
      [field, [min, max]],
    ) => [field, r.nextFloat(min, max)]),
  );
const whole = (r) => ({
  r: r.nextInt(0, 256),
  g: r.nextInt(0, 256),
  b: r.nextInt(0, 256),
});
const rgb = (r) =>
  r.chance(0.5)
    ? whole(r)
    : floats(r, { r: [-30, 290], g: [-30, 290], b: [-30, 290] });
const lab = (r) => floats(r, { l: [0, 100], a: [-120, 120], b: [-120, 120] });
const css = (r) => {
  const name = r.nextItem([
    "rgb",
    "hsl",
    "hwb",
    "lab",
    "lch",
    "oklab",
    "oklch",
  ]);
  const hueAt = name[0] === "h" ? 0 : name.endsWith("ch") ? 2 : -1;
  const unit = (i) =>
    i === hueAt ? r.nextItem(["", "deg", "rad", "grad", "turn"]) : "%";
  return r.nextItem([
    `${name}(${
      times(3, (i) => r.nextInt(0, 10_000) / 100 + unit(i)).join(" ")
    })`,
    cumi.toHex(whole(r)),
    "Teal",
  ]);
};
const color = (r) => r.nextItem([rgb, lab, css])(r);
const seed = (r) =>
  r.nextItem([
    r.nextInt(0, 1e15),
    r.nextFloat(-1e9, 1e9),
    r.nextBigInt(-(1n << 66n), 1n << 66n),
    r.bytes(r.nextInt(0, 40)),
    times(r.nextInt(0, 12), () =>
      r.nextItem(["a", "7", "\n", "é", "e\u0301", "色", "🎨", "\ud800"])).join(
        "",
      ),
  ]);
const prng = (r) => r.nextItem([r, r.toPrng()]);
const list = (r) => times(r.nextInt(1, 40), (i) => i);
const weightsFor = (r, items) => items.map(() => r.nextFloat(0.01, 9));
const positive = (r) => r.nextFloat(0.05, 1) * r.nextItem([1, 10, 1000]);
const day = (r) => cumi.addDays("2020-01-01", r.nextInt(0, 6000));
const instant = (r) => new Date(r.nextInt(1.2e12, 1.6e12));
const zone = (r) => ({ timeZone: r.nextItem(ZONES) });
const method = (r) => ({ method: r.nextItem(METHODS) });
const palette = (r) =>
  cumi.definePalette(
    "Random",
    times(r.nextInt(3, 6), (i) => [`c${i}`, color(r)]),
  );
const recipe = (r, { colors }) =>
  Object.fromEntries(colors.map(({ name }) => [name, r.nextInt(0, 3)]));
const puzzle = (r) => cumi.generateColorPuzzle(day(r));
const score = (r) => ({
  similarity: r.nextFloat(0, 100),
  solved: r.chance(0.1),
  drops: r.nextInt(0, 20),
});
const emptyHistory = () =>
  new cumi.GameHistory("game", { storage: new cumi.MemoryStorage() });
const history = (r) => {
  const history = emptyHistory();
  times(30, () => {
    const date = cumi.addDays("2026-01-01", r.nextInt(0, 20));
    history.save(date, r.random(), {
      won: r.chance(0.7),
      today: cumi.addDays(date, r.nextInt(-3, 3)),
    });
  });
  return history;
};

const exercise = (r, generator) => [
  generator.fill(new Uint32Array(r.nextInt(0, 1500))),
  times(r.nextInt(0, 700), () => generator.nextUint32()),
  generator.clone().advance(r.nextInt(-1e15, 1e15)).toPrng()(),
  generator.constructor.fromJSON(generator.toJSON()).toJSON(),
];

const draws = (make, options) => [300, (r) => {
  const draw = make(options(r));
  return times(100, () => draw(prng(r)));
}];

const from = (
  count,
  compute,
  ...makers
) => [count, (r) => compute(...makers.map((make) => make(r)))];
const converted = (convert, fields) =>
  from(5000, convert, (r) => floats(r, fields));

/** By export: how many inputs, and what to compute for one. A "/" names a further case. */
export const CASES = {
  Pcg32: [
    200,
    (r) =>
      [
        new cumi.Pcg32(r.nextBigInt(0n, 1n << 64n), r.nextInt(0, 1e15)),
        cumi.Pcg32.fromSeed(seed(r)),
      ].map((each) => exercise(r, each)),
  ],
  Lcg: [
    200,
    (r) =>
      [new cumi.Lcg(r.nextUint32()), cumi.Lcg.fromSeed(seed(r))].map((each) =>
        exercise(r, each)
      ),
  ],
  ClassicLcg: [1000, (r) => {
    const random = cumi.ClassicLcg.fromSeed(
      r.nextItem([r.nextFloat(0, 9e15), day(r)]),
    );
    return [random.random(), random.nextInt(-9, 1e9), random.nextItem(list(r))];
  }],
  SeededRandom: [
    200,
    (r) => exercise(r, new cumi.SeededRandom(seed(r)).fork(seed(r))),
  ],
  seededRandom: [3000, (r) => {
    const random = cumi.seededRandom(seed(r), {
      algorithm: r.nextItem(["pcg32", "lcg"]),
    });
    return [
      random.random(),
      [7, 1e5, 3e9, 1e12, 9e15].map((
        max,
      ) => [random.nextInt(0, max), random.nextInt(-max, max)]),
      random.nextFloat(-3, 1e6),
      random.nextBigInt(-7n, 1n << BigInt(r.nextInt(0, 130))),
      random.nextItem(list(r)),
      random.chance(0.3),
      random.bytes(7),
      random.fork(seed(r)).random(),
    ];
  }],
  randomBetween: [
    5000,
    (r) =>
      cumi.randomBetween(r.nextFloat(-9, 0), positive(r), {
        prng: prng(r),
        step: r.nextItem([undefined, 0.1, 3]),
      }),
  ],
  randomIntegerBetween: [
    5000,
    (r) =>
      cumi.randomIntegerBetween(
        r.nextItem([0, -5, -9e15]),
        r.nextItem([6, 1e10, 9e15]),
        { prng: prng(r), step: r.nextInt(1, 4) },
      ),
  ],
  sample: from(
    3000,
    (r, items) =>
      [undefined, weightsFor(r, items)].map((weights) =>
        cumi.sample(items, { prng: prng(r), weights })
      ),
    (r) => r,
    list,
  ),
  sampleMany: from(
    2000,
    (r, items) =>
      [undefined, weightsFor(r, items)].map((weights) =>
        cumi.sampleMany(items, r.nextInt(0, items.length + 1), {
          prng: prng(r),
          weights,
          replace: r.chance(0.5),
        })
      ),
    (r) => r,
    list,
  ),
  WeightedSampler: from(
    500,
    (r, items) => {
      const sampler = new cumi.WeightedSampler(items, weightsFor(r, items));
      return times(50, () => sampler.sample({ prng: prng(r) }));
    },
    (r) => r,
    list,
  ),
  shuffle: [2000, (r) => cumi.shuffle(list(r), { prng: prng(r) })],
  shuffleInPlace: [
    20,
    (r) =>
      cumi.shuffleInPlace(times(r.nextInt(0, 9000), (i) => i), {
        prng: prng(r),
      }),
  ],

  uniformDistribution: draws(
    cumi.uniformDistribution,
    (r) => ({ min: -positive(r), max: positive(r) }),
  ),
  normalDistribution: draws(
    cumi.normalDistribution,
    (r) => ({ mean: positive(r), stddev: positive(r) }),
  ),
  logNormalDistribution: draws(
    cumi.logNormalDistribution,
    (r) => ({ mu: r.random(), sigma: positive(r) }),
  ),
  exponentialDistribution: draws(
    cumi.exponentialDistribution,
    (r) => ({ rate: positive(r) }),
  ),
  gammaDistribution: draws(
    cumi.gammaDistribution,
    (r) => ({ shape: positive(r), scale: positive(r) }),
  ),
  betaDistribution: draws(
    cumi.betaDistribution,
    (r) => ({ alpha: positive(r), beta: positive(r) }),
  ),
  triangularDistribution: draws(
    cumi.triangularDistribution,
    (r) => ({ min: -positive(r), max: 1, mode: r.random() }),
  ),
  poissonDistribution: draws(
    cumi.poissonDistribution,
    (r) => ({ mean: positive(r) * positive(r) * positive(r) }),
  ),
  binomialDistribution: draws(
    cumi.binomialDistribution,
    (r) => ({
      trials: r.nextInt(0, r.nextItem([40, 1e3, 1e12])),
      probability: r.random(),
    }),
  ),

  ...Object.fromEntries(
    ["LinearRgb", "Xyz", "Lab", "Lch", "Oklab", "Oklch", "Hsl"].map((
      space,
    ) => [`rgbTo${space}`, from(5000, cumi[`rgbTo${space}`], rgb)]),
  ),
  linearRgbToRgb: converted(cumi.linearRgbToRgb, {
    r: [-0.2, 1.2],
    g: [0, 1],
    b: [0, 0.01],
  }),
  xyzToRgb: converted(cumi.xyzToRgb, { x: [0, 1], y: [0, 1], z: [0, 1] }),
  labToRgb: from(5000, cumi.labToRgb, lab),
  lchToRgb: converted(cumi.lchToRgb, {
    l: [0, 100],
    c: [0, 130],
    h: [-400, 400],
  }),
  oklabToRgb: converted(cumi.oklabToRgb, {
    l: [0, 1],
    a: [-0.4, 0.4],
    b: [-0.4, 0.4],
  }),
  oklchToRgb: converted(cumi.oklchToRgb, {
    l: [0, 1],
    c: [0, 0.4],
    h: [-400, 400],
  }),
  hslToRgb: converted(cumi.hslToRgb, { h: [-400, 400], s: [0, 1], l: [0, 1] }),
  parseColor: from(5000, cumi.parseColor, css),
  isColor: [
    1000,
    (r) => cumi.isColor(cumi.toHex(whole(r)).slice(0, r.nextInt(0, 8))),
  ],
  toHex: from(3000, cumi.toHex, color),
  deltaE76: from(5000, cumi.deltaE76, lab, lab),
  deltaE94: from(5000, cumi.deltaE94, lab, lab),
  deltaE2000: from(20_000, cumi.deltaE2000, lab, lab),
  deltaE: from(5000, cumi.deltaE, color, color, method),
  similarity: from(3000, cumi.similarity, color, color, method),
  closestColor: from(
    500,
    cumi.closestColor,
    color,
    (r) => times(9, () => color(r)),
    method,
  ),
  contrastRatio: from(3000, cumi.contrastRatio, color, color),
  describeDifference: from(
    2000,
    cumi.describeDifference,
    color,
    color,
    (r) => ({ colors: r.nextItem([undefined, palette(r).colors]) }),
  ),
  mixColors: [10_000, (r) => {
    const colors = times(r.nextInt(1, 6), () => color(r));
    return cumi.mixColors(colors, {
      model: r.nextItem(MODELS),
      weights: r.nextItem([undefined, weightsFor(r, colors)]),
    });
  }],

  dayKey: from(2000, cumi.dayKey, instant, zone),
  dayNumber: from(2000, cumi.dayNumber, instant, zone),
  addDays: from(2000, cumi.addDays, day, (r) => r.nextInt(-7e5, 2e6)),
  nextDayStart: from(
    500,
    (...args) => cumi.nextDayStart(...args).getTime(),
    instant,
    zone,
  ),
  dailyRandom: [
    1000,
    (r) =>
      cumi.dailyRandom(day(r), { game: r.nextItem([undefined, "é"]) }).random(),
  ],
  dailyPick: from(
    1000,
    cumi.dailyPick,
    list,
    day,
    (r) => ({ game: r.nextItem([undefined, "words"]) }),
  ),
  RGB_PALETTE: [1, () => cumi.RGB_PALETTE],
  CMY_PALETTE: [1, () => cumi.CMY_PALETTE],
  PAINT_PALETTE: [1, () => cumi.PAINT_PALETTE],
  definePalette: [500, palette],
  generateColorPuzzle: [
    4088,
    (_, i) => cumi.generateColorPuzzle(cumi.addDays("2026-01-01", i)),
  ],
  "generateColorPuzzle/paint": [
    4000,
    (_, i) =>
      cumi.generateColorPuzzle(cumi.addDays("2026-01-01", i), {
        game: "paint",
        palettes: [cumi.PAINT_PALETTE],
        model: "paint",
      }),
  ],
  "generateColorPuzzle/custom": [20, (r, i) => {
    const options = {
      game: `${i}`,
      palettes: times(r.nextInt(1, 3), () => palette(r)),
      model: MODELS[i % 5],
      drops: { min: 2, max: 7 },
    };
    return times(200, () => cumi.generateColorPuzzle(day(r), options));
  }],
  generateClassicPuzzle: from(
    500,
    cumi.generateClassicPuzzle,
    day,
    (r) => ({ locale: r.nextItem([undefined, "en-US"]) }),
  ),
  scoreMix: from(
    2000,
    (r, puzzle) => cumi.scoreMix(puzzle, recipe(r, puzzle.palette)),
    (r) => r,
    puzzle,
  ),
  hint: from(
    200,
    (r, puzzle) => cumi.hint(puzzle, recipe(r, puzzle.palette)),
    (r) => r,
    puzzle,
  ),
  addDrops: [
    200,
    (r) => cumi.addDrops(recipe(r, cumi.RGB_PALETTE), "Red", r.nextInt(-3, 3)),
  ],
  solveMix: from(
    200,
    cumi.solveMix,
    palette,
    color,
    (r) => ({ model: r.nextItem(MODELS), maxDrops: 7 }),
  ),
  formatScore: from(2000, cumi.formatScore, score),
  shareText: from(
    500,
    cumi.shareText,
    puzzle,
    score,
    (r) => ({ hints: r.nextInt(0, 3) }),
  ),
  GameHistory: from(
    50,
    (history) => [history.list(), history.stats("2026-01-15")],
    history,
  ),
  exportHistory: from(50, cumi.exportHistory, history),
  importHistory: from(
    50,
    (
      from,
      to,
    ) => [
      cumi.importHistory(
        to,
        new TextEncoder().encode(cumi.exportHistory(from)),
      ),
      to.list(),
    ],
    history,
    history,
  ),
  importClassicHistory: [50, (r) => {
    const history = emptyHistory();
    const { date, palette, paletteCount } = cumi.generateClassicPuzzle(day(r));
    const [year, month, dayOfMonth] = date.split("-").map(Number);
    const mixes = r.nextItem([paletteCount, recipe(r, palette)]);
    history.storage.setItem(
      `mix-history:${dayOfMonth}:${month - 1}:${year}`,
      JSON.stringify({ name: palette.name, mixes }),
    );
    return [cumi.importClassicHistory(history), history.list()];
  }],
};

/** Exports that compute nothing, and why. */
export const EXEMPT = {
  MemoryStorage: "only holds text",
  shareOrCopy: "only hands text to the platform",
};
