// Deals every target of a game out over a cycle of whole weeks.
import { forkedGenerator } from "../../_internal/random/forked_generator.ts";
import type { BitGenerator } from "../../_internal/random/types.ts";
import { shuffleInPlace } from "../../shuffle.ts";
import { SeenColors } from "./_seen_colors.ts";
import { MAKE_SCHEDULE, type Rules } from "./_rules.ts";
import { checkTargetCount, listTargets, type Targets } from "./_targets.ts";

export interface Deal {
  targets: Targets;
  /** A place in `targets` for each day, starting on a Monday. */
  cycle: Int32Array;
  /** The stream that dealt it. */
  random: BitGenerator;
}

export function dealTargets(rules: Rules): Deal {
  const targets = listTargets(rules);
  const random = forkedGenerator(rules.game, "schedule");

  // Of several palettes that make one color, chance decides which gets it.
  const places = targets.colors.map((_, place) => place);
  shuffleInPlace(places, { prng: random });
  const seen = new SeenColors();
  const distinct = places.filter((place) => seen.add(targets.colors[place]!));
  checkTargetCount(MAKE_SCHEDULE, rules, distinct.length, 7);

  // The last few, which fill no week, are left out.
  const weeks = Math.floor(distinct.length / 7);
  const cycle = distinct.subarray(0, 7 * weeks);
  const easiestFirst = sortedByPar(cycle, targets);

  // The easiest seventh are the Mondays, and so on to Sunday.
  for (let weekday = 0; weekday < 7; weekday++) {
    const days = easiestFirst.slice(weekday * weeks, (weekday + 1) * weeks);
    shuffleInPlace(days, { prng: random });
    for (let week = 0; week < weeks; week++) {
      cycle[7 * week + weekday] = days[week]!;
    }
  }
  return { targets, cycle, random };
}

/** A stable sort, in linear time. */
function sortedByPar(places: Int32Array, { pars }: Targets): number[] {
  const byPar: number[][] = [];
  for (const place of places) {
    const par = pars[place]!;
    byPar[par] ??= [];
    byPar[par].push(place);
  }
  return byPar.flat();
}
