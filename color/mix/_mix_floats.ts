// `mixPixels` for images of floats, once its arguments are checked.
import { clamp } from "../space/_channel.ts";
import type { Rgb } from "../types.ts";
import { requestFloatKernel } from "./kernels/_float_kernel.ts";
import {
  addCoordinates,
  coordinatesOf,
  type Model,
  modelNamed,
} from "./_models.ts";
import { steadyRgb } from "./spectral/_drift.ts";
import { PAINT } from "./spectral/_paint.ts";
import { PIGMENT } from "./spectral/_pigment_fit.ts";
import type { AnyMixModel } from "./types.ts";

/** An image or a brush. `at` is the index of a pixel's red. */
interface Layer {
  alphaAt(at: number): number;
  add(at: number, share: number, sums: Float64Array): void;
}

const STEADY_COLORS: Partial<Record<AnyMixModel, Model["toRgb"]>> = {
  paint: (sums) => steadyRgb(sums, PAINT),
  pigment: (sums) => steadyRgb(sums, PIGMENT),
};

/** Reading an amount can run a caller's code, which may mix in its turn. */
let isKernelBusy = false;

export function mixFloats(
  a: Float32Array,
  b: Float32Array | Rgb,
  into: Float32Array,
  amounts: number | ArrayLike<number>,
  name: AnyMixModel,
): void {
  const mixInKernel = into.length > 0 && !isKernelBusy &&
    requestFloatKernel(name, into.length / 4);
  if (!mixInKernel) return mixFloatsPlainly(a, b, into, amounts, name);
  try {
    isKernelBusy = true;
    mixInKernel(a, b, into, amounts);
  } finally {
    isKernelBusy = false;
  }
}

/** This defines every result, and kernels/_float_kernel.wat follows it step for step. */
export function mixFloatsPlainly(
  a: Float32Array,
  b: Float32Array | Rgb,
  into: Float32Array,
  amounts: number | ArrayLike<number>,
  name: AnyMixModel,
): void {
  const model = modelNamed(name);
  const toRgb = STEADY_COLORS[name] ?? model.toRgb;
  const first = imageLayer(model, a);
  const second = ArrayBuffer.isView(b)
    ? imageLayer(model, b)
    : brushLayer(model, b);
  const sums = new Float64Array(model.size);
  for (let at = 0; at < into.length; at += 4) {
    const amount = typeof amounts === "number" ? amounts : amounts[at / 4]!;
    const seenOfSecond = amount * second.alphaAt(at);
    const alpha = (1 - amount) * first.alphaAt(at) + seenOfSecond;
    const share = alpha > 0 ? seenOfSecond / alpha : amount;
    if (share === 0) {
      for (let i = at; i < at + 3; i++) into[i] = a[i]!;
    } else {
      for (let i = 0; i < sums.length; i++) sums[i] = 0;
      first.add(at, 1 - share, sums);
      second.add(at, share, sums);
      writeColor(into, at, toRgb(sums));
    }
    into[at + 3] = alpha;
  }
}

function imageLayer({ add }: Model, pixels: Float32Array): Layer {
  return {
    alphaAt: (at) => pixels[at + 3]!,
    add(at, share, sums): void {
      const r = 255 * pixels[at]!;
      const g = 255 * pixels[at + 1]!;
      const b = 255 * pixels[at + 2]!;
      add({ r, g, b }, share, sums);
    },
  };
}

function brushLayer(model: Model, brush: Rgb): Layer {
  const coordinates = coordinatesOf(model, brush);
  return {
    alphaAt: () => 1,
    add: (_at, share, sums) => addCoordinates(coordinates, share, sums),
  };
}

function writeColor(into: Float32Array, at: number, { r, g, b }: Rgb): void {
  into[at] = clamp(r / 255, 0, 1);
  into[at + 1] = clamp(g / 255, 0, 1);
  into[at + 2] = clamp(b / 255, 0, 1);
}
