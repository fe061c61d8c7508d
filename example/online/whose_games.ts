// The question of whose games are on the board.
import { byId, create } from "../page/dom.ts";
import { type Game, GAMES } from "../rules/games.ts";
import type { SavedDay } from "../rules/joining.ts";
import { outcomeOf } from "../rules/progress.ts";
import { formatDay, say, TEXT } from "../rules/words.ts";
import { othersDays } from "./device.ts";
import { mustAskWhose, player } from "./player.ts";

const MAX_DAYS_LISTED = 3;

const OUTCOMES = {
  won: TEXT.calendar.won,
  hinted: TEXT.calendar.won,
  lost: TEXT.calendar.lost,
  begun: TEXT.calendar.begun,
};

/** It lists the latest games, since a player can only answer for what they can see. */
export function showQuestion(): void {
  const isAsking = mustAskWhose();
  byId("whose").hidden = !isAsking;
  if (!isAsking) return;
  const days = othersDays(player!.id)
    .sort((a, b) => b.day.date.localeCompare(a.day.date));
  const lines = days.slice(0, MAX_DAYS_LISTED)
    .map(({ game, day }) => inWords(game, day));
  const count = days.length - lines.length;
  if (count > 0) lines.push(say(TEXT.online.moreGames, { count }));
  byId("whose-days").replaceChildren(
    ...lines.map((line) => create("li", line)),
  );
}

function inWords({ label }: Game, day: SavedDay): string {
  const line = say(TEXT.calendar.day, {
    date: formatDay(day.date, { dateStyle: "long" }),
    result: OUTCOMES[outcomeOf(day)],
  });
  return GAMES.length > 1 ? `${line} (${label})` : line;
}
