import "../support/no_env.ts";
import { convertRgbToLab65, differenceCiede2000, nearest } from "culori";
import gifenc from "gifenc";
import * as imageQ from "image-q";
import nodeDithering from "node-dithering";
import type { Rgb } from "../../mod.ts";
import { byImageQ, byRgbQuant, triplesOf } from "../support/dithering_peers.ts";
import type { Mapping } from "../support/images.ts";
import { toCulori } from "../support/random_colors.ts";

type Mappings = Record<string, Mapping>;

// Its types cannot be inferred from its minified code.
const { applyPalette } = gifenc as unknown as Record<
  "applyPalette",
  (pixels: Uint8ClampedArray, colors: number[][]) => Uint8Array
>;

/** The fastest at each method, for a square image. */
export function fastest(
  image: Uint8ClampedArray,
  side: number,
  colors: Rgb[],
): Record<"plain" | "floydSteinberg" | "ordered", Mappings> {
  const triples = triplesOf(colors);
  const rgb = image.filter((_, i) => i % 4 !== 3);
  return {
    plain: { "gifenc †": () => applyPalette(image, triples) },
    // image-q is several times slower.
    floydSteinberg: { RgbQuant: () => byRgbQuant(image, side, colors) },
    ordered: {
      "node-dithering †": () => nodeDithering.Bayer(rgb, side, side, triples),
    },
  };
}

/** Against pixels that are rounded first, gifenc gives nothing up. */
export function rounding(image: Uint8ClampedArray, colors: Rgb[]): Mappings {
  const triples = triplesOf(colors);
  return { gifenc: () => applyPalette(image, triples) };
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

/** Those that find the nearest color by CIEDE2000, as cumi does. */
export function exact(
  image: Uint8ClampedArray,
  width: number,
  colors: Rgb[],
): Mappings {
  const exactly = new imageQ.image.NearestColor(
    new imageQ.distance.CIEDE2000(),
  );
  return {
    "culori": () => byCulori(image, colors),
    "image-q": () => byImageQ(image, width, colors, exactly),
  };
}
