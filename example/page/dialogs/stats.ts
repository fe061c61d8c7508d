import { addDays, type GameHistory, type HistoryEntry } from "@scope/cumi";
import { type Game, GAMES, todayOf, underAnyRules } from "../../rules/games.ts";
import { effortOf } from "../../rules/moves.ts";
import { bandOf, PAR_BANDS } from "../../rules/par.ts";
import { outcomeOf, type Progress } from "../../rules/progress.ts";
import { formatDay, formatNumber, say, TEXT } from "../../rules/words.ts";
import { addressOf } from "../address.ts";
import {
  byId,
  create,
  createBar,
  isOpen,
  openDialog,
  setText,
} from "../dom.ts";
import { isEarlier, wholeHistoryOf } from "../earlier_days.ts";
import { historyOf, onChangeElsewhere } from "../storage.ts";
import { streakAtStake } from "../streak.ts";
import { setUpAfresh } from "./afresh.ts";
import { setUpBackup } from "./backup.ts";

/** A band of par for unaided wins whose moves are known, or another kind of result. */
type Bar = number | "uncounted" | "hinted" | "lost";

const BARS: [key: Bar, label: string][] = [
  ...PAR_BANDS.map(({ label }, band): [number, string] => [band, label]),
  ["uncounted", TEXT.stats.uncounted],
  ["hinted", TEXT.stats.hinted],
  ["lost", TEXT.stats.lost],
];

/** `openDate` is the day on the board, if there is one. */
export function setUpStats(game: Game, openDate?: string): void {
  const open = (): void => {
    showStats(game, openDate);
    const count = historyOf(underAnyRules(game)).list().problems.length;
    setText(
      "stats-status",
      count ? say(TEXT.history.unreadable, { count }) : "",
    );
    openDialog("stats");
  };
  byId("open-stats").onclick = open;
  byId("see-stats").onclick = open;
  onChangeElsewhere(() => {
    if (isOpen("stats")) showStats(game, openDate);
  });
  setUpBackup();
  setUpAfresh(game);
}

function showStats(game: Game, openDate?: string): void {
  const history = wholeHistoryOf(game);
  const { played, won, currentStreak, bestStreak } = history.stats();
  setText(
    "stats-title",
    GAMES.length > 1
      ? say(TEXT.stats.titleOfGame, { game: game.label })
      : TEXT.stats.title,
  );
  setText("played", formatNumber(played));
  setText("won", formatNumber(won));
  showStreak(game, currentStreak);
  setText("best", formatNumber(bestStreak));
  showBars(game, history, openDate);
}

function showStreak(game: Game, currentStreak: number): void {
  const atStake = streakAtStake(game);
  setText("streak", formatNumber(Math.max(currentStreak, atStake)));
  byId("streak-at-stake").hidden = atStake === 0;
  byId<HTMLAnchorElement>("keep-streak").href = addressOf(game, {
    date: addDays(todayOf(game), -1),
  });
}

function barOf(game: Game, entry?: HistoryEntry<Progress>): Bar | undefined {
  if (!entry) return undefined;
  const outcome = outcomeOf(entry);
  if (outcome === "begun") return undefined;
  if (outcome !== "won") return outcome;
  if (isEarlier(game, entry)) return "uncounted";
  return bandOf(effortOf(game.puzzleOn(entry.date), entry.data)) ?? "uncounted";
}

/** It marks the bar of the open day if that is finished, and otherwise today's. */
function showBars(
  game: Game,
  history: GameHistory<Progress>,
  openDate?: string,
): void {
  const today = todayOf(game);
  const barOn = (date: string) => barOf(game, history.load(date).entry);
  const date = openDate && barOn(openDate) !== undefined ? openDate : today;
  const marked = barOn(date);
  const mark = date === today
    ? TEXT.stats.today
    : formatDay(date, { month: "short", day: "numeric" });

  const days: Map<Bar, number> = history.tally((entry) => barOf(game, entry));
  const most = Math.max(1, ...days.values());
  const bars = BARS.filter(([key]) => key !== "uncounted" || days.has(key));
  byId("against-par").replaceChildren(...bars.map(([key, label]) => {
    const count = days.get(key) ?? 0;
    const row = createBar(
      label,
      formatNumber(count),
      count / most,
      key === marked,
    );
    if (key === marked) row.append(create("mark", mark));
    return row;
  }));
}
