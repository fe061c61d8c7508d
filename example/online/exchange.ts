// The requests that carry a game's days and results to the server, and its days back.
import { addDays } from "@scope/cumi";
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

/** Whether some days were played under earlier rules. The server keeps those apart. */
interface Kind {
  earlier: boolean;
}

export async function pullDays(ledger: Ledger): Promise<void> {
  const read = (query: string) =>
    call<HistoryPage>("GET", `${pathOf("history", ledger.game)}?${query}`);
  const first = await read(`revision=${ledger.revision ?? ""}`);
  if (first.revision === ledger.revision) return;
  const days = [...first.entries];
  for (let page = first; page.next;) {
    page = await read(`from=${page.next}`);
    days.push(...page.entries);
  }
  ledger.notePulled(days);
  // The first page's, so that a change made during the others is fetched next time.
  ledger.revision = first.revision;
}

/** Halves a batch that is too large or refused, so one bad day holds up no other. */
export async function pushDays(
  ledger: Ledger,
  entries: SavedDay[],
  kind: Kind,
): Promise<void> {
  if (entries.length === 0) return;
  const server = kind.earlier ? ledger.earlierDays : ledger.days;
  const answer = await offerDays(ledger.game, entries, kind);
  if (typeof answer !== "string") {
    server.noteExchanged(entries, answer);
    // A backup from just before this would have the revision of the last pull.
    ledger.revision = "";
  } else if (entries.length === 1) {
    server.noteRefused(entries[0]!, answer);
  } else {
    const half = Math.ceil(entries.length / 2);
    await pushDays(ledger, entries.slice(0, half), kind);
    await pushDays(ledger, entries.slice(half), kind);
  }
}

/** Gives the days as the server has joined them, or why it will not take them together. */
async function offerDays(
  game: Game,
  entries: SavedDay[],
  { earlier }: Kind,
): Promise<SavedDay[] | string> {
  const { date } = entries[0]!;
  const fits = entries.length <= DAYS_PER_REQUEST &&
    JSON.stringify(entries).length <= CHARACTERS_PER_REQUEST;
  if (!fits) return aboutDay(date, TEXT.online.dayTooLarge);
  const body = { entries, earlier, reply: true };
  return await call<{ entries: SavedDay[] }>(
    "POST",
    pathOf("history", game),
    body,
  )
    .then((reply) => reply.entries, (error) => refusalOf(date, error));
}

/** Sends each result that can count, and was not sent before. */
export async function pushResults(
  { game, receipts }: Ledger,
  days: SavedDay[],
): Promise<void> {
  const yesterday = addDays(new Date(), -1, { timeZone: game.timeZone });
  for (const day of days) {
    const { date, late } = day;
    const counts = isFinished(day) && !late && date >= yesterday;
    if (!counts || receipts.has(date)) continue;
    const path = `${pathOf("results", game)}/${date}`;
    const receipt = await call<Receipt>("POST", path, resultOf(game, day))
      .catch((error) => refusalOf(date, error));
    receipts.set(date, receipt);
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
