// Keeps this browser's histories and the server's the same, and sends new results.
// A day here is sent as it is. The server joins it with its own, and that one is taken.
import { type Game, GAMES } from "../rules/games.ts";
import { isFinished, type SavedDay } from "../rules/joining.ts";
import { TEXT } from "../rules/words.ts";
import { ApiError, hasSession } from "./api.ts";
import {
  claimBoard,
  hasHadOwner,
  playerAtBoard,
  releaseBoard,
} from "./device.ts";
import { pullDays, pushDays, pushResults } from "./exchange.ts";
import { Ledger } from "./ledger.ts";
import { listDays } from "./local_days.ts";
import { loadPlayer, mustAskWhose, player } from "./player.ts";
import { type GameState, reconcile } from "./reconcile.ts";

/** Another round sends the moves that were made during the last one. */
const MAX_ROUNDS = 3;

export interface SyncOutcome {
  /** Whether every day is the same here as on the server, and every result is sent. */
  isInSync: boolean;
  /** Why some day was left out, in words. */
  trouble?: string;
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
  return player !== undefined && ledgerOf(player.id, game).isOnServer(day);
}

export function isLossOnServer(gameId: string, date: string): boolean {
  const receipt = ledgers.get(`${player?.id} ${gameId}`)?.receipts.get(date);
  return typeof receipt === "object" && receipt.lost === true;
}

function ledgerOf(playerId: string, game: Game): Ledger {
  const key = `${playerId} ${game.id}`;
  const ledger = ledgers.get(key) ?? new Ledger(game);
  ledgers.set(key, ledger);
  return ledger;
}

async function syncGames(pull: boolean): Promise<SyncOutcome> {
  // Another tab may have signed out, and someone else may have signed in there.
  await loadPlayer();
  // A server that ends a session may have been restored from a backup, so what it
  // was sent before no longer counts.
  if (!player) ledgers.clear();
  else if (!hasHadOwner() && await wouldChangeResults(player.id)) {
    releaseBoard();
  }
  if (!player || !hasSession() || mustAskWhose()) return { isInSync: false };
  const { id } = player;
  const troubles: string[] = claimBoard(id) ? [] : [TEXT.online.storageFailed];
  for (const game of GAMES) await syncGame(game, id, pull);
  // With no wait between the games, so that the outcome holds for all of them at once.
  const states = GAMES.map((game) => stateOf(game, id));
  troubles.push(...states.flatMap(({ faults }) => faults));
  const isInSync = states.every(isAllSent) && troubles.length === 0;
  return { isInSync, trouble: troubles[0] };
}

/** A device's first account takes its games unasked, but not at the cost of a result. */
async function wouldChangeResults(playerId: string): Promise<boolean> {
  for (const game of GAMES) {
    const ledger = ledgerOf(playerId, game);
    await pullDays(ledger);
    const changesResult = (day: SavedDay): boolean => {
      const theirs = ledger.days.on(day.date);
      return isFinished(theirs) && ledger.days.lack(day);
    };
    if (listDays(game).entries.some(changesResult)) return true;
  }
  return false;
}

async function syncGame(game: Game, playerId: string, pull: boolean) {
  const ledger = ledgerOf(playerId, game);
  if (pull || ledger.revision === undefined) await pullDays(ledger);
  let state = stateOf(game, playerId);
  try {
    for (let round = 0; round < MAX_ROUNDS && !isAllSent(state); round++) {
      await pushDays(ledger, state.unsent, { earlier: false });
      await pushDays(ledger, state.unsentEarlier, { earlier: true });
      state = stateOf(game, playerId);
    }
  } catch (error) {
    // Results have an allowance of their own.
    if ((error as ApiError).code === "daily_limit") {
      await pushResults(ledger, state.days);
    }
    throw error;
  }
  // After the days, so that a win is ranked by the count that every device has.
  await pushResults(ledger, state.days);
}

function stateOf(game: Game, playerId: string): GameState {
  // The player may have signed out while a call was under way.
  if (playerAtBoard() !== playerId) throw new ApiError("signed_out");
  return reconcile(ledgerOf(playerId, game));
}

function isAllSent({ unsent, unsentEarlier }: GameState): boolean {
  return unsent.length + unsentEarlier.length === 0;
}
