// More puzzles: a month of past days with their results, and the ways into practice.
import { addDays } from "@scope/cumi";
import { type Game, todayOf } from "../../rules/games.ts";
import { DIFFICULTIES } from "../../rules/practice.ts";
import { formatDay, formatNumber, TEXT } from "../../rules/words.ts";
import { addressOf } from "../address.ts";
import {
  byId,
  create,
  createLink,
  openDialog,
  setEnabled,
  setText,
} from "../dom.ts";
import { followArrow } from "./calendar_keys.ts";
import { showResults } from "./calendar_results.ts";

const LEVEL_NAMES = {
  easy: TEXT.practice.easy,
  medium: TEXT.practice.medium,
  hard: TEXT.practice.hard,
};
const A_MONDAY = "2024-01-01";

const firstOfMonth = (date: string): string => `${date.slice(0, 8)}01`;

/** `openDate` is the day on the board, if there is one. */
export function openCalendar(game: Game, openDate?: string): void {
  const today = todayOf(game);
  byId("past").hidden = today < game.epoch;
  byId("weekdays").replaceChildren(
    ...Array.from(
      { length: 7 },
      (_, i) => create("th", weekdayOf(addDays(A_MONDAY, i))),
    ),
  );
  showMonth(game, firstOfMonth(openDate ?? today), openDate);
  byId("difficulties").replaceChildren(...DIFFICULTIES.map((practice) => {
    const link = createLink(
      LEVEL_NAMES[practice],
      addressOf(game, { practice }),
    );
    link.className = "button";
    return link;
  }));
  byId("calendar").onkeydown = (event) =>
    followArrow(event, (date) => reveal(game, date, openDate));
  openDialog("calendar");
}

/** Turns to a day's month and gives its link, if that day has a puzzle. */
function reveal(
  game: Game,
  date: string,
  openDate?: string,
): HTMLElement | undefined {
  if (date < game.epoch || date > todayOf(game)) return undefined;
  const find = () =>
    byId("weeks").querySelector<HTMLElement>(`[data-date="${date}"]`);
  if (!find()) showMonth(game, firstOfMonth(date), openDate);
  return find()!;
}

/** Some languages' short names are too long for a column. */
function weekdayOf(date: string): string {
  const isLong = formatDay(A_MONDAY, { weekday: "short" }).length > 4;
  return formatDay(date, { weekday: isLong ? "narrow" : "short" });
}

function showMonth(game: Game, first: string, openDate?: string): void {
  const today = todayOf(game);
  const nextFirst = firstOfMonth(addDays(first, 31));
  const offerMonth = (id: string, month: string, hasPuzzles: boolean): void => {
    setEnabled(byId(id), hasPuzzles);
    byId(id).onclick = () => hasPuzzles && showMonth(game, month, openDate);
  };
  setText("month", formatDay(first, { month: "long", year: "numeric" }));
  offerMonth(
    "previous-month",
    firstOfMonth(addDays(first, -1)),
    first > game.epoch,
  );
  offerMonth("next-month", nextFirst, nextFirst <= today);

  const weeks = byId<HTMLTableSectionElement>("weeks");
  weeks.replaceChildren();
  const daysSinceMonday = (new Date(first).getUTCDay() + 6) % 7;
  const start = addDays(first, -daysSinceMonday);
  for (let monday = start; monday < nextFirst; monday = addDays(monday, 7)) {
    const row = weeks.insertRow();
    for (let weekday = 0; weekday < 7; weekday++) {
      const date = addDays(monday, weekday);
      const cell = row.insertCell();
      if (firstOfMonth(date) !== first) continue;
      const label = formatNumber(Number(date.slice(8)));
      const hasPuzzle = date >= game.epoch && date <= today;
      if (!hasPuzzle) {
        cell.append(label);
        continue;
      }
      const link = createLink(
        label,
        addressOf(game, date < today ? { date } : {}),
      );
      link.dataset.date = date;
      if (date === openDate) link.ariaCurrent = "page";
      cell.append(link);
    }
  }
  showResults(game, weeks.querySelectorAll("a"));
}
