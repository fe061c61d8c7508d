// The memory of _byte_kernel.wat, in bytes. "deno task generate" checks these numbers,
// and puts them in place of the names that the .wat has in braces. They are literals
// so that every bundler can inline or drop them.

export const FLOAT_BYTES = 4;
export const VECTOR_BYTES = 16;
export const BANDS = 12;

/** A cell is under half of the smallest step between edges, 1/3295. */
export const CELLS = 8192;

/** With many more, the error's bound could reach past the nearest edge. */
export const MAX_COLORS = 128;

// The corners of the RGB cube, in the order of ../spectral/_corners.ts.
export const RED = 0;
export const GREEN = 1;
export const BLUE = 2;
export const CYAN = 3;
export const MAGENTA = 4;
export const YELLOW = 5;
export const BLACK = 6;
export const WHITE = 7;

// A corner has a reflectance for each band. Its strength is one vector: the opacity,
// the slope, the dark slope and 0.
export const CORNER_REFLECTANCES = 0;
export const CORNER_STRENGTH = 48;
export const CORNER_BYTES = 64;

// A color has K for each band, S right after those, and its share of the mix.
export const COLOR_K = 0;
export const COLOR_S = 48;
export const COLOR_SHARE = 96;
export const COLOR_BYTES = 112;

/** The light of each whole channel. */
export const LIGHT_AT = 0;
/** Each whole channel on the scale that strength goes by. */
export const STRENGTH_SCALE_AT = 1024;
/** The light at which each whole channel rounds to the next. */
export const EDGES_AT = 2048;
export const CORNERS_AT = 3072;
/** A vector for each band: its part in red, green and blue, and the error's unit. */
export const BAND_WEIGHTS_AT = 3584;
/** What black gives of those, to subtract. */
export const BLACK_LIGHT_AT = 3776;
/** Black's reflectance. */
export const DARKEST_AT = 3792;
/** 1 for "paint", and 0 for "pigment". */
export const IS_PAINT_AT = 3796;
export const HAZE_AT = 3800;
/** For each cell of light from 0 to 1, a byte that says which edge is nearest. */
export const CELLS_AT = 3808;
/** The two colors of `mixPair`. A brush borrows the second, so it must end at `COLORS_AT`. */
export const PAIR_AT = 12288;
/** The colors of a mixer, or a brush's one. */
export const COLORS_AT = 12512;

export function regionSizes(): Record<string, number> {
  return {
    LIGHT_AT: 256 * FLOAT_BYTES,
    STRENGTH_SCALE_AT: 256 * FLOAT_BYTES,
    EDGES_AT: 255 * FLOAT_BYTES,
    CORNERS_AT: 8 * CORNER_BYTES,
    BAND_WEIGHTS_AT: BANDS * VECTOR_BYTES,
    BLACK_LIGHT_AT: VECTOR_BYTES,
    DARKEST_AT: FLOAT_BYTES,
    IS_PAINT_AT: FLOAT_BYTES,
    HAZE_AT: FLOAT_BYTES,
    CELLS_AT: CELLS + 1,
    PAIR_AT: 2 * COLOR_BYTES,
    COLORS_AT: MAX_COLORS * COLOR_BYTES,
  };
}
