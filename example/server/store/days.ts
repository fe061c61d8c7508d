// A player's history in the store: one record a day, so that no value nears KV's 64 KiB.
import type { Game } from "../../rules/games.ts";
import { joinDays, type SavedDay } from "../../rules/joining.ts";
import { isOfOtherRules } from "../../rules/other_rules.ts";
import { livePlayer } from "./players.ts";
import { recordOf, type StoredDay, TABLE, versioned } from "./records.ts";
import { retried, type Store } from "./store.ts";

/** About what a day's key and record add to its JSON. */
const OVERHEAD_BYTES = 150;

/** Whose days are written. Those of earlier rules have keys of their own. */
export interface Destination {
  id: string;
  game: Game;
  areEarlier: boolean;
}

export function bytesOf(json: string): number {
  return new TextEncoder().encode(json).length;
}

/** How much more room a day takes than it did. */
function growthOf(json: string, stored: string | undefined): number {
  const before = stored ? bytesOf(stored) : -OVERHEAD_BYTES;
  return Math.max(0, bytesOf(json) - before);
}

/** A day of earlier rules is kept beside the new puzzle's, since it still counts. */
function makesWay(game: Game, stored: SavedDay, sent: SavedDay): boolean {
  const puzzle = game.puzzleOn(sent.date);
  return isOfOtherRules(stored.data, puzzle) &&
    !isOfOtherRules(sent.data, puzzle);
}

/**
 * Gives the days as they are now stored. `pay` may refuse the bytes that they would
 * add, and gets back any that are not stored.
 */
export function mergeDays(
  store: Store,
  { id, game, areEarlier }: Destination,
  sent: SavedDay[],
  pay: (bytes: number) => void,
): Promise<SavedDay[]> {
  return retried(async () => {
    const player = await livePlayer(store, id);
    const revision = await store.get([TABLE.revisions, id, game.id]);
    const days = await store.getMany<StoredDay[]>(
      sent.map((
        { date },
      ) => [TABLE.days, id, game.id, date, ...areEarlier ? ["earlier"] : []]),
    );
    const joined: SavedDay[] = [];
    const changes: { key: Deno.KvKey; json: string; growth: number }[] = [];
    for (const [i, day] of days.entries()) {
      const stored = recordOf(day)?.json;
      let entry = sent[i]!;
      if (stored) {
        const held: SavedDay = JSON.parse(stored);
        if (!areEarlier && makesWay(game, held, entry)) {
          const key = [...day.key, day.versionstamp!];
          const growth = growthOf(stored, undefined);
          changes.push({ key, json: stored, growth });
        } else entry = joinDays(held, entry);
      }
      const json = JSON.stringify(entry);
      if (json !== stored) {
        changes.push({ key: day.key, json, growth: growthOf(json, stored) });
      }
      joined.push(entry);
    }
    if (changes.length === 0) return joined;
    const bytes = changes.reduce((sum, { growth }) => sum + growth, 0);
    pay(bytes);
    let ok = false;
    try {
      ok = await store.write((write) => {
        for (const { key, json } of changes) {
          write.set(key, versioned({ json }));
        }
        return write.check(player, revision).set(revision.key, versioned({}));
      });
    } finally {
      if (!ok) pay(-bytes);
    }
    return ok ? joined : undefined;
  });
}
