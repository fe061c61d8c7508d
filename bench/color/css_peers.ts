// Every reader ends with sRGB channels.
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
import type { Oklch } from "../../mod.ts";
import { type Rivals, sumOver } from "../support/group.ts";

extend([p3]);

const byCulori = (text: string): number => culori.rgb(text).g;
const byColorJs = (text: string): number =>
  new ColorJs(text).to("srgb").coords[1]!;
const byColordx = (text: string): number => colordx.parse(text)!.g;
const byColorBits = (text: string): number =>
  colorBits.getGreen(colorBits.parse(text));
const mapByCulori = culori.toGamut("rgb", "oklch");

export function readLegacy(texts: string[]): Rivals {
  return {
    "@colordx/core": sumOver(texts, byColordx),
    "color-bits †": sumOver(texts, byColorBits),
    "culori": sumOver(texts, byCulori),
    "colord": sumOver(texts, (text) => colord(text).rgba.g),
    "d3-color": sumOver(texts, (text) => d3.rgb(text).g),
    "chroma-js": sumOver(texts, (text) => chroma(text).rgb(false)[1]),
    "@texel/color": sumOver(
      texts,
      (text) => texel.deserialize(text).coords[1]!,
    ),
  };
}

export function readModern(texts: string[]): Rivals {
  return {
    "@colordx/core": sumOver(texts, byColordx),
    "color-bits †": sumOver(texts, byColorBits),
    "culori": sumOver(texts, byCulori),
    "colorjs.io": sumOver(texts, byColorJs),
    "@texel/color": sumOver(
      texts,
      (text) => texel.parse(text, texel.sRGB)[1]!,
    ),
  };
}

export function mapIntoSrgb(vivid: Omit<Oklch, "mode">[]): Rivals {
  return {
    "@texel/color †": sumOver(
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
  };
}
