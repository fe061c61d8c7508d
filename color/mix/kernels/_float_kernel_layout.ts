// The memory of _float_kernel.wat, in bytes. "deno task generate" checks these numbers,
// and puts them in place of the names that the .wat has in braces. They are literals
// so that every bundler can inline or drop them.
//
// Pixels go in pairs, and a vector holds a double for each of the two.

export const DOUBLE_BYTES = 8;
export const VECTOR_BYTES = 16;
/** Red, green, blue and alpha, as 32-bit floats. */
export const PIXEL_BYTES = 16;
export const BANDS = 12;
export const SERIES_TERMS = 12;

/** The pixels that one call can mix. */
export const BATCH = 64;

// A triple is three vectors. Unless a region says otherwise, they are these.
export const RED = 0;
export const GREEN = 16;
export const BLUE = 32;
export const TRIPLE_BYTES = 48;

// A spectrum has K for each band, and S right after those. `$reflect` counts on its
// being as long as 8 triples.
export const SPECTRUM_K = 0;
export const SPECTRUM_S = 192;
export const SPECTRUM_BYTES = 384;

// A corner has a reflectance for each band, a triple of strength, and one of drifts.
export const CORNER_REFLECTANCES = 0;
export const CORNER_STRENGTH = 192;
export const CORNER_DRIFTS = 240;
export const CORNER_BYTES = 288;

// The triple of strength.
export const OPACITY = 0;
export const SLOPE = 16;
export const DARK_SLOPE = 32;

/** Two comparisons pick each pixel's corner, which makes four bits for a pair. */
export const OUTCOMES = 16;

// What _float_kernel.ts writes for each call.

/** The first image's pixels, and then the result's. */
export const FIRST_PIXELS_AT = 0;
export const SECOND_PIXELS_AT = 1024;
/** A double for each pixel. */
export const AMOUNTS_AT = 2048;
/** The spectrum of a brush, which takes the place of the second image. */
export const BRUSH_AT = 2560;

// What _float_kernel_tables.ts writes once.

/** A triple for each band: its part in red, green and blue. */
export const BAND_WEIGHTS_AT = 2944;
/** A vector for each coefficient. */
export const LOG_SERIES_AT = 3520;
export const EXP_SERIES_AT = 3712;
/** A vector each. The unit is that of ../spectral/_spectra.ts. */
export const DARKEST_AT = 3904;
export const RANGE_AT = 3920;
export const RANGE_PER_UNIT_AT = 3936;
export const HAZE_AT = 3952;
export const LIGHT_SCALE_AT = 3968;
export const ONE_AT = 3984;
export const HALF_AT = 4000;
/** A corner for each outcome, with the left pixel's values and the right one's. */
export const PRIMARIES_AT = 4096;
export const SECONDARIES_AT = 8704;
/** A corner each. */
export const BLACK_AT = 13312;
export const WHITE_AT = 13600;

// Where the steps work. Each region has a triple for each pair.

export const FIRST_CHANNELS_AT = 14336;
export const SECOND_CHANNELS_AT = 15872;

export const ALPHAS_AT = 17408;
/** The mixed alpha takes its place. */
export const FIRST_ALPHA = 0;
export const SECOND_ALPHA = 16;
export const SECOND_SHARE = 32;

export const LIGHT_AT = 18944;
/** The base of a power or a root. */
export const BASES_AT = 20480;
/** The argument of a series, and its sum. */
export const ARGUMENTS_AT = 22016;
export const SUMS_AT = 25088;
/** The exponent that log takes out, and then the power of two that exp puts in. */
export const EXPONENTS_AT = 23552;

// These have a spectrum for each pair.
export const FIRST_SPECTRA_AT = 26624;
export const SECOND_SPECTRA_AT = 38912;

// Some steps borrow a region while it is free. They have their own names for it.

/** `$decode` keeps log's f and s here, so the first image must be decoded last. */
export const LOG_F_AT = LIGHT_AT;
export const LOG_S_AT = FIRST_SPECTRA_AT;

/** `$toCorners` leaves the shares of black and white, and the other corners' addresses. */
export const PICKS_AT = BASES_AT;
export const OF_BLACK = 0;
export const OF_WHITE = 16;
export const PRIMARY_ADDRESS = 32;
export const SECONDARY_ADDRESS = 36;

/** It leaves the shares of those other corners here. */
export const HUE_SHARES_AT = ARGUMENTS_AT;
export const OF_PRIMARY = 0;
export const OF_SECONDARY = 16;

/** `$blendCorners` leaves a triple of strength, or of drifts. */
export const BLENDS_AT = SUMS_AT;

/** `$encode` works out roots, and leaves the mix's channels. */
export const ROOTS_AT = ARGUMENTS_AT;
export const MIXED_CHANNELS_AT = LIGHT_AT;

export function regionSizes(): Record<string, number> {
  const triples = BATCH / 2 * TRIPLE_BYTES;
  const spectra = BATCH / 2 * SPECTRUM_BYTES;
  return {
    FIRST_PIXELS_AT: BATCH * PIXEL_BYTES,
    SECOND_PIXELS_AT: BATCH * PIXEL_BYTES,
    AMOUNTS_AT: BATCH * DOUBLE_BYTES,
    BRUSH_AT: SPECTRUM_BYTES,
    BAND_WEIGHTS_AT: BANDS * TRIPLE_BYTES,
    LOG_SERIES_AT: SERIES_TERMS * VECTOR_BYTES,
    EXP_SERIES_AT: SERIES_TERMS * VECTOR_BYTES,
    DARKEST_AT: VECTOR_BYTES,
    RANGE_AT: VECTOR_BYTES,
    RANGE_PER_UNIT_AT: VECTOR_BYTES,
    HAZE_AT: VECTOR_BYTES,
    LIGHT_SCALE_AT: VECTOR_BYTES,
    ONE_AT: VECTOR_BYTES,
    HALF_AT: VECTOR_BYTES,
    PRIMARIES_AT: OUTCOMES * CORNER_BYTES,
    SECONDARIES_AT: OUTCOMES * CORNER_BYTES,
    BLACK_AT: CORNER_BYTES,
    WHITE_AT: CORNER_BYTES,
    FIRST_CHANNELS_AT: triples,
    SECOND_CHANNELS_AT: triples,
    ALPHAS_AT: triples,
    LIGHT_AT: triples,
    BASES_AT: triples,
    ARGUMENTS_AT: triples,
    SUMS_AT: triples,
    EXPONENTS_AT: triples,
    FIRST_SPECTRA_AT: spectra,
    SECOND_SPECTRA_AT: spectra,
  };
}
