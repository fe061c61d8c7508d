import { convertRgbToLab65, differenceCiede2000 } from "culori";
import type { Palette, Rgb } from "../../mod.ts";
import { type Rivals, sumOver } from "../support/group.ts";

const culoriDeltaE = differenceCiede2000();

/**
 * No library solves for a recipe, so the peer is a careful loop over culori. It
 * finds the same ΔE, and like `solveMix` skips what lightness alone rules out.
 */
function solveWithCulori(
  { colors }: Palette,
  target: Rgb,
  maxDrops: number,
): number {
  const toLab = (r: number, g: number, b: number) =>
    convertRgbToLab65({ r: r / 255, g: g / 255, b: b / 255 });
  const goal = toLab(target.r, target.g, target.b);
  let best = Infinity;
  const pour = (
    index: number,
    drops: number,
    r: number,
    g: number,
    b: number,
  ): void => {
    const color = colors[index]?.value;
    if (color) {
      for (let n = 0; drops + n <= maxDrops; n++) {
        pour(
          index + 1,
          drops + n,
          r + n * color.r,
          g + n * color.g,
          b + n * color.b,
        );
      }
    } else if (drops) {
      const mix = toLab(
        Math.round(r / drops),
        Math.round(g / drops),
        Math.round(b / drops),
      );
      const scale = 1 + 0.015 * Math.abs((goal.l + mix.l) / 2 - 50);
      if (Math.abs(goal.l - mix.l) / scale >= best) return;
      best = Math.min(best, culoriDeltaE(goal, mix));
    }
  };
  pour(0, 0, 0, 0, 0);
  return best;
}

export function solve(
  palette: Palette,
  targets: Rgb[],
  maxDrops: number,
): Rivals {
  return {
    "a loop over culori": sumOver(
      targets,
      (target) => solveWithCulori(palette, target, maxDrops),
    ),
  };
}
