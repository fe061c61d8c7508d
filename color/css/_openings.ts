// Every color function, by the text that comes before its first argument.
import {
  type ColorFunction,
  HSL,
  HWB,
  LAB,
  LCH,
  OKLAB,
  OKLCH,
  RGB,
} from "./_functions.ts";
import { predefinedFunctions } from "./_predefined.ts";

export interface Opening extends ColorFunction {
  /** Like "rgb(" or "color(srgb ". */
  text: string;
}

let openings: Opening[] | undefined;

/** The opening that a text starts with. */
export function openingOf(text: string): Opening | undefined {
  openings ??= listOpenings();
  for (const opening of openings) {
    // Two characters rule out most, for less than `startsWith` costs.
    const last = opening.text.length - 1;
    const mayFit = last < text.length &&
      text.charCodeAt(last) === opening.text.charCodeAt(last);
    if (mayFit && text.startsWith(opening.text)) return opening;
  }
}

function listOpenings(): Opening[] {
  const functions: Record<string, ColorFunction> = {
    "rgb(": RGB,
    "rgba(": RGB,
    "oklch(": OKLCH,
    "hsl(": HSL,
    "hsla(": HSL,
    "hwb(": HWB,
    "lab(": LAB,
    "lch(": LCH,
    "oklab(": OKLAB,
  };
  for (const [name, own] of Object.entries(predefinedFunctions())) {
    functions[`color(${name} `] = own;
  }
  return Object.entries(functions).map(([text, { parameters, toRgb }]) => ({
    text,
    parameters,
    toRgb,
  }));
}
