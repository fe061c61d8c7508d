// Which of two entries for one day stands, and which are late.
import type { HistoryEntry } from "./types.ts";

type Entry = HistoryEntry<unknown>;

export function isFinished(entry: Entry | undefined): boolean {
  return Boolean(entry?.won || entry?.lost);
}

/**
 * A total order of results, which is what makes merging the same in any order:
 * won, then lost, then unfinished, and within the first two, on time before late.
 */
function rankOf({ won, lost, late }: Entry): number {
  if (won) return late ? 3 : 4;
  if (lost) return late ? 1 : 2;
  return 0;
}

/** Whether a move or a result that comes `age` days after its day is late. */
export function isLate(
  age: number,
  wasBegunOnTime: boolean,
  isResult: boolean,
): boolean {
  // Only the save that finishes a day can take away a start that was on time.
  if (wasBegunOnTime && !isResult) return false;
  // Tomorrow has begun in other zones, and no later day has.
  return age < -1 || age > (wasBegunOnTime ? 1 : 0);
}

/** Whether a save over what is stored is late. A finished day is not finished again. */
export function isLateByDefault(
  stored: Entry | undefined,
  age: number,
  wasOpenedOnTime: boolean,
  isResult: boolean,
): boolean {
  const isStoredOnTime = stored?.late === false;
  return isFinished(stored)
    ? isLate(age, isStoredOnTime, false)
    : isLate(age, isStoredOnTime || wasOpenedOnTime, isResult);
}

/** Whether a save may write over what is stored. A win or a loss is final. */
export function mayReplace(stored: Entry | undefined, entry: Entry): boolean {
  if (!stored || !isFinished(stored)) return true;
  return entry.won === stored.won && rankOf(entry) >= rankOf(stored);
}

/** What a day holds after a merge: `stored` itself, if nothing changes. */
export function mergeDay<T>(
  stored: HistoryEntry<T> | undefined,
  incoming: HistoryEntry<T>,
): HistoryEntry<T> {
  if (!stored || rankOf(incoming) > rankOf(stored)) return incoming;
  // A day that was begun on time anywhere was begun on time.
  const gainsStart = !isFinished(stored) && stored.late && !incoming.late;
  return gainsStart ? { ...stored, late: false } : stored;
}
