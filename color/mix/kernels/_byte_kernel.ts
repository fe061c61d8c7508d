// The WebAssembly SIMD path of "paint" and "pigment" for bytes. It gives the plain path's
// whole channels or none: a caller that gets `UNSURE` mixes in the plain way.
import { instantiate } from "../../../_internal/wasm.ts";
import { KERNEL_HEX } from "./_byte_kernel_hex.ts";
import * as layout from "./_byte_kernel_layout.ts";
import { writeFloats, writeTables } from "./_byte_kernel_tables.ts";
import { type Demands, onDemand, type SpectralModel } from "./_on_demand.ts";
import type { Rgb } from "../../types.ts";
import type { AnyMixModel } from "../types.ts";

export const UNSURE = -1;

export const MAX_KERNEL_COLORS = layout.MAX_COLORS;

// These are read for each mix, and engines fold only private constants.
const PAIR_AT = layout.PAIR_AT;
const COLORS_AT = layout.COLORS_AT;
const COLOR_BYTES = layout.COLOR_BYTES;
const COLOR_SHARE = layout.COLOR_SHARE;

interface Exports {
  memory: WebAssembly.Memory;
  mix(firstAddress: number, endAddress: number, errors: number): number;
  mixPair(a: number, b: number): number;
  mixWithNext(color: number, address: number): number;
}

export interface Kernel extends Omit<Exports, "memory"> {
  view: DataView;
  bytes: Uint8Array;
  /** The colors now in its memory. */
  loaded: Uint8Array | undefined;
}

const demands: Demands<Kernel> = {
  paint: { mixes: 0 },
  pigment: { mixes: 0 },
};

export function requestKernel(
  model: AnyMixModel,
  mixes: number,
): Kernel | undefined {
  return onDemand(demands, model, mixes, start);
}

function start(model: SpectralModel): Kernel | undefined {
  let kernel: Exports;
  try {
    kernel = instantiate(KERNEL_HEX);
  } catch {
    // The plain path gives the same colors.
    return undefined;
  }
  const { memory, mix, mixPair, mixWithNext } = kernel;
  const view = new DataView(memory.buffer);
  writeTables(view, model);
  const bytes = new Uint8Array(memory.buffer);
  return { mix, mixPair, mixWithNext, view, bytes, loaded: undefined };
}

/** Each color's K and S, laid out as the kernel keeps them. */
export function toKernelColors(coordinates: Float64Array[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(coordinates.length * COLOR_BYTES));
  coordinates.forEach((own, i) =>
    writeFloats(view, i * COLOR_BYTES + layout.COLOR_K, own)
  );
  return new Uint8Array(view.buffer);
}

function load(kernel: Kernel, colors: Uint8Array): void {
  if (kernel.loaded === colors) return;
  kernel.bytes.set(colors, COLORS_AT);
  kernel.loaded = colors;
}

/**
 * Mixes what `toKernelColors` gave, to 0xrrggbb or `UNSURE`. The weights need no
 * check beforehand: bad ones give `UNSURE`, so one pass over them is enough.
 */
export function mixInKernel(
  kernel: Kernel,
  colors: Uint8Array,
  weights: ArrayLike<number>,
): number {
  const count = weights.length;
  load(kernel, colors);
  const { view } = kernel;
  let total = 0;
  let address = COLORS_AT;
  for (let i = 0; i < count; i++) {
    const weight = weights[i];
    if (!isWeight(weight)) return UNSURE;
    view.setFloat32(address + COLOR_SHARE, weight, true);
    total += weight;
    address += COLOR_BYTES;
  }
  if (!isFitTotal(total)) return UNSURE;
  // Each color rounds K and S once more, and all else is under 24 roundings.
  return kernel.mix(COLORS_AT, address, 2 * count + 24);
}

/** Mixes two 0xrrggbb colors by weights of a fit total, to 0xrrggbb or `UNSURE`. */
export function mixPairInKernel(
  kernel: Kernel,
  a: number,
  b: number,
  ofA: number,
  ofB: number,
): number {
  writeShares(kernel, PAIR_AT, ofA, ofB);
  return kernel.mixPair(a, b);
}

/** Likewise, but the second is one color that `toKernelColors` gave. */
export function mixWithBrushInKernel(
  kernel: Kernel,
  a: number,
  brush: Uint8Array,
  ofA: number,
  ofBrush: number,
): number {
  const beforeBrush = COLORS_AT - COLOR_BYTES;
  load(kernel, brush);
  writeShares(kernel, beforeBrush, ofA, ofBrush);
  return kernel.mixWithNext(a, beforeBrush);
}

/** As arguments of a WebAssembly call, the fractions would each be allocated. */
function writeShares(
  { view }: Kernel,
  address: number,
  first: number,
  next: number,
): void {
  view.setFloat32(address + COLOR_SHARE, first, true);
  view.setFloat32(address + COLOR_BYTES + COLOR_SHARE, next, true);
}

/** Mixes two colors by unchecked weights, to 0xrrggbb or `UNSURE`. */
export function mixTwoInKernel(
  kernel: Kernel,
  a: Rgb,
  b: Rgb,
  weights: ArrayLike<number>,
): number {
  if (typeof weights !== "object" || weights?.length !== 2) return UNSURE;
  const ofA = weights[0];
  const ofB = weights[1];
  if (!(isWeight(ofA) && isWeight(ofB) && isFitTotal(ofA + ofB))) return UNSURE;
  const first = packBytes(a);
  const second = packBytes(b);
  if (first === UNSURE || second === UNSURE) return UNSURE;
  return mixPairInKernel(kernel, first, second, ofA, ofB);
}

function isWeight(value: unknown): value is number {
  return typeof value === "number" && value >= 0;
}

/** Only proportions count, as long as their squares fit 32-bit floats. */
function isFitTotal(total: number): boolean {
  return total > 1e-12 && total < 1e12;
}

/** The kernel has tables for whole channels only. */
function packBytes({ r, g, b }: Rgb): number {
  const areBytes = (r & 255) === r && (g & 255) === g && (b & 255) === b;
  return areBytes ? r << 16 | g << 8 | b : UNSURE;
}
