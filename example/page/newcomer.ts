// A first visit, and the gentler start that a newcomer is offered on a hard day.
import { type Game, GAMES } from "../rules/games.ts";
import { isHard } from "../rules/practice.ts";
import type { Puzzle } from "../rules/types.ts";
import { TEXT } from "../rules/words.ts";
import { addressOf } from "./address.ts";
import { createLink } from "./dom.ts";
import { wholeHistoryOf } from "./earlier_days.ts";
import { on } from "./events.ts";
import { setNotice } from "./notices.ts";
import { isNoted, setNote } from "./player_notes.ts";

function hasPlayed(): boolean {
  return GAMES.some((game) => wholeHistoryOf(game).stats().played > 0);
}

/** Whether this is a player's first visit. It is true only once. */
export function greetNewcomer(): boolean {
  const wasGreeted = isNoted("help-seen");
  setNote("help-seen", true);
  if (wasGreeted || hasPlayed()) return false;
  setNote("offer-easy", true);
  return true;
}

export function shouldOfferEasy(game: Game, puzzle: Puzzle): boolean {
  return isNoted("offer-easy") && isHard(game, puzzle) && !hasPlayed();
}

export function stopOfferingEasy(): void {
  setNote("offer-easy", false);
}

/** It stays through the game, so that the board does not move at the first tap. */
export function offerEasyOnBoard(game: Game, puzzle: Puzzle): void {
  if (!shouldOfferEasy(game, puzzle)) return;
  const easy = addressOf(game, { practice: "easy" });
  setNotice(
    "easy",
    TEXT.practice.hardDay,
    createLink(TEXT.practice.tryEasy, easy),
    { onDismiss: stopOfferingEasy },
  );
  on("result", withdrawEasyOffer);
  on("answer", withdrawEasyOffer);
}

export function withdrawEasyOffer(): void {
  setNotice("easy");
}
