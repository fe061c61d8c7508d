// Lays targets out as a cycle of whole weeks that starts on a Monday.
import { unpackRgb } from "../color/_channel.ts";
import { deltaE2000 } from "../color/ciede2000.ts";
import { rgbToLab } from "../color/lab.ts";
import type { SeededRandom } from "../seeded_random.ts";
import { shuffleInPlace } from "../shuffle.ts";
import type { Target } from "./_targets.ts";

/** The least ΔE2000 between the targets of neighboring days. */
const MIN_GAP = 10;

const MAX_PASSES = 4;
const SWAPS_TRIED = 64;

/** Takes shuffled targets, and leaves out the last few that fill no week. */
export function arrangeWeeks(
  targets: Target[],
  random: SeededRandom,
): Target[] {
  const weeks = Math.floor(targets.length / 7);
  const byPar: Target[][] = [];
  for (let i = 0; i < 7 * weeks; i++) {
    (byPar[targets[i]!.par] ??= []).push(targets[i]!);
  }
  const easiestFirst = byPar.flat();

  // The easiest seventh are the Mondays, and so on to Sunday.
  const cycle = easiestFirst.slice();
  for (let weekday = 0; weekday < 7; weekday++) {
    shuffleInPlace(easiestFirst.slice(weekday * weeks, (weekday + 1) * weeks), {
      prng: random,
    })
      .forEach((target, week) => cycle[7 * week + weekday] = target);
  }
  separateNeighbors(cycle, random);
  return cycle;
}

/** Swaps days that look like the day before, while that helps. */
function separateNeighbors(cycle: Target[], random: SeededRandom): void {
  const days = cycle.length;
  const labOn = (day: number) =>
    rgbToLab(unpackRgb(cycle[(day + days) % days]!.color));
  /** 0 if a day is far enough from the one before, and else from 1 to 2. */
  const clash = (day: number): number => {
    const gap = deltaE2000(labOn(day - 1), labOn(day));
    return gap < MIN_GAP ? 2 - gap / MIN_GAP : 0;
  };
  const clashesAround = (a: number, b: number): number =>
    clash(a) + clash(a + 1) + clash(b) + clash(b + 1);
  const swap = (a: number, b: number): void => {
    [cycle[a], cycle[b]] = [cycle[b]!, cycle[a]!];
  };
  const trySwap = (a: number, b: number): void => {
    const before = clashesAround(a, b);
    swap(a, b);
    if (clashesAround(a, b) >= before) swap(a, b);
  };

  for (let pass = 0, unsettled = true; pass < MAX_PASSES && unsettled; pass++) {
    unsettled = false;
    for (let day = 0; day < days; day++) {
      let tries = 0;
      for (; tries < SWAPS_TRIED && clash(day); tries++) {
        const mover = (day - tries % 2 + days) % days;
        // Within one par, or else one weekday, par still rises through the week.
        const other = random.nextInt(0, days);
        trySwap(
          mover,
          cycle[other]!.par === cycle[mover]!.par
            ? other
            : other - other % 7 + mover % 7,
        );
      }
      unsettled ||= tries > 0;
    }
  }
}
