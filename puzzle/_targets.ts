import type { RecipeSpace } from "./_recipe_space.ts";

/**
 * Colors that can be puzzles, each with a shortest recipe. They are columns of
 * small integers, which unlike objects cost the garbage collector nothing.
 */
export interface Targets {
  /** As 0xrrggbb. */
  colors: number[];
  /** Which palette makes it. */
  palettes: number[];
  pars: number[];
  ranks: number[];
}

/** A test that is true the first time it sees a color. It keeps a bit for each. */
export function firstSighting(): (color: number) => boolean {
  const seen = new Int32Array(1 << 19);
  return (color) => seen[color >> 5] !== (seen[color >> 5]! |= 1 << color);
}

/** For each palette, every distinct color whose par is in range. */
export function listTargets(
  spaces: readonly RecipeSpace[],
  minDrops: number,
  maxDrops: number,
): Targets {
  const targets: Targets = { colors: [], palettes: [], pars: [], ranks: [] };
  spaces.forEach((space, palette) => {
    const isNew = firstSighting();
    for (let par = 1; par <= maxDrops; par++) {
      space.forEach(par, (color, rank) => {
        if (!isNew(color) || par < minDrops) return;
        targets.colors.push(color);
        targets.palettes.push(palette);
        targets.pars.push(par);
        targets.ranks.push(rank);
      });
    }
  });
  return targets;
}
