// The unfinished days whose answers were shown. They are kept apart from the history,
// because a look at an answer does not make a day a played one.
import type { Game } from "../rules/games.ts";
import { markOf } from "../rules/other_rules.ts";
import { forget, recall, remember } from "./storage.ts";

const nameOfList = ({ id }: Game): string => `answers-seen:${id}`;

/** With the puzzle's mark, since other rules give the day another answer. */
function itemFor(game: Game, date: string): string {
  return `${date} ${markOf(game.puzzleOn(date))}`;
}

function answersSeen(game: Game): unknown[] {
  const list = recall(nameOfList(game));
  return Array.isArray(list) ? list : [];
}

export function hasSeenAnswer(game: Game, date: string): boolean {
  return answersSeen(game).includes(itemFor(game, date));
}

export function noteAnswerSeen(game: Game, date: string): void {
  if (hasSeenAnswer(game, date)) return;
  remember(nameOfList(game), [...answersSeen(game), itemFor(game, date)]);
}

/** For a player's games that go to another game's id, as when they sign out. */
export function moveAnswersSeen(from: Game, to: Game): void {
  if (answersSeen(from).length === 0) return;
  remember(nameOfList(to), [...new Set([from, to].flatMap(answersSeen))]);
  forget(nameOfList(from));
}
