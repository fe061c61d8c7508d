// Where a finished day leads: to a puzzle that is waiting, or else to practice.
import type { DailySession } from "@scope/cumi";
import { type Game, GAMES, todayOf } from "../rules/games.ts";
import { isFinished } from "../rules/joining.ts";
import type { Progress } from "../rules/progress.ts";
import { formatNumber, say, TEXT } from "../rules/words.ts";
import { addressOf } from "./address.ts";
import { byId, isOpen, setLink, setText } from "./dom.ts";
import { historyOf } from "./storage.ts";

/** Whether today's puzzle is still to be finished. */
export function isWaiting(game: Game): boolean {
  const today = todayOf(game);
  const { entry } = historyOf(game).load(today);
  return today >= game.epoch && !isFinished(entry);
}

/** `isOver` says that the finished day is not today. */
export function whatNext(
  game: Game,
  isOver: boolean,
): [text: string, href: string] {
  if (isOver && isWaiting(game)) {
    return [TEXT.result.playToday, addressOf(game)];
  }
  const other = GAMES.find((each) => each !== game && isWaiting(each));
  return other
    ? [say(TEXT.result.playOther, { game: other.label }), addressOf(other)]
    : [TEXT.practice.name, addressOf(game, { practice: "medium" })];
}

let countdown: ReturnType<typeof setTimeout> | undefined;

/** Counts down to the next puzzle while the result is open, and then links to it. */
export function showCountdown(
  game: Game,
  session: DailySession<Progress>,
): void {
  const { isOver, nextStart } = session.state;
  setLink("play-on", ...whatNext(game, isOver));
  byId("next-puzzle").hidden = isOver;
  if (isOver) return;
  const seconds = Math.ceil(Math.max(0, +nextStart - Date.now()) / 1000);
  const parts = [seconds / 3600, seconds / 60 % 60, seconds % 60].map((part) =>
    formatNumber(Math.floor(part), { minimumIntegerDigits: 2 })
  );
  setText("countdown", parts.join(":"));
  clearTimeout(countdown);
  countdown = setTimeout(
    () => isOpen("win") && showCountdown(game, session),
    1000,
  );
}
