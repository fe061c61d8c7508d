// The WebAssembly SIMD path of "paint" and "pigment" for images of floats.
import { instantiate, isLittleEndian } from "../../../_internal/wasm.ts";
import type { Rgb } from "../../types.ts";
import { KERNEL_HEX } from "./_float_kernel_hex.ts";
import * as layout from "./_float_kernel_layout.ts";
import { writeBrush, writeFloatTables } from "./_float_kernel_tables.ts";
import { coordinatesOf, MODELS } from "../_models.ts";
import { type Demands, onDemand, type SpectralModel } from "./_on_demand.ts";
import type { AnyMixModel } from "../types.ts";

// It is read for each batch, and engines fold only private constants.
const BATCH = layout.BATCH;

export type FloatMixer = (
  a: Float32Array,
  b: Float32Array | Rgb,
  into: Float32Array,
  amounts: number | ArrayLike<number>,
) => void;

interface Exports {
  memory: WebAssembly.Memory;
  mix(pairs: number, isBrush: boolean, isPaint: boolean): void;
}

const demands: Demands<FloatMixer> = {
  paint: { mixes: 0 },
  pigment: { mixes: 0 },
};

export function requestFloatKernel(
  model: AnyMixModel,
  pixels: number,
): FloatMixer | undefined {
  return onDemand(demands, model, pixels, start);
}

function start(model: SpectralModel): FloatMixer | undefined {
  if (!isLittleEndian()) return undefined;
  try {
    return mixerOf(instantiate(KERNEL_HEX), model);
  } catch {
    // The plain path gives the same bits.
    return undefined;
  }
}

export function mixerOf(
  { memory, mix }: Exports,
  model: SpectralModel,
): FloatMixer {
  const { buffer } = memory;
  const doubles = new Float64Array(buffer);
  const first = new Float32Array(buffer, layout.FIRST_PIXELS_AT, 4 * BATCH);
  const second = new Float32Array(buffer, layout.SECOND_PIXELS_AT, 4 * BATCH);
  const batchAmounts = new Float64Array(buffer, layout.AMOUNTS_AT, BATCH);
  writeFloatTables(doubles, model);

  return (a, b, into, amounts) => {
    const [pixels, result] = [plainView(a), plainView(into)];
    const others = ArrayBuffer.isView(b) ? plainView(b) : undefined;
    if (!others) writeBrush(doubles, coordinatesOf(MODELS[model], b as Rgb));
    for (let start = 0; start < into.length; start += 4 * BATCH) {
      const length = Math.min(4 * BATCH, into.length - start);
      const count = length / 4;
      first.set(pixels.subarray(start, start + length));
      if (others) second.set(others.subarray(start, start + length));
      for (let i = 0; i < count; i++) {
        batchAmounts[i] = typeof amounts === "number"
          ? amounts
          : amounts[start / 4 + i]!;
      }
      // An odd last pixel is paired with an old one, whose result is not read.
      mix((count + 1) >> 1, !others, model === "paint");
      result.set(count === BATCH ? first : first.subarray(0, length), start);
    }
  };
}

/** A caller's subclass may have a constructor or a `set` of its own. */
function plainView({ buffer, byteOffset, length }: Float32Array): Float32Array {
  return new Float32Array(buffer, byteOffset, length);
}
