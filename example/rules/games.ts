// The settings, put to work. The page and the server share this, so it has no DOM.
import {
  CMY_PALETTE,
  dayKey,
  GameHistory,
  generateColorPuzzle,
  type MixScore,
  type Palette,
  type Recipe,
  RGB_PALETTE,
  type StorageLike,
} from "@scope/cumi";
import { SETTINGS } from "../settings.ts";
import { isMarkedForOther, isOfOtherRules } from "./other_rules.ts";
import { isProgress, type Progress } from "./progress.ts";
import { scoreRecipe } from "./scoring.ts";
import type { DailyPuzzle, GameSettings, Rules } from "./types.ts";

export interface Game {
  id: string;
  label: string;
  /** Its name away from the page, as in a shared result. */
  title: string;
  timeZone: string | undefined;
  epoch: string;
  /** The range of par. */
  drops: { min: number; max: number };
  palettes: readonly Palette[];
  rules: Rules;
  puzzleOn(date: string): DailyPuzzle;
  score(puzzle: DailyPuzzle, recipe: Recipe): MixScore;
  /** Whether some data is that day's `Progress`. It may throw to say why not. */
  validate(data: unknown, date: string): boolean;
}

export function defineGame(
  { id, label, ...own }: GameSettings,
  index: number,
): Game {
  const { name, timeZone, epoch } = SETTINGS;
  const drops = { min: own.drops?.min ?? 4, max: own.drops?.max ?? 11 };
  const rules = { timeZone, epoch, ...own, game: id };
  const puzzleOn = (date: string): DailyPuzzle =>
    generateColorPuzzle(date, rules);
  return {
    id,
    label,
    title: index === 0 ? name : `${name} ${label}`,
    timeZone: rules.timeZone,
    epoch: dayKey(rules.epoch, rules),
    drops,
    palettes: own.palettes ?? [RGB_PALETTE, CMY_PALETTE],
    rules,
    puzzleOn,
    score: scoreRecipe,
    validate(data, date): boolean {
      const puzzle = puzzleOn(date);
      return !isMarkedForOther(data, puzzle) && isProgress(data, puzzle);
    },
  };
}

export const GAMES: Game[] = SETTINGS.games.map(defineGame);

export function todayOf({ timeZone }: Game): string {
  return dayKey(new Date(), { timeZone });
}

/** Today's puzzle, or before the game starts, its first. */
export function currentPuzzle(game: Game): DailyPuzzle {
  const today = todayOf(game);
  return game.puzzleOn(today < game.epoch ? game.epoch : today);
}

/** The same game, whose history also reads the days that other rules saved. */
export function underAnyRules(game: Game): Game {
  const validate = (data: unknown, date: string): boolean =>
    isOfOtherRules(data, game.puzzleOn(date)) || game.validate(data, date);
  return { ...game, validate };
}

/** A game's saved days: by default, those in this browser. */
export function openHistory(
  { id, timeZone, validate }: Game,
  storage?: StorageLike,
): GameHistory<Progress> {
  return new GameHistory(id, { storage, timeZone, validate });
}
