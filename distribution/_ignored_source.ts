import { isValidSeed } from "../_internal/check/slips.ts";
import { isSource } from "../_internal/random/draw.ts";
import {
  GIVE_SEED,
  misplacedSourceIn,
  unseededWarning,
} from "../_internal/random/ignored_source.ts";
import type { RandomOptions } from "../_internal/random/types.ts";

/**
 * The warning for a distribution whose `prng` is no source, if its options hold a seed
 * or a generator. It lets through two slips that the other functions refuse.
 */
export function ignoredSourceIn(
  options: RandomOptions,
  prng: unknown,
): string | undefined {
  if ("nextUint32" in options && isSource(options)) {
    const subject = "a generator in place of the options";
    return unseededWarning(subject, "{ prng: generator }");
  }
  // Text may be a setting of the caller's, such as "pcg32".
  if (typeof prng !== "string" && prng !== undefined && isValidSeed(prng)) {
    return unseededWarning('a seed in the option "prng"', GIVE_SEED);
  }
  const isLeftEmpty = prng === undefined && "prng" in options;
  return isLeftEmpty ? undefined : misplacedSourceIn(options);
}
