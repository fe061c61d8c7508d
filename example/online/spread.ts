// How a day's players are spread, in a sentence and in bars, with this one's place marked.
import { create, createBar } from "../page/dom.ts";
import type { Win } from "../page/events.ts";
import { GAMES } from "../rules/games.ts";
import { dropsIn } from "../rules/joining.ts";
import { bandOf, PAR_BANDS } from "../rules/par.ts";
import { formatNumber, say, TEXT } from "../rules/words.ts";
import type { Standings } from "../server/store/standings.ts";
import { isLossOnServer } from "./sync.ts";

/** A daily puzzle that was won, or else given up. */
export interface Ending extends Win {
  won: boolean;
}

interface Bar {
  label: string;
  players: number;
  isOwn: boolean;
}

/** More numbers of drops than this are put together in the last bar. */
const MAX_DROP_BARS = 6;

function playersIn(counts: { players: number }[]): number {
  return counts.reduce((sum, { players }) => sum + players, 0);
}

export function summaryOf(ending: Ending, standings: Standings): string {
  const { game, date, won, late } = ending;
  const count = playersIn(standings.counts) + (standings.hinted ?? 0);
  const sentences = [
    count ? say(TEXT.online.ranked, { count }) : TEXT.online.noneRanked,
  ];
  if (won && count > 0) sentences.push(comparisonOf(ending, standings));
  if (won && late) sentences.push(TEXT.online.lateWin);
  else if (won && isLossOnServer(game, date)) {
    sentences.push(TEXT.online.gaveUpFirst);
  }
  return sentences.join(" ");
}

function comparisonOf(win: Win, { counts, moveCounts }: Standings): string {
  if (win.hints > 0) return TEXT.online.hintedRank;
  const ownMoves = win.moves;
  if (moveCounts && ownMoves !== undefined) {
    const count = playersIn(moveCounts.filter(({ moves }) => moves < ownMoves));
    return count
      ? say(TEXT.online.fewerMoves, { count })
      : TEXT.online.noneFewerMoves;
  }
  const ownDrops = dropsIn(win.recipe);
  const count = playersIn(counts.filter(({ drops }) => drops < ownDrops));
  return count ? say(TEXT.online.ahead, { count }) : TEXT.online.noneAhead;
}

/** It goes by drops only on a day on which no win has a count of moves. */
export function spreadOf(ending: Ending, standings: Standings): HTMLElement[] {
  const { won, hints } = ending;
  const { moveCounts, hinted = 0, lost = 0 } = standings;
  const plainWin = won && hints === 0 ? ending : undefined;
  const bars = [
    ...moveCounts
      ? barsOfMoves(ending, standings, plainWin)
      : barsOfDrops(standings, plainWin),
    { label: TEXT.stats.hinted, players: hinted, isOwn: won && hints > 0 },
    { label: TEXT.stats.lost, players: lost, isOwn: !won },
  ];
  const most = Math.max(...bars.map(({ players }) => players));
  if (most === 0) return [];
  const list = create("ul", "");
  list.className = "bars";
  // A guest is not counted, and still sees where they would stand.
  for (const { label, players, isOwn } of bars) {
    if (players === 0 && !isOwn) continue;
    const row = createBar(label, formatNumber(players), players / most, isOwn);
    if (isOwn) row.append(create("mark", TEXT.online.you));
    list.append(row);
  }
  return moveCounts ? [create("h4", TEXT.stats.moves), list] : [list];
}

function barsOfMoves(
  { game, date }: Ending,
  { counts, moveCounts = [] }: Standings,
  own: Win | undefined,
): Bar[] {
  const { par } = GAMES.find(({ id }) => id === game)!.puzzleOn(date);
  const bandFor = (moves?: number) => bandOf({ moves, par });
  const bars = PAR_BANDS.map(({ label }, band) => ({
    label,
    players: playersIn(
      moveCounts.filter(({ moves }) => bandFor(moves) === band),
    ),
    isOwn: bandFor(own?.moves) === band,
  }));
  return [...bars, {
    label: TEXT.stats.uncounted,
    players: playersIn(counts) - playersIn(moveCounts),
    isOwn: own !== undefined && own.moves === undefined,
  }];
}

function barsOfDrops({ counts }: Standings, own: Win | undefined): Bar[] {
  const ownDrops = own ? dropsIn(own.recipe) : -1;
  return counts.slice(0, MAX_DROP_BARS).map(({ drops, players }, i) => {
    const isRest = i === MAX_DROP_BARS - 1 && counts.length > MAX_DROP_BARS;
    const message = isRest ? TEXT.online.dropsOrMore : TEXT.online.drops;
    return {
      label: say(message, { count: drops }),
      players: isRest ? playersIn(counts.slice(i)) : players,
      isOwn: isRest ? ownDrops >= drops : ownDrops === drops,
    };
  });
}
