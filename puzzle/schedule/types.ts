import type { RandomOptions } from "../../_internal/random/types.ts";
import type { AnyMixModel, MixModel } from "../../color/mix/types.ts";
import type { DailyOptions, DayNumberOptions } from "../day/types.ts";
import type { Palette } from "../../color/palette/types.ts";

/**
 * The options that decide which colors can be targets.
 *
 * @category The color puzzle
 */
export interface PuzzleRules<Model extends AnyMixModel = MixModel> {
  /** Each puzzle uses one. Defaults to `RGB_PALETTE` and `CMY_PALETTE`. */
  palettes?: readonly Palette[];
  /** How drops combine. Defaults to `"rgb"`. */
  model?: Model;
  /**
   * The range of par, which is the fewest drops that make a target. Both ends are
   * included. Defaults to 4 and 11.
   */
  drops?: { min?: number; max?: number };
}

/**
 * Options for {@linkcode generateColorPuzzle}.
 *
 * @category The color puzzle
 */
export interface ColorPuzzleOptions<Model extends AnyMixModel = MixModel>
  extends PuzzleRules<Model>, DailyOptions, DayNumberOptions {
  /**
   * The ΔE2000 to keep between the targets of neighboring days. Defaults to 10.
   * 0 skips the search for such an order, which is slow if the colors are alike.
   *
   * The gap holds even where the cycle starts again, and always holds in the default
   * game. With other rules the search takes a limited number of steps, so some days
   * may end up closer. While it runs, it takes 32 bytes for each day of the cycle.
   */
  minGap?: number;
}

/**
 * Options for {@linkcode randomColorPuzzle}.
 *
 * @category The color puzzle
 */
export interface RandomPuzzleOptions<Model extends AnyMixModel = MixModel>
  extends PuzzleRules<Model>, RandomOptions {}
