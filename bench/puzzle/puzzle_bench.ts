import {
  addDays,
  dailyPick,
  definePalette,
  generateColorPuzzle,
  hint,
  PAINT_PALETTE,
  type Palette,
} from "../../mod.ts";
import { type Group, register, sumOver } from "../support/group.ts";

/** A group that no other library has a rival for. It does a job for each input. */
function groupOf<T>(
  name: string,
  inputs: T[],
  job: (input: T) => number,
): Group {
  return { name, batch: inputs.length, cumi: sumOver(inputs, job) };
}

function slowly(group: Group): Group {
  return { ...group, slow: true };
}

const days = Array.from(
  { length: 256 },
  (_, i) => addDays("2026-01-01", 37 * i),
);
const instants = days.map((day) => new Date(day));

const paintPuzzles = days.slice(0, 8).map((day) =>
  generateColorPuzzle(day, {
    game: "paint",
    palettes: [PAINT_PALETTE],
    model: "paint",
  })
);

/** Few of its targets are far enough apart, so the search tries every swap. */
const greens = definePalette(
  "Greens",
  "#00ff00 #50f010 #10e050 #00d800 #48ff58 #40dc38".split(" "),
);

let schedules = 0;

/** Each call names a new game, so that none finds its schedule in the cache. */
function buildSchedule(palette: Palette): number {
  schedules++;
  return generateColorPuzzle(days[0]!, {
    game: `${schedules}`,
    palettes: [palette],
  }).par;
}

const list = new Uint32Array(100_000).map((_, i) => i);

export const groups: Group[] = [
  slowly(
    groupOf(
      "A hint for 30 Red in Paint",
      paintPuzzles,
      (puzzle) =>
        hint(puzzle, { Red: 30 }, { tolerance: 1, maxDrops: 50 })!.color.length,
    ),
  ),
  slowly(groupOf("A schedule of six like greens", [greens], buildSchedule)),
  groupOf("A later puzzle", instants, (day) => generateColorPuzzle(day).par),
  groupOf(
    "A later puzzle, in a time zone",
    instants,
    (day) => generateColorPuzzle(day, { timeZone: "Asia/Tokyo" }).par,
  ),
  groupOf("dailyPick from 100,000", days, (day) => dailyPick(list, day)),
];

register(groups);
