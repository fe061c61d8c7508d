import { checkNumber, lookUp } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { resolveRgb } from "../read/_resolve.ts";
import {
  encodeRgb,
  packRgb,
  toShownLinear,
  unpackRgb,
} from "../space/_channel.ts";
import type { Color, Rgb } from "../types.ts";
import { VISION_MATRICES } from "./_vision_matrices.ts";
import type { ColorVisionOptions } from "./types.ts";

const SIMULATE = "simulate color vision";

const KEYS: OptionKeys<ColorVisionOptions> = { type: {}, severity: {} };

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Shows a color as someone with a color vision deficiency sees it, by the model of
 * Machado, Oliveira and Fernandes (2009). The color is clipped to the gamut first,
 * as a screen shows it, and the result has whole channels in gamut.
 *
 * It uses their matrices for each tenth of severity, interpolates between the tenths,
 * and applies them to linear light. Grays stay as they are. The model is least
 * reliable for `"tritan"`.
 *
 * @example A red and a green that are hard to tell apart
 * ```ts
 * import { deltaE, simulateColorVision } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const red = simulateColorVision("#d62728", { type: "deutan" });
 * const green = simulateColorVision("#2ca02c", { type: "deutan" });
 * assert(deltaE("#d62728", "#2ca02c") > 70);
 * assert(deltaE(red, green) < 5);
 * ```
 *
 * @param color The color on the screen.
 * @throws {RangeError} If the type is unknown, or the severity is outside 0–1. Also if
 * the color is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}, the severity is not a
 * number, or an option's name looks misspelled.
 * @category Comparing colors
 */
export function simulateColorVision(color: Color): Rgb;
/**
 * Shows a color as someone with a color vision deficiency sees it, by the model of
 * Machado, Oliveira and Fernandes (2009). The color is clipped to the gamut first,
 * as a screen shows it, and the result has whole channels in gamut.
 *
 * It uses their matrices for each tenth of severity, interpolates between the tenths,
 * and applies them to linear light. Grays stay as they are. The model is least
 * reliable for `"tritan"`.
 *
 * @example A red and a green that are hard to tell apart
 * ```ts
 * import { deltaE, simulateColorVision } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const red = simulateColorVision("#d62728", { type: "deutan" });
 * const green = simulateColorVision("#2ca02c", { type: "deutan" });
 * assert(deltaE("#d62728", "#2ca02c") > 70);
 * assert(deltaE(red, green) < 5);
 * ```
 *
 * @param color The color on the screen.
 * @param options The type of deficiency, and its severity.
 * @throws {RangeError} If the type is unknown, or the severity is outside 0–1. Also if
 * the color is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If the value is not a {@linkcode Color}, the severity is not a
 * number, or an option's name looks misspelled.
 * @category Comparing colors
 */
export function simulateColorVision(
  color: Color,
  options?: ColorVisionOptions,
): Rgb;
export function simulateColorVision(
  color: Color,
  options?: ColorVisionOptions,
): Rgb {
  const { type = "deutan", severity = 1 } = optionsOf(SIMULATE, options, KEYS);
  const matrices = lookUp(SIMULATE, "type", type, VISION_MATRICES);
  checkNumber(SIMULATE, "severity", severity, 0, 1);
  const matrix = interpolate(matrices, severity * 10);

  const { r, g, b } = resolveRgb(color);
  const green = toShownLinear(g);
  const red = toShownLinear(r) - green;
  const blue = toShownLinear(b) - green;
  return unpackRgb(packRgb(encodeRgb(
    green + matrix[0]! * red + matrix[1]! * blue,
    green + matrix[2]! * red + matrix[3]! * blue,
    green + matrix[4]! * red + matrix[5]! * blue,
  )));
}

/** The row at an index that may lie between two rows. */
function interpolate(rows: number[][], index: number): number[] {
  const below = rows[Math.floor(index)]!;
  const above = rows[Math.ceil(index)]!;
  const share = index - Math.floor(index);
  return below.map((from, i) => from + (above[i]! - from) * share);
}
