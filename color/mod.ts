/**
 * Color spaces, CSS in and out, differences, and mixing as light or as paint.
 *
 * A color object with a missing field or another space's `mode` is a
 * `TypeError`, and transparency, or a coordinate that is NaN or beyond ±1e30, is a
 * `RangeError`. {@linkcode toRgb} reads numbers, pixels and other libraries' colors.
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
export * from "./css/mod.ts";
export * from "./difference/mod.ts";
export * from "./mix/mod.ts";
export * from "./palette/mod.ts";
export * from "./read/mod.ts";
export * from "./space/mod.ts";
export * from "./types.ts";
export * from "./write/mod.ts";
