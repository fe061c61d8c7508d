// A player's result of a day, with its place on the leaderboard and in the counts.
import { movesIn, raiseMoves, type SavedDay } from "../../rules/joining.ts";
import {
  type GameDay,
  placeOf,
  rankedMoves,
  type Result,
  scoreOf,
  tiebreakOf,
  toKeyParts,
} from "./places.ts";
import { livePlayer, type Player } from "./players.ts";
import { recordOf, type StoredDay, TABLE, versioned } from "./records.ts";
import { retried, type Store } from "./store.ts";

/** What became of a result that was sent, and the one that now stands. */
export interface Receipt
  extends Pick<Result, "drops" | "hints" | "moves" | "lost"> {
  outcome: "ranked" | "counted" | "repeated";
}

/** KV's counters only add, but they wrap around. */
const MINUS_ONE = 2n ** 64n - 1n;

/** Keeps a player's first result of a day, and tells whether this was it. */
export function addResult(
  store: Store,
  player: Deno.KvEntry<Player>,
  day: GameDay,
  result: Result,
): Promise<boolean> {
  const { id } = player.value;
  const key = [TABLE.results, id, ...day];
  return retried(async () => {
    const ok = await store.write((write) =>
      enter(write.check(player, { key, versionstamp: null }), id, day, result)
    );
    if (ok) return true;
    if (recordOf(await store.get<Result>(key))) return false;
    player = await livePlayer(store, id);
  });
}

export async function removeResult(
  store: Store,
  entry: Deno.KvEntry<Result>,
): Promise<void> {
  const [, id, ...day] = entry.key as [string, string, ...GameDay];
  const result = recordOf(entry)!;
  // The check fails only if another write has just changed or removed it.
  await store.write((write) => withdraw(write.check(entry), id, day, result));
}

/**
 * Raises a win's moves and hints to those in the player's history, which may have come
 * from another device. Call it after a write to either. It gives the result that stands.
 */
export function followHistory(
  store: Store,
  id: string,
  day: GameDay,
): Promise<{ result?: Result; hasChanged: boolean }> {
  return retried(async () => {
    const [entry, stored] = await store.getMany<[Result, StoredDay]>([
      [TABLE.results, id, ...day],
      [TABLE.days, id, ...day],
    ]);
    const [result, json] = [recordOf(entry), recordOf(stored)?.json];
    const raised = result && json && raise(result, JSON.parse(json));
    if (!raised) return { result, hasChanged: false };
    const ok = await store.write((write) =>
      enter(withdraw(write.check(entry), id, day, result), id, day, raised)
    );
    return ok ? { result: raised, hasChanged: true } : undefined;
  });
}

/** Gives nothing if the day adds nothing. A win with no count stays without one. */
function raise(result: Result, day: SavedDay): Result | undefined {
  if (result.lost || day.late) return undefined;
  const hints = day.data.hints > (result.hints ?? 0)
    ? day.data.hints
    : result.hints;
  const moves = result.moves &&
    raiseMoves(result.moves, movesIn(day), result.recipe);
  const isSame = hints === result.hints && moves === result.moves;
  return isSame ? undefined : { ...result, hints, moves };
}

export function enter(
  write: Deno.AtomicOperation,
  id: string,
  day: GameDay,
  result: Result,
): Deno.AtomicOperation {
  const { hints, moves, lost } = result;
  write.set([TABLE.results, id, ...day], versioned(result));
  if (!lost) {
    write.set(rankingKey(id, day, result), versioned({ hints, moves }));
  }
  // Counts are added to and never checked, so players do not get in each other's way.
  for (const key of countersOf(day, result)) write.sum(key, 1n);
  return write;
}

function withdraw(
  write: Deno.AtomicOperation,
  id: string,
  day: GameDay,
  result: Result,
): Deno.AtomicOperation {
  write.delete([TABLE.results, id, ...day]).delete(rankingKey(id, day, result));
  for (const key of countersOf(day, result)) write.sum(key, MINUS_ONE);
  return write;
}

function rankingKey(id: string, day: GameDay, result: Result): Deno.KvKey {
  return [TABLE.ranking, ...day, ...toKeyParts(placeOf(result, id))];
}

function countersOf(day: GameDay, result: Result): Deno.KvKey[] {
  const [score, tiebreak] = [scoreOf(result), tiebreakOf(result)];
  const { hints, moves } = result;
  const keys = [[TABLE.counts, ...day, score]];
  if (tiebreak) keys.push([TABLE.tiebreaks, ...day, score, tiebreak]);
  if (moves && !hints) keys.push([TABLE.moves, ...day, rankedMoves(moves)]);
  return keys;
}
