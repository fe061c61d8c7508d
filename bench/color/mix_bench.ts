// Weights differ from each mix to the next and are never 0, so no rival can skip or
// remember one. Outside the images, colors are few enough for the parts of Mixbox's
// table that they use to stay in the cache.
import {
  type AnyMixModel,
  createMixer,
  mixColors,
  mixPixels,
  seededRandom,
} from "../../mod.ts";
import { deferred, type Group, register } from "../support/group.ts";
import { noise, photograph } from "../support/images.ts";
import { ifInstalled } from "../support/peers.ts";
import { randomColors } from "../support/random_colors.ts";

const peers = await ifInstalled(() => import("./mix_peers.ts"));

const N = 1024;
const SIDE = 1000;
const DAB_SIDE = 100;

const random = seededRandom("mixes");
const amounts = Float32Array.from(
  { length: SIDE * SIDE },
  () => random.nextFloat(0.01, 0.99),
);

const colors = randomColors("colors", N + 1);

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
    peers: peers?.pairs(colors, amounts),
  };
}

function prepared(count: number): Group {
  const mix = createMixer(colors.slice(0, count), { model: "paint" });
  // Mixbox needs weights that sum to 1, and gets them for nothing.
  const recipes = Array.from({ length: N }, () => {
    const parts = Array.from(
      { length: count },
      () => random.nextFloat(0.01, 1),
    );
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
    peers: peers?.prepared(colors.slice(0, count), recipes),
  };
}

function images(kind: string, draw: typeof noise): Group {
  const name = `mixPixels, a megapixel of ${kind} as paint`;
  return deferred({ name, batch: 1, slow: true }, () => {
    const both = draw(SIDE, 2 * SIDE);
    const a = both.slice(0, both.length / 2);
    const b = both.slice(both.length / 2);
    const into = a.slice();
    return {
      cumi: () =>
        mixPixels(a, b, { amount: amounts, model: "paint", into })[1]!,
      peers: peers?.images(a, b, amounts, into),
    };
  });
}

/** A dab of one color. */
function brush(kind: "bytes" | "floats"): Group {
  const bytes = photograph(DAB_SIDE, DAB_SIDE);
  const isFloats = kind === "floats";
  const canvas = isFloats
    ? Float32Array.from(bytes, (byte) => byte / 255)
    : bytes;
  const into = canvas.slice();
  const amount = amounts.subarray(0, bytes.length / 4);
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
    peers: peers?.navyBrush(canvas, amount, into),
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
