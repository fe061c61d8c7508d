import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { colorOf } from "../read/_entries.ts";
import type { Color } from "../types.ts";
import { checkSameWhite, COMPARE, methodOf } from "./_methods.ts";
import type { DeltaEOptions } from "./types.ts";

/**
 * What {@linkcode closestColor} found.
 *
 * @category Comparing colors
 */
export interface ClosestColor<T> {
  /** The candidate, as it was given. */
  color: T;
  /** Its place among the candidates. */
  index: number;
  /** Its ΔE from the color sought. */
  distance: number;
}

/**
 * Finds the candidate that looks most like a color. The first wins a tie.
 *
 * @example Name a color
 * ```ts
 * import { closestColor } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(closestColor("#e01010", ["blue", "red", "gold"]).color, "red");
 * ```
 *
 * @param color The color sought, which is the reference where order matters.
 * @param candidates At least one color, or a palette's `colors`.
 * @param options The formula for ΔE.
 * @throws {RangeError} If there are no candidates, or the method is unknown. Also if a
 * color is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `candidates` is not a list, a value is not a
 * {@linkcode Color}, or an option's name looks misspelled.
 * @category Comparing colors
 */
export function closestColor<
  // deno-lint-ignore no-explicit-any -- for a list of type `any`, which may hold either
  T extends Color | { name: string; value: Color } = any,
>(
  color: Color,
  candidates: readonly T[],
  options?: DeltaEOptions,
): ClosestColor<T> {
  checkNonEmptyList(COMPARE, "candidates", candidates);
  const { resolve, formula } = methodOf(options);
  const reference = resolve(color);
  let closest = { color: candidates[0]!, index: 0, distance: Infinity };
  for (let index = 0; index < candidates.length; index++) {
    const candidate = colorOf(candidates[index]!);
    checkSameWhite(color, candidate);
    const distance = formula(reference, resolve(candidate));
    if (distance < closest.distance) {
      closest = { color: candidates[index]!, index, distance };
    }
  }
  return closest;
}
