// A player's history, one record a day, so that no value nears KV's 64 KiB.
import { GameHistory, MemoryStorage } from "@scope/cumi";
import { Hono } from "hono";
import type { Game } from "../../rules/games.ts";
import { joinDays, type SavedDay } from "../../rules/joining.ts";
import { isOfOtherRules } from "../../rules/other_rules.ts";
import type { Progress } from "../../rules/progress.ts";
import { signedIn } from "../accounts/sessions.ts";
import { Allowance } from "../http/allowance.ts";
import { addressOf } from "../http/guards.ts";
import { isObject, orRefuse, readBody, refuse } from "../http/input.ts";
import { fail } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import { livePlayer } from "../store/players.ts";
import {
  recordOf,
  type StoredDay,
  TABLE,
  versioned,
} from "../store/records.ts";
import { followHistory } from "../store/results.ts";
import { KEYS_PER_READ, retried, type Store } from "../store/store.ts";
import { readGame, readPuzzle } from "./days.ts";

export interface HistoryPage {
  entries: SavedDay[];
  /** Sent back as `revision`, it gives an empty page until something changes. */
  revision: string;
  /** The `from` of the next page, if there is one. */
  next?: string;
}

const MAX_DAYS_SENT = 100;
const MAX_DAY_BYTES = 16_384;
/** About what a day's key and record add to its JSON. */
const OVERHEAD_BYTES = 150;
const PAGE_SIZE = 200;

export function syncRoutes(services: Services): Hono {
  const { store, config, recentPages } = services;
  const space = Allowance.megabytesPerDay(config.rates.megabytes, "history");
  return new Hono()
    .get("/api/history/:game", async (c) => {
      const { id } = (await signedIn(c, services)).value;
      const game = readGame(c.req.param("game"));
      const from = c.req.query("from");
      if (from !== undefined) readPuzzle(game, from);
      const { versionstamp } = await store.get([TABLE.revisions, id, game.id]);
      const revision = versionstamp ?? "empty";
      const page = revision === c.req.query("revision")
        ? { entries: [] }
        : await readPage(store, [TABLE.days, id, game.id], from);
      return c.json({ ...page, revision } satisfies HistoryPage);
    })
    .post("/api/history/:game", async (c) => {
      const { id } = (await signedIn(c, services)).value;
      const game = readGame(c.req.param("game"));
      const body = await readBody(c);
      const entries = readEntries(game, body.entries);
      const pay = (bytes: number) =>
        space.spend(c, addressOf(c, config), bytes);
      const joined: SavedDay[] = [];
      // Ten days are also well within the 800 KiB of one atomic write.
      for (let i = 0; i < entries.length; i += KEYS_PER_READ) {
        const batch = entries.slice(i, i + KEYS_PER_READ);
        joined.push(...await mergeDays(store, id, game, batch, pay));
      }
      for (const { date } of joined.filter(({ late }) => !late)) {
        const { hasChanged } = await followHistory(store, id, [game.id, date]);
        if (hasChanged) recentPages.clear();
      }
      return body.reply === true
        ? c.json({ entries: joined })
        : c.body(null, 204);
    });
}

async function readPage(store: Store, prefix: Deno.KvKey, from = "") {
  const start = [...prefix, from];
  const days = await store.list<StoredDay>({ prefix, start }, PAGE_SIZE + 1);
  const entries = days.map((day): SavedDay => JSON.parse(recordOf(day)!.json));
  return {
    entries: entries.slice(0, PAGE_SIZE),
    next: entries[PAGE_SIZE]?.date,
  };
}

/** Checks all that was sent before any is stored, and gives one entry a day. */
function readEntries(game: Game, sent: unknown): SavedDay[] {
  if (!Array.isArray(sent) || sent.length > MAX_DAYS_SENT) {
    return refuse("entries", sent, `a list of at most ${MAX_DAYS_SENT}`);
  }
  for (const entry of sent) {
    if (!isObject(entry)) refuse("An entry", entry, "an object");
    readPuzzle(game, entry.date);
    // First, since checking the moves of a day takes the longer the more it has.
    checkSize(entry.date, entry.data);
  }
  const entries = orRefuse(() => checked(game, sent));
  for (const entry of entries) checkSize(entry.date, entry);
  return entries;
}

function checkSize(date: unknown, value: unknown): void {
  if (bytesOf(orRefuse(() => JSON.stringify(value))) > MAX_DAY_BYTES) {
    fail("too_large", `The entry for ${date} is over ${MAX_DAY_BYTES} bytes`);
  }
}

function bytesOf(json: string): number {
  return new TextEncoder().encode(json).length;
}

/** How much more room a day takes than it did. */
function growthOf(json: string, stored: string | undefined): number {
  const before = stored ? bytesOf(stored) : -OVERHEAD_BYTES;
  return Math.max(0, bytesOf(json) - before);
}

/** The library's merge checks each entry, and drops its stray fields. */
function checked({ id, validate }: Game, entries: SavedDay[]): SavedDay[] {
  const storage = new MemoryStorage();
  const history = new GameHistory<Progress>(id, { storage, validate });
  history.merge(entries);
  return history.list().entries;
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
function mergeDays(
  store: Store,
  id: string,
  game: Game,
  sent: SavedDay[],
  pay: (bytes: number) => void,
): Promise<SavedDay[]> {
  return retried(async () => {
    const player = await livePlayer(store, id);
    const revision = await store.get([TABLE.revisions, id, game.id]);
    const days = await store.getMany<StoredDay[]>(
      sent.map(({ date }) => [TABLE.days, id, game.id, date]),
    );
    const joined: SavedDay[] = [];
    const changes: { key: Deno.KvKey; json: string; growth: number }[] = [];
    for (const [i, day] of days.entries()) {
      const stored = recordOf(day)?.json;
      let entry = sent[i]!;
      if (stored && makesWay(game, JSON.parse(stored), entry)) {
        const key = [...day.key, day.versionstamp!];
        changes.push({
          key,
          json: stored,
          growth: growthOf(stored, undefined),
        });
      } else if (stored) entry = joinDays(JSON.parse(stored), entry);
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
