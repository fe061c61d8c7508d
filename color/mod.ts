/**
 * Color spaces, CSS in and out, differences, and mixing as light or as paint.
 *
 * Most functions take a {@linkcode Color}. To use a number, a pixel or another
 * library's color, convert it with {@linkcode toRgb}.
 *
 * Text that is not a color causes a `SyntaxError`. An object that lacks a field, or has
 * another space's `mode`, causes a `TypeError`. A coordinate that is NaN or beyond
 * ±10^30 causes a `RangeError`, and so does transparency in most functions.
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
