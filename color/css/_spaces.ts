// Every color space of CSS Color 4, with coordinates as its text gives them.
import { wrapDegrees } from "../../_internal/math/trigonometry.ts";
import { hueUnlessGray } from "../space/_hue.ts";
import { wheelAngle } from "../space/_hue_wheel.ts";
import { toPolar } from "../space/_polar.ts";
import {
  lightOf,
  rgbToA98,
  rgbToLabD50,
  rgbToLinearP3,
  rgbToP3,
  rgbToProphoto,
  rgbToRec2020,
  rgbToXyzD50,
  type Triple,
} from "../space/_wide.ts";
import { rgbToHsl } from "../space/hsl.ts";
import { rgbToOklab, rgbToOklch } from "../space/oklab.ts";
import { rgbToXyz } from "../space/xyz.ts";
import type { Rgb } from "../types.ts";
import {
  type ColorFunction,
  HSL,
  HUE,
  HWB,
  LAB,
  LCH,
  OKLAB,
  OKLCH,
  OPEN_PERCENT,
  RGB,
} from "./_functions.ts";
import { predefinedFunctions } from "./_predefined.ts";

/** A coordinate is `undefined` where CSS calls it missing, and writes `none`. */
export type Coordinates = readonly (number | undefined)[];

export interface CssSpace extends ColorFunction {
  /** What each coordinate measures. Those of one name are analogous, in CSS's word. */
  axes: readonly string[];
  /** Whether it is named inside `color()`, and has no function of its own. */
  isPredefined: boolean;
  /** A gray's hue is missing. */
  fromRgb(color: Rgb): Coordinates;
}

/** A color in the space that it was written or mixed in. */
export interface CssColor {
  space: CssSpace;
  coordinates: Coordinates;
  alpha: number | undefined;
}

let spaces: Map<string, CssSpace> | undefined;

export function spaceNamed(name: string): CssSpace | undefined {
  spaces ??= new Map(Object.entries({ ...predefined(), ...functional() }));
  return spaces.get(name === "xyz" ? "xyz-d65" : name);
}

/** Missing coordinates count as 0. */
export function coordinatesToRgb(
  space: ColorFunction,
  [x = 0, y = 0, z = 0]: Coordinates,
): Rgb {
  return space.toRgb([x, y, z]);
}

function predefined(): Record<string, CssSpace> {
  const functions = predefinedFunctions();
  const fromRgb: Record<string, (color: Rgb) => Triple> = {
    "srgb": ({ r, g, b }) => [r / 255, g / 255, b / 255],
    "srgb-linear": lightOf,
    "display-p3": rgbToP3,
    "display-p3-linear": rgbToLinearP3,
    "a98-rgb": rgbToA98,
    "prophoto-rgb": rgbToProphoto,
    "rec2020": rgbToRec2020,
    "xyz-d50": rgbToXyzD50,
    "xyz-d65": (color) => {
      const { x, y, z } = rgbToXyz(color);
      return [x, y, z];
    },
  };
  return Object.fromEntries(
    Object.keys(fromRgb).map((name) => [name, {
      ...functions[name]!,
      axes: ["red", "green", "blue"],
      isPredefined: true,
      fromRgb: fromRgb[name]!,
    }]),
  );
}

function functional(): Record<string, CssSpace> {
  const define = (
    colorFunction: ColorFunction,
    axes: string[],
    fromRgb: (color: Rgb) => Coordinates,
  ): CssSpace => ({ ...colorFunction, axes, isPredefined: false, fromRgb });
  // Only the syntax with commas stops at 100%.
  const openHsl: ColorFunction = {
    ...HSL,
    parameters: [HUE, OPEN_PERCENT, OPEN_PERCENT],
  };
  return {
    rgb: define(RGB, ["red", "green", "blue"], ({ r, g, b }) => [r, g, b]),
    hsl: define(openHsl, ["hue", "chroma", "lightness"], (color) => {
      const { h, s, l } = rgbToHsl(color);
      return [hueUnlessGray("hsl", h, s), 100 * s, 100 * l];
    }),
    hwb: define(HWB, ["hue", "whiteness", "blackness"], (color) => {
      const white = Math.min(color.r, color.g, color.b) / 255;
      const black = 1 - Math.max(color.r, color.g, color.b) / 255;
      const h = wrapDegrees(wheelAngle(color));
      const pure = 1 - white - black;
      return [hueUnlessGray("hwb", h, pure), 100 * white, 100 * black];
    }),
    lab: define(LAB, ["lightness", "a", "b"], (color) => {
      const { l, a, b } = rgbToLabD50(color);
      return [l, a, b];
    }),
    lch: define(LCH, ["lightness", "chroma", "hue"], (color) => {
      const { l, c, h } = toPolar(rgbToLabD50(color));
      return [l, c, hueUnlessGray("lch", h, c)];
    }),
    oklab: define(OKLAB, ["lightness", "a", "b"], (color) => {
      const { l, a, b } = rgbToOklab(color);
      return [l, a, b];
    }),
    oklch: define(OKLCH, ["lightness", "chroma", "hue"], (color) => {
      const { l, c, h } = rgbToOklch(color);
      return [l, c, hueUnlessGray("oklch", h, c)];
    }),
  };
}
