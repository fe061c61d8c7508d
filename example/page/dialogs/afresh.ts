// The question before a game's past days are erased, with the offer of an export.
import { type Game, GAMES, todayOf } from "../../rules/games.ts";
import { say, TEXT } from "../../rules/words.ts";
import { byId, closeDialog, openDialog, setText } from "../dom.ts";
import { wholeHistoryOf } from "../earlier_days.ts";
import { daysToErase, eraseDays } from "../erasing.ts";
import { emit } from "../events.ts";
import { stopOfferingEasy } from "../newcomer.ts";
import { ignoresTaps, ignoreTapsBriefly } from "../stray_taps.ts";
import { exportFile, report } from "./backup.ts";

export function setUpAfresh(game: Game): void {
  byId("open-afresh").onclick = () => askToErase(game);
  byId("afresh-export").onclick = () => report(exportFile, "afresh-status");
  byId("afresh-decline").onclick = () => closeDialog("afresh");
}

function askToErase(game: Game): void {
  // Fixed now, so that no day goes that the player was not asked about.
  const dates = daysToErase(game);
  if (dates.size === 0) {
    return void report(() => withToday(game, TEXT.history.nothingToErase));
  }
  const name = GAMES.length > 1 ? game.label : game.title;
  const warning = say(TEXT.history.afreshWarning, {
    count: dates.size,
    game: name,
  });
  setText("afresh-text", withToday(game, warning));
  setText("afresh-status", "");
  byId("afresh-confirm").onclick = ({ detail: clicksInARow }) => {
    if (clicksInARow > 1 || ignoresTaps()) return;
    closeDialog("afresh");
    report(() => erase(game, dates));
  };
  ignoreTapsBriefly();
  openDialog("afresh");
}

function withToday(game: Game, text: string): string {
  const { entry } = wholeHistoryOf(game).load(todayOf(game));
  return entry ? `${text} ${TEXT.history.todayStays}` : text;
}

function erase(game: Game, dates: Set<string>): string {
  eraseDays(game, dates);
  // With nothing played, the player would be taken for a newcomer.
  stopOfferingEasy();
  emit("synced");
  return withToday(game, say(TEXT.history.erased, { count: dates.size }));
}
