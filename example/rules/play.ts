import {
  addDrops,
  type Hint,
  hint,
  type MixScore,
  type Recipe,
  type SessionOutcome,
  toHex,
} from "@scope/cumi";
import { type Effort, effortOf } from "./moves.ts";
import { potColorsOf, type Progress } from "./progress.ts";
import { dropsOf, LIMITS, matchOf, scoreRecipe } from "./scoring.ts";
import { extendTrail, WIN } from "./story.ts";
import type { Puzzle } from "./types.ts";

const MAX_UNDO = 50;
/** The board shows the match to a tenth of a percent. */
const VISIBLE_DIP = 0.1;

/** Where a puzzle's progress is kept: as much of a `DailySession` as moves need. */
export interface Keeper {
  readonly state: { data: Progress; status: string };
  update(data: Progress, outcome: SessionOutcome): unknown;
}

/** The moves of one puzzle, daily or practice. Each is saved as it is made. */
export class Play {
  #lastHint: { recipe: string; step: Hint | undefined } | undefined;
  #hasDipped = false;

  constructor(readonly puzzle: Puzzle, readonly keeper: Keeper) {}

  get progress(): Progress {
    return this.keeper.state.data;
  }

  /** What was saved decides, so no change of tolerance gives or takes a win. */
  get isWon(): boolean {
    return this.keeper.state.status === "won";
  }

  get isLost(): boolean {
    return this.keeper.state.status === "lost";
  }

  get isFinished(): boolean {
    return this.isWon || this.isLost;
  }

  /** Its `solved` is what the rules say today; `isWon` is what was saved. */
  get score(): MixScore {
    return scoreRecipe(this.puzzle, this.progress.recipe);
  }

  get effort(): Effort {
    return effortOf(this.puzzle, this.progress);
  }

  /** Whether a step toward the answer has lowered the match, on this visit. */
  get hasDipped(): boolean {
    // The board may have been cleared for another player.
    this.#hasDipped &&= this.progress.moveCount !== 0;
    return this.#hasDipped;
  }

  get isFull(): boolean {
    return this.score.drops >= LIMITS.maxDrops;
  }

  /** Whether a mix that was saved under a stricter tolerance would win now. */
  get canClaimWin(): boolean {
    return !this.isFinished && this.score.solved;
  }

  /** Whether a hint would tell anything new. */
  get canTakeHint(): boolean {
    return !this.progress.showsHint && !this.isFinished && !this.score.solved;
  }

  /** The hint on show, until the recipe changes. Its search runs once. */
  get hint(): Hint | undefined {
    const { recipe, showsHint } = this.progress;
    if (!showsHint) return undefined;
    const text = JSON.stringify(recipe);
    if (this.#lastHint?.recipe !== text) {
      this.#lastHint = {
        recipe: text,
        step: hint(this.puzzle, recipe, LIMITS),
      };
    }
    return this.#lastHint.step;
  }

  countOf(color: string): number {
    return dropsOf(color, this.progress.recipe);
  }

  canChange(color: string, count: 1 | -1): boolean {
    if (this.isFinished) return false;
    return count > 0 ? !this.isFull : this.countOf(color) > 0;
  }

  change(color: string, count: 1 | -1): void {
    if (!this.canChange(color, count)) return;
    const recipe = addDrops(this.progress.recipe, color, count);
    const { similarity, drops } = scoreRecipe(this.puzzle, recipe);
    const isDip = drops > 0 && similarity < this.score.similarity - VISIBLE_DIP;
    this.#hasDipped ||= isDip && this.#isTowardAnswer(color, count);
    this.#moveTo(recipe);
  }

  reset(): void {
    if (this.score.drops && !this.isFinished) this.#moveTo({});
  }

  undo(): void {
    const { undo } = this.progress;
    if (this.isFinished || undo.length === 0) return;
    this.#moveTo(undo.at(-1)!, undo.slice(0, -1));
  }

  /** This is no move: it makes the last one the winning one. */
  claimWin(): void {
    if (!this.canClaimWin) return;
    const { showsHint: _, trail = [], ...progress } = this.progress;
    this.keeper.update({
      ...progress,
      undo: [],
      trail: [...trail.slice(0, -1), WIN],
      moveCount: this.effort.moves ?? null,
    }, { won: true });
  }

  takeHint(): void {
    const { progress } = this;
    if (!this.canTakeHint) return;
    this.keeper.update(
      { ...progress, hints: progress.hints + 1, showsHint: true },
      { won: false },
    );
  }

  giveUp(): void {
    if (this.isFinished) return;
    const { showsHint: _, ...progress } = this.progress;
    this.keeper.update({ ...progress, undo: [] }, { lost: true });
  }

  /** A hint may lead to another winning mix than the puzzle's own recipe. */
  #isTowardAnswer(color: string, count: 1 | -1): boolean {
    const { hint, puzzle: { paletteCount } } = this;
    if (hint?.color === color) return count > 0 === (hint.action === "add");
    return Math.sign(dropsOf(color, paletteCount) - this.countOf(color)) ===
      count;
  }

  #moveTo(
    recipe: Recipe,
    undo = [...this.progress.undo, this.progress.recipe],
  ): void {
    const { progress, puzzle, effort: { moves } } = this;
    const { hints, trail = [] } = progress;
    const score = scoreRecipe(puzzle, recipe);
    const { solved, color } = score;
    this.keeper.update({
      recipe,
      hints,
      undo: solved ? [] : undo.slice(-MAX_UNDO),
      trail: extendTrail(trail, matchOf(score)),
      potColors: extendTrail(
        potColorsOf(progress),
        color ? toHex(color) : null,
      ),
      moveCount: moves === undefined ? null : moves + 1,
    }, { won: solved });
  }
}
