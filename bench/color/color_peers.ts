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
import type { Lab, Rgb } from "../../mod.ts";
import type { Rivals } from "../support/group.ts";
import { toCulori } from "../support/random_colors.ts";

export function toLab(colors: Rgb[]): Rivals {
  const N = colors.length;
  const culoriColors = colors.map(toCulori);
  const d3Colors = colors.map(({ r, g, b }) => d3.rgb(r, g, b));
  return {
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
  };
}

export function toOklab(colors: Rgb[]): Rivals {
  const N = colors.length;
  const culoriColors = colors.map(toCulori);
  const texelColors = culoriColors.map(({ r, g, b }) => [r, g, b]);
  const colordxColors = colors.map((color) => ({ ...color, alpha: 1 }));
  const toLinear = texel.sRGB.toBase!;
  const toCones = texel.sRGBLinear.toLMS_M!;
  const out = [0, 0, 0];
  return {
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
  };
}

/** Between each color and the next. */
export function difference(labs: Lab[]): Rivals {
  const N = labs.length - 1;
  const culoriLabs = labs.map(({ l, a, b }) => ({ mode: "lab65", l, a, b }));
  const chromaLabs = labs.map(({ l, a, b }) => chroma.lab(l, a, b));
  const colorJsLabs = labs.map(({ l, a, b }) => new ColorJs("lab", [l, a, b]));
  const culoriDeltaE = differenceCiede2000();
  return {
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
  };
}
