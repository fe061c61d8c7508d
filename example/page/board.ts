import type { PaletteColor } from "@scope/cumi";
import { isPerfect } from "../rules/moves.ts";
import type { Play } from "../rules/play.ts";
import {
  colorName,
  formatMatch,
  formatNumber,
  partsOf,
  say,
  TEXT,
} from "../rules/words.ts";
import { advisedStep, type Guide, setUpAdvice, showAdvice } from "./advice.ts";
import { askForHint, askToGiveUp } from "./assists.ts";
import {
  byId,
  create,
  createButton,
  setColor,
  setEnabled,
  setParts,
  setText,
} from "./dom.ts";
import { areInOneRow, keepFitted } from "./fit.ts";
import { handleKey } from "./keyboard.ts";
import { setNotice } from "./notices.ts";

/** The colors, and the letters of their names, that fit across a small phone. */
const ROW = { colors: 5, letters: 40 };

function fitOneRow(colors: readonly PaletteColor[]): boolean {
  return colors.length <= ROW.colors &&
    colors.every(({ name }) =>
      colorName(name).length * colors.length <= ROW.letters
    );
}

let refitReadout: () => void;

/** Builds the palette and wires the controls, once. */
export function setUpBoard(play: Play, guide?: Guide): void {
  const { target, par, palette: { colors } } = play.puzzle;
  setColor(byId("target"), target);
  setColor(byId("seal"), target);
  setText("target-drops", say(TEXT.board.dropsHeld, { count: par }));
  const palette = byId("palette");
  palette.className = fitOneRow(colors) ? "one-row" : "many-rows";
  palette.append(...colors.map((color) => createPot(play, color)));

  byId("undo").onclick = () => play.undo();
  byId("reset").onclick = () => play.reset();
  byId("hint").onclick = () => askForHint(play);
  byId("give-up").onclick = () => askToGiveUp(play);
  addEventListener("keydown", (event) => handleKey(play, event));
  setUpAdvice(play, guide);
  byId("board").hidden = false;
  // The styles keep room for the longest label, so that no button moves.
  byId("hint-label").dataset.longest = say(TEXT.hint.taken, { count: 10 });
  keepFitted(byId("tools"), ({ children }) => areInOneRow(children))();
  refitReadout = keepFitted(
    byId("readout"),
    () => areInOneRow([byId("match"), byId("par")]),
  );
}

function createPot(play: Play, { name, value }: PaletteColor): HTMLElement {
  const pot = byId<HTMLTemplateElement>("pot").content.firstElementChild!
    .cloneNode(true) as HTMLElement;
  setColor(pot, value);
  const color = colorName(name);
  Object.assign(pot.querySelector(".name")!, {
    textContent: color,
    title: color,
  });
  const [add, remove] = pot.querySelectorAll("button");
  Object.assign(add!, {
    ariaLabel: say(TEXT.board.add, { color }),
    onclick: () => play.change(name, 1),
  });
  Object.assign(remove!, {
    ariaLabel: say(TEXT.board.remove, { color }),
    onclick: () => play.change(name, -1),
  });
  return pot;
}

export function showBoard(play: Play): void {
  const { puzzle, score, isWon } = play;
  setColor(byId("mix"), isWon ? puzzle.target : score.color);
  byId("board").classList.toggle("won", isWon);
  const isPerfectWin = isWon && isPerfect(play.effort);
  byId("board").classList.toggle("perfect", isPerfectWin);
  setText("joined", isPerfectWin ? TEXT.board.perfect : TEXT.board.joined);
  showReadout(play);
  showAdvice(play);
  showPots(play);
  showTools(play);
}

function showReadout({ score, isWon, effort }: Play): void {
  const { moves, drops, par } = effort;
  const figure = (id: string, text: string): HTMLElement =>
    Object.assign(create("strong", text), { id });
  const percent = figure("score", formatMatch({ ...score, solved: isWon }));
  setParts("match", partsOf(TEXT.board.match, { percent }));

  const held = { count: figure("drops", formatNumber(drops)) };
  setParts("mix-drops", partsOf(TEXT.board.dropsHeld, held, drops));

  const taken = moves ?? drops;
  const message = moves === undefined ? TEXT.board.drops : TEXT.board.moves;
  const count = figure("moves", formatNumber(taken));
  setParts("par", partsOf(message, { count, par }, taken));
  refitReadout();
}

function showPots(play: Play): void {
  const step = advisedStep(play);
  play.puzzle.palette.colors.forEach(({ name }, i) => {
    const pot = byId("palette").children[i]!;
    const drops = play.countOf(name);
    Object.assign(pot.querySelector(".count")!, {
      textContent: formatNumber(drops),
      hidden: !drops,
    });
    for (const [action, count] of [["add", 1], ["remove", -1]] as const) {
      const button = pot.querySelector(`.${action}`)!;
      setEnabled(button, play.canChange(name, count));
      button.classList.toggle(
        "hinted",
        step?.action === action && step.color === name,
      );
    }
  });
}

function showTools(play: Play): void {
  const { progress: { undo, hints }, score, isFinished, isLost } = play;
  setEnabled(byId("undo"), undo.length > 0);
  setEnabled(byId("reset"), score.drops > 0);
  setText(
    "hint-label",
    hints ? say(TEXT.hint.taken, { count: hints }) : TEXT.hint.name,
  );
  setText("open-win", isLost ? TEXT.board.seeAnswer : TEXT.board.seeResult);
  byId("tools").hidden = isFinished;
  byId("finished").hidden = !isFinished;
  setNotice(
    "claim",
    play.canClaimWin ? TEXT.board.closeEnough : undefined,
    createButton(TEXT.board.takeWin, () => play.claimWin()),
  );
}
