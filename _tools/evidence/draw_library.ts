#!/usr/bin/env -S deno run -A
// Draws the README's picture: paints mixed in two models, and a dithered landscape.
import { colorRamp, mapToPalette, type Rgb } from "../../mod.ts";
import {
  BLACK_AND_WHITE,
  landscape,
  PICO_8,
  toPixels,
} from "../shared/dithering.ts";
import { drawTables, imageCell, swatchTable } from "../shared/draw_swatches.ts";

// The whole picture then fits a page unscaled, which a dithered one needs.
const WIDTH = 164;
const HEIGHT = 143;
const PAIRS = [["#0a38d0", "#ffe000"], ["#1c124b", "white"]];

function dithered(colors: Rgb[]): string {
  const options = { dither: "floyd-steinberg", width: WIDTH } as const;
  const indices = mapToPalette(landscape(WIDTH, HEIGHT), colors, options);
  return imageCell(toPixels(indices, colors), WIDTH);
}

const mixes = swatchTable(
  ["Mixed"],
  PAIRS.flatMap((pair) =>
    (["rgb", "pigment"] as const).map((model): [string, Rgb[][]] => [
      model === "rgb" ? "as RGB" : "as paint",
      [colorRamp(pair, 7, { model })],
    ])
  ),
);
const pictures = `<table>
  <tr><th>Dithered, 16 colors</th><th>Dithered, 2 colors</th></tr>
  <tr>${dithered(PICO_8)}${dithered(BLACK_AND_WHITE)}</tr>
</table>`;

await drawTables("docs/library.png", [
  `<section style="display: flex; gap: 24px">${mixes}${pictures}</section>`,
]);
