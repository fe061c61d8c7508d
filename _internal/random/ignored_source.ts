// The warning for a seed or a generator that a draw ignores, for want of a `prng`.
import { isValidSeed, storedValue, warnOnce } from "../check/slips.ts";
import { checkedSource, isSource, sourceOf } from "./draw.ts";
import type { RandomOptions, RandomSource } from "./types.ts";

export const GIVE_SEED = "{ prng: seededRandom(seed) }";

/** As `sourceOf`, with the warning. A draw that has a `prng` runs no more code for it. */
export function sourceFor(options: RandomOptions | undefined): RandomSource {
  return checkedSource(options?.prng ?? defaultSource(options));
}

function defaultSource(
  options: RandomOptions | undefined,
): RandomSource | undefined {
  if (options === undefined) return undefined;
  const source = sourceOf(options);
  for (const key in options) if (isLikelyKey(key)) warnOfOptions(options);
  return source;
}

/** Whether a program is likely to put a seed or a generator under a key. */
function isLikelyKey(key: string): boolean {
  return key === "seed" || key === "rng" || key === "random";
}

function warnOfOptions(options: RandomOptions): void {
  warnOnce(
    "prng",
    () => "prng" in options ? undefined : misplacedSourceIn(options),
  );
}

/** The warning for a seed or a generator under another key than `prng`, if any. */
export function misplacedSourceIn(options: RandomOptions): string | undefined {
  for (const key in options) {
    if (!isLikelyKey(key)) continue;
    const value = storedValue(options, key);
    const subject = `the option "${key}"`;
    if (key === "seed" && isValidSeed(value)) {
      return unseededWarning(subject, GIVE_SEED);
    }
    // To ask for the default source loses nothing.
    if (isSource(value) && value !== checkedSource(undefined)) {
      return unseededWarning(subject, `{ prng: ${key} }`);
    }
  }
}

export function unseededWarning(subject: string, remedy: string): string {
  return `${subject} is ignored, so Math.random is used. Write ${remedy} instead.`;
}
