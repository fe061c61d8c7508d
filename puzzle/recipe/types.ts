import type { DeltaEMethod } from "../../color/difference/types.ts";
import type { AnyMixModel, MixModel } from "../../color/mix/types.ts";
import type { Palette } from "../../color/palette/types.ts";
import type { Rgb } from "../../color/types.ts";

/**
 * Drops of each color, by name. A color left out has none.
 *
 * @category The color puzzle
 */
export type Recipe = Record<string, number>;

/**
 * A puzzle that belongs to no day: plain data that survives JSON.
 *
 * @category The color puzzle
 */
export interface PracticePuzzle<Model extends AnyMixModel = MixModel> {
  /** The colors to mix with. */
  palette: Palette;
  /** A recipe that solves it. Any other that makes `target` does too. */
  paletteCount: Recipe;
  /** The drops of `paletteCount`, as a list. */
  mixes: Rgb[];
  /** The color to match. */
  target: Rgb;
  /** The fewest drops that make `target` exactly. */
  par: number;
  /** How drops combine. */
  model: Model;
  /** How a miss is measured, if not by CIEDE2000. */
  method?: DeltaEMethod;
}

/**
 * One day's puzzle: plain data that survives JSON.
 *
 * @category The color puzzle
 */
export interface ColorPuzzle<Model extends AnyMixModel = MixModel>
  extends PracticePuzzle<Model> {
  /** Its day, like `"2026-02-20"`. */
  date: string;
  /** Its number, for display. */
  number: number;
}

/**
 * A daily or a practice puzzle, in any model.
 *
 * @category The color puzzle
 */
export type AnyColorPuzzle =
  | ColorPuzzle<AnyMixModel>
  | PracticePuzzle<AnyMixModel>;

/**
 * How near a recipe comes to a puzzle's target.
 *
 * @category The color puzzle
 */
export interface MixScore {
  /** What the recipe makes, or `undefined` if it has no drops. */
  color: Rgb | undefined;
  /** Its difference from the target, or `Infinity` if it has no drops. */
  deltaE: number;
  /**
   * The match, from 0 to 100, and 0 if it has no drops. Show it with `formatScore`.
   */
  similarity: number;
  /** Whether it makes the target, or comes within the tolerance. */
  solved: boolean;
  /** How many drops it has. */
  drops: number;
}

/**
 * Options for {@linkcode scoreMix}.
 *
 * @category The color puzzle
 */
export interface ScoreOptions {
  /**
   * A mix within this ΔE of the target, by the puzzle's `method`, solves it. Defaults
   * to 0, so that only the target itself does. By CIEDE2000, a tolerance of 1 accepts
   * the mixes that most people cannot tell from the target.
   */
  tolerance?: number;
}

/**
 * Options for {@linkcode hint} and {@linkcode advise}.
 *
 * @category The color puzzle
 */
export interface HintOptions extends ScoreOptions {
  /** How many drops the pot holds. No step overfills it. Defaults to no limit. */
  maxDrops?: number;
}

/**
 * One step toward a solution.
 *
 * @category The color puzzle
 */
export interface Hint {
  /** What to do with one drop. */
  action: "add" | "remove";
  /** The color's name. */
  color: string;
}
