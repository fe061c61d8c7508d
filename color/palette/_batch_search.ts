// Searches for many colors at once, which lets the kernel do most of the work.
import type { Method } from "../difference/_methods.ts";
import type { Color, Lab } from "../types.ts";
import { createSearch } from "./_palette_search.ts";
import {
  requestKernel,
  searchInKernel,
  toCandidates,
  UNSURE,
} from "./kernels/_search_kernel.ts";

export { BATCH_SIZE } from "./kernels/_search_kernel.ts";

/**
 * From up to `BATCH_SIZE` of 0xrrggbb to the indices that `closestColor` gives. The next
 * call may overwrite the result.
 */
export type BatchSearch = (colors: Int32Array) => Int32Array;

export function createBatchSearch(
  palette: readonly Color[],
  method: Method,
): BatchSearch {
  const search = createSearch(palette, method);
  const searchPlainly: BatchSearch = (colors) => colors.map(search);
  if (method.name !== "ciede2000") return searchPlainly;

  const labs = palette.map(method.resolve);
  const indices = indicesOfFirsts(labs).sort((a, b) => labs[a]!.l - labs[b]!.l);
  const candidates = toCandidates(indices.map((index) => labs[index]!));
  if (!candidates) return searchPlainly;

  return (colors) => {
    const kernel = requestKernel(colors.length);
    if (!kernel) return searchPlainly(colors);
    const answers = searchInKernel(kernel, candidates, colors);
    for (let i = 0; i < answers.length; i++) {
      const answer = answers[i]!;
      answers[i] = answer === UNSURE ? search(colors[i]!) : indices[answer]!;
    }
    return answers;
  };
}

/** Leaves out repeats, which never win, and would make each call of theirs a close one. */
function indicesOfFirsts(labs: Lab[]): number[] {
  const firsts = new Map<string, number>();
  labs.forEach(({ l, a, b }, index) => {
    const key = `${l} ${a} ${b}`;
    if (!firsts.has(key)) firsts.set(key, index);
  });
  return [...firsts.values()];
}
