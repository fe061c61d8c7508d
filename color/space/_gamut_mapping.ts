// CSS Color 4's "binary search gamut mapping with local MINDE", and its constants.
import type { Oklab, Rgb } from "../types.ts";
import { euclidean } from "./_euclidean.ts";
import { clip, largestDifference } from "./_gamut.ts";
import { oklabToRgb, rgbToOklab } from "./oklab.ts";

/** A just noticeable distance in Oklab. */
const JUST_NOTICEABLE = 0.02;
const PRECISION = 0.0001;

/** What a lightness of exactly 0 or 1 can be off by, after a trip through sRGB. */
const LIGHTNESS_NOISE = 1e-6;

export function mapIntoGamut(rgb: Rgb): Rgb {
  const clipped = clip(rgb);
  if (largestDifference(rgb, clipped) === 0) return clipped;
  const origin = rgbToOklab(rgb);
  if (origin.l >= 1 - LIGHTNESS_NOISE) return { r: 255, g: 255, b: 255 };
  if (origin.l <= LIGHTNESS_NOISE) return { r: 0, g: 0, b: 0 };
  if (distance(clipped, origin) < JUST_NOTICEABLE) return clipped;
  return reduceChroma(origin, clipped);
}

function reduceChroma({ l, a, b }: Oklab, clippedOrigin: Rgb): Rgb {
  const fullChroma = Math.sqrt(a * a + b * b);
  let low = 0;
  let high = fullChroma;
  let result = clippedOrigin;
  while (high - low > PRECISION) {
    const chroma = (low + high) / 2;
    const share = chroma / fullChroma;
    const current = { l, a: a * share, b: b * share };
    const rgb = oklabToRgb(current);
    const clipped = clip(rgb);
    if (largestDifference(rgb, clipped) === 0) {
      low = chroma;
      continue;
    }
    result = clipped;
    const error = distance(clipped, current);
    if (error >= JUST_NOTICEABLE) {
      high = chroma;
    } else if (JUST_NOTICEABLE - error < PRECISION) {
      break;
    } else {
      low = chroma;
    }
  }
  return result;
}

function distance(color: Rgb, other: Oklab): number {
  return euclidean(rgbToOklab(color), other);
}
