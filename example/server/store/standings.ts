// How everyone did on a day: the counts, and one page of the leaderboard.
import { refuse } from "../http/input.ts";
import {
  fromKeyParts,
  type GameDay,
  HINTED,
  LOST,
  type Place,
  type Result,
  toKeyParts,
} from "./places.ts";
import type { Player } from "./players.ts";
import { recordOf, TABLE } from "./records.ts";
import { KEYS_PER_READ, type Store } from "./store.ts";

export interface Leader extends Pick<Result, "drops" | "hints" | "moves"> {
  rank: number;
  id: string;
  /** `null` if an admin has hidden it. */
  name: string | null;
}

export interface Standings {
  /** How many players won without hints in each number of drops, the fewest first. */
  counts: { drops: number; players: number }[];
  /** The same for each number of moves, if any of those wins has a count. */
  moveCounts?: { moves: number; players: number }[];
  /** How many won with hints, if any did. */
  hinted?: number;
  /** How many gave up, if any did. */
  lost?: number;
  /** One page of the winners. */
  leaders: Leader[];
  /** The cursor of the next page, if there is one. */
  next?: string;
}

type Row = Place & Pick<Result, "hints" | "moves">;

/** How many players there are for each last part of a counter's key, in its order. */
type Tally<Part> = { part: Part; players: number }[];

/** So that the names of a page take one read. */
const PAGE_SIZE = KEYS_PER_READ;

/** It reads counters, and never the players who are ahead of the page. */
export async function readStandings(
  store: Store,
  day: GameDay,
  cursor?: string,
): Promise<Standings> {
  const [byScore, byMoves, { rows, next }] = await Promise.all([
    readTally<number>(store, { prefix: [TABLE.counts, ...day] }),
    readTally<number>(store, { prefix: [TABLE.moves, ...day] }),
    readPage(store, day, cursor),
  ]);
  const [byTiebreak, players] = await Promise.all([
    readTiebreaks(store, day, rows),
    store.getMany<Player[]>(rows.map(({ id }) => [TABLE.players, id])),
  ]);
  const rankOf = ({ score, tiebreak }: Place): number =>
    1 + playersWhere(byScore, (other) => other < score) +
    playersWhere(
      byTiebreak.get(score)!,
      (other) => tiebreak === undefined || other < tiebreak,
    );
  const leaders = rows.flatMap((row, i) => {
    const player = recordOf(players[i]!);
    if (!player) return [];
    const { id, score, hints, moves } = row;
    const name = player.hidden ? null : player.name;
    return { rank: rankOf(row), id, name, drops: score % HINTED, hints, moves };
  });
  return {
    counts: byScore.filter(({ part }) => part < HINTED)
      .map(({ part, players }) => ({ drops: part, players })),
    moveCounts: byMoves.length > 0
      ? byMoves.map(({ part, players }) => ({ moves: part, players }))
      : undefined,
    hinted: playersWhere(byScore, (score) => score >= HINTED && score < LOST) ||
      undefined,
    lost: playersWhere(byScore, (score) => score >= LOST) || undefined,
    leaders,
    next,
  };
}

function playersWhere<Part>(
  tally: Tally<Part>,
  isCounted: (part: Part) => boolean,
): number {
  return tally.filter(({ part }) => isCounted(part))
    .reduce((sum, { players }) => sum + players, 0);
}

async function readTally<Part>(
  store: Store,
  range: Deno.KvListSelector,
): Promise<Tally<Part>> {
  const entries = await store.list<Deno.KvU64>(range);
  return entries.map(({ key, value }) => ({
    part: key.at(-1) as Part,
    players: Number(value.value),
  })).filter(({ players }) => players > 0);
}

/** For each score on the page, the tally within it, as far as its last row there. */
async function readTiebreaks(store: Store, day: GameDay, rows: Row[]) {
  const lastOfScore = new Map(rows.map((row) => [row.score, row.tiebreak]));
  const tallies = [...lastOfScore].map(async ([score, last]) => {
    const prefix = [TABLE.tiebreaks, ...day, score];
    const range = last ? { prefix, end: [...prefix, last] } : { prefix };
    return [score, await readTally<string>(store, range)] as const;
  });
  return new Map(await Promise.all(tallies));
}

/** A cursor is the place of its page's first row. */
async function readPage(store: Store, day: GameDay, cursor = "0_0_") {
  const [, score, tiebreak, time, id = ""] =
    /^(\d{1,9})_(?:(\d\d-\d{3})_)?(\d{1,15})_([\w-]{0,36})$/.exec(cursor) ??
      refuse("The cursor", cursor, "the `next` of an earlier page");
  const first = { score: Number(score), tiebreak, time: Number(time), id };
  const prefix = [TABLE.ranking, ...day];
  const entries = await store.list<Pick<Result, "hints" | "moves">>(
    { prefix, start: [...prefix, ...toKeyParts(first)] },
    PAGE_SIZE + 1,
  );
  const rows = entries.map(({ key, value: { hints, moves } }): Row => ({
    ...fromKeyParts(key.slice(prefix.length)),
    hints,
    moves,
  }));
  const next = rows[PAGE_SIZE];
  return {
    rows: rows.slice(0, PAGE_SIZE),
    next: next && toKeyParts(next).join("_"),
  };
}
