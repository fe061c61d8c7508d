import { checkRecord } from "../_internal/checks.ts";
import {
  checkedSource,
  checkFloatRange,
  drawFloat,
} from "../_internal/draw.ts";
import type { Distribution } from "./types.ts";

/** Options for {@linkcode uniformDistribution}. */
export interface UniformOptions {
  /** The least result. Defaults to 0. */
  min?: number;
  /** The bound that results stay below. Defaults to 1. */
  max?: number;
}

/**
 * Makes a uniform distribution over [min, max).
 *
 * @example An angle
 * ```ts
 * import { uniformDistribution, seededRandom } from "@scope/cumi";
 * import { assert } from "@std/assert";
 *
 * const angle = uniformDistribution({ max: 360 });
 * assert(angle(seededRandom(1)) < 360);
 * ```
 *
 * @param options The parameters.
 * @throws {RangeError} Unless both are finite and min ≤ max.
 */
export function uniformDistribution(
  options: UniformOptions = {},
): Distribution {
  const action = "make a uniform distribution";
  checkRecord(action, "options", options);
  const { min = 0, max = 1 } = options;
  checkFloatRange(action, min, max);
  return (source) => drawFloat(checkedSource(source), min, max);
}
