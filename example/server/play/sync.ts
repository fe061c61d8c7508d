// The routes that carry a player's history.
import { GameHistory, MemoryStorage } from "@scope/cumi";
import { Hono } from "hono";
import { type Game, underAnyRules } from "../../rules/games.ts";
import type { SavedDay } from "../../rules/joining.ts";
import type { Progress } from "../../rules/progress.ts";
import { signedIn } from "../accounts/sessions.ts";
import { Allowance } from "../http/allowance.ts";
import { addressOf } from "../http/guards.ts";
import { isObject, orRefuse, readBody, refuse } from "../http/input.ts";
import { fail } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import { bytesOf, mergeDays } from "../store/days.ts";
import { recordOf, type StoredDay, TABLE } from "../store/records.ts";
import { followHistory } from "../store/results.ts";
import { KEYS_PER_READ, type Store } from "../store/store.ts";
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
      const areEarlier = body.earlier === true;
      const entries = readEntries(
        areEarlier ? underAnyRules(game) : game,
        body.entries,
      );
      const pay = (bytes: number) =>
        space.spend(c, addressOf(c, config), bytes);
      const joined: SavedDay[] = [];
      // Ten days are also well within the 800 KiB of one atomic write.
      for (let i = 0; i < entries.length; i += KEYS_PER_READ) {
        const batch = entries.slice(i, i + KEYS_PER_READ);
        joined.push(
          ...await mergeDays(store, { id, game, areEarlier }, batch, pay),
        );
      }
      for (
        const { date } of joined.filter(({ late }) => !late && !areEarlier)
      ) {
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

/** The library's merge checks each entry, and drops its stray fields. */
function checked({ id, validate }: Game, entries: SavedDay[]): SavedDay[] {
  const storage = new MemoryStorage();
  const history = new GameHistory<Progress>(id, { storage, validate });
  history.merge(entries);
  return history.list().entries;
}
