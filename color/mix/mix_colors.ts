import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { WEIGHTS_SYNONYMS } from "../../_internal/random/weights.ts";
import { colorOf } from "../read/_entries.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { unpackRgb } from "../space/_channel.ts";
import type { Color, Rgb } from "../types.ts";
import {
  mixTwoInKernel,
  requestKernel,
  UNSURE,
} from "./kernels/_byte_kernel.ts";
import { MODEL_SYNONYMS } from "./_models.ts";
import { mixPlainly } from "./_plain_mix.ts";
import type { AnyMixModel } from "./types.ts";

/**
 * Options for {@linkcode mixColors}.
 *
 * @category Mixing colors
 */
export interface MixOptions {
  /** One finite number ≥ 0 for each color, not all 0. Defaults to equal parts. */
  weights?: ArrayLike<number>;
  /** How colors combine. Defaults to `"rgb"`, the mean of each channel. */
  model?: AnyMixModel;
}

const KEYS: OptionKeys<MixOptions> = {
  weights: WEIGHTS_SYNONYMS,
  model: MODEL_SYNONYMS,
};

const EQUAL_PARTS = [1, 1];

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Mixes any number of colors by weight. Order does not matter, and a weight of 2
 * is the same as listing a color twice. The result has whole channels, clipped to
 * the gamut, with halves rounded up.
 *
 * In every model, one color alone is only rounded and clipped, a color with a weight of
 * 0 has no effect, and only the proportions of the weights count.
 *
 * @example Blue and yellow
 * ```ts
 * import { mixColors, toHex } from "@scope/cumi/color";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(mixColors(["blue", "yellow"])), "#808080");
 *
 * const { r, g, b } = mixColors(["blue", "yellow"], { model: "paint" });
 * assert(g > r && g > b);
 * ```
 *
 * @param colors At least one color, or a palette's `colors`.
 * @throws {RangeError} If there are no colors, the model is unknown, or the weights are
 * negative, not finite, all 0, or not one for each color. Also if a color is not
 * opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `colors` is not a list of colors, `weights` is not a list of
 * numbers, or an option's name looks misspelled.
 * @category Mixing colors
 */
export function mixColors(
  colors: readonly (Color | { name: string; value: Color })[],
): Rgb;
/**
 * Mixes any number of colors by weight. Order does not matter, and a weight of 2
 * is the same as listing a color twice. The result has whole channels, clipped to
 * the gamut, with halves rounded up.
 *
 * In every model, one color alone is only rounded and clipped, a color with a weight of
 * 0 has no effect, and only the proportions of the weights count.
 *
 * @example Blue and yellow
 * ```ts
 * import { mixColors, toHex } from "@scope/cumi/color";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assertEquals(toHex(mixColors(["blue", "yellow"])), "#808080");
 *
 * const { r, g, b } = mixColors(["blue", "yellow"], { model: "paint" });
 * assert(g > r && g > b);
 * ```
 *
 * @param colors At least one color, or a palette's `colors`.
 * @param options The weights, and the model.
 * @throws {RangeError} If there are no colors, the model is unknown, or the weights are
 * negative, not finite, all 0, or not one for each color. Also if a color is not
 * opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `colors` is not a list of colors, `weights` is not a list of
 * numbers, or an option's name looks misspelled.
 * @category Mixing colors
 */
export function mixColors(
  colors: readonly (Color | { name: string; value: Color })[],
  options?: MixOptions,
): Rgb;
export function mixColors(
  colors: readonly (Color | { name: string; value: Color })[],
  options?: MixOptions,
): Rgb {
  checkNonEmptyList("mix", "colors", colors);
  const { weights, model = "rgb" } = optionsOf("mix", options, KEYS);
  const kernel = colors.length === 2 && requestKernel(model, 1);
  if (!kernel) return mixPlainly(colors, weights, model);

  const a = resolveRgb(colorOf(colors[0]!));
  const b = resolveRgb(colorOf(colors[1]!));
  const packed = mixTwoInKernel(
    kernel,
    a,
    b,
    weights === undefined ? EQUAL_PARTS : weights,
  );
  return packed === UNSURE
    ? mixPlainly([a, b], weights, model)
    : unpackRgb(packed);
}
