import { randomColorPuzzle } from "@scope/cumi";
import type { Game } from "./games.ts";
import { markOf } from "./other_rules.ts";
import type { Puzzle } from "./types.ts";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = typeof DIFFICULTIES[number];

/** A newcomer's first puzzle is practice too. */
export const LEVELS = ["warm-up", ...DIFFICULTIES] as const;
export type Level = typeof LEVELS[number];

/** Each difficulty takes a third of the game's range of par. */
export function parRangeOf(
  { drops }: Game,
  difficulty: Difficulty,
): { min: number; max: number } {
  const third = (drops.max - drops.min + 1) / DIFFICULTIES.length;
  const index = DIFFICULTIES.indexOf(difficulty);
  const min = drops.min + Math.floor(index * third);
  const next = drops.min + Math.floor((index + 1) * third);
  return { min, max: Math.max(min, next - 1) };
}

/** Whether a puzzle is of the hardest third, in a game that has easier ones. */
export function isHard(game: Game, { par }: Puzzle): boolean {
  return par >= parRangeOf(game, "hard").min &&
    par > parRangeOf(game, "easy").max;
}

/** Whether a game's present rules could have dealt a puzzle at this level. */
export function couldDeal(game: Game, level: Level, puzzle: Puzzle): boolean {
  const { model, par } = puzzle;
  const hasPalette = game.palettes.some((each) =>
    markOf({ ...puzzle, palette: each }) === markOf(puzzle)
  );
  if (!hasPalette || model !== (game.rules.model ?? "rgb")) return false;
  if (level === "warm-up") return true;
  const { min, max } = parRangeOf(game, level);
  return par >= min && par <= max;
}

export function dealPractice(game: Game, difficulty: Difficulty): Puzzle {
  const { palettes, model } = game.rules;
  const drops = parRangeOf(game, difficulty);
  return randomColorPuzzle({ palettes, model, drops });
}
