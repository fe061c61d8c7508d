import type { Fields } from "../_checks.ts";
import type { Color } from "../types.ts";
import { isFullOpacity } from "./_alpha.ts";
import { isLab, resolveRgb } from "./_resolve.ts";

/**
 * Tells whether a value is a {@linkcode Color} that this library can use. A transparent
 * color is not one.
 *
 * It is stricter than most functions in two ways: a field `opacity` must be full, and a
 * color of three.js never counts.
 *
 * @example Check what a user typed
 * ```ts
 * import { isColor } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * assert(isColor("rebeccapurple"));
 * assert(!isColor("#ff880080"));
 * ```
 *
 * @param value Anything.
 * @category Reading and writing colors
 */
export function isColor(value: unknown): boolean {
  try {
    resolveRgb(value as Color);
  } catch {
    return false;
  }
  const color = value as Fields;
  const isFromThree = color.isColor === true && !isLab(value as Color);
  return isFullOpacity(color.opacity) && !isFromThree;
}
