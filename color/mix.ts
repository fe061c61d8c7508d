import { checkNonEmptyList, optionsOf } from "../_internal/checks.ts";
import { checkedWeights } from "../_internal/weights.ts";
import { packRgb, unpackRgb } from "./_channel.ts";
import { compareRgb, modelNamed } from "./_models.ts";
import { resolveRgb } from "./_resolve.ts";
import { BANDS } from "./_spectra.ts";
import type { Color, MixModel, Rgb } from "./types.ts";

/** Options for {@linkcode mixColors}. */
export interface MixOptions {
  /** One finite number ≥ 0 for each color, not all 0. Defaults to equal parts. */
  weights?: ArrayLike<number>;
  /** How colors combine. Defaults to `"rgb"`, the mean of each channel. */
  model?: MixModel;
}

interface Part {
  color: Rgb;
  weight: number;
}

/** Reused, because making a typed array costs more than a mix. */
let sums: Float64Array | undefined;

/**
 * Mixes any number of colors by weight. Order does not matter, and a weight of 2
 * is the same as listing a color twice. The result has whole channels, clipped to
 * the gamut, with halves rounded up.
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
 * @param colors At least one color.
 * @param options Weights and the model.
 * @throws {RangeError} If there are no colors, the weights are bad, or the model
 * is unknown.
 */
export function mixColors(colors: readonly Color[], options?: MixOptions): Rgb {
  checkNonEmptyList("mix", "colors", colors);
  const { weights, model: name = "rgb" } = optionsOf("mix", options);
  const model = modelNamed(name);
  const parts = canonicalParts(
    colors,
    weights === undefined
      ? undefined
      : checkedWeights("mix", weights, colors.length).weights,
  );
  let total = 0;
  for (const { weight } of parts) total += weight;

  sums ??= new Float64Array(2 * BANDS);
  for (let i = 0; i < model.size; i++) sums[i] = 0;
  for (const { color, weight } of parts) model.add(color, weight / total, sums);
  return unpackRgb(packRgb(model.toRgb(sums)));
}

function compareParts(a: Part, b: Part): number {
  return compareRgb(a.color, b.color) || a.weight - b.weight;
}

/** Sorted, with equal colors merged: equal mixes then round alike, to the bit. */
function canonicalParts(
  colors: readonly Color[],
  weights: ArrayLike<number> | undefined,
): Part[] {
  const parts: Part[] = [];
  for (let i = 0; i < colors.length; i++) {
    parts.push({ color: resolveRgb(colors[i]!), weight: weights?.[i] ?? 1 });
  }
  // For two, the most common case, `sort` would cost as much as the mix.
  if (parts.length > 2) parts.sort(compareParts);
  else if (compareParts(parts[0]!, parts.at(-1)!) > 0) parts.reverse();

  const merged: Part[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (last && !compareRgb(last.color, part.color)) last.weight += part.weight;
    else merged.push(part);
  }
  return merged;
}
