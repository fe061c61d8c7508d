import { type MixScore, type Recipe, scoreMix } from "@scope/cumi";
import { SETTINGS } from "../settings.ts";
import { WIN } from "./story.ts";
import type { Puzzle } from "./types.ts";

/** What scores, hints and advice all go by. */
export const LIMITS = {
  tolerance: SETTINGS.tolerance,
  maxDrops: SETTINGS.potSize,
};

export function scoreRecipe(puzzle: Puzzle, recipe: Recipe): MixScore {
  return scoreMix(puzzle, recipe, LIMITS);
}

/** The match in whole percent, as a trail has it. */
export function matchOf({ solved, similarity }: MixScore): number {
  return solved ? WIN : Math.floor(similarity);
}

export function dropsOf(color: string, recipe: Recipe): number {
  return Object.hasOwn(recipe, color) ? recipe[color]! : 0;
}
