import mixbox from "mixbox";
import * as spectral from "spectral.js";
import { type Rgb, toHex } from "../../mod.ts";
import type { Rivals } from "../support/group.ts";

type Pixels = Uint8ClampedArray | Float32Array;

/** Mixbox's own way to mix more than two colors, with one array for all mixes. */
const latent = new Array<number>(mixbox.LATENT_SIZE).fill(0.5);

/** Each color with the next. */
export function pairs(colors: Rgb[], amounts: Float32Array): Rivals {
  const N = colors.length - 1;
  const triples = colors.map(({ r, g, b }) => [r, g, b]);
  const spectra = colors.map((color) => new spectral.Color(toHex(color)));
  return {
    "Mixbox lerp"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        sum += mixbox.lerp(triples[i], triples[i + 1], amounts[i])![1];
      }
      return sum;
    },
    "spectral.js"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const t = amounts[i]!;
        sum += spectral.mix([spectra[i]!, 1 - t], [spectra[i + 1]!, t]).sRGB[1];
      }
      return sum;
    },
  };
}

export function prepared(colors: Rgb[], recipes: number[][]): Rivals {
  const N = recipes.length;
  const count = colors.length;
  const latents = colors.map(({ r, g, b }) => mixbox.rgbToLatent([r, g, b])!);
  return {
    "Mixbox latents"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const weights = recipes[i]!;
        for (let k = 0; k < latent.length; k++) {
          let value = 0;
          for (let c = 0; c < count; c++) {
            value += weights[c]! * latents[c]![k]!;
          }
          latent[k] = value;
        }
        sum += mixbox.latentToRgb(latent)![1];
      }
      return sum;
    },
  };
}

export function images(
  a: Uint8ClampedArray,
  b: Uint8ClampedArray,
  amounts: Float32Array,
  into: Uint8ClampedArray,
): Rivals {
  return {
    "Mixbox lerp"() {
      for (let at = 0; at < a.length; at += 4) {
        const mixed = mixbox.lerp(
          [a[at], a[at + 1], a[at + 2]],
          [b[at], b[at + 1], b[at + 2]],
          amounts[at / 4],
        )!;
        into[at] = mixed[0];
        into[at + 1] = mixed[1];
        into[at + 2] = mixed[2];
        into[at + 3] = 255;
      }
      return into[1]!;
    },
  };
}

/** Mixbox too gets to prepare the brush's color once. */
export function navyBrush(
  canvas: Pixels,
  amount: Float32Array,
  into: Pixels,
): Rivals {
  const [toLatent, fromLatent] = canvas instanceof Float32Array
    ? [mixbox.floatRgbToLatent, mixbox.latentToFloatRgb]
    : [mixbox.rgbToLatent, mixbox.latentToRgb];
  const navy = mixbox.rgbToLatent(0, 0, 128)!;
  return {
    "Mixbox latents"() {
      for (let at = 0; at < canvas.length; at += 4) {
        const own = toLatent(canvas[at], canvas[at + 1], canvas[at + 2])!;
        const share = amount[at / 4]!;
        for (let k = 0; k < latent.length; k++) {
          latent[k] = own[k]! + share * (navy[k]! - own[k]!);
        }
        const mixed = fromLatent(latent)!;
        for (let i = 0; i < 3; i++) into[at + i] = mixed[i];
      }
      return into[1]!;
    },
  };
}
