// CSS Color 4's "binary search gamut mapping with local MINDE", and its constants.
import type { Oklab, Rgb } from "../types.ts";
import { clamp } from "./_channel.ts";
import { euclidean } from "./_euclidean.ts";
import { clip, largestDifference } from "./_gamut.ts";
import { encodeOklab, oklabToLight, toOklab } from "./_oklab_light.ts";
import { rgbToOklab } from "./oklab.ts";

/** A just noticeable distance in Oklab. */
const JUST_NOTICEABLE = 0.02;
const PRECISION = 0.0001;

/** What a lightness of exactly 0 or 1 can be off by, after a trip through sRGB. */
const LIGHTNESS_NOISE = 1e-6;

/** The two parts of sRGB's curve do not quite meet, which moves Oklab by up to 2e-7. */
const ENCODING_NOISE = 4e-7;

/** In place of an error, for a color that clipping leaves as it is. */
const IN_GAMUT = -1;

export function mapIntoGamut(
  rgb: Rgb,
  errorOf: (color: Oklab) => number = quickClippingError,
): Rgb {
  const clipped = clip(rgb);
  if (largestDifference(rgb, clipped) === 0) return clipped;
  const origin = rgbToOklab(rgb);
  if (origin.l >= 1 - LIGHTNESS_NOISE) return { r: 255, g: 255, b: 255 };
  if (origin.l <= LIGHTNESS_NOISE) return { r: 0, g: 0, b: 0 };
  if (euclidean(rgbToOklab(clipped), origin) < JUST_NOTICEABLE) return clipped;
  const reduced = reduceChroma(origin, errorOf);
  return reduced ? clip(encodeOklab(reduced)) : clipped;
}

/** The last color that the search tried outside the gamut, if it tried any. */
function reduceChroma(
  { l, a, b }: Oklab,
  errorOf: (color: Oklab) => number,
): Oklab | undefined {
  const fullChroma = Math.sqrt(a * a + b * b);
  let low = 0;
  let high = fullChroma;
  let outside: Oklab | undefined;
  while (high - low > PRECISION) {
    const chroma = (low + high) / 2;
    const share = chroma / fullChroma;
    const current = { l, a: a * share, b: b * share };
    const error = errorOf(current);
    if (error !== IN_GAMUT) outside = current;
    if (error >= JUST_NOTICEABLE) high = chroma;
    else if (JUST_NOTICEABLE - error < PRECISION) break;
    else low = chroma;
  }
  return outside;
}

/** How far clipping moves a color. */
export function clippingError(color: Oklab): number {
  const rgb = encodeOklab(color);
  const clipped = clip(rgb);
  if (largestDifference(rgb, clipped) === 0) return IN_GAMUT;
  return euclidean(rgbToOklab(clipped), color);
}

/** Near enough to `clippingError` for the search to take the same steps, with no powers. */
export function quickClippingError(color: Oklab): number {
  const light = oklabToLight(color);
  let isInside = true;
  for (let i = 0; i < 3; i++) {
    isInside &&= light[i]! >= 0 && light[i]! < 1 - ENCODING_NOISE;
    light[i] = clamp(light[i]!, 0, 1);
  }
  if (isInside) return IN_GAMUT;
  const error = euclidean(toOklab(light), color);
  const isCloseCall = error < ENCODING_NOISE ||
    Math.abs(error - JUST_NOTICEABLE) < ENCODING_NOISE ||
    Math.abs(error - (JUST_NOTICEABLE - PRECISION)) < ENCODING_NOISE;
  return isCloseCall ? clippingError(color) : error;
}
