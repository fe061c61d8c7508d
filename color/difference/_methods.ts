import { lookUp } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { checkLab } from "../_checks.ts";
import { isLab, resolveRgb } from "../read/_resolve.ts";
import { euclidean } from "../space/_euclidean.ts";
import { rgbToLab } from "../space/lab.ts";
import { rgbToOklab } from "../space/oklab.ts";
import type { Color, Lab } from "../types.ts";
import { deltaECmc } from "./_cmc.ts";
import { deltaE2000 } from "./delta_e_2000.ts";
import { deltaE76 } from "./delta_e_76.ts";
import { deltaE94 } from "./delta_e_94.ts";
import type { DeltaEMethod, DeltaEOptions } from "./types.ts";

export const COMPARE = "compare colors";

export interface Method {
  name: DeltaEMethod;
  /** From a color to the formula's space. CIELAB is left for the formula to check. */
  resolve: (color: Color) => Lab;
  formula: (reference: Lab, sample: Lab) => number;
}

const KEYS: OptionKeys<DeltaEOptions> = { method: {} };

const METHODS: Record<DeltaEMethod, Method> = {
  cie76: { name: "cie76", resolve: toLab, formula: deltaE76 },
  cie94: { name: "cie94", resolve: toLab, formula: deltaE94 },
  ciede2000: { name: "ciede2000", resolve: toLab, formula: deltaE2000 },
  cmc: { name: "cmc", resolve: toLab, formula: deltaECmc },
  oklab: { name: "oklab", resolve: toOklab, formula: euclidean },
};

function toLab(color: Color): Lab {
  return isLab(color) ? color : rgbToLab(resolveRgb(color));
}

/** Typed as Lab, whose fields it has: only `euclidean` is given the result. */
function toOklab(color: Color): Lab {
  return rgbToOklab(resolveRgb(color)) as unknown as Lab;
}

/** Text and sRGB become Lab under D65, and d3's and colorjs.io's Lab is under D50. */
export function checkSameWhite(first: Color, second: Color): void {
  if (isLab(first) !== isLab(second)) {
    checkLab((isLab(first) ? first : second) as Lab);
  }
}

export function methodOf(options: DeltaEOptions | undefined): Method {
  const { method = "ciede2000" } = optionsOf(COMPARE, options, KEYS);
  return lookUp(COMPARE, "method", method, METHODS);
}
