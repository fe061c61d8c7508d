import { refuse } from "../_internal/errors.ts";
import { compareRgb } from "../color/_models.ts";
import type { MixModel } from "../color/types.ts";
import { seededRandom } from "../seeded_random.ts";
import { shuffleInPlace } from "../shuffle.ts";
import { checkRecipeLimit } from "./_recipe_limit.ts";
import { RecipeSpace } from "./_recipe_space.ts";
import { firstSighting, listTargets, type Targets } from "./_targets.ts";
import { arrangeWeeks } from "./_weeks.ts";
import type { Palette } from "./types.ts";

/** All that a schedule depends on. */
export interface Rules {
  game: string;
  palettes: readonly Palette[];
  model: MixModel;
  minDrops: number;
  maxDrops: number;
}

export interface Schedule {
  rules: Rules;
  spaces: RecipeSpace[];
  targets: Targets;
  /** A place in `targets` for each day, starting on a Monday. */
  cycle: number[];
}

// The cache holds the latest schedule, and older ones within both bounds.
const MAX_CACHED_SCHEDULES = 32;
const MAX_CACHED_DAYS = 3_000_000;

/** Most recently used first. */
const cache: Schedule[] = [];

export function scheduleFor(rules: Rules): Schedule {
  const place = cache.findIndex((schedule) =>
    areSameRules(schedule.rules, rules)
  );
  if (place !== 0) {
    cache.unshift(
      place > 0 ? cache.splice(place, 1)[0]! : buildSchedule(rules),
    );
    let days = 0;
    const overflow = cache.findIndex(({ cycle }, i) =>
      (days += cycle.length) > MAX_CACHED_DAYS || i === MAX_CACHED_SCHEDULES
    );
    if (overflow >= 0) cache.length = Math.max(1, overflow);
  }
  return cache[0]!;
}

function buildSchedule(rules: Rules): Schedule {
  checkRecipeLimit(rules.palettes, rules.maxDrops);
  const spaces = rules.palettes.map((palette) =>
    new RecipeSpace(palette, rules.model)
  );
  const random = seededRandom(rules.game).fork("schedule");
  const targets = listTargets(spaces, rules.minDrops, rules.maxDrops);
  // Of several palettes that make one color, chance decides which gets it.
  const isNew = firstSighting();
  const distinct = shuffleInPlace(targets.colors.map((_, i) => i), {
    prng: random,
  }).filter((target) => isNew(targets.colors[target]!));
  if (distinct.length < 7) {
    refuse(
      "make a schedule",
      `the count of puzzles of ${rules.minDrops} to ${rules.maxDrops} drops`,
      distinct.length,
      "at least 7: add colors or allow more drops",
    );
  }
  return {
    rules,
    spaces,
    targets,
    cycle: arrangeWeeks(distinct, targets, random),
  };
}

function areSameRules(a: Rules, b: Rules): boolean {
  return a.game === b.game && a.model === b.model &&
    a.minDrops === b.minDrops && a.maxDrops === b.maxDrops &&
    areSameLists(a.palettes, b.palettes, areSamePalettes);
}

/** Names do not change a schedule, so only values are compared. */
function areSamePalettes(a: Palette, b: Palette): boolean {
  return a === b ||
    areSameLists(a.colors, b.colors, (x, y) => !compareRgb(x.value, y.value));
}

function areSameLists<T>(
  a: readonly T[],
  b: readonly T[],
  areSame: (a: T, b: T) => boolean,
): boolean {
  return a.length === b.length && a.every((item, i) => areSame(item, b[i]!));
}
