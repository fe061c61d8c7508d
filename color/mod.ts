/**
 * Color spaces, CSS input, differences, and mixing as light or as paint.
 *
 * A color object with a missing field or another space's `mode` is a
 * `TypeError`, and transparency, or a coordinate that is NaN or beyond ±1e30, is a
 * `RangeError`.
 *
 * ```ts
 * import { closestColor, mixColors } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const mix = mixColors(["blue", "yellow"], { model: "paint" });
 * assertEquals(closestColor(mix, ["gray", "green", "teal"]).color, "green");
 * ```
 *
 * @module
 */
export * from "./ciede2000.ts";
export * from "./color.ts";
export * from "./contrast.ts";
export * from "./describe.ts";
export * from "./difference.ts";
export { deltaE76, deltaE94 } from "./formulas.ts";
export * from "./hsl.ts";
export * from "./lab.ts";
export * from "./linear.ts";
export * from "./mix.ts";
export * from "./oklab.ts";
export * from "./parse.ts";
export * from "./types.ts";
export * from "./xyz.ts";
