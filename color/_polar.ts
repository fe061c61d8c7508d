import {
  atan2Degrees,
  cosDegrees,
  sinDegrees,
  wrapDegrees,
} from "../_internal/trigonometry.ts";
import type { Rgb } from "./types.ts";

type Cartesian = { l: number; a: number; b: number };
type Polar = { l: number; c: number; h: number };

export function toPolar({ l, a, b }: Cartesian): Polar {
  return { l, c: Math.sqrt(a * a + b * b), h: wrapDegrees(atan2Degrees(b, a)) };
}

export function fromPolar({ l, c, h }: Polar): Cartesian {
  return { l, a: c * cosDegrees(h), b: c * sinDegrees(h) };
}

/** The hue on the RGB color wheel, from −60° to 300°, and NaN for a gray. */
export function hueOf({ r, g, b }: Rgb): number {
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  return 60 *
    (max === r
      ? (g - b) / range
      : max === g
      ? (b - r) / range + 2
      : (r - g) / range + 4);
}
