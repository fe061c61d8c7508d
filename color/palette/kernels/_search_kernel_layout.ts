// The memory of _search_kernel.wat, in bytes. "deno task generate" checks these numbers,
// and puts them in place of the names that the .wat has in braces.

export const FLOAT_BYTES = 4;
export const VECTOR_BYTES = 16;

/** The most colors of a palette, and the most pixels of one run. */
export const MAX_CANDIDATES = 1024;
export const MAX_PIXELS = 1024;

// A candidate is a color of the palette: the fields of a `Point`.
export const CANDIDATE_L = 0;
export const CANDIDATE_A = 4;
export const CANDIDATE_B = 8;
export const CANDIDATE_CHROMA = 12;
export const CANDIDATE_STRETCHED = 16;
export const CANDIDATE_BLUENESS = 20;
/** CIEDE2000's tolerances against a gray, at their most. */
export const CANDIDATE_FOR_CHROMA = 24;
export const CANDIDATE_FOR_HUE = 28;
export const CANDIDATE_BYTES = 32;

/** The pixels' CIELAB, a float for each. */
export const PIXEL_L_AT = 0;
export const PIXEL_A_AT = 4096;
export const PIXEL_B_AT = 8192;
/** For each pixel, a whole number: the place of the closest candidate, or −1. */
export const ANSWERS_AT = 12288;
export const CANDIDATES_AT = 16384;

export function regionSizes(): Record<string, number> {
  return {
    PIXEL_L_AT: MAX_PIXELS * FLOAT_BYTES,
    PIXEL_A_AT: MAX_PIXELS * FLOAT_BYTES,
    PIXEL_B_AT: MAX_PIXELS * FLOAT_BYTES,
    ANSWERS_AT: MAX_PIXELS * FLOAT_BYTES,
    CANDIDATES_AT: MAX_CANDIDATES * CANDIDATE_BYTES,
  };
}
