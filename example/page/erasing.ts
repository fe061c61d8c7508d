// Starting a game's statistics afresh. Today stays, so that nobody gives up, reads the
// recipe, and then wins on time.
import { addDays } from "@scope/cumi";
import { type Game, todayOf } from "../rules/games.ts";
import { isFinished } from "../rules/joining.ts";
import { noteAnswerSeen } from "./answers_seen.ts";
import { historyOf, keysOfDays, storage } from "./storage.ts";

/** The dates before today that have anything stored, even if it cannot be read. */
export function daysToErase(game: Game): Set<string> {
  const today = todayOf(game);
  return new Set([...keysOfDays(game).values()].filter((date) => date < today));
}

export function eraseDays(game: Game, dates: Set<string>): void {
  // Its answer is still fresh in the player's mind.
  const yesterday = addDays(todayOf(game), -1);
  const { entry } = historyOf(game).load(yesterday);
  if (isFinished(entry)) noteAnswerSeen(game, yesterday);

  for (const [key, date] of keysOfDays(game)) {
    if (dates.has(date)) storage.removeItem(key);
  }
  forgetOpening(game, dates);
}

/** Or yesterday, which the session noted as opened on time, could count once more. */
function forgetOpening({ id }: Game, dates: Set<string>): void {
  const key = `cumi:${id}:opened`;
  try {
    const note = JSON.parse(storage.getItem(key)!);
    note.dates = note.dates.filter((date: string) => !dates.has(date));
    storage.setItem(key, JSON.stringify(note));
  } catch {
    // A note that is missing or damaged gives no day a second chance.
  }
}
