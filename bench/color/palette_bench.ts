// Images in a given palette. cumi keeps the last palette, so each job first makes it
// forget. frame_bench.ts has the later frames.
import "../support/no_env.ts";
import { convertRgbToLab65, differenceCiede2000, nearest } from "culori";
import gifenc from "gifenc";
import * as imageQ from "image-q";
import nodeDithering from "node-dithering";
import {
  blockError,
  pixelError,
  toPixels,
} from "../../_tools/shared/dithering.ts";
import {
  byImageQ,
  byRgbQuant,
  triplesOf,
} from "../../_tools/shared/dithering_peers.ts";
import type { MapToPaletteOptions, Rgb } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import { firstFrame, noise, photograph } from "../support/images.ts";
import { randomColors, toCulori } from "../support/random_colors.ts";

const SIDE = 1000;
const FRAME_SIDE = 128;

// Its types cannot be inferred from its minified code.
const { applyPalette } = gifenc as unknown as Record<
  "applyPalette",
  (pixels: Uint8ClampedArray, colors: number[][]) => Uint8Array
>;

/** It gives an index for each pixel, or the pixels themselves. */
type Rival = () => ArrayLike<number>;

function groupOf(
  name: string,
  image: Uint8ClampedArray,
  colors: Rgb[],
  errorOf: (image: Uint8ClampedArray, result: ArrayLike<number>) => number,
  rivals: Record<string, Rival>,
): Group {
  const each = <T>(use: (rival: Rival) => T): Record<string, T> =>
    Object.fromEntries(
      Object.entries(rivals).map(([name, rival]) => [name, use(rival)]),
    );
  const { cumi, ...peers } = each((rival) => () => rival()[0]!);
  const errors = () =>
    each((rival) => {
      const result = rival();
      return errorOf(
        image,
        result.length === image.length ? result : toPixels(result, colors),
      );
    });
  return { name, batch: 1, slow: true, cumi: cumi!, peers, errors };
}

function againstFastest(
  kind: string,
  image: Uint8ClampedArray,
  count: number,
): Group[] {
  const colors = randomColors("palette", count);
  const triples = triplesOf(colors);
  const rgb = image.filter((_, i) => i % 4 !== 3);
  const what = `${kind}, ${count} colors`;
  const fromAfar = (a: ArrayLike<number>, b: ArrayLike<number>) =>
    blockError(a, b, SIDE);
  const byCumi = (dither: MapToPaletteOptions["dither"]): Rival => () =>
    firstFrame(image, colors, { dither, width: SIDE });
  return [
    groupOf(`Map ${what}`, image, colors, pixelError, {
      cumi: byCumi(false),
      gifenc: () => applyPalette(image, triples),
    }),
    // image-q is several times slower than RgbQuant.
    groupOf(`Floyd–Steinberg, ${what}`, image, colors, fromAfar, {
      cumi: byCumi("floyd-steinberg"),
      RgbQuant: () => byRgbQuant(image, SIDE, colors),
    }),
    groupOf(`Ordered, ${what}`, image, colors, fromAfar, {
      "cumi": byCumi("ordered"),
      "node-dithering": () => nodeDithering.Bayer(rgb, SIDE, SIDE, triples),
    }),
  ];
}

/** It is given Lab, so that no color is converted twice. */
function byCulori(pixels: Uint8ClampedArray, colors: Rgb[]): Uint8Array {
  const labs = colors.map((color) => convertRgbToLab65(toCulori(color)));
  const find = nearest(
    [...labs.keys()],
    differenceCiede2000(),
    (index: number) => labs[index],
  );
  return new Uint8Array(pixels.length / 4).map((_, i) => {
    const color = {
      r: pixels[4 * i]!,
      g: pixels[4 * i + 1]!,
      b: pixels[4 * i + 2]!,
    };
    return find(convertRgbToLab65(toCulori(color)))[0];
  });
}

/** These would take up to minutes for a megapixel. */
function againstExact(frame: Uint8ClampedArray): Group {
  const colors = randomColors("palette", 16);
  const exactly = new imageQ.image.NearestColor(
    new imageQ.distance.CIEDE2000(),
  );
  return groupOf(
    "Map a 128×128 photo, 16 colors, against CIEDE2000",
    frame,
    colors,
    pixelError,
    {
      "cumi": () => firstFrame(frame, colors),
      "culori": () => byCulori(frame, colors),
      "image-q": () => byImageQ(frame, FRAME_SIDE, colors, exactly),
    },
  );
}

export const groups = [
  ...Object.entries({
    "a photo": photograph(SIDE, SIDE),
    "noise": noise(SIDE, SIDE),
  })
    .flatMap(([kind, image]) =>
      [16, 256].flatMap((count) => againstFastest(kind, image, count))
    ),
  againstExact(photograph(FRAME_SIDE, FRAME_SIDE)),
];

// The report has the rest, which would take `deno bench` half a minute.
register(groups.filter(({ name }) => !name.includes("noise")));
