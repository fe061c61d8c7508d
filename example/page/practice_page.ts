// Endless practice, and the warm-up. They are kept apart from the history, so no
// statistic counts them.
import { currentPuzzle, type Game, todayOf } from "../rules/games.ts";
import { type Keeper, Play } from "../rules/play.ts";
import {
  couldDeal,
  dealPractice,
  type Difficulty,
  type Level,
} from "../rules/practice.ts";
import { isProgress, NO_PROGRESS, type Progress } from "../rules/progress.ts";
import type { Puzzle } from "../rules/types.ts";
import { guide, warmUpFor } from "../rules/warm_up.ts";
import { TEXT } from "../rules/words.ts";
import { addressOf } from "./address.ts";
import { setUpBoard, showBoard } from "./board.ts";
import { celebrate, showResult } from "./celebration.ts";
import { openResult } from "./dialogs/result.ts";
import { byId, createLink, setLink, setText } from "./dom.ts";
import { setArrow, setHeading } from "./heading.ts";
import { shouldOfferEasy, stopOfferingEasy } from "./newcomer.ts";
import { onChangeElsewhere, recall, remember } from "./storage.ts";
import { tellOfChangedRules } from "./storage_notices.ts";
import { isWaiting } from "./what_next.ts";

const TITLES = {
  easy: TEXT.practice.easyTitle,
  medium: TEXT.practice.mediumTitle,
  hard: TEXT.practice.hardTitle,
};

interface Round {
  puzzle: Puzzle;
  progress: Progress;
}

const nameOfRound = (game: Game, level: Level): string =>
  `practice:${game.id}:${level}`;

/** The round that was left unfinished, if it can be read. */
function recallRound(name: string): Round | undefined {
  try {
    const round = recall(name) as Round;
    return isProgress(round.progress, round.puzzle) ? round : undefined;
  } catch {
    return undefined;
  }
}

/** The round to go on with. One that earlier rules dealt is set aside. */
function resumeRound(game: Game, level: Level): Round | undefined {
  const name = nameOfRound(game, level);
  const round = recallRound(name);
  if (!round || couldDeal(game, level, round.puzzle)) return round;
  remember(`earlier-${name}`, round);
  remember(name, null);
  tellOfChangedRules();
}

function deal(game: Game, level: Level): Puzzle {
  if (level !== "warm-up") return dealPractice(game, level);
  return warmUpFor(currentPuzzle(game)) ?? dealPractice(game, "easy");
}

/** Gives the puzzle that it put on the board. */
export function showPractice(game: Game, level: Level): Puzzle {
  const name = nameOfRound(game, level);
  const { puzzle, progress } = resumeRound(game, level) ??
    { puzzle: deal(game, level), progress: NO_PROGRESS };
  const state: Keeper["state"] = { data: progress, status: "playing" };
  const play = new Play(puzzle, {
    state,
    update(progress, { won, lost }): void {
      state.data = progress;
      state.status = won ? "won" : lost ? "lost" : "playing";
      remember(name, won || lost ? null : { puzzle, progress });
      showBoard(play);
      if (won) celebrate(play);
      else if (lost) showResult();
    },
  });
  if (level === "warm-up") setUpWarmUp(game, play);
  else setUpPractice(game, level, play);
  showBoard(play);
  return puzzle;
}

function setUpWarmUp(game: Game, play: Play): void {
  setHeading(game, TEXT.practice.warmUp, "");
  const easy = addressOf(game, { practice: "easy" });
  if (todayOf(game) < game.epoch) leadOn(TEXT.day.practiceMeanwhile, easy);
  else {
    byId("subtitle").append(createLink(TEXT.practice.skip, addressOf(game)));
    leadOn(TEXT.result.playToday, addressOf(game));
  }
  setUpBoard(play, guide);
  onChangeElsewhere(() => {
    if (isWaiting(game)) return;
    setText("instead-reason", "");
    byId("play-instead").hidden = true;
  });
  byId("open-win").onclick = () => {
    if (isWaiting(game) && shouldOfferEasy(game, currentPuzzle(game))) {
      setText("instead-reason", TEXT.practice.hardDay);
      leadAside(TEXT.practice.tryEasy, easy);
      stopOfferingEasy();
    }
    const { moves, drops } = play.effort;
    openResult(play, moves === drops ? undefined : TEXT.practice.warmedUp);
  };
}

function setUpPractice(game: Game, practice: Difficulty, play: Play): void {
  // With no round remembered, this same address deals the next.
  const again = addressOf(game, { practice });
  setHeading(game, TITLES[practice], TEXT.practice.notCounted);
  setArrow("previous", TEXT.practice.today, addressOf(game));
  setArrow("next", TEXT.practice.another, again);
  byId("next").onclick = () => remember(nameOfRound(game, practice), null);
  leadOn(TEXT.practice.next, again);
  if (isWaiting(game)) leadAside(TEXT.result.playToday, addressOf(game));
  stopOfferingEasy();
  setUpBoard(play);
  byId("open-win").onclick = () => openResult(play);
}

/** There is nothing to share, so the way on is the result's main button. */
function leadOn(text: string, href: string): void {
  setLink("play-more", text, href);
  setLink("play-on", text, href);
  byId("play-on").classList.add("primary");
  byId("play-on").autofocus = true;
}

function leadAside(text: string, href: string): void {
  setLink("play-instead", text, href);
  byId("play-instead").hidden = false;
}
