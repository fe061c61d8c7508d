// One day, out of what two devices made of it. The server and the page go by this rule.
import type { HistoryEntry, Recipe } from "@scope/cumi";
import type { Progress } from "./progress.ts";

export type SavedDay = HistoryEntry<Progress>;

/**
 * The better result stands, or else the game that got further, and it takes on the
 * other's moves and hints where those are more. Of two equal results the first stands,
 * and of two games that are equally far, the second.
 */
export function joinDays(first: SavedDay, second: SavedDay): SavedDay {
  const [kept, other] = isAhead(second, first)
    ? [second, first]
    : [first, second];
  // A late attempt came after a result that was on time, and did not help it.
  if (isFinished(kept) && !kept.late && other.late) return kept;

  const data = { ...kept.data };
  if (other.data.hints > data.hints) data.hints = other.data.hints;
  if (other.data.sawAnswer) data.sawAnswer = true;
  const areBothWins = kept.won && other.won;
  if (isCounted(data) && !areBothWins) {
    data.moveCount = raiseMoves(data.moveCount, movesIn(other), data.recipe);
  }
  const late = isFinished(kept) ? kept.late : first.late && second.late;
  return { ...kept, late, data };
}

export function isSameDay(a?: SavedDay, b?: SavedDay): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function isFinished(day: SavedDay | undefined): boolean {
  return day?.won || day?.lost === true;
}

/** Each drop takes a move, and any detour at least two: one out, and one back. */
export function isPossibleCount(moves: number, drops: number): boolean {
  return Number.isSafeInteger(moves) && (moves === drops || moves >= drops + 2);
}

/** A count of the moves that made a recipe, raised to `least` if it is lower. */
export function raiseMoves(
  moves: number,
  least: number,
  recipe: Recipe,
): number {
  if (least <= moves) return moves;
  return Math.max(least, dropsIn(recipe) + 2);
}

/** How many moves a day is known to have had. Without a count, its trail tells. */
export function movesIn({ data }: SavedDay): number {
  return isCounted(data) ? data.moveCount : data.trail?.length ?? 0;
}

export function dropsIn(recipe: Recipe): number {
  return Object.values(recipe).reduce((sum, count) => sum + count, 0);
}

function isCounted(data: Progress): data is Progress & { moveCount: number } {
  return Number.isSafeInteger(data.moveCount);
}

function isAhead(second: SavedDay, first: SavedDay): boolean {
  if (isFinished(first) || isFinished(second)) {
    return rankOf(second) > rankOf(first);
  }
  const lead = movesIn(second) - movesIn(first);
  return lead > 0 || (lead === 0 && second.data.hints >= first.data.hints);
}

/** The order of `GameHistory`'s `merge`. */
function rankOf({ won, lost, late }: SavedDay): number {
  if (won) return late ? 3 : 4;
  if (lost) return late ? 1 : 2;
  return 0;
}
