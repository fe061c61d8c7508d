#!/usr/bin/env -S deno run
// Takes all 16,777,216 colors through Lab, Oklab, paint and pigment, and back.
import {
  labToRgb,
  mixColors,
  oklabToRgb,
  type Rgb,
  rgbToLab,
  rgbToOklab,
} from "../../mod.ts";

const TRIPS: [string, (color: Rgb) => Rgb][] = [
  ["Lab", (color) => labToRgb(rgbToLab(color))],
  ["Oklab", (color) => oklabToRgb(rgbToOklab(color))],
  ["paint", (color) => mixColors([color], { model: "paint" })],
  ["pigment", (color) => mixColors([color], { model: "pigment" })],
];

/** Tries every `stride`th color, and describes the first that changes. */
export function findRoundTripFailure(stride: number): string | undefined {
  for (const [name, trip] of TRIPS) {
    for (let packed = 0; packed < 1 << 24; packed += stride) {
      const color = { r: packed >> 16, g: packed >> 8 & 255, b: packed & 255 };
      const back = trip(color);
      const error = Math.abs(back.r - color.r) + Math.abs(back.g - color.g) +
        Math.abs(back.b - color.b);
      if (!(error < 1e-9)) {
        return `${name} changes ${JSON.stringify(color)} to ${
          JSON.stringify(back)
        }`;
      }
    }
  }
}

if (import.meta.main) {
  const failure = findRoundTripFailure(1);
  console.log(failure ?? "All 16,777,216 colors come back unchanged");
  Deno.exit(failure ? 1 : 0);
}
