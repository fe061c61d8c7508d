// The WebAssembly SIMD path of the search by CIEDE2000. It gives the plain search's
// index or none.
import { instantiate, isLittleEndian } from "../../../_internal/wasm.ts";
import { labValuesOf } from "../../space/_lab_curve.ts";
import type { Lab } from "../../types.ts";
import { MOST_HUE_WEIGHT, mostMeanChroma, pointOf } from "../_lower_bounds.ts";
import { KERNEL_HEX } from "./_search_kernel_hex.ts";
import * as layout from "./_search_kernel_layout.ts";

export const UNSURE = -1;

/** The most colors of one call of `searchInKernel`. */
export const BATCH_SIZE = layout.MAX_PIXELS;

/** Far outside any gamut. Beyond it, 32-bit floats are too coarse. */
const MAX_COORDINATE = 200;

/** Compiling takes about as long as this many searches without it. */
const SEARCHES_BEFORE_COMPILING = 1024;

interface Exports {
  memory: WebAssembly.Memory;
  run(pixelCount: number, candidateCount: number): void;
}

export interface Kernel extends Omit<Exports, "memory"> {
  l: Float32Array;
  a: Float32Array;
  b: Float32Array;
  answers: Int32Array;
  bytes: Uint8Array;
  /** The candidates now in its memory. */
  loaded: Uint8Array | undefined;
}

let searchesWanted = 0;
let kernel: Kernel | undefined;

/** The kernel, once enough searches were asked and if it may run here. */
export function requestKernel(searches: number): Kernel | undefined {
  if (searchesWanted < SEARCHES_BEFORE_COMPILING) {
    searchesWanted += searches;
    if (searchesWanted >= SEARCHES_BEFORE_COMPILING) kernel = start();
  }
  return kernel;
}

function start(): Kernel | undefined {
  if (!isLittleEndian()) return;
  try {
    const { memory: { buffer }, run } = instantiate<Exports>(
      KERNEL_HEX,
    );
    return {
      run,
      l: new Float32Array(buffer, layout.PIXEL_L_AT, BATCH_SIZE),
      a: new Float32Array(buffer, layout.PIXEL_A_AT, BATCH_SIZE),
      b: new Float32Array(buffer, layout.PIXEL_B_AT, BATCH_SIZE),
      answers: new Int32Array(buffer, layout.ANSWERS_AT, BATCH_SIZE),
      bytes: new Uint8Array(buffer),
      loaded: undefined,
    };
  } catch {
    // The plain search gives the same indices.
    return undefined;
  }
}

/** Colors from dark to light, laid out for the kernel, unless too many or too far out. */
export function toCandidates(colors: Lab[]): Uint8Array | undefined {
  if (colors.length > layout.MAX_CANDIDATES || !colors.every(isInRange)) return;
  const bytes = new Uint8Array(colors.length * layout.CANDIDATE_BYTES);
  const view = new DataView(bytes.buffer);
  const gray = pointOf({ l: 0, a: 0, b: 0 });
  colors.map(pointOf).forEach((point, place) => {
    const write = (field: number, value: number): void =>
      view.setFloat32(place * layout.CANDIDATE_BYTES + field, value, true);
    const meanChroma = mostMeanChroma(gray, point);
    write(layout.CANDIDATE_L, point.l);
    write(layout.CANDIDATE_A, point.a);
    write(layout.CANDIDATE_B, point.b);
    write(layout.CANDIDATE_CHROMA, point.chroma);
    write(layout.CANDIDATE_STRETCHED, point.stretched);
    write(layout.CANDIDATE_BLUENESS, point.blueness);
    write(layout.CANDIDATE_FOR_CHROMA, 1 + 0.045 * meanChroma);
    write(layout.CANDIDATE_FOR_HUE, 1 + 0.015 * MOST_HUE_WEIGHT * meanChroma);
  });
  return bytes;
}

function isInRange({ l, a, b }: Lab): boolean {
  return Math.max(Math.abs(l), Math.abs(a), Math.abs(b)) <= MAX_COORDINATE;
}

/**
 * For each 0xrrggbb, the place of the closest in what `toCandidates` gave, or `UNSURE`.
 * The next call overwrites the result.
 */
export function searchInKernel(
  kernel: Kernel,
  candidates: Uint8Array,
  colors: Int32Array,
): Int32Array {
  if (kernel.loaded !== candidates) {
    kernel.bytes.set(candidates, layout.CANDIDATES_AT);
    kernel.loaded = candidates;
  }
  const { l, a, b } = kernel;
  const rgb = { r: 0, g: 0, b: 0 };
  for (let i = 0; i < colors.length; i++) {
    const packed = colors[i]!;
    rgb.r = packed >> 16;
    rgb.g = (packed >> 8) & 255;
    rgb.b = packed & 255;
    const values = labValuesOf(rgb);
    l[i] = values[0]!;
    a[i] = values[1]!;
    b[i] = values[2]!;
  }
  kernel.run(
    colors.length,
    candidates.length / layout.CANDIDATE_BYTES,
  );
  return kernel.answers.subarray(0, colors.length);
}
