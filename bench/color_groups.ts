// Each peer gets its colors ready in its own form, so only the job is timed.
import * as texel from "@texel/color";
import chroma from "chroma-js";
import ColorJs from "colorjs.io";
import {
  convertRgbToLab65,
  convertRgbToOklab,
  differenceCiede2000,
} from "culori";
import * as spectral from "spectral.js";
import { deltaE2000, mixColors, rgbToLab, rgbToOklab, toHex } from "../mod.ts";
import type { Group } from "./group.ts";
import { randomColors } from "./random_colors.ts";

const N = 1024;

const colors = randomColors("colors", N + 1);
const culoriColors = colors.map(({ r, g, b }) => ({
  mode: "rgb",
  r: r / 255,
  g: g / 255,
  b: b / 255,
}));
const texelColors = culoriColors.map(({ r, g, b }) => [r, g, b]);
const texelOutput = [0, 0, 0];

function total({ l, a, b }: { l: number; a: number; b: number }): number {
  return l + a + b;
}

const toLab: Group = {
  name: "RGB to Lab",
  batch: N,
  target: 3,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += total(rgbToLab(colors[i]!));
    return sum;
  },
  peers: {
    culori() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = convertRgbToLab65(culoriColors[i]);
        sum += l + a + b;
      }
      return sum;
    },
  },
};

const toOklab: Group = {
  name: "RGB to Oklab",
  batch: N,
  target: 3,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += total(rgbToOklab(colors[i]!));
    return sum;
  },
  peers: {
    culori() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = convertRgbToOklab(culoriColors[i]);
        sum += l + a + b;
      }
      return sum;
    },
    "@texel/color"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        texel.convert(texelColors[i]!, texel.sRGB, texel.OKLab, texelOutput);
        sum += texelOutput[0]! + texelOutput[1]! + texelOutput[2]!;
      }
      return sum;
    },
  },
};

const labs = colors.map(rgbToLab);
const culoriLabs = labs.map(({ l, a, b }) => ({ mode: "lab65", l, a, b }));
const chromaLabs = labs.map(({ l, a, b }) => chroma.lab(l, a, b));
const colorJsLabs = labs.map(({ l, a, b }) => new ColorJs("lab", [l, a, b]));
const culoriDeltaE = differenceCiede2000();

export const difference: Group = {
  name: "ΔE2000 on Lab",
  batch: N,
  target: 3,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += deltaE2000(labs[i]!, labs[i + 1]!);
    return sum;
  },
  peers: {
    culori() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        sum += culoriDeltaE(culoriLabs[i], culoriLabs[i + 1]);
      }
      return sum;
    },
    "chroma-js"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        sum += chroma.deltaE(chromaLabs[i], chromaLabs[i + 1]);
      }
      return sum;
    },
    "colorjs.io"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        sum += colorJsLabs[i]!.deltaE2000(colorJsLabs[i + 1]!);
      }
      return sum;
    },
  },
};

const pigments = colors.map((color) => new spectral.Color(toHex(color)));

const paint: Group = {
  name: "Paint mix of two",
  batch: N,
  target: 3,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) {
      sum += mixColors([colors[i]!, colors[i + 1]!], { model: "paint" }).g;
    }
    return sum;
  },
  peers: {
    "spectral.js"() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        sum += spectral.mix([pigments[i]!, 1], [pigments[i + 1]!, 1]).sRGB[1];
      }
      return sum;
    },
  },
};

export const colorGroups = [toLab, toOklab, difference, paint];
