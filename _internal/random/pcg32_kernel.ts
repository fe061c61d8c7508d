import { KERNEL_HEX } from "./pcg32_kernel_hex.ts";
import * as layout from "./pcg32_kernel_layout.ts";
import { instantiate, isLittleEndian } from "../wasm.ts";

/** The WebAssembly PCG32, which makes the same words as the plain one. */
export interface Kernel {
  /** Each has its low half first. */
  state: Int32Array;
  increment: Int32Array;
  /** The outputs of the last run. */
  block: Int32Array;
  /** The numbers in [0, 1) that they make, if the run was asked for them. */
  units: Float64Array;
  run(wantsUnits: boolean): void;
}

/** Compiling takes about as long as drawing this many blocks without it. */
const BLOCKS_BEFORE_COMPILING = 64;

let blocksWanted = 0;
let kernel: Kernel | undefined;

/** The kernel, once there is demand for it and if it may run here. */
export function requestKernel(): Kernel | undefined {
  blocksWanted++;
  if (blocksWanted === BLOCKS_BEFORE_COMPILING && isLittleEndian()) {
    try {
      const { memory, run } = instantiate<
        { memory: WebAssembly.Memory; run: Kernel["run"] }
      >(KERNEL_HEX);
      const { buffer } = memory;
      kernel = {
        state: new Int32Array(buffer, layout.STATE_AT, 2),
        increment: new Int32Array(buffer, layout.INCREMENT_AT, 2),
        block: new Int32Array(buffer, layout.WORDS_AT, layout.BLOCK_WORDS),
        units: new Float64Array(
          buffer,
          layout.UNITS_AT,
          layout.BLOCK_WORDS / 2,
        ),
        run,
      };
    } catch {
      // The plain path gives the same words.
    }
  }
  return kernel;
}
