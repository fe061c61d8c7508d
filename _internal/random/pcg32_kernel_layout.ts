// The memory of pcg32_kernel.wat, in bytes. "deno task generate" checks these numbers,
// and puts them in place of the names that the .wat has in braces.

/** What one run makes. */
export const BLOCK_WORDS = 512;
export const WORD_BYTES = 4;

/** Each has 64 bits, with the low half first. */
export const STATE_AT = 0;
export const INCREMENT_AT = 8;
/** The outputs of the last run. */
export const WORDS_AT = 16;
/** A double in [0, 1) for each two words. */
export const UNITS_AT = 2064;

export function regionSizes(): Record<string, number> {
  return {
    STATE_AT: 2 * WORD_BYTES,
    INCREMENT_AT: 2 * WORD_BYTES,
    WORDS_AT: BLOCK_WORDS * WORD_BYTES,
    UNITS_AT: BLOCK_WORDS * WORD_BYTES,
  };
}
