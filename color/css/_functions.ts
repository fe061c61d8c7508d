// The color functions of CSS Color 4: what their arguments mean, and their colors.
import { clamp } from "../space/_channel.ts";
import { fromHsl, fromHwb } from "../space/_hue_wheel.ts";
import { labToRgbUnder } from "../space/_lab_curve.ts";
import { encodeOklab } from "../space/_oklab_light.ts";
import { fromPolar } from "../space/_polar.ts";
import { d50ToRgb } from "../space/_white_relative.ts";
import type { Triple } from "../space/_wide.ts";
import type { Rgb } from "../types.ts";

export interface Parameter {
  /** What 100% stands for. A hue has none, and takes the units of an angle. */
  full?: number;
  /** CSS clamps an argument to these. */
  min?: number;
  max?: number;
}

export type ParameterList = readonly [Parameter, Parameter, Parameter];

export interface ColorFunction {
  parameters: ParameterList;
  toRgb(values: Triple): Rgb;
}

export const MAX_ARGUMENT = 1e6;

export const HUE: Parameter = {};
export const ALPHA: Parameter = { full: 1, min: 0, max: 1 };
const PERCENT: Parameter = { full: 100, min: 0, max: 100 };
export const OPEN_PERCENT: Parameter = { full: 100, min: 0 };
const CHANNEL: Parameter = { full: 255, min: 0, max: 255 };
const SHARE: Parameter = { full: 1 };
const OK_LIGHTNESS: Parameter = { full: 1, min: 0, max: 1 };

/** The parameters of `color()`, in every space. */
export const SHARES: ParameterList = [SHARE, SHARE, SHARE];

export const RGB: ColorFunction = {
  parameters: [CHANNEL, CHANNEL, CHANNEL],
  toRgb: ([r, g, b]) => ({ r, g, b }),
};

export const SRGB: ColorFunction = {
  parameters: SHARES,
  toRgb: ([r, g, b]) => ({ r: 255 * r, g: 255 * g, b: 255 * b }),
};

export const HSL: ColorFunction = {
  parameters: [HUE, PERCENT, PERCENT],
  toRgb: ([h, s, l]) => fromHsl(h, s / 100, l / 100),
};

export const HWB: ColorFunction = {
  parameters: [HUE, OPEN_PERCENT, OPEN_PERCENT],
  toRgb: ([h, white, black]) => fromHwb(h, white / 100, black / 100),
};

export const LAB: ColorFunction = {
  parameters: [PERCENT, { full: 125 }, { full: 125 }],
  toRgb: ([l, a, b]) => labToRgbUnder({ l, a, b }, d50ToRgb),
};

export const LCH: ColorFunction = {
  parameters: [PERCENT, { full: 150, min: 0 }, HUE],
  toRgb: ([l, c, h]) => labToRgbUnder(fromPolar({ l, c, h }), d50ToRgb),
};

export const OKLAB: ColorFunction = {
  parameters: [OK_LIGHTNESS, { full: 0.4 }, { full: 0.4 }],
  toRgb: ([l, a, b]) => encodeOklab({ l, a, b }),
};

export const OKLCH: ColorFunction = {
  parameters: [OK_LIGHTNESS, { full: 0.4, min: 0 }, HUE],
  toRgb: ([l, c, h]) => encodeOklab(fromPolar({ l, c, h })),
};

const DEGREES_PER_UNIT: Record<string, number> = {
  deg: 1,
  grad: 0.9,
  rad: 57.29577951308232,
  turn: 360,
};

const NUMBER_AND_UNIT =
  /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;

/** An argument's value. NaN if it is no number, is too large or has a wrong unit. */
export function readArgument(text: string, parameter: Parameter): number {
  const match = NUMBER_AND_UNIT.exec(text);
  if (!match) return NaN;
  const number = Number(match[1]);
  const value = applyUnit(number, match[2], parameter);
  if (Number.isNaN(value) || Math.abs(number) > MAX_ARGUMENT) return NaN;
  return clampTo(parameter, value);
}

export function clampTo(parameter: Parameter, value: number): number {
  return clamp(value, parameter.min ?? -Infinity, parameter.max ?? Infinity);
}

function applyUnit(
  number: number,
  unit: string | undefined,
  { full }: Parameter,
): number {
  if (unit === undefined) return number;
  if (full === undefined) return number * (DEGREES_PER_UNIT[unit] ?? NaN);
  return unit === "%" ? number * full / 100 : NaN;
}
