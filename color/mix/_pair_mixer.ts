// Mixing two colors many times over, as `mixColors` would. A sum of two terms is the
// same in either order, so the colors need no sorting.
import { packRgb, unpackRgb } from "../space/_channel.ts";
import type { Rgb } from "../types.ts";
import {
  mixPairInKernel,
  mixWithBrushInKernel,
  requestKernel,
  toKernelColors,
  UNSURE,
} from "./kernels/_byte_kernel.ts";
import { addCoordinates, coordinatesOf, modelNamed } from "./_models.ts";
import type { AnyMixModel } from "./types.ts";

/** Mixes two 0xrrggbb colors, by shares that sum to 1. */
export type PairMixer = (
  a: number,
  b: number,
  ofA: number,
  ofB: number,
) => number;

/** The quickest way to make about `count` mixes in a model. */
export function pairMixerFor(name: AnyMixModel, count: number): PairMixer {
  if (name === "rgb") return mixChannels;
  const { size, add, toRgb } = modelNamed(name);
  const kernel = requestKernel(name, count);
  const sums = new Float64Array(size);
  return (a, b, ofA, ofB) => {
    if (ofA === 0 || a === b) return b;
    const packed = kernel ? mixPairInKernel(kernel, a, b, ofA, ofB) : UNSURE;
    if (packed !== UNSURE) return packed;
    for (let i = 0; i < size; i++) sums[i] = 0;
    add(unpackRgb(a), ofA, sums);
    add(unpackRgb(b), ofB, sums);
    return packRgb(toRgb(sums));
  };
}

/** Likewise, but `brush`, which need not be whole, takes the place of each `b`. */
export function brushMixerFor(
  name: AnyMixModel,
  count: number,
  brush: Rgb,
): PairMixer {
  const model = modelNamed(name);
  const { size, add, toRgb } = model;
  const coordinates = coordinatesOf(model, brush);
  const kernel = requestKernel(name, count);
  const kernelBrush = kernel && toKernelColors([coordinates]);
  const sums = new Float64Array(size);
  return (a, _b, ofA, ofBrush) => {
    const packed = kernelBrush
      ? mixWithBrushInKernel(kernel, a, kernelBrush, ofA, ofBrush)
      : UNSURE;
    if (packed !== UNSURE) return packed;
    for (let i = 0; i < size; i++) sums[i] = 0;
    add(unpackRgb(a), ofA, sums);
    addCoordinates(coordinates, ofBrush, sums);
    return packRgb(toRgb(sums));
  };
}

function mixChannels(a: number, b: number, ofA: number, ofB: number): number {
  const red = ofA * (a >> 16) + ofB * (b >> 16);
  const green = ofA * (a >> 8 & 255) + ofB * (b >> 8 & 255);
  const blue = ofA * (a & 255) + ofB * (b & 255);
  return packRgb({ r: red, g: green, b: blue });
}
