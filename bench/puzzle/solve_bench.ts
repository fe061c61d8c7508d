import { definePalette, type Palette, type Rgb, solveMix } from "../../mod.ts";
import { type Group, register, sumOver } from "../support/group.ts";
import { ifInstalled } from "../support/peers.ts";
import { randomColors } from "../support/random_colors.ts";

const peers = await ifInstalled(() => import("./solve_peers.ts"));

const MAX_DROPS = 12;
const targets = randomColors("targets", 8);

function solveGroup(palette: Palette): Group {
  const solve = (target: Rgb) =>
    solveMix(palette, target, { maxDrops: MAX_DROPS }).deltaE;
  return {
    name: `solveMix, 8 ${palette.name} × ${MAX_DROPS} drops`,
    batch: targets.length,
    cumi: sumOver(targets, solve),
    slow: true,
    peers: peers?.solve(palette, targets, MAX_DROPS),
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
