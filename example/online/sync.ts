// Keeps this browser's histories and the server's the same, and sends new results.
// A day here is sent as it is. The server joins it with its own, and that one is taken.
import type { HistoryProblem } from "@scope/cumi";
import { keepAside } from "../page/earlier_days.ts";
import { emit } from "../page/events.ts";
import { historyOf } from "../page/storage.ts";
import { type Game, GAMES } from "../rules/games.ts";
import { isSameDay, joinDays, type SavedDay } from "../rules/joining.ts";
import { TEXT } from "../rules/words.ts";
import { ApiError } from "./api.ts";
import { claimBoard, playerAtBoard } from "./device.ts";
import { pullDays, pushDays, pushResults } from "./exchange.ts";
import { Ledger } from "./ledger.ts";
import { type History, listDays, putDay } from "./local_days.ts";
import { loadPlayer, mustAskWhose, player } from "./player.ts";
import { aboutDay } from "./refusals.ts";

/** Another round sends the moves that were made during the last one. */
const MAX_ROUNDS = 3;

export interface SyncOutcome {
  /** Whether every day is the same here as on the server, and every result is sent. */
  isInSync: boolean;
  /** Why some day was left out, in words. */
  trouble?: string;
}

interface GameState {
  days: SavedDay[];
  /** The days that have something which the server lacks, and may yet take. */
  unsent: SavedDay[];
  faults: string[];
}

const ledgers = new Map<string, Ledger>();
let queue: Promise<unknown> = Promise.resolve();

/** Sends what is new here, after fetching what is new there if `pull` is set. */
export function sync({ pull }: { pull: boolean }): Promise<SyncOutcome> {
  const turn = queue.then(() => syncGames(pull));
  // Nothing is marked as sent until it is, so the next turn makes up for a failed one.
  queue = turn.catch(() => {});
  return turn;
}

/** Whether the server had all of a day at the last sync. */
export function isOnServer(game: Game, day: SavedDay): boolean {
  return player !== undefined && ledgerOf(player.id, game.id).isOnServer(day);
}

export function isLossOnServer(gameId: string, date: string): boolean {
  const receipt = player && ledgerOf(player.id, gameId).receipts.get(date);
  return typeof receipt === "object" && receipt.lost === true;
}

async function syncGames(pull: boolean): Promise<SyncOutcome> {
  // Another tab may have signed out, and someone else may have signed in there.
  await loadPlayer();
  // A server that ends a session may have been restored from a backup, so what it
  // was sent before no longer counts.
  if (!player) ledgers.clear();
  if (!player || mustAskWhose()) return { isInSync: false };
  const { id } = player;
  const troubles: string[] = claimBoard(id) ? [] : [TEXT.online.storageFailed];
  for (const game of GAMES) await syncGame(game, id, pull);
  // With no wait between the games, so that the outcome holds for all of them at once.
  const states = GAMES.map((game) => reconcile(game, id));
  troubles.push(...states.flatMap(({ faults }) => faults));
  const isAllSent = states.every(({ unsent }) => unsent.length === 0);
  return { isInSync: isAllSent && troubles.length === 0, trouble: troubles[0] };
}

async function syncGame(game: Game, playerId: string, pull: boolean) {
  const ledger = ledgerOf(playerId, game.id);
  if (pull || ledger.revision === undefined) await pullDays(game, ledger);
  let state = reconcile(game, playerId);
  try {
    for (let round = 0; round < MAX_ROUNDS && state.unsent.length; round++) {
      await pushDays(game, ledger, state.unsent);
      state = reconcile(game, playerId);
    }
  } catch (error) {
    // Results have an allowance of their own.
    if ((error as ApiError).code === "daily_limit") {
      await pushResults(game, ledger, state.days);
    }
    throw error;
  }
  // After the days, so that a win is ranked by the count that every device has.
  await pushResults(game, ledger, state.days);
}

function ledgerOf(playerId: string, gameId: string): Ledger {
  const key = `${playerId} ${gameId}`;
  const ledger = ledgers.get(key) ?? new Ledger();
  ledgers.set(key, ledger);
  return ledger;
}

/** Stores the server's days, but over none that is still to be sent. */
function reconcile(game: Game, playerId: string): GameState {
  // The player may have signed out while a call was under way.
  if (playerAtBoard() !== playerId) throw new ApiError("signed_out");
  const ledger = ledgerOf(playerId, game.id);
  const history = historyOf(game);
  const { entries, problems } = listDays(game);
  const days = new Map(entries.map((day) => [day.date, day]));
  const isUnsent = (day: SavedDay) =>
    !ledger.isOnServer(day) && !ledger.refusalOf(day);

  const faults = ledger.refusalsOf(entries);
  if (!history.persistent) faults.push(TEXT.online.storageFailed);
  let hasChanged = false;
  for (const theirs of ledger.daysOnServer) {
    const ours = days.get(theirs.date);
    if (isSameDay(theirs, ours) || (ours && isUnsent(ours))) continue;
    const day = ours && ledger.refusalOf(ours)
      ? joinDays(theirs, ours)
      : theirs;
    const fault = store(history, day);
    if (fault) faults.push(fault);
    else days.set(day.date, day);
    hasChanged ||= !fault && !isSameDay(day, ours);
  }
  try {
    for (const day of ledger.earlierDays) {
      hasChanged = keepAside(game, day) || hasChanged;
    }
  } catch {
    faults.push(TEXT.online.storageFailed);
  }
  if (hasChanged) emit("synced");
  faults.push(...problems.map(inWords));
  const all = [...days.values()];
  return { days: all, unsent: all.filter(isUnsent), faults };
}

/** Gives the fault, if it could not. */
function store(history: History, day: SavedDay): string | undefined {
  try {
    const problem = putDay(history, day);
    return problem && inWords(problem);
  } catch {
    return aboutDay(day.date, TEXT.online.dayUnreadable);
  }
}

function inWords({ kind, date }: HistoryProblem): string {
  if (kind === "damaged") return aboutDay(date!, TEXT.online.dayDamaged);
  if (kind === "newer") return aboutDay(date!, TEXT.online.dayNewer);
  return TEXT.online.storageFailed;
}
