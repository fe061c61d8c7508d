// Reading and writing text, and gamut mapping. Every reader ends with sRGB channels.
import "../support/no_env.ts";
import { Colordx, extend } from "@colordx/core";
import * as colordx from "@colordx/core/fn";
import p3 from "@colordx/core/plugins/p3";
import * as texel from "@texel/color";
import chroma from "chroma-js";
import * as colorBits from "color-bits";
import { colord } from "colord";
import ColorJs from "colorjs.io";
import * as culori from "culori";
import * as d3 from "d3-color";
import {
  oklchToRgb,
  parseColor,
  parseCssColor,
  seededRandom,
  toCss,
  toGamut,
  toHex,
} from "../../mod.ts";
import { type Group, register, sumOver } from "../support/group.ts";
import { randomColors } from "../support/random_colors.ts";

const BATCH = 500;

extend([p3]);

const random = seededRandom("css");

function batchOf<T>(make: () => T): T[] {
  return Array.from({ length: BATCH }, make);
}

const share = (): string => random.random().toFixed(3);

const colors = randomColors("css colors", BATCH);
const hexes = colors.map((color) => toHex(color));
const functions = colors.map(({ r, g, b }) => `rgb(${r}, ${g}, ${b})`);
const oklchTexts = colors.map((color) => toCss(color, { space: "oklch" }));
const p3Texts = batchOf(() =>
  `color(display-p3 ${share()} ${share()} ${share()} / ${share()})`
);
const vivid = batchOf(() => ({
  l: random.nextFloat(0.05, 0.95),
  c: random.nextFloat(0.25, 0.4),
  h: random.nextFloat(0, 360),
}));

const byCulori = (text: string): number => culori.rgb(text).g;
const byColorJs = (text: string): number =>
  new ColorJs(text).to("srgb").coords[1]!;
const byColordx = (text: string): number => colordx.parse(text)!.g;
const byColorBits = (text: string): number =>
  colorBits.getGreen(colorBits.parse(text));
const mapByCulori = culori.toGamut("rgb", "oklch");

function legacyGroup(name: string, texts: string[]): Group {
  return {
    name,
    batch: BATCH,
    cumi: sumOver(texts, (text) => parseColor(text).g),
    peers: {
      "@colordx/core": sumOver(texts, byColordx),
      "color-bits": sumOver(texts, byColorBits),
      "culori": sumOver(texts, byCulori),
      "colord": sumOver(texts, (text) => colord(text).rgba.g),
      "d3-color": sumOver(texts, (text) => d3.rgb(text).g),
      "chroma-js": sumOver(texts, (text) => chroma(text).rgb(false)[1]),
      "@texel/color": sumOver(
        texts,
        (text) => texel.deserialize(text).coords[1]!,
      ),
    },
  };
}

export const groups: Group[] = [
  legacyGroup("Read hex", hexes),
  legacyGroup("Read rgb()", functions),
  {
    name: "Read oklch()",
    batch: BATCH,
    cumi: sumOver(oklchTexts, (text) => parseColor(text).g),
    peers: {
      "@colordx/core": sumOver(oklchTexts, byColordx),
      "color-bits": sumOver(oklchTexts, byColorBits),
      "culori": sumOver(oklchTexts, byCulori),
      "colorjs.io": sumOver(oklchTexts, byColorJs),
      "@texel/color": sumOver(
        oklchTexts,
        (text) => texel.parse(text, texel.sRGB)[1]!,
      ),
    },
  },
  {
    name: "Read color(display-p3) with alpha",
    batch: BATCH,
    cumi: sumOver(p3Texts, (text) => parseCssColor(text).g),
    peers: {
      "@colordx/core": sumOver(p3Texts, byColordx),
      "color-bits": sumOver(p3Texts, byColorBits),
      "culori": sumOver(p3Texts, byCulori),
      "colorjs.io": sumOver(p3Texts, byColorJs),
      "@texel/color": sumOver(
        p3Texts,
        (text) => texel.parse(text, texel.sRGB)[1]!,
      ),
    },
  },
  {
    name: "Map OkLCh into sRGB",
    batch: BATCH,
    cumi: sumOver(vivid, (color) => toGamut(oklchToRgb(color)).g),
    peers: {
      "@texel/color": sumOver(
        vivid,
        ({ l, c, h }) =>
          texel.gamutMapOKLCH(
            [l, c, h],
            texel.sRGBGamut,
            texel.sRGB,
            [0, 0, 0],
            texel.MapToL,
          )[1]!,
      ),
      "@colordx/core": sumOver(
        vivid,
        (color) => Colordx.toGamutSrgb(color).toRgb().g,
      ),
      "culori": sumOver(
        vivid,
        (color) => mapByCulori({ mode: "oklch", ...color }).g,
      ),
      "colorjs.io": sumOver(
        vivid,
        ({ l, c, h }) =>
          new ColorJs("oklch", [l, c, h]).to("srgb", { inGamut: true })
            .coords[1]!,
      ),
    },
  },
];

register(groups);
