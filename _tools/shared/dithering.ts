// Images, palettes and a measure, by which tests and the manual judge dithering.
import { createNoise2D } from "simplex-noise";
import {
  deltaE,
  linearRgbToRgb,
  type Rgb,
  rgbToLinearRgb,
  seededRandom,
  toRgb,
} from "../../mod.ts";

function colorsOf(hexes: string): Rgb[] {
  return hexes.split(" ").map((hex) => toRgb(hex));
}

export const CORNERS = colorsOf("000 f00 0f0 00f ff0 f0f 0ff fff");
export const PICO_8 = colorsOf(
  "000000 1d2b53 7e2553 008751 ab5236 5f574f c2c3c7 fff1e8 " +
    "ff004d ffa300 ffec27 00e436 29adff 83769c ff77a8 ffccaa",
);
export const GREENS = colorsOf("0f380f 306230 8bac0f 9bbc0f");
export const BLACK_AND_WHITE = colorsOf("000 fff");

type Channels = [r: number, g: number, b: number];

/** An image from a color for each place, where `x` and `y` run from 0 to 1. */
export function paint(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => Channels,
): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let i = 0; i < width * height; i++) {
    const y = Math.floor(i / width) / (height - 1);
    pixels.set(colorAt((i % width) / (width - 1), y), 4 * i);
  }
  return pixels;
}

/** A dusk sky, hills and three lit balls: slow gradients, edges and vivid colors. */
export function landscape(width: number, height: number): Uint8ClampedArray {
  const field = createNoise2D(seededRandom("landscape").toPrng());
  const blend = (from: Channels, to: Channels, share: number): Channels =>
    from.map((channel, i) =>
      channel + (to[i]! - channel) * Math.max(0, Math.min(share, 1))
    ) as Channels;
  const balls: [x: number, color: Channels][] = [
    [0.2, [235, 30, 40]],
    [0.5, [240, 190, 160]],
    [0.8, [30, 70, 245]],
  ];

  return paint(width, height, (x, y) => {
    const distance = (x0: number, y0: number): number =>
      Math.hypot((x - x0) * width / height, y - y0);
    for (const [center, color] of balls) {
      if (distance(center, 0.78) > 0.17) continue;
      const fromLight = distance(center + 0.04, 0.71) / 0.27;
      const shaded = blend(color, [12, 8, 16], fromLight * fromLight);
      return blend(shaded, [255, 255, 255], 1 - 5 * fromLight);
    }
    if (y > 0.64 + 0.03 * field(2 * x, 5)) {
      const shade = 2.5 * (y - 0.62) + 0.1 * field(12 * x, 30 * y);
      return blend([95, 150, 60], [10, 35, 20], shade);
    }
    if (y > 0.5 + 0.06 * field(3 * x, 0) + 0.015 * field(12 * x, 9)) {
      return blend([70, 65, 110], [150, 125, 150], 4 * (y - 0.45));
    }
    const blue = blend([20, 50, 140], [130, 180, 235], y / 0.35);
    const sky = blend(blue, [255, 170, 100], (y - 0.28) / 0.24);
    const glow = 1.3 / (1 + 150 * distance(0.72, 0.36) ** 2);
    return blend(sky, [255, 250, 225], glow);
  });
}

/** Smooth gradients, each 256 pixels square. */
export function gradients(): Record<string, Uint8ClampedArray> {
  return {
    "red and green": paint(256, 256, (x, y) => [255 * x, 255 * y, 128]),
    "all hues": paint(256, 256, (x, y) => [255 * x, 255 * y, 255 - 255 * x]),
    "gray": paint(256, 256, (x) => [255 * x, 255 * x, 255 * x]),
    "sky": paint(
      256,
      256,
      (x, y) => [40 + 180 * y, 80 + 120 * y, 200 - 30 * x],
    ),
  };
}

export function toPixels(
  indices: ArrayLike<number>,
  colors: Rgb[],
): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(4 * indices.length);
  for (let i = 0; i < indices.length; i++) {
    const { r, g, b } = colors[indices[i]!]!;
    pixels.set([r, g, b, 255], 4 * i);
  }
  return pixels;
}

/** As seen close up: the mean ΔE2000 between pixels, of which it takes every seventh. */
export function pixelError(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): number {
  let sum = 0;
  let count = 0;
  for (let at = 0; at < first.length; at += 4 * 7, count++) {
    sum += deltaE(pixelAt(first, at), pixelAt(second, at));
  }
  return sum / count;
}

function pixelAt(pixels: ArrayLike<number>, at: number): Rgb {
  return { r: pixels[at]!, g: pixels[at + 1]!, b: pixels[at + 2]! };
}

const BLOCK = 8;

/** As seen from afar: the mean ΔE2000 between 8×8 blocks, averaged as light or as encoded values. */
export function blockError(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  width: number,
  model: "linear" | "rgb" = "linear",
): number {
  let sum = 0;
  for (let top = 0; 4 * top * width < first.length; top += BLOCK) {
    for (let left = 0; left < width; left += BLOCK) {
      const corner = top * width + left;
      sum += deltaE(
        blockMean(first, corner, width, model),
        blockMean(second, corner, width, model),
      );
    }
  }
  return sum / (first.length / 4 / BLOCK ** 2);
}

function blockMean(
  pixels: ArrayLike<number>,
  corner: number,
  width: number,
  model: "linear" | "rgb",
): Rgb {
  const mean = { r: 0, g: 0, b: 0 };
  for (let i = 0; i < BLOCK ** 2; i++) {
    const at = 4 * (corner + Math.floor(i / BLOCK) * width + i % BLOCK);
    const color = pixelAt(pixels, at);
    const { r, g, b } = model === "linear" ? rgbToLinearRgb(color) : color;
    mean.r += r / BLOCK ** 2;
    mean.g += g / BLOCK ** 2;
    mean.b += b / BLOCK ** 2;
  }
  return model === "linear" ? linearRgbToRgb(mean) : mean;
}
