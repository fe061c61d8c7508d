// What is saved for a day. Players have these stored, so a new field is optional.
import { type HistoryEntry, type Recipe, scoreMix } from "@scope/cumi";
import type { Puzzle } from "./types.ts";

/** Like "#808000", or null where the pot was empty or its color was not saved. */
export type PotColor = string | null;

export interface Progress {
  recipe: Recipe;
  hints: number;
  /** Whether a hint was taken for this very recipe. */
  showsHint?: boolean;
  /** Earlier recipes, the latest last. */
  undo: Recipe[];
  /** The match after each move, in whole percent. */
  trail?: number[];
  /** The pot's color at each item of the trail. Read it with `potColorsOf`. */
  potColors?: PotColor[];
  /** Null if the day's first moves went uncounted. Read it with `effortOf`. */
  moveCount?: number | null;
  /** Whether the player was shown the day's answer before they finished it. */
  sawAnswer?: boolean;
  /** Which puzzle the day was played on. Read it with `isOfOtherRules`. */
  puzzleMark?: string;
}

export const NO_PROGRESS: Progress = {
  recipe: {},
  hints: 0,
  undo: [],
  moveCount: 0,
};

/**
 * It throws, with the reason, for a recipe that does not fit the puzzle. A count or a
 * color that cannot be read is only unknown, and costs nobody their day.
 */
export function isProgress(data: unknown, puzzle: Puzzle): boolean {
  if (!isWellFormed(data)) return false;
  for (const recipe of [data.recipe, ...data.undo]) scoreMix(puzzle, recipe);
  return true;
}

/** Whether some data could be the progress of some puzzle. */
export function isWellFormed(data: unknown): data is Progress {
  const { recipe, hints, undo, trail = [] } = Object(data) as Progress;
  return Array.isArray(undo) && [recipe, ...undo].every(isRecipe) &&
    Array.isArray(trail) && [hints, ...trail].every(isCount);
}

function isRecipe(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value) &&
    Object.values(value).every(isCount);
}

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function potColorsOf({ trail = [], potColors }: Progress): PotColor[] {
  return trail.map((_, i) => {
    const color = potColors?.[i];
    return typeof color === "string" && /^#[\da-f]{6}$/.test(color)
      ? color
      : null;
  });
}

export type Outcome = "won" | "hinted" | "lost" | "begun";

/** How a saved day went. A win is "hinted" if it took any hint. */
export function outcomeOf(
  { won, lost, data }: HistoryEntry<Progress>,
): Outcome {
  if (won) return data.hints > 0 ? "hinted" : "won";
  return lost ? "lost" : "begun";
}
