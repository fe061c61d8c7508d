import { addDays, DailySession } from "@scope/cumi";
import { type Game, todayOf } from "../rules/games.ts";
import { isFinished } from "../rules/joining.ts";
import { NO_PROGRESS } from "../rules/progress.ts";
import { wholeHistoryOf } from "./earlier_days.ts";
import { storage } from "./storage.ts";

/** The streak that a win of yesterday's unfinished puzzle would carry on, or else 0. */
export function streakAtStake(game: Game): number {
  const history = wholeHistoryOf(game);
  const today = todayOf(game);
  const yesterday = addDays(today, -1);
  const { entry } = history.load(yesterday);
  if (isFinished(entry) || history.load(today).entry?.lost) return 0;
  return canStillCount(game, yesterday)
    ? history.stats(yesterday).currentStreak
    : 0;
}

/** Only a session knows of a day that was opened on time, and had no move. */
function canStillCount({ id, timeZone, validate }: Game, day: string): boolean {
  const options = { initial: NO_PROGRESS, day, storage, timeZone, validate };
  return new DailySession(id, options).isOnTime();
}
