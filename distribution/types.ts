import type { RandomSource } from "../_internal/types.ts";

/** Draws one finite value from a source, by default `Math.random`. */
export type Distribution = (source?: RandomSource) => number;
