// How a puzzle ended: the moves of a win, or the recipe after a loss.
import { isPerfect } from "../../rules/moves.ts";
import { winInWords } from "../../rules/par.ts";
import type { Play } from "../../rules/play.ts";
import { say, TEXT } from "../../rules/words.ts";
import { byId, openDialog, setColor, setText } from "../dom.ts";
import { showAnswer } from "./answer.ts";
import { showChart } from "./chart.ts";

/** `summary` is the sentence under a win's count of moves. */
export function openResult(play: Play, summary = summaryOf(play)): void {
  const { puzzle, progress: { recipe }, isWon } = play;
  if (isWon) showWin(play, summary);
  else {
    setText("win-title", TEXT.result.lost);
    showAnswer("win-answer", puzzle, { recipe, won: false });
  }
  byId("win-details").hidden = !isWon;
  byId("win-answer").hidden = isWon;
  byId("result-slot").replaceChildren();
  openDialog("win");
}

export function summaryOf({ effort }: Play, streak = 0): string {
  const result = winInWords(effort);
  return streak > 1
    ? say(TEXT.result.summaryWithStreak, { result, count: streak })
    : say(TEXT.result.summary, { result });
}

function showWin(play: Play, summary: string): void {
  const { effort } = play;
  const { moves, par } = effort;
  const isCounted = moves !== undefined;
  byId("win").classList.toggle("perfect", isPerfect(effort));
  setText(
    "win-title",
    isPerfect(effort) ? TEXT.result.perfect : TEXT.result.won,
  );
  setText(
    "win-moves",
    isCounted ? say(TEXT.result.moves, { count: moves, par }) : "",
  );
  setText("win-summary", summary);
  setText("win-caption", isCounted ? TEXT.result.chart : TEXT.result.uncounted);
  byId("chart-bars").hidden = !isCounted;
  byId("win-color").hidden = isCounted;
  if (isCounted) showChart(play);
  else setColor(byId("win-color"), play.puzzle.target);
}
