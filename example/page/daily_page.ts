// One day of one game: today, or a day from the calendar.
import { addDays, DailySession } from "@scope/cumi";
import type { Game } from "../rules/games.ts";
import { effortOf } from "../rules/moves.ts";
import { markOf } from "../rules/other_rules.ts";
import { Play } from "../rules/play.ts";
import { NO_PROGRESS, outcomeOf, type Progress } from "../rules/progress.ts";
import type { Puzzle } from "../rules/types.ts";
import { formatDay, say, TEXT } from "../rules/words.ts";
import { addressOf } from "./address.ts";
import { hasSeenAnswer } from "./answers_seen.ts";
import { setUpBoard, showBoard } from "./board.ts";
import { celebrate, showResult } from "./celebration.ts";
import { openResult, summaryOf } from "./dialogs/result.ts";
import { setUpSharing } from "./dialogs/sharing.ts";
import { openYesterday } from "./dialogs/yesterday.ts";
import {
  byId,
  closeDialog,
  createLink,
  isOpen,
  setLink,
  setText,
} from "./dom.ts";
import { wholeHistoryOf } from "./earlier_days.ts";
import { announceStep, emit, on, type Win } from "./events.ts";
import { setArrow, setHeading } from "./heading.ts";
import { offerEasyOnBoard, withdrawEasyOffer } from "./newcomer.ts";
import { setNotice } from "./notices.ts";
import { onChangeElsewhere, storage } from "./storage.ts";
import { showStorageTrouble } from "./storage_notices.ts";
import { showCountdown, whatNext } from "./what_next.ts";

type Session = DailySession<Progress>;

/** Gives the puzzle that it put on the board. */
export function showDay(game: Game, date: string): Puzzle {
  const { id, timeZone, epoch, validate } = game;
  const session = new DailySession<Progress>(id, {
    initial: NO_PROGRESS,
    day: date,
    validate,
    storage,
    timeZone,
    epoch,
  });
  let isOwnMove = false;
  const play: Play = new Play(game.puzzleOn(date), {
    get state() {
      return session.state;
    },
    update(progress, outcome): void {
      isOwnMove = true;
      session.update(withDayNotes(game, session, progress), outcome);
      isOwnMove = false;
      announceStep(session);
      if (outcome.won) {
        emit("win", resultOf(game, session));
        celebrate(play);
      } else if (outcome.lost) {
        emit("loss", resultOf(game, session));
        showResult();
      }
    },
  });
  const show = (): void => {
    showDayHeading(game, session);
    showBoard(play);
    showStorageTrouble(game, session);
    const { isOver } = session.state;
    // After a move here it waits for the result, so that the board does not jump.
    if (isOver || play.isFinished && !isOwnMove) withdrawEasyOffer();
    if (play.isFinished) setLink("play-more", ...whatNext(game, isOver));
    else closeDialog("win");
  };

  if (!session.state.isOver) offerEasyOnBoard(game, play.puzzle);
  setUpBoard(play);
  byId("open-win").onclick = () => openDayResult(game, session, play);
  byId("open-yesterday").hidden = date === epoch;
  byId("open-yesterday").onclick = () => openYesterday(game, session);
  show();
  session.subscribe(show);
  session.subscribe(followOpenResult(game, session, play));
  on("synced", () => session.refresh());
  // The heading also tells of yesterday, which the session does not watch.
  onChangeElsewhere(() => showDayHeading(game, session));
  return play.puzzle;
}

/** A move's progress, with what a daily puzzle saves and practice does not. */
function withDayNotes(
  game: Game,
  session: Session,
  progress: Progress,
): Progress {
  const { date, data } = session.state;
  const marked = { ...progress, puzzleMark: markOf(game.puzzleOn(date)) };
  const sawAnswer = data.sawAnswer === true || hasSeenAnswer(game, date);
  return sawAnswer ? { ...marked, sawAnswer } : marked;
}

function resultOf(game: Game, session: Session): Win {
  const { date, data } = session.state;
  const { moves, hints } = effortOf(game.puzzleOn(date), data);
  const late = !session.isOnTime();
  return { game: game.id, date, recipe: data.recipe, hints, moves, late };
}

/** A sync can change a finished day while its result is open. */
function followOpenResult(
  game: Game,
  session: Session,
  play: Play,
): () => void {
  let shown = play.progress;
  return () => {
    const hasChanged = play.progress !== shown;
    shown = play.progress;
    if (hasChanged && isOpen("win")) openDayResult(game, session, play);
  };
}

function openDayResult(game: Game, session: Session, play: Play): void {
  setUpSharing(game, session, play);
  showCountdown(game, session);
  const isInStreak = session.isOnTime() &&
    addDays(session.state.date, 1) >= session.today;
  const streak = isInStreak ? wholeHistoryOf(game).stats().currentStreak : 0;
  openResult(play, summaryOf(play, streak));
  emit(play.isWon ? "result" : "answer", resultOf(game, session));
}

function showDayHeading(game: Game, session: Session): void {
  const { date, number, isOver, status } = session.state;
  const counts = session.isOnTime();
  const day = formatDay(date, { dateStyle: counts ? "full" : "medium" });
  setHeading(
    game,
    say(isOver ? TEXT.day.past : TEXT.day.today, { number }),
    counts ? day : say(TEXT.day.late, { date: day }),
  );

  setText(
    "open-yesterday",
    isOver
      ? say(TEXT.answer.numbered, { number: number - 1 })
      : TEXT.answer.yesterday,
  );

  const [previous, next] = [addDays(date, -1), addDays(date, 1)];
  const previousAddress = addressOf(game, { date: previous });
  if (number > 1) setArrow("previous", TEXT.day.previous, previousAddress);
  if (isOver) {
    const choice = next < session.today ? { date: next } : {};
    setArrow("next", TEXT.day.next, addressOf(game, choice));
    const canFinish = counts && status === "playing";
    setNotice(
      "midnight",
      canFinish ? TEXT.day.newPuzzle : "",
      createLink(TEXT.day.playIt, addressOf(game)),
    );
    return;
  }
  const { entry } = session.history.load(previous);
  const isUnderWay = entry && outcomeOf(entry) === "begun" &&
    session.isOnTime(previous);
  setNotice(
    "midnight",
    isUnderWay ? TEXT.day.unfinished : "",
    createLink(TEXT.day.finishIt, previousAddress),
  );
}
