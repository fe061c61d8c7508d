import { shownPercent } from "./_shown_percent.ts";
import type { MixScore } from "./types.ts";

/**
 * Writes a score as a percentage, rounded down to a tenth. A solved puzzle always reads
 * 100%, even if it was solved within a tolerance, and no other does.
 *
 * @example A near miss
 * ```ts
 * import { formatScore } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatScore({ similarity: 99.99, solved: false }), "99.9%");
 * assertEquals(formatScore({ similarity: 100, solved: true }), "100%");
 * ```
 *
 * @param score What `scoreMix` returned, or the like.
 * @throws {RangeError} If the similarity is not from 0 to 100.
 * @throws {TypeError} If the score has no `similarity` that is a number.
 * @category The color puzzle
 */
export function formatScore(
  score: Pick<MixScore, "similarity" | "solved">,
): string {
  return `${shownPercent(score)}%`;
}
