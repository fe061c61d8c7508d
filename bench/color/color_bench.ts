// Each peer gets its colors ready in its own form, so only the job is timed.
import "../support/no_env.ts";
import * as colordx from "@colordx/core/fn";
import * as texel from "@texel/color";
import chroma from "chroma-js";
import ColorJs from "colorjs.io";
import {
  convertRgbToLab65,
  convertRgbToOklab,
  differenceCiede2000,
} from "culori";
import * as d3 from "d3-color";
import { deltaE2000, type Rgb, rgbToLab, rgbToOklab } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import {
  fractionalColors,
  randomColors,
  toCulori,
} from "../support/random_colors.ts";

const N = 1024;

function toLab(channels: string, colors: Rgb[]): Group {
  const culoriColors = colors.map(toCulori);
  const d3Colors = colors.map(({ r, g, b }) => d3.rgb(r, g, b));
  return {
    name: `RGB to Lab, ${channels} channels`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = rgbToLab(colors[i]!);
        sum += l + a + b;
      }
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
      // Its white is D50, which is the same work with other figures.
      "d3-color"() {
        let sum = 0;
        for (let i = 0; i < N; i++) {
          const { l, a, b } = d3.lab(d3Colors[i]);
          sum += l + a + b;
        }
        return sum;
      },
    },
  };
}

function toOklab(channels: string, colors: Rgb[]): Group {
  const culoriColors = colors.map(toCulori);
  const texelColors = culoriColors.map(({ r, g, b }) => [r, g, b]);
  const colordxColors = colors.map((color) => ({ ...color, alpha: 1 }));
  const toLinear = texel.sRGB.toBase!;
  const toCones = texel.sRGBLinear.toLMS_M!;
  const out = [0, 0, 0];
  return {
    name: `RGB to Oklab, ${channels} channels`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = rgbToOklab(colors[i]!);
        sum += l + a + b;
      }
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
      "@colordx/core"() {
        let sum = 0;
        for (let i = 0; i < N; i++) {
          const { l, a, b } = colordx.rgbToOklab(colordxColors[i]!);
          sum += l + a + b;
        }
        return sum;
      },
      // Its direct route, which is faster than its `convert`.
      "@texel/color"() {
        let sum = 0;
        for (let i = 0; i < N; i++) {
          toLinear(texelColors[i]!, out);
          texel.OKLab_from(out, toCones, out);
          sum += out[0]! + out[1]! + out[2]!;
        }
        return sum;
      },
    },
  };
}

const labs = randomColors("colors", N + 1).map(rgbToLab);
const culoriLabs = labs.map(({ l, a, b }) => ({ mode: "lab65", l, a, b }));
const chromaLabs = labs.map(({ l, a, b }) => chroma.lab(l, a, b));
const colorJsLabs = labs.map(({ l, a, b }) => new ColorJs("lab", [l, a, b]));
const culoriDeltaE = differenceCiede2000();

const difference: Group = {
  name: "ΔE2000 on Lab",
  batch: N,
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

const whole = randomColors("colors", N);
const fractional = fractionalColors("colors", N);

export const groups = [
  toLab("whole", whole),
  toLab("fractional", fractional),
  toOklab("whole", whole),
  toOklab("fractional", fractional),
  difference,
];

register(groups);
