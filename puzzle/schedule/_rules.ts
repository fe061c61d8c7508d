import {
  checkInteger,
  checkNonEmptyList,
  checkNumber,
  checkRecord,
} from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import type { AnyMixModel } from "../../color/mix/types.ts";
import { checkedPalette, compareRgb, MODEL_SYNONYMS } from "../_color.ts";
import { gameOf } from "../day/_game.ts";
import { CMY_PALETTE, RGB_PALETTE } from "../../color/palette/palettes.ts";
import type { Palette } from "../../color/palette/types.ts";
import type { ColorPuzzleOptions, PuzzleRules } from "./types.ts";

export const MAKE_SCHEDULE = "make a schedule";

/** All that the list of targets depends on. */
export interface TargetRules {
  palettes: readonly Palette[];
  model: AnyMixModel;
  minDrops: number;
  maxDrops: number;
}

/** All that a schedule depends on. */
export interface Rules extends TargetRules {
  game: string;
  minGap: number;
}

const KEYS: OptionKeys<ColorPuzzleOptions> = {
  palettes: { palette: isPalette },
  model: MODEL_SYNONYMS,
  drops: {},
  minGap: {},
  game: {},
  epoch: {},
  timeZone: {},
};

const DROPS_KEYS = { min: {}, max: {} };

function isPalette(value: unknown): boolean {
  return Array.isArray((value as Palette)?.colors);
}

export function targetRulesOf(
  action: string,
  options: PuzzleRules<AnyMixModel> | undefined,
): TargetRules {
  const { palettes = [RGB_PALETTE, CMY_PALETTE], model = "rgb", drops = {} } =
    optionsOf<ColorPuzzleOptions<AnyMixModel>>(action, options, KEYS);
  checkNonEmptyList(action, "palettes", palettes);
  checkRecord(action, "drops", drops);
  const { min = 4, max = 11 } = optionsOf(action, drops, DROPS_KEYS);
  checkInteger(action, "drops.min", min, 1);
  checkInteger(action, "drops.max", max, min);
  return {
    palettes: [...palettes].map(checkedPalette),
    model,
    minDrops: min,
    maxDrops: max,
  };
}

export function rulesOf(options?: ColorPuzzleOptions<AnyMixModel>): Rules {
  const { palettes, model, minDrops, maxDrops } = targetRulesOf(
    MAKE_SCHEDULE,
    options,
  );
  // Programs share options, so a `minGap` that is not a number belongs to the caller.
  const minGap = typeof options?.minGap === "number" ? options.minGap : 10;
  checkNumber(MAKE_SCHEDULE, "minGap", minGap, 0);
  return { palettes, model, minDrops, maxDrops, game: gameOf(options), minGap };
}

/** The rules of a schedule never equal those of a bare list of targets. */
export function areSameRules(
  a: TargetRules & Partial<Rules>,
  b: TargetRules & Partial<Rules>,
): boolean {
  return a.game === b.game && a.minGap === b.minGap && a.model === b.model &&
    a.minDrops === b.minDrops && a.maxDrops === b.maxDrops &&
    areSameLists(a.palettes, b.palettes, areSamePalettes);
}

/** Names do not change a schedule, so only values are compared. */
function areSamePalettes(a: Palette, b: Palette): boolean {
  return a === b ||
    areSameLists(
      a.colors,
      b.colors,
      (x, y) => compareRgb(x.value, y.value) === 0,
    );
}

function areSameLists<T>(
  a: readonly T[],
  b: readonly T[],
  areSame: (a: T, b: T) => boolean,
): boolean {
  return a.length === b.length && a.every((item, i) => areSame(item, b[i]!));
}
