// Where a result stands on a day's leaderboard, written as the end of a key.
import type { Recipe } from "@scope/cumi";

/** A game's id and a date. */
export type GameDay = [game: string, date: string];

export interface Result {
  recipe: Recipe;
  drops: number;
  /** How many hints a win took, if any. */
  hints?: number;
  /** How many moves a win took, if they were counted. */
  moves?: number;
  /** Whether the player gave up. */
  lost?: true;
  /** When it arrived, in milliseconds. It orders the players of one rank. */
  time: number;
}

export const HINTED = 100_000_000;
export const LOST = 2 * HINTED;

/** Higher counts rank as these do, so that a day has a limited number of counters. */
const MAX_HINTS = 99;
const MAX_MOVES = 999;

/** Lower is better. Hints lead the shortest way, so such wins follow all others. */
export function scoreOf({ drops, hints, lost }: Result): number {
  return lost ? LOST : hints ? HINTED + drops : drops;
}

export function rankedMoves(moves: number): number {
  return Math.min(moves, MAX_MOVES);
}

/**
 * What orders the wins of one score, like "00-016" for no hint and 16 moves. A win with
 * no count has none, and so comes last: KV sorts text before the time, which is a number.
 */
export function tiebreakOf({ hints = 0, moves }: Result): string | undefined {
  if (moves === undefined) return undefined;
  const padded = (count: number, width: number) =>
    String(count).padStart(width, "0");
  return `${padded(Math.min(hints, MAX_HINTS), 2)}-${
    padded(rankedMoves(moves), 3)
  }`;
}

export interface Place {
  score: number;
  tiebreak: string | undefined;
  time: number;
  /** The player's. */
  id: string;
}

export function placeOf(result: Result, id: string): Place {
  const { time } = result;
  return { score: scoreOf(result), tiebreak: tiebreakOf(result), time, id };
}

export function toKeyParts({ score, tiebreak, time, id }: Place): Deno.KvKey {
  return tiebreak ? [score, tiebreak, time, id] : [score, time, id];
}

export function fromKeyParts(parts: Deno.KvKey): Place {
  const [score, time, id] = [parts[0], parts.at(-2), parts.at(-1)];
  const tiebreak = parts.length === 4 ? parts[1] : undefined;
  return { score, tiebreak, time, id } as Place;
}
