#!/usr/bin/env -S deno run -A
// Measures models and peers against real paint: prints the table in docs/methods.md,
// and draws its picture.
//
//   deno run -A --config=deno.json bench/quality/compare_real_paint.ts <paint_mixes.json> <watercolor_mixes.json>
import mixbox from "mixbox";
import * as spectral from "spectral.js";
import {
  type AnyMixModel,
  mixColors,
  parseColor,
  type Rgb,
  toHex,
} from "../../mod.ts";
import { drawTables, swatchTable } from "../../_tools/shared/draw_swatches.ts";
import {
  inSet,
  meanError,
  type Predictor,
  readPaintMixes,
  sum,
} from "../../_tools/shared/paint_mixes.ts";

/** What painters mix most, and last, two that no model here gets right. */
const PAIRS: [string, string][] = [
  ["HansaYellowOpaque", "PhthaloBlueGreenShade"],
  ["HansaYellowOpaque", "UltramarineBlue"],
  ["HansaYellowOpaque", "PyrroleRed"],
  ["BoneBlack", "HansaYellowOpaque"],
  ["QuinacridoneMagenta", "CobaltBlue"],
  ["CadmiumOrange", "CeruleanBlueChromium"],
  ["PhthaloBlueGreenShade", "TitaniumWhite"],
  ["UltramarineBlue", "TitaniumWhite"],
  ["QuinacridoneMagenta", "TitaniumWhite"],
  ["BoneBlack", "TitaniumWhite"],
  ["PhthaloGreenBlueShade", "TitaniumWhite"],
  ["DioxazinePurple", "TitaniumWhite"],
];

function inModel(model: AnyMixModel): Predictor {
  return (colors, weights) => mixColors(colors, { weights, model });
}

/** It squares its weights, so it is given their roots. */
function bySpectral(colors: Rgb[], weights: number[]): Rgb {
  const parts = colors.map((color, i): [spectral.Color, number] => [
    new spectral.Color(toHex(color)),
    Math.sqrt(weights[i]!),
  ]);
  return parseColor(spectral.mix(...parts).toString());
}

function byMixbox(colors: Rgb[], weights: number[]): Rgb {
  const latents = colors.map(({ r, g, b }) => mixbox.rgbToLatent(r, g, b)!);
  const [r, g, b] = mixbox.latentToRgb(
    latents[0]!.map((_, k) =>
      sum(latents.map((latent, i) => latent[k]! * weights[i]!)) / sum(weights)
    ),
  )!;
  return { r, g, b };
}

const PREDICTORS: Record<string, Predictor> = {
  '"pigment"': inModel("pigment"),
  "Mixbox": byMixbox,
  "spectral.js": bySpectral,
  '"paint"': inModel("paint"),
  '"rgb"': inModel("rgb"),
};
const DRAWN = ['"pigment"', '"paint"', "spectral.js"];

const data = readPaintMixes(Deno.args[0]);
const watercolors = readPaintMixes(Deno.args[1], "watercolor_mixes.json");
const sets = [
  inSet(watercolors, "ntu"),
  inSet(data, "berns"),
  inSet(data, "kimera"),
];
for (const [name, predict] of Object.entries(PREDICTORS)) {
  const errors = sets.map((set) => meanError(predict, set).toFixed(1));
  console.log(`| ${name} | ${errors.join(" | ")} |`);
}

const rows = PAIRS.map((pair): Parameters<typeof swatchTable>[1][number] => {
  const mixes = data.filter(({ paints }) => `${paints}` === `${pair}`)
    .reverse();
  const [first, second] = mixes[0]!.colors as [Rgb, Rgb];
  const strips = [
    mixes.map(({ truth }) => truth),
    ...DRAWN.map((name) =>
      mixes.map(({ colors, weights }) => PREDICTORS[name]!(colors, weights))
    ),
  ];
  return [
    pair.join(" + ").replace(/(?<=[a-z])(?=[A-Z])/g, " "),
    strips.map((strip) => [first, ...strip, second]),
  ];
});
await drawTables("docs/real_paint.png", [
  swatchTable(["Truth", ...DRAWN], rows),
]);
