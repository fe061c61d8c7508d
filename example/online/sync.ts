// Keeps this browser's histories and the server's the same, and sends new results.
import {
  addDays,
  GameHistory,
  type HistoryEntry,
  type HistoryProblem,
  MemoryStorage,
} from "@scope/cumi";
import { emit, type Win } from "../page/events.ts";
import { type Game, GAMES, openHistory } from "../rules/games.ts";
import type { Progress } from "../rules/progress.ts";
import { formatDay, say, TEXT } from "../rules/words.ts";
import type { HistoryPage } from "../server/play/sync.ts";
import type { Receipt } from "../server/store/ranking.ts";
import { type ApiError, call, hasSession } from "./api.ts";
import { claimDevice, hasStoredGames, owner } from "./device.ts";
import { loadPlayer, player } from "./player.ts";

type Entry = HistoryEntry<Progress>;

/** A daily puzzle that was won, or else given up. */
export interface Ending extends Win {
  won: boolean;
}

/** What this page has settled with one account, for one game. */
interface Ledger {
  /** Of the last pull, if there was one. Empty if all must be fetched again. */
  revision?: string;
  /** Entries that the server has had, as JSON. */
  exchanged: Set<string>;
  /** Entries that it will never take, as JSON. */
  refused: Set<string>;
  /** Days whose result was sent, and the answer unless it was refused. */
  receipts: Map<string, Receipt | undefined>;
  /** Why some day of the last pull is on the server only. */
  unstored?: string;
  /** Why the server did not take some day or result. */
  refusal?: string;
}

const DAYS_PER_REQUEST = 100;
/** At up to three bytes each, within the server's limit on a body. */
const CHARACTERS_PER_REQUEST = 80_000;

const ledgers = new Map<string, Ledger>();
const unstoredEndings: Ending[] = [];
let queue: Promise<unknown> = Promise.resolve();

/** So that a result reaches the server even if this browser could not store it. */
export function noteEnding(ending: Ending): void {
  const game = GAMES.find(({ id }) => id === ending.game)!;
  const { entry } = openHistory(game).load(ending.date);
  if (!entry?.won && !entry?.lost) unstoredEndings.push(ending);
}

/** Whether the games here may be another player's. Nothing is synced while so. */
export function mustAskWhose(): boolean {
  if (!player || !hasSession()) return false;
  return (owner() ?? player.id) !== player.id &&
    (unstoredEndings.length > 0 || hasStoredGames());
}

export function isLossOnServer({ game, date }: Ending): boolean {
  if (!player) return false;
  return ledgerOf(player.id, game).receipts.get(date)?.lost === true;
}

/**
 * Sends what is new here, after fetching what is new there if `pull` is set. Gives
 * the reason, in words, if some day had to be left out. Load the player before a pull.
 */
export function sync({ pull }: { pull: boolean }): Promise<string | undefined> {
  const turn = queue.then(async () => {
    // Another tab may have signed out, and someone else may have signed in there.
    if (!pull) await loadPlayer();
    let trouble: string | undefined;
    for (const game of GAMES) {
      // A server that ends a session may have been restored from a backup, so what
      // it was sent before no longer counts.
      if (!player) return void ledgers.clear();
      if (mustAskWhose()) return;
      claimDevice(player.id);
      const ledger = ledgerOf(player.id, game.id);
      if (pull || ledger.revision === undefined) await pullDays(game, ledger);
      const { entries, problems } = openHistory(game).list();
      entries.push(...endingsMissingFrom(entries, game));
      const isNew = (entry: Entry) => {
        const json = JSON.stringify(entry);
        return !ledger.exchanged.has(json) && !ledger.refused.has(json);
      };
      await pushResults(game, ledger, entries);
      await pushDays(game, ledger, entries.filter(isNew));
      trouble ??= ledger.refusal ?? ledger.unstored ?? inWords(problems[0]);
    }
    return trouble;
  });
  // Nothing is marked as sent until it is, so the next turn makes up for a failed one.
  queue = turn.catch(() => {});
  return turn;
}

function ledgerOf(playerId: string, gameId: string): Ledger {
  const key = `${playerId} ${gameId}`;
  const ledger = ledgers.get(key) ??
    { exchanged: new Set(), refused: new Set(), receipts: new Map() };
  ledgers.set(key, ledger);
  return ledger;
}

function endingsMissingFrom(entries: Entry[], game: Game): Entry[] {
  const isStored = (date: string) =>
    entries.some((entry) => entry.date === date && (entry.won || entry.lost));
  return unstoredEndings
    .filter((ending) => ending.game === game.id && !isStored(ending.date))
    .map(({ date, won, late, recipe, hints }) => {
      const data = { recipe, hints, undo: [] };
      return won
        ? { date, won, late, data }
        : { date, won, lost: true, late, data };
    });
}

async function pullDays(game: Game, ledger: Ledger): Promise<void> {
  const read = (query: string) =>
    call<HistoryPage<Progress>>("GET", `${pathOf("history", game)}?${query}`);
  const first = await read(`revision=${ledger.revision ?? ""}`);
  const entries = [...first.entries];
  for (let page = first; page.next;) {
    page = await read(`from=${page.next}`);
    entries.push(...page.entries);
  }
  if (first.revision !== ledger.revision && hasLostDays(entries, ledger)) {
    ledger.exchanged.clear();
    ledger.receipts.clear();
  }
  for (const entry of entries) ledger.exchanged.add(JSON.stringify(entry));
  ledger.unstored = store(game, entries);
  // The first page's, so that a change made during the others is fetched next time.
  ledger.revision = ledger.unstored ? "" : first.revision;
}

/** Whether the server lacks a result that it has had, as it does once a backup is restored. */
function hasLostDays(allOnServer: Entry[], { exchanged }: Ledger): boolean {
  const server = new GameHistory("server", { storage: new MemoryStorage() });
  server.merge(allOnServer);
  return server.merge([...exchanged].map((json) => JSON.parse(json))).merged >
    0;
}

/** Merges day by day, so that a bad one stops no other. Gives the first fault. */
function store(game: Game, entries: Entry[]): string | undefined {
  const history = openHistory(game);
  if (!history.persistent) return TEXT.online.storageFailed;
  let fault: string | undefined;
  let changes = 0;
  for (const entry of entries) {
    try {
      const { merged, problems } = history.merge([entry]);
      changes += merged;
      fault ??= inWords(problems[0]);
    } catch {
      fault ??= about(entry.date, TEXT.online.dayUnreadable);
    }
  }
  if (changes > 0) emit("synced");
  return fault;
}

/** Halves a batch that is too large or refused, so one bad day holds up no other. */
async function pushDays(game: Game, ledger: Ledger, entries: Entry[]) {
  if (entries.length === 0) return;
  const fits = entries.length <= DAYS_PER_REQUEST &&
    JSON.stringify(entries).length <= CHARACTERS_PER_REQUEST;
  const { date } = entries[0]!;
  const refusal = fits
    ? await call<undefined>("POST", pathOf("history", game), { entries })
      .catch((error) => refusalOf(date, error))
    : about(date, TEXT.online.dayTooLarge);
  if (refusal && entries.length > 1) {
    const half = Math.ceil(entries.length / 2);
    await pushDays(game, ledger, entries.slice(0, half));
    await pushDays(game, ledger, entries.slice(half));
    return;
  }
  ledger.refusal ??= refusal;
  const sent = refusal ? ledger.refused : ledger.exchanged;
  for (const entry of entries) sent.add(JSON.stringify(entry));
  // A backup from just before this would have the revision of the last pull.
  if (!refusal) ledger.revision = "";
}

async function pushResults(game: Game, ledger: Ledger, entries: Entry[]) {
  const yesterday = addDays(new Date(), -1, { timeZone: game.timeZone });
  for (const { date, won, lost, late, data: { recipe, hints } } of entries) {
    const counts = (won || lost) && !late && date >= yesterday;
    if (!counts || ledger.receipts.has(date)) continue;
    const path = `${pathOf("results", game)}/${date}`;
    const result = won ? { recipe, hints } : { lost };
    try {
      ledger.receipts.set(date, await call<Receipt>("POST", path, result));
    } catch (error) {
      const refusal = refusalOf(date, error as ApiError);
      ledger.refusal ??= refusal;
      ledger.receipts.set(date, undefined);
    }
  }
}

/** Why a day was refused for good. An error that may pass is thrown again. */
function refusalOf(date: string, error: ApiError): string {
  if (error.code === "too_large") return about(date, TEXT.online.dayTooLarge);
  if (error.code === "day_closed") return about(date, TEXT.online.dayClosed);
  if (error.code === "invalid") return about(date, TEXT.online.dayRefused);
  throw error;
}

function inWords(problem?: HistoryProblem): string | undefined {
  if (!problem) return undefined;
  const { kind, date } = problem;
  if (kind === "damaged") return about(date!, TEXT.online.dayDamaged);
  if (kind === "newer") return about(date!, TEXT.online.dayNewer);
  return TEXT.online.storageFailed;
}

function about(date: string, message: string): string {
  return say(message, { date: formatDay(date, { dateStyle: "long" }) });
}

function pathOf(route: string, game: Game): string {
  return `${route}/${encodeURIComponent(game.id)}`;
}
