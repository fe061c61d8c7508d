/**
 * The daily color puzzle, and the parts of any daily game: days, picks, a solver,
 * hints, history and sharing.
 *
 * ```ts
 * import { formatScore, generateColorPuzzle, scoreMix } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const puzzle = generateColorPuzzle(new Date());
 * assertEquals(formatScore(scoreMix(puzzle, puzzle.paletteCount)), "100%");
 * ```
 *
 * @module
 */
export * from "./classic.ts";
export * from "./classic_history.ts";
export * from "./daily.ts";
export * from "./day.ts";
export * from "./generate.ts";
export * from "./hint.ts";
export * from "./history.ts";
export * from "./history_types.ts";
export * from "./palette.ts";
export * from "./score.ts";
export * from "./share.ts";
export * from "./solve.ts";
export * from "./storage.ts";
export * from "./transfer.ts";
export * from "./types.ts";
