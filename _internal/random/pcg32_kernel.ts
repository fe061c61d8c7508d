import { KERNEL_HEX } from "./pcg32_kernel_hex.ts";
import { instantiate, isLittleEndian } from "../wasm.ts";

/** The WebAssembly PCG32, which makes the same words as the plain one. */
export interface Kernel {
  /** State, then increment, each with its low half first. */
  registers: Int32Array;
  /** The 512 outputs of the last run. */
  block: Int32Array;
  /** The 256 numbers in [0, 1) that they make, if the run was asked for them. */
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
        registers: new Int32Array(buffer),
        block: new Int32Array(buffer, 16, 512),
        units: new Float64Array(buffer, 2064, 256),
        run,
      };
    } catch {
      // The plain path gives the same words.
    }
  }
  return kernel;
}
