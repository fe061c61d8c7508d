// Help for a player who is stuck. Each kind says what it costs before it is taken.
import type { Play } from "../rules/play.ts";
import { TEXT } from "../rules/words.ts";
import { askFirst } from "./dialogs/question.ts";
import { isNoted, setNote } from "./player_notes.ts";

/** Only a player's first hint is asked about. */
export function askForHint(play: Play): void {
  if (!play.canTakeHint) return;
  if (play.progress.hints > 0 || isNoted("hint-seen")) return play.takeHint();
  askFirst({
    title: TEXT.hint.ask,
    text: TEXT.hint.about,
    accept: TEXT.hint.accept,
    decline: TEXT.hint.decline,
  }, () => {
    setNote("hint-seen", true);
    play.takeHint();
  });
}

export function askToGiveUp(play: Play): void {
  const isDaily = "date" in play.puzzle;
  askFirst({
    title: TEXT.giveUp.ask,
    text: isDaily ? TEXT.giveUp.warning : TEXT.giveUp.warningInPractice,
    accept: TEXT.giveUp.accept,
    decline: TEXT.giveUp.decline,
  }, () => play.giveUp());
}
