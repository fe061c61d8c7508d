import { convertRgbToLab65, differenceCiede2000 } from "culori";
import { definePalette, type Palette, type Rgb, solveMix } from "../../mod.ts";
import { type Group, register, sumOver } from "../support/group.ts";
import { randomColors } from "../support/random_colors.ts";

const MAX_DROPS = 12;
const targets = randomColors("targets", 8);
const culoriDeltaE = differenceCiede2000();

/**
 * No library solves for a recipe, so the peer is a careful loop over culori. It
 * finds the same ΔE, and like `solveMix` skips what lightness alone rules out.
 */
function solveWithCulori({ colors }: Palette, target: Rgb): number {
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
      for (let n = 0; drops + n <= MAX_DROPS; n++) {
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

function solveGroup(palette: Palette): Group {
  const solve = (target: Rgb) =>
    solveMix(palette, target, { maxDrops: MAX_DROPS }).deltaE;
  return {
    name: `solveMix, 8 ${palette.name} × ${MAX_DROPS} drops`,
    batch: targets.length,
    cumi: sumOver(targets, solve),
    slow: true,
    peers: {
      "a loop over culori": sumOver(
        targets,
        (target) => solveWithCulori(palette, target),
      ),
    },
  };
}

const corners = definePalette(
  "primaries",
  "red lime blue cyan magenta yellow black white".split(" "),
);

/** The hard case: most targets are out of reach, so few recipes are ruled out. */
const scattered = definePalette("random colors", randomColors("palette", 8));

export const groups = [solveGroup(corners), solveGroup(scattered)];

register(groups);
