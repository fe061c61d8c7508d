// The store's keys, and the version that its records carry.
import { fail } from "../http/refusal.ts";

const VERSION = 1;

/** The first part of each key, and the parts that follow it. */
export const TABLE = {
  /** Nothing. */
  secret: "secret",
  /** Nothing. Written to learn whether the store takes writes. */
  health: "health",
  /** Player. */
  players: "players",
  /** Provider, subject. */
  logins: "logins",
  /** Player, session. */
  sessions: "sessions",
  /** Player, game, date. */
  results: "results",
  /** Game, date, and a place as places.ts writes it: the leaderboard, in its order. */
  ranking: "ranking",
  /** Game, date, score. This and the next two are KV's counters, and have no version. */
  counts: "counts",
  /** Game, date, score, tiebreak. */
  tiebreaks: "tiebreaks",
  /** Game, date, moves: the wins without hints. */
  moves: "moves",
  /** Player, game, date. A day that is kept apart, as one of earlier rules, has one more part. */
  days: "days",
  /** Player, game. Written with every change to those days. */
  revisions: "revisions",
  /** Player. There while a deleted account's data is being erased. */
  erasures: "erasures",
} as const;

/** As text, since KV's own form of a list of numbers can be 4.5 times its JSON. */
export interface StoredDay {
  json: string;
}

export function versioned<T extends object>(record: T): T {
  return { ...record, version: VERSION };
}

/** An entry's record. One of another version is neither used nor written over. */
export function recordOf<T>(
  { key, value }: Deno.KvEntryMaybe<T>,
): T | undefined {
  if (value === null) return undefined;
  const { version } = value as { version?: number };
  if (version === VERSION) return value;
  const table = String(key[0]);
  return fail(
    "store_version",
    `A record in ${table} has version ${version}, expected ${VERSION}`,
  );
}
