// The warning for a seed or a generator that a draw ignores, for want of a `prng`.
// deno-lint-ignore-file cumi/portable -- It names Math.random, and never calls it.
import { isValidSeed, storedValue, warnOnce } from "../check/slips.ts";
import { isSource } from "./draw.ts";
import type { RandomOptions, RandomSource } from "./types.ts";

export const GIVE_SEED = "{ prng: seededRandom(seed) }";

/** Takes the source that `sourceOf` found in the options. */
export function warnIfUnseeded(
  source: RandomSource,
  options: RandomOptions | undefined,
): void {
  if (options !== undefined && source === Math.random) warnOfOptions(options);
}

/** Apart, so that a seeded draw allocates no closure. */
function warnOfOptions(options: RandomOptions): void {
  warnOnce(
    "prng",
    () => "prng" in options ? undefined : misplacedSourceIn(options),
  );
}

/** The warning for a seed or a generator under another key than `prng`, if any. */
export function misplacedSourceIn(options: RandomOptions): string | undefined {
  // A quick way out for nearly all options.
  if (!("seed" in options || "rng" in options || "random" in options)) return;
  for (const key of ["seed", "rng", "random"]) {
    const value = storedValue(options, key);
    const subject = `the option "${key}"`;
    if (key === "seed" && isValidSeed(value)) {
      return unseededWarning(subject, GIVE_SEED);
    }
    // To ask for the default source loses nothing.
    if (isSource(value) && value !== Math.random) {
      return unseededWarning(subject, `{ prng: ${key} }`);
    }
  }
}

export function unseededWarning(subject: string, remedy: string): string {
  return `${subject} is ignored, so Math.random is used. Write ${remedy} instead.`;
}
