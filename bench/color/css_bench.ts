// Reading and writing text, and gamut mapping. Every reader ends with sRGB channels.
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
import { ifInstalled } from "../support/peers.ts";
import { randomColors } from "../support/random_colors.ts";

const peers = await ifInstalled(() => import("./css_peers.ts"));

const BATCH = 500;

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

function legacyGroup(name: string, texts: string[]): Group {
  return {
    name,
    batch: BATCH,
    cumi: sumOver(texts, (text) => parseColor(text).g),
    peers: peers?.readLegacy(texts),
  };
}

export const groups: Group[] = [
  legacyGroup("Read hex", hexes),
  legacyGroup("Read rgb()", functions),
  {
    name: "Read oklch()",
    batch: BATCH,
    cumi: sumOver(oklchTexts, (text) => parseColor(text).g),
    peers: peers?.readModern(oklchTexts),
  },
  {
    name: "Read color(display-p3) with alpha",
    batch: BATCH,
    cumi: sumOver(p3Texts, (text) => parseCssColor(text).g),
    peers: peers?.readModern(p3Texts),
  },
  {
    name: "Map OkLCh into sRGB",
    batch: BATCH,
    cumi: sumOver(vivid, (color) => toGamut(oklchToRgb(color)).g),
    peers: peers?.mapIntoSrgb(vivid),
  },
];

register(groups);
