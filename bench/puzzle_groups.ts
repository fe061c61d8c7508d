import { convertRgbToLab65, differenceCiede2000 } from "culori";
import {
  addDays,
  dailyPick,
  definePalette,
  generateColorPuzzle,
  type Palette,
  type Rgb,
  solveMix,
} from "../mod.ts";
import type { Group } from "./group.ts";
import { randomColors, randomPalette } from "./random_colors.ts";

const MAX_DROPS = 12;
const targets = randomColors("targets", 8);
const culoriDeltaE = differenceCiede2000();

function solveWithCulori(palette: Palette, target: Rgb): number {
  const toLab = (r: number, g: number, b: number) =>
    convertRgbToLab65({ r: r / 255, g: g / 255, b: b / 255 });
  const goal = toLab(target.r, target.g, target.b);
  let best = Infinity;
  const pour = (
    index: number,
    drops: number,
    r: number,
    g: number,
    b: number,
  ): void => {
    const color = palette.colors[index]?.value;
    if (color) {
      for (let n = 0; drops + n <= MAX_DROPS; n++) {
        pour(
          index + 1,
          drops + n,
          r + n * color.r,
          g + n * color.g,
          b + n * color.b,
        );
      }
    } else if (drops) {
      const mix = toLab(
        Math.round(r / drops),
        Math.round(g / drops),
        Math.round(b / drops),
      );
      best = Math.min(best, culoriDeltaE(goal, mix));
    }
  };
  pour(0, 0, 0, 0, 0);
  return best;
}

function solveGroup(name: string, palette: Palette): Group {
  return {
    name: `solveMix, 8 ${name} × 12 drops`,
    batch: targets.length,
    target: 10,
    cumi: () =>
      targets.reduce(
        (sum, target) =>
          sum + solveMix(palette, target, { maxDrops: MAX_DROPS }).deltaE,
        0,
      ),
    peers: {
      "a loop over culori": () =>
        targets.reduce(
          (sum, target) => sum + solveWithCulori(palette, target),
          0,
        ),
    },
  };
}

const solveInReach = solveGroup(
  "primaries",
  definePalette(
    "Corners",
    ["red", "lime", "blue", "cyan", "magenta", "yellow", "black", "white"].map((
      name,
    ) => [name, name] as const),
  ),
);

/** The hard case: most targets are out of reach, so few recipes are ruled out. */
const solveOutOfReach = solveGroup("random colors", randomPalette(8));

const days = Array.from(
  { length: 256 },
  (_, i) => addDays("2026-01-01", 37 * i),
);
const instants = days.map((day) => new Date(day));

const lookUp: Group = {
  name: "A later puzzle",
  batch: days.length,
  cumi: () =>
    instants.reduce((sum, day) => sum + generateColorPuzzle(day).par, 0),
  peers: {},
  others: {
    "from text": () =>
      days.reduce((sum, day) => sum + generateColorPuzzle(day).par, 0),
    "with a time zone": () =>
      instants.reduce(
        (sum, day) =>
          sum + generateColorPuzzle(day, { timeZone: "Asia/Tokyo" }).par,
        0,
      ),
  },
};

const shortList = new Uint32Array(10).map((_, i) => i);
const longList = new Uint32Array(100_000).map((_, i) => i);

const pick: Group = {
  name: "dailyPick from 100,000",
  batch: days.length,
  cumi: () => days.reduce((sum, day) => sum + dailyPick(longList, day), 0),
  peers: {},
  others: {
    "from 10": () =>
      days.reduce((sum, day) => sum + dailyPick(shortList, day), 0),
  },
};

export const puzzleGroups = [solveInReach, solveOutOfReach, lookUp, pick];
