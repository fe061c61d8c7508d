// A first visit, and the gentler start that a newcomer is offered on a hard day.
import { type Game, GAMES } from "../rules/games.ts";
import { isHard } from "../rules/practice.ts";
import type { Puzzle } from "../rules/types.ts";
import { TEXT } from "../rules/words.ts";
import { addressOf } from "./address.ts";
import { createLink } from "./dom.ts";
import { on } from "./events.ts";
import { setNotice } from "./notices.ts";
import { historyOf, recall, remember } from "./storage.ts";

function hasPlayed(): boolean {
  return GAMES.some((game) => historyOf(game).stats().played > 0);
}

/** Whether this is a player's first visit. It is true only once. */
export function greetNewcomer(): boolean {
  if (recall("help-seen")) return false;
  remember("help-seen", true);
  if (hasPlayed()) return false;
  remember("offer-easy", true);
  return true;
}

export function shouldOfferEasy(game: Game, puzzle: Puzzle): boolean {
  return recall("offer-easy") === true && isHard(game, puzzle) && !hasPlayed();
}

export function stopOfferingEasy(): void {
  remember("offer-easy", false);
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
  on("result", () => setNotice("easy"));
  on("answer", () => setNotice("easy"));
}
