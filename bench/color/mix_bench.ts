// Weights differ from each mix to the next and are never 0, so no rival can skip or
// remember one. Outside the images, colors are few enough for the parts of Mixbox's
// table that they use to stay in the cache.
import mixbox from "mixbox";
import * as spectral from "spectral.js";
import {
  type AnyMixModel,
  createMixer,
  mixColors,
  mixPixels,
  seededRandom,
  toHex,
} from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import { noise, photograph } from "../support/images.ts";
import { randomColors } from "../support/random_colors.ts";

const N = 1024;
const SIDE = 1000;
const DAB_SIDE = 100;

const random = seededRandom("mixes");
const amounts = Float32Array.from(
  { length: SIDE * SIDE },
  () => random.nextFloat(0.01, 0.99),
);

const colors = randomColors("colors", N + 1);
const triples = colors.map(({ r, g, b }) => [r, g, b]);
const spectra = colors.map((color) => new spectral.Color(toHex(color)));

/** Mixbox's own way to mix more than two colors, with one array for all mixes. */
const latent = new Array<number>(mixbox.LATENT_SIZE).fill(0.5);

function pairs(model: AnyMixModel): Group {
  return {
    name: `mixColors, two colors as ${model}`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const weights = [1 - amounts[i]!, amounts[i]!];
        sum += mixColors([colors[i]!, colors[i + 1]!], { weights, model }).g;
      }
      return sum;
    },
    peers: {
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
          sum +=
            spectral.mix([spectra[i]!, 1 - t], [spectra[i + 1]!, t]).sRGB[1];
        }
        return sum;
      },
    },
  };
}

function prepared(count: number): Group {
  const mix = createMixer(colors.slice(0, count), { model: "paint" });
  const latents = triples.slice(0, count).map((rgb) =>
    mixbox.rgbToLatent(rgb)!
  );
  // Mixbox needs weights that sum to 1, and gets them for nothing.
  const recipes = Array.from({ length: N }, () => {
    const parts = latents.map(() => random.nextFloat(0.01, 1));
    const total = parts.reduce((sum, part) => sum + part);
    return parts.map((part) => part / total);
  });
  return {
    name: `createMixer, ${count} colors as paint`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += mix(recipes[i]).g;
      return sum;
    },
    peers: {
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
    },
  };
}

function lerpPixels(
  a: Uint8ClampedArray,
  b: Uint8ClampedArray,
  into: Uint8ClampedArray,
): Uint8ClampedArray {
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
  return into;
}

function images(kind: string, draw: typeof noise): Group {
  const both = draw(SIDE, 2 * SIDE);
  const a = both.slice(0, both.length / 2);
  const b = both.slice(both.length / 2);
  const into = a.slice();
  return {
    name: `mixPixels, a megapixel of ${kind} as paint`,
    batch: 1,
    slow: true,
    cumi: () => mixPixels(a, b, { amount: amounts, model: "paint", into })[1]!,
    peers: { "Mixbox lerp": () => lerpPixels(a, b, into)[1]! },
  };
}

/** A dab of one color. Mixbox too gets to prepare that color once. */
function brush(kind: "bytes" | "floats"): Group {
  const bytes = photograph(DAB_SIDE, DAB_SIDE);
  const isFloats = kind === "floats";
  const canvas = isFloats
    ? Float32Array.from(bytes, (byte) => byte / 255)
    : bytes;
  const into = canvas.slice();
  const amount = amounts.subarray(0, bytes.length / 4);
  const [toLatent, fromLatent] = isFloats
    ? [mixbox.floatRgbToLatent, mixbox.latentToFloatRgb]
    : [mixbox.rgbToLatent, mixbox.latentToRgb];
  const navy = mixbox.rgbToLatent(0, 0, 128)!;
  return {
    name: `mixPixels, a brush on a pixel of ${kind} as pigment`,
    batch: bytes.length / 4,
    // The compiler cannot pick one of the two overloads.
    cumi: () =>
      mixPixels(canvas as Float32Array, "navy", {
        amount,
        model: "pigment",
        into: into as Float32Array,
      })[1]!,
    peers: {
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
    },
  };
}

export const groups = [
  pairs("paint"),
  pairs("pigment"),
  prepared(2),
  prepared(5),
  images("a photo", photograph),
  images("noise", noise),
  brush("bytes"),
  brush("floats"),
];

register(groups);
