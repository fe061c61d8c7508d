import {
  addDrops,
  type ColorPuzzle,
  type Hint,
  hint,
  type HistoryProblem,
  type MixScore,
  type Recipe,
  scoreMix,
} from "@scope/cumi";
import type { Game, Progress } from "./games.ts";

export const MAX_DROPS = 50;
const MAX_UNDO = 50;

/** One day of one game, saved at every change. It knows nothing of the page. */
export class Play {
  readonly puzzle: ColorPuzzle;
  progress: Progress = { recipe: {}, hints: 0, undo: [] };
  /** The hint on show, until the recipe changes. */
  hint: Hint | undefined;
  /** What went wrong in the last load or save. */
  problem: HistoryProblem | undefined;
  onChange: (hasJustWon: boolean) => void = () => {};

  /** `isArchive` is for a past day that was opened on purpose. */
  constructor(readonly game: Game, date: string, readonly isArchive: boolean) {
    this.puzzle = game.puzzleOn(date);
  }

  get score(): MixScore {
    return scoreMix(this.puzzle, this.progress.recipe);
  }

  /** Takes up what storage holds, which another tab may have changed. */
  load(): void {
    const { entry, problem } = this.game.history.load(this.puzzle.date);
    // Progress that could not be saved is newer than what storage holds.
    const isUnsaved = this.problem?.kind === "full" && !entry?.won;
    if (!isUnsaved) {
      this.problem = problem;
      if (entry) this.#adopt(entry.data);
    }
    this.onChange(false);
  }

  canChange(color: string, count: 1 | -1): boolean {
    const { solved, drops } = this.score;
    return !solved && (count > 0 ? drops < MAX_DROPS : this.countOf(color) > 0);
  }

  countOf(color: string): number {
    return new Map(Object.entries(this.progress.recipe)).get(color) ?? 0;
  }

  change(color: string, count: 1 | -1): void {
    if (this.canChange(color, count)) {
      this.#moveTo(addDrops(this.progress.recipe, color, count));
    }
  }

  reset(): void {
    if (this.score.drops && !this.score.solved) this.#moveTo({});
  }

  undo(): void {
    const { undo, hints } = this.progress;
    if (undo.length) {
      this.#save({ recipe: undo.at(-1)!, hints, undo: undo.slice(0, -1) });
    }
  }

  takeHint(): void {
    if (this.hint) return;
    this.hint = hint(this.puzzle, this.progress.recipe);
    if (this.hint) {
      this.#save({ ...this.progress, hints: this.progress.hints + 1 });
    }
  }

  /** Keeps a copy of this day's damaged entry, and saves in its place. */
  replaceDamaged(): void {
    this.game.history.setAside(this.puzzle.date);
    this.#save(this.progress);
  }

  #moveTo(recipe: Recipe): void {
    const { undo, hints } = this.progress;
    const isSolved = scoreMix(this.puzzle, recipe).solved;
    this.#save({
      recipe,
      hints,
      undo: isSolved ? [] : [...undo, this.progress.recipe].slice(-MAX_UNDO),
    });
  }

  #save(progress: Progress): void {
    this.#adopt(progress);
    const won = this.score.solved;
    const { entry, problem } = this.game.history.save(
      this.puzzle.date,
      progress,
      { won, late: this.isArchive || undefined },
    );
    this.problem = problem;
    // Another tab may have won in the meantime.
    if (entry?.won) this.#adopt(entry.data);
    this.onChange(won);
  }

  #adopt(progress: Progress): void {
    if (
      JSON.stringify(progress.recipe) !== JSON.stringify(this.progress.recipe)
    ) this.hint = undefined;
    this.progress = progress;
  }
}
