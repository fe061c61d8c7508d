import { addDays, type DailySession } from "@scope/cumi";
import type { Game } from "../../rules/games.ts";
import { isFinished } from "../../rules/joining.ts";
import type { Progress } from "../../rules/progress.ts";
import { TEXT } from "../../rules/words.ts";
import { addressOf } from "../address.ts";
import { noteAnswerSeen } from "../answers_seen.ts";
import { byId, closeDialog, openDialog, setLink, setText } from "../dom.ts";
import { showAnswer } from "./answer.ts";

/** The answer to the day before the open one, unless that day can still count. */
export function openYesterday(
  game: Game,
  session: DailySession<Progress>,
): void {
  const date = addDays(session.state.date, -1);
  const { entry, problem } = session.history.load(date);
  const isUnfinished = !isFinished(entry);
  const isWithheld = isUnfinished && session.isOnTime(date);
  setText("yesterday-title", byId("open-yesterday").textContent);
  setLink("answer-finish", TEXT.day.finishIt, addressOf(game, { date }));
  byId("answer-withheld").hidden = !isWithheld;
  byId("yesterday-answer").hidden = isWithheld;
  if (!isWithheld) {
    const absence = problem ? TEXT.answer.notReadable : TEXT.answer.notPlayed;
    const played = entry && { recipe: entry.data.recipe, won: entry.won };
    showAnswer("yesterday-answer", game.puzzleOn(date), played ?? absence);
    if (isUnfinished) noteAnswerSeen(game, date);
  }
  closeDialog("calendar");
  openDialog("yesterday");
}
