import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { checkedWeights } from "../../_internal/random/weights.ts";
import { colorOf } from "../read/_entries.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { packRgb, unpackRgb } from "../space/_channel.ts";
import type { Color, Rgb } from "../types.ts";
import {
  type Kernel,
  MAX_KERNEL_COLORS,
  mixInKernel,
  requestKernel,
  toKernelColors,
  UNSURE,
} from "./kernels/_byte_kernel.ts";
import {
  addCoordinates,
  compareRgb,
  coordinatesOf,
  type Model,
  MODEL_SYNONYMS,
  modelNamed,
} from "./_models.ts";
import type { AnyMixModel } from "./types.ts";

/**
 * Options for {@linkcode createMixer}.
 *
 * @category Mixing colors
 */
export interface MixerOptions {
  /** How colors combine. Defaults to `"rgb"`. */
  model?: AnyMixModel;
}

/**
 * Mixes the colors given to {@linkcode createMixer}. It takes one finite weight
 * ≥ 0 for each, not all 0, or nothing for equal parts.
 *
 * @throws {RangeError} If the weights are negative, not finite, all 0, or not one for
 * each color.
 * @throws {TypeError} If they are not a list of numbers.
 * @category Mixing colors
 */
export type Mixer = (weights?: ArrayLike<number>) => Rgb;

const KEYS: OptionKeys<MixerOptions> = { model: MODEL_SYNONYMS };

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Prepares colors once, to mix them by many different weights. Each result is that
 * of `mixColors`, to the bit. The colors are copied.
 *
 * @example A brush with three paints
 * ```ts
 * import { createMixer, mixColors } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const paints = ["#1c124b", "#ffd000", "white"];
 * const mix = createMixer(paints, { model: "pigment" });
 * assertEquals(
 *   mix([1, 4, 2]),
 *   mixColors(paints, { weights: [1, 4, 2], model: "pigment" }),
 * );
 * ```
 *
 * @param colors At least one color, or a palette's `colors`.
 * @throws {RangeError} If there are no colors, or the model is unknown. Also if a color
 * is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `colors` is not a list of colors, or an option's name looks
 * misspelled.
 * @category Mixing colors
 */
export function createMixer(
  colors: readonly (Color | { name: string; value: Color })[],
): Mixer;
/**
 * Prepares colors once, to mix them by many different weights. Each result is that
 * of `mixColors`, to the bit. The colors are copied.
 *
 * @example A brush with three paints
 * ```ts
 * import { createMixer, mixColors } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const paints = ["#1c124b", "#ffd000", "white"];
 * const mix = createMixer(paints, { model: "pigment" });
 * assertEquals(
 *   mix([1, 4, 2]),
 *   mixColors(paints, { weights: [1, 4, 2], model: "pigment" }),
 * );
 * ```
 *
 * @param colors At least one color, or a palette's `colors`.
 * @param options The model.
 * @throws {RangeError} If there are no colors, or the model is unknown. Also if a color
 * is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `colors` is not a list of colors, or an option's name looks
 * misspelled.
 * @category Mixing colors
 */
export function createMixer(
  colors: readonly (Color | { name: string; value: Color })[],
  options?: MixerOptions,
): Mixer;
export function createMixer(
  colors: readonly (Color | { name: string; value: Color })[],
  options?: MixerOptions,
): Mixer {
  checkNonEmptyList("mix", "colors", colors);
  const { model: name = "rgb" } = optionsOf("mix", options, KEYS);
  const model = modelNamed(name);
  const values = Array.from(colors, (entry) => resolveRgb(colorOf(entry)));
  const coordinates = values.map((color) => coordinatesOf(model, color));
  const mixPlainly = plainMixer(model, coordinates, groupEqualColors(values));
  const count = values.length;
  const equalParts = values.map(() => 1);
  let kernel: Kernel | undefined;
  let kernelColors: Uint8Array | undefined;

  return (weights = equalParts) => {
    if (kernel && typeof weights === "object" && weights?.length === count) {
      kernelColors ??= toKernelColors(coordinates);
      const packed = mixInKernel(kernel, kernelColors, weights);
      if (packed !== UNSURE) return unpackRgb(packed);
    }
    if (count <= MAX_KERNEL_COLORS) kernel ??= requestKernel(name, 1);
    return unpackRgb(mixPlainly(checkedWeights("mix", weights, count).weights));
  };
}

/** The indexes of each distinct color, in the order in which `mixColors` sums. */
function groupEqualColors(colors: Rgb[]): number[][] {
  const compareAt = (i: number, j: number) =>
    compareRgb(colors[i]!, colors[j]!);
  const groups: number[][] = [];
  for (const index of [...colors.keys()].sort(compareAt)) {
    const last = groups.at(-1);
    if (last && compareAt(last[0]!, index) === 0) last.push(index);
    else groups.push([index]);
  }
  return groups;
}

/** The arithmetic of `mixColors`, step for step, to 0xrrggbb. */
function plainMixer(
  { size, toRgb }: Model,
  coordinates: Float64Array[],
  groups: number[][],
): (weights: ArrayLike<number>) => number {
  const groupWeights = new Float64Array(groups.length);
  const sums = new Float64Array(size);
  return (weights) => {
    let total = 0;
    for (let group = 0; group < groups.length; group++) {
      const weight = weightOf(groups[group]!, weights);
      groupWeights[group] = weight;
      total += weight;
    }
    for (let i = 0; i < size; i++) sums[i] = 0;
    for (let group = 0; group < groups.length; group++) {
      const share = groupWeights[group]! / total;
      if (share === 0) continue;
      addCoordinates(coordinates[groups[group]![0]!]!, share, sums);
    }
    return packRgb(toRgb(sums));
  };
}

/** The weights of equal colors add up from the least. */
function weightOf(group: number[], weights: ArrayLike<number>): number {
  if (group.length === 1) return weights[group[0]!]!;
  return group.map((index) => weights[index]!)
    .sort((a, b) => a - b)
    .reduce((sum, weight) => sum + weight);
}
