/**
 * How colors combine: as a weighted mean in some space, or as paint. This list never
 * grows, so a `switch` over it stays exhaustive. It lacks `"pigment"`, which
 * {@linkcode AnyMixModel} adds.
 *
 * @category Mixing colors
 */
export type MixModel = "rgb" | "linear" | "lab" | "oklab" | "paint";

/**
 * Every model: a {@linkcode MixModel}, or `"pigment"`, which is fitted to artists'
 * paints. Later releases may add to this list.
 *
 * @category Mixing colors
 */
export type AnyMixModel = MixModel | "pigment";
