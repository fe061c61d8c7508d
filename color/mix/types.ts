/**
 * How colors combine: a weighted mean in some space, or as paint. This list is
 * closed, so that a `switch` over it stays exhaustive. {@linkcode AnyMixModel} has
 * every model.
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
