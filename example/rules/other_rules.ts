// An author who changes the rules changes every day's puzzle. This tells what was
// played on the earlier puzzles from what is damaged.
import { seededRandom, toHex } from "@scope/cumi";
import { isWellFormed, type Progress } from "./progress.ts";
import { scoreRecipe } from "./scoring.ts";
import { WIN } from "./story.ts";
import type { Puzzle } from "./types.ts";

/** The highest tolerance that the build accepts, and so the widest miss that ever won. */
const WIDEST_WIN = 10;

/** A few letters that stand for a puzzle. Saved days hold them, so keep the formula. */
export function markOf({ palette, model, target }: Puzzle): string {
  const colors = palette.colors.map(({ name, value }) => [name, toHex(value)]);
  const text = JSON.stringify([model, toHex(target), colors]);
  return seededRandom(text).nextInt(0, 2 ** 32).toString(36);
}

export function isMarkedForOther(data: unknown, puzzle: Puzzle): boolean {
  const { puzzleMark } = Object(data);
  return typeof puzzleMark === "string" && puzzleMark !== markOf(puzzle);
}

/** Whether some data is sound, but was played on another puzzle than this. */
export function isOfOtherRules(data: unknown, puzzle: Puzzle): boolean {
  if (!isWellFormed(data)) return false;
  if (typeof data.puzzleMark === "string") {
    return isMarkedForOther(data, puzzle);
  }
  return hasOtherColors(data, puzzle) || endsInOtherMatch(data, puzzle);
}

function hasOtherColors({ recipe, undo }: Progress, puzzle: Puzzle): boolean {
  const names = puzzle.palette.colors.map(({ name }) => name);
  return [recipe, ...undo].flatMap(Object.keys)
    .some((name) => !names.includes(name));
}

function endsInOtherMatch(
  { recipe, trail }: Progress,
  puzzle: Puzzle,
): boolean {
  const last = trail?.at(-1);
  if (last === undefined) return false;
  const { deltaE, similarity } = scoreRecipe(puzzle, recipe);
  return last === WIN ? deltaE > WIDEST_WIN : last !== Math.floor(similarity);
}
