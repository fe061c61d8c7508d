// The spaces that are named inside `color()`, as far as reading them needs.
import { encodeRgb } from "../space/_channel.ts";
import {
  a98ToRgb,
  linearP3ToRgb,
  p3ToRgb,
  prophotoToRgb,
  rec2020ToRgb,
  xyzD50ToRgb,
} from "../space/_wide.ts";
import { xyzToRgb } from "../space/xyz.ts";
import { type ColorFunction, SHARES, SRGB } from "./_functions.ts";

function inShares(toRgb: ColorFunction["toRgb"]): ColorFunction {
  return { parameters: SHARES, toRgb };
}

export function predefinedFunctions(): Record<string, ColorFunction> {
  const xyz = inShares(([x, y, z]) => xyzToRgb({ x, y, z }));
  return {
    "srgb": SRGB,
    "display-p3": inShares(p3ToRgb),
    "srgb-linear": inShares((light) => encodeRgb(...light)),
    "display-p3-linear": inShares(linearP3ToRgb),
    "a98-rgb": inShares(a98ToRgb),
    "prophoto-rgb": inShares(prophotoToRgb),
    "rec2020": inShares(rec2020ToRgb),
    "xyz": xyz,
    "xyz-d65": xyz,
    "xyz-d50": inShares(xyzD50ToRgb),
  };
}
