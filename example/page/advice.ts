// The lines under the score: a hint, the warm-up's guide, or how the mix differs.
import type { Hint } from "@scope/cumi";
import { describeMiss } from "../rules/aid.ts";
import type { Play } from "../rules/play.ts";
import type { Guidance } from "../rules/warm_up.ts";
import { capitalized, colorName, say, TEXT } from "../rules/words.ts";
import { byId, create, setParts } from "./dom.ts";
import { keepFitted, overflows } from "./fit.ts";
import { isNoted, setNote } from "./player_notes.ts";
import { recall, remember } from "./storage.ts";

export type Guide = (play: Play) => Guidance;

/** So that a player who taps on at once can still read it. */
const DIP_TIP_MS = 5000;

let guide: Guide | undefined;
let dipTipEnds: number | undefined;
let refit: () => void;

export function setUpAdvice(play: Play, ownGuide?: Guide): void {
  guide = ownGuide;
  refit = keepFitted(byId("advice"), (advice) => !overflows(advice));
  const aid = byId<HTMLInputElement>("aid");
  // A need of the player's, so every game on this host shares it.
  aid.checked = recall("aid") === true;
  aid.onchange = () => {
    remember("aid", aid.checked);
    showAdvice(play, aid.checked ? TEXT.aid.intro : undefined);
  };
}

export function showAdvice(play: Play, afterword?: string): void {
  const lines = [...linesFor(play), afterword].filter(Boolean).slice(-2);
  const parts: (string | Node)[] = lines.length ? [lines.join("\n")] : [];
  // There is room for two lines, so the tip is brief beside one and waits behind two.
  if (lines.length < 2 && isDipTipDue(play)) {
    const tip = lines.length ? TEXT.board.dipInBrief : TEXT.board.dip;
    parts.unshift(create("mark", `${tip}\n`));
  }
  setParts("advice", parts);
  refit();
}

/** The button to point at, if there is one. */
export function advisedStep(play: Play): Hint | undefined {
  return isOpenToAdvice(play) ? play.hint ?? guide?.(play).step : undefined;
}

function isOpenToAdvice(play: Play): boolean {
  return !play.isFinished && !play.score.solved;
}

/** A player is told this once. In the warm-up, the guide speaks instead. */
function isDipTipDue(play: Play): boolean {
  if (guide || !play.hasDipped || !isOpenToAdvice(play)) return false;
  if (dipTipEnds === undefined) {
    dipTipEnds = isNoted("dip-seen") ? 0 : performance.now() + DIP_TIP_MS;
    setNote("dip-seen", true);
  }
  return performance.now() < dipTipEnds;
}

function linesFor(play: Play): (string | undefined)[] {
  if (play.isWon) return [TEXT.board.solved];
  if (play.isLost) return [TEXT.giveUp.done];
  return play.score.solved ? [] : [description(play), instruction(play)];
}

function description({ puzzle, score: { color } }: Play): string | undefined {
  if (!color || !byId<HTMLInputElement>("aid").checked) return undefined;
  return capitalized(describeMiss(puzzle.target, color));
}

function instruction(play: Play): string | undefined {
  const { hint, score: { drops } } = play;
  if (hint) {
    const message = hint.action === "add" ? TEXT.hint.add : TEXT.hint.remove;
    return say(message, { color: colorName(hint.color) });
  }
  if (guide) return guide(play).text;
  if (play.isFull) return say(TEXT.board.full, { count: drops });
  return drops ? undefined : TEXT.board.start;
}
