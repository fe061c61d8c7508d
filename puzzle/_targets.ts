import type { SeededRandom } from "../seeded_random.ts";
import { shuffleInPlace } from "../shuffle.ts";
import type { RecipeSpace } from "./_recipe_space.ts";

/** A color that can be a puzzle, and a shortest recipe for it. */
export interface Target {
  /** 0xrrggbb. */
  color: number;
  /** Which palette makes it. */
  palette: number;
  par: number;
  rank: number;
}

/** Every distinct color whose par is in range, in random order. */
export function listTargets(
  spaces: readonly RecipeSpace[],
  minDrops: number,
  maxDrops: number,
  random: SeededRandom,
): Target[] {
  // One bit for each 24-bit color: far smaller and quicker than a Set.
  const seen = new Int32Array(1 << 19);
  const isNew = (color: number): boolean =>
    seen[color >> 5]! !== (seen[color >> 5]! |= 1 << color);

  const targets: Target[] = [];
  spaces.forEach((space, palette) => {
    for (let par = 1; par <= maxDrops; par++) {
      space.forEach(par, (color, rank) => {
        if (isNew(color) && par >= minDrops) {
          targets.push({ color, palette, par, rank });
        }
      });
    }
    seen.fill(0);
  });
  // Of several palettes that make one color, chance decides which gets it.
  return shuffleInPlace(targets, { prng: random }).filter(({ color }) =>
    isNew(color)
  );
}
