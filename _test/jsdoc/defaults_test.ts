// Reads each option's default from its JSDoc, and tries it.
import { assertEquals } from "@std/assert";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";
import { SYMBOLS } from "../support/signatures.ts";

const DAY = "2026-02-20";
const LITERAL_DEFAULT =
  /Defaults\s+to\s+`?("[^"]*"|true|false|\d{4}-\d\d-\d\d|\d+(?:\.\d+)?(?=[.,]))/;

const seeded = (options) => ({ prng: cumi.seededRandom(1), ...options });
const drawOf = (make, required) => (options) =>
  make(seeded({ ...required, ...options }))();
const newStorage = () => new cumi.MemoryStorage();
const gradient = Uint8Array.from({ length: 256 }, (_, i) => i);

function importClassic(options) {
  const storage = newStorage();
  const { palette, paletteCount } = cumi.generateClassicPuzzle("2026-02-21");
  const saved = JSON.stringify({ name: palette.name, mixes: paletteCount });
  storage.setItem("mix-history:21:1:2026", saved);
  const history = new cumi.GameHistory("classic", { storage });
  return [cumi.importClassicHistory(history, options), history.list()];
}

/** By the type of options, a call whose result depends on each default. */
const CALLS = {
  SeededRandomOptions: (options) => cumi.seededRandom(1, options).random(),
  SampleManyOptions: (options) => cumi.sampleMany("abcdef", 6, seeded(options)),
  CauchyOptions: drawOf(cumi.cauchyDistribution),
  ExponentialOptions: drawOf(cumi.exponentialDistribution),
  GammaOptions: drawOf(cumi.gammaDistribution, { shape: 2 }),
  LogisticOptions: drawOf(cumi.logisticDistribution),
  LogNormalOptions: drawOf(cumi.logNormalDistribution),
  NormalOptions: drawOf(cumi.normalDistribution),
  ParetoOptions: drawOf(cumi.paretoDistribution, { shape: 2 }),
  TriangularOptions: drawOf(cumi.triangularDistribution),
  UniformOptions: drawOf(cumi.uniformDistribution),
  WeibullOptions: drawOf(cumi.weibullDistribution, { shape: 2 }),

  ColorVisionOptions: (options) => cumi.simulateColorVision("red", options),
  CssOptions: (options) => cumi.toCss("teal", options),
  DeltaEOptions: (options) => cumi.deltaE("red", "teal", options),
  MapToPaletteOptions: (options) =>
    cumi.mapToPalette(gradient, ["black", "white"], { width: 8, ...options }),
  MixerOptions: (options) => cumi.createMixer(["red", "teal"], options)(),
  MixOptions: (options) => cumi.mixColors(["red", "teal"], options),
  MixPixelsOptions: (options) => cumi.mixPixels(gradient, "red", options),
  PaletteFileOptions: (options) => cumi.parsePalette("ff0000 ff0000", options),
  RampOptions: (options) =>
    [{ model: options.model }, { model: "hsl", hue: options.hue }]
      .map((each) => cumi.colorRamp(["red", "blue"], 3, each)),
  RandomPaletteOptions: (options) => cumi.randomPalette(16, seeded(options)),

  ClassicHistoryOptions: importClassic,
  ClassicPuzzleOptions: (options) => cumi.generateClassicPuzzle(DAY, options),
  ColorPuzzleOptions: (options) =>
    times(200, (i) => cumi.generateColorPuzzle(cumi.addDays(DAY, i), options)),
  DailyOptions: (options) => cumi.dailyRandom(DAY, options).random(),
  DayNumberOptions: (options) => cumi.dayNumber(DAY, options),
  OrderedDeckOptions: (options) => new cumi.DailyDeck("abcdef", options).at(1),
  PuzzleRules: (options) =>
    cumi.randomColorPuzzle(seeded({ drops: { min: 2, max: 3 }, ...options })),
  SaveOptions: (options) =>
    new cumi.GameHistory("game", { storage: newStorage() })
      .save(DAY, 0, { today: DAY, ...options }),
  ScoreOptions: (options) =>
    cumi.scoreMix(
      { model: "rgb", palette: cumi.RGB_PALETTE, target: { r: 1, g: 0, b: 0 } },
      { Black: 1 },
      options,
    ),
  SessionOptions: (options) =>
    new cumi.DailySession("game", {
      initial: 0,
      storage: newStorage(),
      now: () => new Date(`${DAY}T12:00Z`),
      timeZone: "UTC",
      ...options,
    }).state,
  ShareTextOptions: (options) =>
    cumi.shareText(
      { number: 1, par: 4 },
      { similarity: 50, solved: false, drops: 3 },
      options,
    ),
  SolveOptions: (options) =>
    ["#171717", "#151515"].map((target) =>
      cumi.solveMix(cumi.RGB_PALETTE, target, options)
    ),
};

function valueOf(literal) {
  return /^\d+-/.test(literal) ? literal : JSON.parse(literal);
}

const DEFAULTS = SYMBOLS.flatMap(({ name: type, declarations: [{ def }] }) =>
  (def.properties ?? []).flatMap(({ name, jsDoc }) => {
    const [, literal] = LITERAL_DEFAULT.exec(jsDoc?.doc) ?? [];
    return literal ? [{ type, name, value: valueOf(literal) }] : [];
  })
);

describe("an option's documented default", () => {
  it("is tried for every type of options", () =>
    assertEquals(
      new Set(DEFAULTS.map(({ type }) => type)),
      new Set(Object.keys(CALLS)),
    ));

  for (const { type, name, value } of DEFAULTS) {
    it(`is the real one for ${type}.${name}`, () => {
      const call = CALLS[type];
      assertEquals(call({ [name]: value }), call({}));
    });
  }
});
