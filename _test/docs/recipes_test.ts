// What each recipe promises, tried on its own code as it stands in docs/recipes.md.
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import fc from "fast-check";
import jStat from "jstat";
import {
  BLACK_AND_WHITE,
  blockError,
  landscape,
  PICO_8,
  pixelError,
  toPixels,
} from "../../_tools/shared/dithering.ts";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { anyRgb } from "../support/colors.ts";
import { times } from "../support/common.ts";
import { holds } from "../support/holds.ts";
import { assertFits, chiSquare, tally } from "../support/statistics.ts";
import { fromExample } from "./from_manual.ts";

const recipe = (heading, ...names) => fromExample("recipes", heading, ...names);

describe("the recipe for dice", () => {
  it("rolls a fair d20", async () => {
    const { die } = await recipe("Roll dice", "die");
    assertFits(chiSquare(tally(20, 10_000, () => die(20) - 1)));
  });
});

describe("the recipe for a log-normal", () => {
  it("has the mean and the spread that it is given", async () => {
    const { logNormal } = await recipe(
      "Draw a log-normal with a given mean and spread",
      "logNormal",
    );
    for (const [mean, stddev] of [[50, 20], [0.02, 0.001], [3000, 3000]]) {
      const draws = logNormal(mean, stddev, cumi.seededRandom("prices"))
        .fill(new Float64Array(100_000));
      // Each bound is over three standard errors, for the widest of these.
      assertAlmostEquals(jStat.mean(draws) / mean, 1, 0.01);
      assertAlmostEquals(jStat.stdev(draws) / stddev, 1, 0.04);
    }
  });
});

describe("the recipe for decimals", () => {
  it("gives each hundredth from 0.5 to 0.99, and no other number", async () => {
    const { odds } = await recipe("Draw decimals with no stray digits", "odds");
    assertEquals(
      new Set(times(2000, odds)),
      new Set(times(50, (i) => Number(`0.${50 + i}`))),
    );
  });

  it("avoids the stray digits that a step gives", () => {
    const prng = cumi.seededRandom("steps");
    const draw = () => cumi.randomBetween(0.5, 0.99, { step: 0.01, prng });
    expect(times(2000, draw)).toContain(0.5700000000000001);
  });
});

describe("the recipe for a seed in a link", () => {
  it("gives the same world from the link, for a number or any text", async () => {
    const { linkTo, worldAt, worldOf } = await recipe(
      "Put a seed in a link",
      "linkTo",
      "worldAt",
      "worldOf",
    );
    const seeds = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt(),
      fc.string(),
      fc.string({ unit: "grapheme" }),
    );
    holds(fc.property(seeds, (seed) => {
      assertEquals(worldAt(linkTo(seed)).toJSON(), worldOf(seed).toJSON());
    }));
    expect(worldOf(1).random()).not.toBe(worldOf(2).random());
  });

  it("is needed, because a number and its text are different seeds", () =>
    expect(cumi.seededRandom(123).random())
      .not.toBe(cumi.seededRandom("123").random()));
});

describe("the recipe for a new order each round", () => {
  /** The picks of some rounds of a list of numbers, from a round that may precede the epoch. */
  async function roundsPicker() {
    const { pickOn } = await recipe(
      "Go through a list in a new order each round",
      "pickOn",
    );
    return (length, first, count) => {
      const items = times(length, (i) => i);
      const dayOf = (round, i) =>
        cumi.addDays("2026-01-01", (first + round) * length + i);
      return times(
        count,
        (round) => times(length, (i) => pickOn(dayOf(round, i), items)),
      );
    };
  }

  it("has every item once in a round, and a third of the list between repeats", async () => {
    const roundsOf = await roundsPicker();
    const lengths = fc.integer({ min: 1, max: 40 });
    const firstRounds = fc.integer({ min: -20, max: 500 });
    holds(
      fc.property(lengths, firstRounds, (length, first) => {
        const rounds = roundsOf(length, first, 8);
        for (const round of rounds) {
          assertEquals(new Set(round), new Set(times(length, (i) => i)));
        }
        const lastSeen = new Map();
        rounds.flat().forEach((item, day) => {
          const between = day - (lastSeen.get(item) ?? -Infinity) - 1;
          assert(between >= Math.floor(length / 3), `${item} on day ${day}`);
          lastSeen.set(item, day);
        });
      }),
      50,
    );
  });

  it("gives each round its own order", async () => {
    const rounds = (await roundsPicker())(12, 0, 50);
    assertEquals(new Set(rounds.map(String)).size, 50);
  });
});

describe("the recipe for fresh statistics", () => {
  it("counts only later days, even after an import, and deletes nothing", async () => {
    const { openHistory } = await recipe(
      "Start a player's statistics afresh",
      "openHistory",
    );
    const storage = new cumi.MemoryStorage();
    const win = (day) =>
      openHistory(storage).save(day, [], { won: true, today: day });
    const totals = (count) => ({
      played: count,
      won: count,
      currentStreak: count,
      bestStreak: count,
    });
    ["2026-02-18", "2026-02-19", "2026-02-20"].forEach(win);
    assertEquals(openHistory(storage).stats("2026-02-20"), totals(3));
    const backup = cumi.exportHistory(openHistory(storage));

    storage.setItem("hues:restarted", "2026-02-20");
    assertEquals(openHistory(storage).stats("2026-02-20"), totals(0));
    win("2026-02-21");
    const history = openHistory(storage);
    cumi.importHistory(history, backup);
    assertEquals(history.stats("2026-02-21"), totals(1));
    assertEquals(history.list().entries.length, 4);
    assertEquals([...history.tally(({ won }) => won)], [[true, 4]]);
  });
});

describe("the recipe for a calmer dither", () => {
  const width = 96;
  const grainOf = (pixels) =>
    pixelError(pixels.subarray(4), pixels.subarray(0, -4));

  it("has less grain than a full dither, and is truer than none", async () => {
    const { calmDither } = await recipe("Make a dither calmer", "calmDither");
    const scene = landscape(width, 64);
    for (const colors of [PICO_8, BLACK_AND_WHITE]) {
      const [calm, full, plain] = [
        calmDither(scene, width, colors),
        cumi.mapToPalette(scene, colors, { dither: "floyd-steinberg", width }),
        cumi.mapToPalette(scene, colors),
      ].map((indices) => toPixels(indices, colors));
      expect(grainOf(calm)).toBeLessThan(0.85 * grainOf(full));
      expect(blockError(scene, calm, width))
        .toBeLessThan(0.85 * blockError(scene, plain, width));
    }
    assertEquals(scene, landscape(width, 64));
  });

  it("starts from a gray that a full dither makes half black", async () => {
    const { gray } = await recipe("Make a dither calmer", "gray");
    const options = { dither: "floyd-steinberg", width: gray.length / 4 };
    const indices = cumi.mapToPalette(gray, BLACK_AND_WHITE, options);
    assertEquals(jStat.mean(indices), 0.5);
  });
});

describe("the recipe for readable text", () => {
  it("reaches a contrast of 4.5 on any color", async () => {
    const { textOn } = await recipe(
      "Choose readable text on a color",
      "textOn",
    );
    holds(fc.property(anyRgb, (color) => {
      expect(cumi.contrastRatio(textOn(color), color)).toBeGreaterThan(4.5);
    }));
  });

  it("warns rightly that a color can pass, and its hex fail", () => {
    const gray = { r: 118.6, g: 118.6, b: 118.6 };
    expect(cumi.contrastRatio(gray, "white")).toBeGreaterThan(4.5);
    expect(cumi.contrastRatio(cumi.toHex(gray), "white")).toBeLessThan(4.5);
  });
});

describe("the recipe for a shuffle bag", () => {
  it("deals every piece before any comes again", async () => {
    const { bagOf } = await recipe("Deal from a shuffle bag", "bagOf");
    const bag = bagOf([..."ABCDE"], cumi.seededRandom("bag"));
    const rounds = times(50, () => times(5, () => bag.next().value).sort());
    assertEquals(new Set(rounds.map(String)), new Set(["A,B,C,D,E"]));
  });
});
