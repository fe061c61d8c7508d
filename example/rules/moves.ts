// The count of moves: each drop added or removed, each undo and each reset.
import type { Progress } from "./progress.ts";
import { matchOf, scoreRecipe } from "./scoring.ts";
import { THINNED_TRAIL, WIN } from "./story.ts";
import type { Puzzle } from "./types.ts";

/** What an attempt has taken so far. */
export interface Effort {
  /** Unknown for a day that was saved with no count and no whole trail. */
  moves: number | undefined;
  drops: number;
  hints: number;
  par: number;
  sawAnswer?: boolean;
}

export function effortOf(puzzle: Puzzle, progress: Progress): Effort {
  const { drops } = scoreRecipe(puzzle, progress.recipe);
  const { moveCount = movesInTrail(puzzle, progress), hints } = progress;
  const isKnown = Number.isSafeInteger(moveCount) && moveCount! >= drops;
  const moves = isKnown ? moveCount! : undefined;
  const sawAnswer = progress.sawAnswer === true;
  return { moves, drops, hints, par: puzzle.par, sawAnswer };
}

/** Whether a win took nothing back, no more drops than par, and no help. */
export function isPerfect(effort: Effort): boolean {
  const { moves, drops, hints, par, sawAnswer } = effort;
  return moves === drops && drops <= par && hints === 0 && !sawAnswer;
}

/** A day may be saved without a count, but its trail may have an item for each move. */
function movesInTrail(puzzle: Puzzle, progress: Progress): number | undefined {
  const { trail = [] } = progress;
  const mayBeThinned = trail.length >= THINNED_TRAIL;
  const isDoubtful = mayBeThinned || beganBeforeTrail(puzzle, progress) ||
    mayEndInClaim(puzzle, progress);
  return isDoubtful ? undefined : trail.length;
}

/** A saved trail may lack the day's first moves. A whole one starts with a single drop. */
function beganBeforeTrail(
  puzzle: Puzzle,
  { trail = [], undo }: Progress,
): boolean {
  const openings = puzzle.palette.colors.map(({ name }) =>
    matchOf(scoreRecipe(puzzle, { [name]: 1 }))
  );
  return undo.length > trail.length || !openings.includes(trail[0]!);
}

/** "Take the win" is no move, but a trail may hold it after the same mix's item. */
function mayEndInClaim(
  puzzle: Puzzle,
  { trail = [], recipe }: Progress,
): boolean {
  const { similarity } = scoreRecipe(puzzle, recipe);
  return trail.at(-1) === WIN && trail.at(-2) === Math.floor(similarity);
}
