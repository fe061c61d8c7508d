#!/usr/bin/env -S deno run -A
// Draws one picture in three palettes by each method, and prints each method's error.
import { mapToPalette, type MapToPaletteOptions, type Rgb } from "../../mod.ts";
import {
  BLACK_AND_WHITE,
  blockError,
  CORNERS,
  gradients,
  GREENS,
  landscape,
  PICO_8,
  toPixels,
} from "../../_tools/shared/dithering.ts";
import { byImageQ, byRgbQuant } from "../support/dithering_peers.ts";
import { drawTables, imageCell } from "../../_tools/shared/draw_swatches.ts";

const WIDTH = 256;
const HEIGHT = 168;

type Way = (pixels: Uint8ClampedArray, colors: Rgb[]) => ArrayLike<number>;

function byCumi(dither: MapToPaletteOptions["dither"]): Way {
  return (pixels, colors) =>
    toPixels(mapToPalette(pixels, colors, { dither, width: WIDTH }), colors);
}

const WAYS: Record<string, Way> = {
  "No dithering": byCumi(false),
  '"floyd-steinberg"': byCumi("floyd-steinberg"),
  '"ordered"': byCumi("ordered"),
  "image-q": (pixels, colors) => byImageQ(pixels, WIDTH, colors),
  "RgbQuant": (pixels, colors) => byRgbQuant(pixels, WIDTH, colors),
};
const PALETTES = {
  "PICO-8": PICO_8,
  "Four greens": GREENS,
  "Black and white": BLACK_AND_WHITE,
};

function row(heading: string, cells: string[]): string {
  return `<tr><th scope="row">${heading}</th>${cells.join("")}</tr>`;
}

const scene = landscape(WIDTH, HEIGHT);
const rows = [
  row("The image", [imageCell(scene, WIDTH)]),
  row("", Object.keys(PALETTES).map((name) => `<th>${name}</th>`)),
  ...Object.entries(WAYS).map(([name, way]) =>
    row(
      name,
      Object.values(PALETTES).map((colors) =>
        imageCell(way(scene, colors), WIDTH)
      ),
    )
  ),
];
await drawTables("docs/dithering.png", [`<table>${rows.join("")}</table>`]);

for (const [name, way] of Object.entries(WAYS)) {
  for (const model of ["linear", "rgb"] as const) {
    const errorOf = (pixels: Uint8ClampedArray, colors: Rgb[]): string =>
      blockError(pixels, way(pixels, colors), WIDTH, model).toFixed(1);
    const errors = Object.values(gradients()).map((each) =>
      errorOf(each, CORNERS)
    );
    console.log(
      `${name}, averaged in "${model}": gradients ${errors.join(", ")}; ` +
        `the picture in PICO-8 ${errorOf(scene, PICO_8)}`,
    );
  }
}
