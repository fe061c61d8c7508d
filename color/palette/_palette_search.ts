// Engines allocate each fraction that goes into or out of a function too long to inline.
// So the pixel is one point that moves, and differences come back in an array: for a
// megapixel of noise, that spares 360 MB of garbage.
import type { Method } from "../difference/_methods.ts";
import { unpackRgb } from "../space/_channel.ts";
import { labValuesOf } from "../space/_lab_curve.ts";
import type { Color } from "../types.ts";
import { estimate2000, TOLERANCE } from "./_estimate.ts";
import { BOUNDS, type Point, pointOf, updatePoint } from "./_lower_bounds.ts";

/** Estimates that are closer than this share may be in the wrong order. */
const MARGIN = 4 * TOLERANCE;

/**
 * From 0xrrggbb to the index that `closestColor` gives. The last winner among similar
 * colors is the one to beat. The search goes from the pixel's lightness to darker and
 * to lighter candidates, until lightness alone rules the rest out. Every close call is
 * left to the formula itself.
 */
export function createSearch(
  colors: readonly Color[],
  { name, resolve, formula }: Method,
): (packed: number) => number {
  const bounds = BOUNDS[name];
  const rgb = unpackRgb(0);
  const labs = colors.map(resolve);
  const indices = [...labs.keys()].sort((a, b) => labs[a]!.l - labs[b]!.l);
  const points = indices.map((index) => pointOf(labs[index]!));
  const spread = Math.max(50 - points[0]!.l, points.at(-1)!.l - 50);
  const lastWinners = new Uint16Array(0x1000);

  const pixel = pointOf(resolve(rgb));
  const result = new Float64Array(1);

  function movePixel(packed: number): void {
    rgb.r = packed >> 16;
    rgb.g = (packed >> 8) & 255;
    rgb.b = packed & 255;
    if (name === "oklab") {
      ({ l: pixel.l, a: pixel.a, b: pixel.b } = resolve(rgb));
    } else {
      const values = labValuesOf(rgb);
      pixel.l = values[0]!;
      pixel.a = values[1]!;
      pixel.b = values[2]!;
    }
    updatePoint(pixel);
  }

  function estimate(at: number): void {
    if (name === "ciede2000") estimate2000(pixel, points[at]!, result);
    else result[0] = formula(pixel, points[at]!);
  }

  function winsCloseCall(at: number, winner: number): boolean {
    const distance = formula(pixel, points[at]!);
    const least = formula(pixel, points[winner]!);
    return distance === least
      ? indices[at]! < indices[winner]!
      : distance < least;
  }

  return (packed) => {
    movePixel(packed);
    const forLightness = bounds.forLightness(pixel.l, spread);
    const region = regionOf(packed);
    const guess = lastWinners[region]!;
    let winner = guess;
    estimate(guess);
    let least = result[0]!;
    const darker = countDarker(points, pixel);

    for (let step = -1; step <= 1; step += 2) {
      const start = step < 0 ? darker - 1 : darker;
      for (let at = start; at >= 0 && at < points.length; at += step) {
        if (at === guess) continue;
        const point = points[at]!;
        // The last term is far more than rounding can add to a bound.
        const limit = least * (1 + MARGIN) + 0.0001;
        if ((point.l - pixel.l) * step > limit * forLightness) break;
        bounds.squared(pixel, point, result);
        if (result[0]! > limit * limit) continue;
        estimate(at);
        const distance = result[0]!;
        if (distance > limit) continue;
        if (distance < least * (1 - MARGIN) || winsCloseCall(at, winner)) {
          winner = at;
          least = distance;
        }
      }
    }
    lastWinners[region] = winner;
    return indices[winner]!;
  };
}

function countDarker(sorted: Point[], pixel: Point): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.l < pixel.l) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** From 0xrrggbb to 0xrgb. */
function regionOf(packed: number): number {
  return (packed >> 12) & 0xf00 | (packed >> 8) & 0xf0 | (packed >> 4) & 0xf;
}
