import { assert, assertEquals } from "@std/assert";
import { deltaE2000, rgbToLab, seededRandom } from "../../../mod.ts";
import { drawIndex } from "../../../_internal/random/draw.ts";
import { swap } from "../../../_internal/lists.ts";
import { unpackRgb } from "../../../puzzle/_color.ts";
import { ClashTable } from "../../../puzzle/schedule/_clash_table.ts";
import { dealTargets } from "../../../puzzle/schedule/_deal.ts";
import { gapCeiling } from "../../../puzzle/schedule/_gap_ceiling.ts";
import { separateNeighbors } from "../../../puzzle/schedule/_neighbors.ts";
import { rulesOf } from "../../../puzzle/schedule/_rules.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { paletteOf } from "../../support/recipes.ts";

const GREENS = "#00ff00 #50f010 #10e050 #00d800 #48ff58 #40dc38".split(" ");

function dealOf(colors, max, game) {
  return dealTargets(
    rulesOf({ game, palettes: [paletteOf(colors)], drops: { min: 1, max } }),
  );
}

/** A function that gives the ΔE between a day and the one before, as they now are. */
function gapsOf({ cycle, targets }) {
  const labs = Array.from(
    targets.colors,
    (color) => rgbToLab(unpackRgb(color)),
  );
  const labOn = (day) => labs[cycle.at(day % cycle.length)];
  return (day) => deltaE2000(labOn(day - 1), labOn(day));
}

/** The oracle: the same search, with nothing remembered, bounded or cut short. */
function separatePlainly(deal, minGap) {
  const { cycle, targets: { pars }, random } = deal;
  const days = cycle.length;
  const gapAt = gapsOf(deal);
  const clash = (day) => gapAt(day) < minGap ? 2 - gapAt(day) / minGap : 0;
  const around = (day) => clash(day) + clash(day + 1);
  const repair = (day) => {
    for (let tries = 0; tries < 64; tries++) {
      const mover = (day - tries % 2 + days) % days;
      let other = drawIndex(random, days);
      if (pars[cycle[other]] !== pars[cycle[mover]]) {
        other += mover % 7 - other % 7;
      }
      const before = around(mover) + around(other);
      swap(cycle, mover, other);
      const after = around(mover) + around(other);
      if (after === 0) return tries <= 32;
      if (tries < 32 || after >= before) swap(cycle, mover, other);
    }
    return false;
  };
  for (let pass = 0; pass < 4; pass++) {
    if (times(days, (day) => clash(day) === 0 || repair(day)).every(Boolean)) {
      return;
    }
  }
}

describe("separateNeighbors", () => {
  it("gives the order that the plain search gives", () => {
    for (
      const [colors, max, minGap, game] of [
        [["black", "white"], 4, 30],
        [["black", "white"], 9, 25],
        [["#777", "#888"], 9, 10],
        [["#00f", "#40f", "#06c"], 5, 10],
        [["#000", "#222", "#003"], 5, 6],
        [["#fff", "#ddd", "#ffd"], 5, 6],
        [GREENS, 3, 10],
        [GREENS, 3, 4],
        ...times(12, (i) => [["red", "gold", "navy"], 5, 22 + i / 2, `${i}`]),
      ]
    ) {
      const [quick, plain] = times(2, () => dealOf(colors, max, game));
      separateNeighbors(quick, minGap);
      separatePlainly(plain, minGap);
      assertEquals(quick.cycle, plain.cycle, `${colors} at ${minGap}`);
      assertEquals(quick.random.nextUint32(), plain.random.nextUint32());
    }
  });

  it("widens the gaps where they cannot all be wide enough", () => {
    const deal = dealOf(GREENS, 4);
    const gaps = () =>
      times(deal.cycle.length, gapsOf(deal)).sort((a, b) => a - b);
    const before = gaps();
    separateNeighbors(deal, 10);
    const after = gaps();
    assert(after[0] < 10);
    assert(after[0] > 2 * before[0]);
    assert(after[after.length >> 1] > 1.25 * before[before.length >> 1]);
  });
});

describe("ClashTable", () => {
  it("takes a gap of exactly minGap as wide enough", () => {
    const blackAndWhite = {
      cycle: Int32Array.of(0, 1),
      targets: { colors: [0x000000, 0xffffff] },
    };
    const clashesAt = (minGap) =>
      new ClashTable(blackAndWhite, minGap).clashesWithDayBefore(1);
    assertEquals([100, 100.001].map(clashesAt), [false, true]);
  });
});

describe("gapCeiling", () => {
  const ceilingOf = (...pair) =>
    gapCeiling(Float64Array.from(pair.flatMap(Object.values)), 0, 1);

  it("is never below ΔE2000, for near and far colors, gray and vivid", () => {
    const random = seededRandom("ceiling");
    const around = ({ l, a, b }, reach) => ({
      l: Math.min(
        100,
        Math.max(0, l + random.nextFloat(-reach, reach) * random.nextInt(0, 2)),
      ),
      a: a + random.nextFloat(-reach, reach) * random.nextInt(0, 2),
      b: b + random.nextFloat(-reach, reach) * random.nextInt(0, 2),
    });
    for (let i = 0; i < 30_000; i++) {
      const gray = { l: random.nextFloat(0, 100), a: 0, b: 0 };
      const first = around(gray, random.nextItem([3, 30, 120]));
      const second = around(first, random.nextItem([1, 10, 100]));
      if (!(ceilingOf(first, second) >= deltaE2000(first, second))) {
        throw new Error(JSON.stringify([first, second]));
      }
    }
  });

  it("is within a few percent for lightness, and for chroma far from blue", () => {
    for (
      const pair of [
        [{ l: 80, a: -70, b: 70 }, { l: 88, a: -70, b: 70 }],
        [{ l: 10, a: 0, b: 0 }, { l: 20, a: 0, b: 0 }],
        [{ l: 80, a: -70, b: 70 }, { l: 80, a: -60, b: 60 }],
        [{ l: 50, a: 70, b: 0 }, { l: 50, a: 90, b: 0 }],
      ]
    ) assert(ceilingOf(...pair) < 1.03 * deltaE2000(...pair));
  });
});
