/**
 * Options of the functions that compare colors.
 *
 * @category Comparing colors
 */
export interface DeltaEOptions {
  /**
   * The formula. Defaults to `"ciede2000"`. With `"cie94"` and `"cmc"` (2:1),
   * order matters: the first color is the reference. `"oklab"` is on Oklab's own
   * scale, where black to white is 1 and not 100.
   */
  method?: DeltaEMethod;
}

/**
 * A formula for the difference between two colors.
 *
 * - `"ciede2000"` is the CIE's formula of 2000.
 * - `"cie76"` is the straight-line distance in CIELAB.
 * - `"cie94"` is the CIE's formula of 1994, with the weights for graphic arts.
 * - `"cmc"` is the CMC formula, with l:c = 2:1.
 * - `"oklab"` is the straight-line distance in Oklab.
 *
 * @category Comparing colors
 */
export type DeltaEMethod = "cie76" | "cie94" | "ciede2000" | "cmc" | "oklab";

/**
 * A viewer with a color vision deficiency.
 *
 * @category Comparing colors
 */
export interface ColorVisionOptions {
  /** Which cones are affected. Defaults to `"deutan"`, the commonest. */
  type?: ColorVisionType;
  /**
   * From 0, which is normal vision, to 1, at which those cones do not work at all.
   * Defaults to 1.
   */
  severity?: number;
}

/**
 * The cones that a deficiency affects: those for long wavelengths (`"protan"`) or
 * middle ones (`"deutan"`), which both confuse red with green, or those for short
 * ones (`"tritan"`), which confuses blue with green.
 *
 * @category Comparing colors
 */
export type ColorVisionType = "protan" | "deutan" | "tritan";
