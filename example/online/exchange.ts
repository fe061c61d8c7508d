// The requests that carry a game's days and results to the server, and its days back.
import { addDays } from "@scope/cumi";
import { isEarlier } from "../page/earlier_days.ts";
import type { Game } from "../rules/games.ts";
import {
  isFinished,
  isPossibleCount,
  type SavedDay,
} from "../rules/joining.ts";
import { effortOf } from "../rules/moves.ts";
import { TEXT } from "../rules/words.ts";
import type { HistoryPage } from "../server/play/sync.ts";
import type { Receipt } from "../server/store/results.ts";
import { type ApiError, call } from "./api.ts";
import type { Ledger } from "./ledger.ts";
import { aboutDay } from "./refusals.ts";

const DAYS_PER_REQUEST = 100;
/** At up to three bytes each, within the server's limit on a body. */
const CHARACTERS_PER_REQUEST = 80_000;

export async function pullDays(game: Game, ledger: Ledger): Promise<void> {
  const read = (query: string) =>
    call<HistoryPage>("GET", `${pathOf("history", game)}?${query}`);
  const first = await read(`revision=${ledger.revision ?? ""}`);
  if (first.revision === ledger.revision) return;
  const days = [...first.entries];
  for (let page = first; page.next;) {
    page = await read(`from=${page.next}`);
    days.push(...page.entries);
  }
  ledger.notePulled(days.filter((day) => !isEarlier(game, day)));
  ledger.earlierDays = days.filter((day) => isEarlier(game, day));
  // The first page's, so that a change made during the others is fetched next time.
  ledger.revision = first.revision;
}

/** Halves a batch that is too large or refused, so one bad day holds up no other. */
export async function pushDays(
  game: Game,
  ledger: Ledger,
  entries: SavedDay[],
): Promise<void> {
  const refusal = await offerDays(game, ledger, entries);
  if (!refusal) return;
  if (entries.length === 1) return ledger.noteRefused(entries[0]!, refusal);
  const half = Math.ceil(entries.length / 2);
  await pushDays(game, ledger, entries.slice(0, half));
  await pushDays(game, ledger, entries.slice(half));
}

/** Gives the reason, if the server will not take them together. */
async function offerDays(
  game: Game,
  ledger: Ledger,
  entries: SavedDay[],
): Promise<string | undefined> {
  const { date } = entries[0]!;
  const fits = entries.length <= DAYS_PER_REQUEST &&
    JSON.stringify(entries).length <= CHARACTERS_PER_REQUEST;
  if (!fits) return aboutDay(date, TEXT.online.dayTooLarge);
  try {
    const path = pathOf("history", game);
    const body = { entries, reply: true };
    const reply = await call<{ entries: SavedDay[] }>("POST", path, body);
    ledger.noteExchanged(entries, reply.entries);
    // A backup from just before this would have the revision of the last pull.
    ledger.revision = "";
  } catch (error) {
    return refusalOf(date, error as ApiError);
  }
}

/** Sends each result that can count, and was not sent before. */
export async function pushResults(
  game: Game,
  ledger: Ledger,
  days: SavedDay[],
): Promise<void> {
  const yesterday = addDays(new Date(), -1, { timeZone: game.timeZone });
  for (const day of days) {
    const { date, late } = day;
    const counts = isFinished(day) && !late && date >= yesterday;
    if (!counts || ledger.receipts.has(date)) continue;
    const path = `${pathOf("results", game)}/${date}`;
    const receipt = await call<Receipt>("POST", path, resultOf(game, day))
      .catch((error) => refusalOf(date, error));
    ledger.receipts.set(date, receipt);
  }
}

function resultOf(game: Game, { date, won, data }: SavedDay): object {
  if (!won) return { lost: true };
  const { moves, drops, hints } = effortOf(game.puzzleOn(date), data);
  // A count that was read from a trail may be off, and must not cost the win its rank.
  const isSound = moves !== undefined && isPossibleCount(moves, drops);
  return { recipe: data.recipe, hints, moves: isSound ? moves : undefined };
}

/** Why a day was refused for good. An error that may pass is thrown again. */
function refusalOf(date: string, error: ApiError): string {
  const { code } = error;
  if (code === "too_large") return aboutDay(date, TEXT.online.dayTooLarge);
  if (code === "day_closed") return aboutDay(date, TEXT.online.dayClosed);
  if (code === "invalid") return aboutDay(date, TEXT.online.dayRefused);
  throw error;
}

function pathOf(route: string, game: Game): string {
  return `${route}/${encodeURIComponent(game.id)}`;
}
