import {
  addDays,
  addDrops,
  generateColorPuzzle,
  scoreMix,
} from "../../../mod.ts";

/** The first day of 2026 whose answer, less one drop, is still within ΔE 1. */
export function findUnderPar() {
  for (let day = 0; day < 330; day++) {
    const puzzle = generateColorPuzzle(addDays("2026-01-01", day));
    for (const name of Object.keys(puzzle.paletteCount)) {
      const recipe = addDrops(puzzle.paletteCount, name, -1);
      if (scoreMix(puzzle, recipe).deltaE <= 1) {
        return { date: puzzle.date, recipe };
      }
    }
  }
  throw new Error("No day can be won under par");
}
