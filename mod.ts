/**
 * Seeded randomness, color mixing, and the daily puzzle that they make together.
 * There are no dependencies, and **the same input gives the same bits on every
 * JavaScript engine, in every later release.** Nothing here is for secrets.
 *
 * - The [recipes](docs/recipes.md) do common tasks in a few lines each: dice, loot
 *   tables, chart colors, today's word and more.
 * - The [manual](README.md#manual) has a guide to each subject, and the evidence for
 *   the library's speed and accuracy.
 * - The [game](docs/game.md) is a whole daily puzzle, which one command copies into a
 *   project of your own.
 *
 * ## Randomness
 *
 * A seed can be text, a number or bytes. A fork is an independent stream, and `at`
 * gives a place on a map the same value whenever it is asked.
 *
 * ```ts
 * import { normalDistribution, seededRandom, shuffle } from "@scope/cumi";
 *
 * const world = seededRandom("world 1");
 * const roll = world.nextInt(1, 7);
 * const deck = shuffle(["A", "K", "Q", "J"], { prng: world.fork("cards") });
 * const height = normalDistribution({ mean: 170, stddev: 8 })(world);
 * const hasTree = world.fork("trees").at(-40, 12) < 0.1;
 * console.log(roll, deck, height, hasTree);
 * ```
 *
 * ## Color
 *
 * Read CSS and other libraries' values, measure how different two colors look, and
 * mix them as light or as paint.
 *
 * ```ts
 * import { colorRamp, deltaE, mixColors, toHex } from "@scope/cumi";
 *
 * const green = mixColors(["blue", "yellow"], { model: "pigment" });
 * console.log(toHex(green), deltaE(green, "oklch(0.6 0.15 145)"));
 * console.log(colorRamp(["navy", "gold"], 5, { model: "oklch" }).map(toHex));
 * ```
 *
 * ## Daily games
 *
 * Everyone gets the same target color on a day, and matches it drop by drop.
 *
 * ```ts
 * import { formatScore, generateColorPuzzle, scoreMix } from "@scope/cumi";
 *
 * const puzzle = generateColorPuzzle(new Date());
 * const score = scoreMix(puzzle, { Black: 1, White: 2 });
 * console.log(`#${puzzle.number}: ${formatScore(score)}`);
 * ```
 *
 * For a game of your own, {@linkcode DailyDeck} deals from a list that may change
 * after launch, {@linkcode DailySession} handles the clock, saving and streaks, and
 * {@linkcode shareGrid} writes the result.
 * [Build your own daily puzzle](docs/build_your_own.md) puts them together.
 *
 * ## Entry points
 *
 * Everything is exported from `@scope/cumi`, and in parts:
 *
 * | Subpath | Start with |
 * | --- | --- |
 * | `/seeded-random` | {@linkcode seededRandom} |
 * | `/pcg32`, `/sfc32`, `/lcg` | {@linkcode Pcg32}, {@linkcode Sfc32}, {@linkcode Lcg} |
 * | `/sample`, `/shuffle`, `/between` | {@linkcode sample}, {@linkcode shuffle}, {@linkcode randomBetween} |
 * | `/distribution` | {@linkcode normalDistribution} |
 * | `/color` | {@linkcode toRgb}, {@linkcode mixColors}, {@linkcode deltaE} |
 * | `/puzzle` | {@linkcode generateColorPuzzle}, {@linkcode DailySession} |
 *
 * ## Exports by subject
 *
 * ### Generators
 *
 * {@linkcode ClassicLcg}, {@linkcode Lcg}, {@linkcode Pcg32}, {@linkcode seededRandom},
 * {@linkcode SeededRandom}, {@linkcode Sfc32}
 *
 * ### Ranges and picks
 *
 * {@linkcode randomBetween}, {@linkcode randomIntegerBetween}, {@linkcode sample},
 * {@linkcode sampleMany}, {@linkcode shuffle}, {@linkcode shuffleInPlace},
 * {@linkcode WeightedSampler}
 *
 * ### Distributions
 *
 * {@linkcode betaDistribution}, {@linkcode binomialDistribution},
 * {@linkcode cauchyDistribution}, {@linkcode exponentialDistribution},
 * {@linkcode gammaDistribution}, {@linkcode geometricDistribution},
 * {@linkcode logisticDistribution}, {@linkcode logNormalDistribution},
 * {@linkcode normalDistribution}, {@linkcode paretoDistribution},
 * {@linkcode poissonDistribution}, {@linkcode triangularDistribution},
 * {@linkcode uniformDistribution}, {@linkcode weibullDistribution}
 *
 * ### Reading and writing colors
 *
 * {@linkcode flatten}, {@linkcode isColor}, {@linkcode isInGamut},
 * {@linkcode parseColor}, {@linkcode parseCssColor}, {@linkcode toCss},
 * {@linkcode toGamut}, {@linkcode toHex}, {@linkcode toNumber}, {@linkcode toRgb}
 *
 * ### Color spaces
 *
 * {@linkcode hslToRgb}, {@linkcode labToRgb}, {@linkcode lchToRgb},
 * {@linkcode linearRgbToRgb}, {@linkcode oklabToRgb}, {@linkcode oklchToRgb},
 * {@linkcode rgbToHsl}, {@linkcode rgbToLab}, {@linkcode rgbToLch},
 * {@linkcode rgbToLinearRgb}, {@linkcode rgbToOklab}, {@linkcode rgbToOklch},
 * {@linkcode rgbToXyz}, {@linkcode xyzToRgb}
 *
 * ### Comparing colors
 *
 * {@linkcode closestColor}, {@linkcode contrastRatio}, {@linkcode deltaE},
 * {@linkcode deltaE2000}, {@linkcode deltaE76}, {@linkcode deltaE94},
 * {@linkcode describeDifference}, {@linkcode similarity},
 * {@linkcode simulateColorVision}
 *
 * ### Mixing colors
 *
 * {@linkcode colorRamp}, {@linkcode createMixer}, {@linkcode mixColors},
 * {@linkcode mixPixels}, {@linkcode mixShader}
 *
 * ### Palettes
 *
 * {@linkcode ARTIST_PALETTE}, {@linkcode CMY_PALETTE}, {@linkcode definePalette},
 * {@linkcode mapToPalette}, {@linkcode PAINT_PALETTE}, {@linkcode parsePalette},
 * {@linkcode randomPalette}, {@linkcode RGB_PALETTE}
 *
 * ### Days and decks
 *
 * {@linkcode addDays}, {@linkcode DailyDeck}, {@linkcode dailyPick},
 * {@linkcode dailyRandom}, {@linkcode dayKey}, {@linkcode dayNumber},
 * {@linkcode nextDayStart}
 *
 * ### Sessions and history
 *
 * {@linkcode DailySession}, {@linkcode exportHistory}, {@linkcode GameHistory},
 * {@linkcode importHistory}, {@linkcode MemoryStorage}
 *
 * ### Sharing
 *
 * {@linkcode shareGrid}, {@linkcode shareOrCopy}
 *
 * ### The color puzzle
 *
 * {@linkcode addDrops}, {@linkcode advise}, {@linkcode formatScore},
 * {@linkcode generateClassicPuzzle}, {@linkcode generateColorPuzzle}, {@linkcode hint},
 * {@linkcode importClassicHistory}, {@linkcode randomColorPuzzle},
 * {@linkcode scoreMix}, {@linkcode shareText}, {@linkcode solveMix}
 *
 * @module
 */
export * from "./between.ts";
export * from "./color/mod.ts";
export * from "./distribution/mod.ts";
export * from "./lcg.ts";
export * from "./pcg32.ts";
export * from "./puzzle/mod.ts";
export * from "./sample.ts";
export * from "./seeded_random.ts";
export * from "./sfc32.ts";
export * from "./shuffle.ts";
