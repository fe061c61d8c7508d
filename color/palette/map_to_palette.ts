import {
  checkInteger,
  checkNonEmptyList,
  lookUp,
} from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { methodOf } from "../difference/_methods.ts";
import type { DeltaEOptions } from "../difference/types.ts";
import { colorOf } from "../read/_entries.ts";
import { checkChannels, countPixels, NO_ALPHA } from "../read/_pixels.ts";
import type { Color } from "../types.ts";
import { isClear } from "./_image_colors.ts";
import { preparePalette } from "./_prepared_palette.ts";
import { type Indices, searchAll, searchClear } from "./_search_pixels.ts";
import { ditherFloydSteinberg } from "./dither/_floyd_steinberg.ts";
import { ditherOrdered } from "./dither/_ordered.ts";

/**
 * Options for {@linkcode mapToPalette}.
 *
 * @category Palettes
 */
export interface MapToPaletteOptions extends DeltaEOptions {
  /**
   * Mixes the palette's colors in a fine pattern, so that gradients do not turn into
   * stripes. `"floyd-steinberg"` scatters them evenly. With `"ordered"`, a pixel's
   * index depends only on its color and place, so that an animation does not flicker.
   * Both choose colors whose light adds up to the pixel's, rather than going by
   * `method`. Defaults to `false`.
   *
   * `"ordered"` uses Bayer's 8×8 pattern. With either method, a pixel that already has
   * one of the palette's colors keeps it. `"none"`, empty text and any value that is
   * not text, even `true`, are ignored. An unknown name is an error if you also pass
   * `width`, and is ignored if you do not.
   */
  dither?: "floyd-steinberg" | "ordered" | false;
  /** The image's width in pixels, from 1 to 100,000. Dithering needs it. */
  width?: number;
  /**
   * The index for pixels whose alpha is 0, from 0 to 65,535. It may be past the end of
   * the palette. If it is the index of a color, no visible pixel gets that color. −1,
   * which GIF libraries use for "none", is ignored, and so is a value that is not a
   * number.
   */
  transparentIndex?: number;
}

const MAP = "map to a palette";

const DITHERS = {
  "floyd-steinberg": ditherFloydSteinberg,
  "ordered": ditherOrdered,
};

const MAX_COLORS = 0x10000;

/** Above the widest GIF or JPEG. It bounds the memory for two rows of errors. */
const MAX_WIDTH = 100_000;

/**
 * Gives each pixel the index of a palette's color. Without dithering, that is the
 * `index` that `closestColor` gives, so the first wins a tie.
 *
 * The pixels are a `Uint8Array`, `Uint8ClampedArray` or `Buffer`, not premultiplied,
 * and are left as they are. A pixel whose alpha is 0 gets `transparentIndex`, or
 * without that option the closest color. It is never dithered, and has no effect on its
 * neighbors. Any other pixel is taken as opaque.
 *
 * Each pixel must have four bytes. An image of three bytes a pixel is not always
 * noticed, and then gives wrong indices. With the package sharp, put its `width`,
 * `height` and `channels` in the options, and such an image is always refused.
 *
 * Time grows in line with the count of pixels. What was worked out for the last palette
 * is kept, so the later frames of an animation are much quicker than the first. That
 * cache goes by the colors' values and by `method`, and never changes a result. A call
 * with another palette replaces it. It holds:
 *
 * - Under 1 KB for each of `colors`.
 * - Up to 1.6 MB, for the indices of 131,072 colors that pixels had.
 * - After dithering, another 2.3 MB, or 8.6 MB if there are more than 32 colors.
 *
 * Besides the result, mapping more than 131,072 pixels takes 4.4 MB, two bytes for
 * each pixel, and one index for each distinct color of the image. Floyd–Steinberg takes
 * 200 bytes for each pixel of `width`.
 *
 * @example Three pixels in two inks
 * ```ts
 * import { mapToPalette } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const pixels = Uint8Array.of(250, 20, 0, 255, 0, 0, 90, 255, 200, 60, 60, 255);
 * assertEquals([...mapToPalette(pixels, ["navy", "red"])], [1, 0, 1]);
 * ```
 *
 * @example A gray that gives half of white's light
 * ```ts
 * import { mapToPalette } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const gray = new Uint8Array(4 * 4).fill(188);
 * const indices = mapToPalette(gray, ["black", "white"], {
 *   dither: "ordered",
 *   width: 2,
 * });
 * assertEquals([...indices], [0, 1, 1, 0]);
 * ```
 *
 * @param pixels Red, green, blue and alpha bytes, like the `data` of `ImageData`.
 * @param colors From 1 to 65,536 colors, or a palette's `colors`.
 * @param options Dithering, the index for transparent pixels, and the formula for ΔE,
 * whose reference is the pixel.
 * @returns An index into `colors` for each pixel: a `Uint8Array`, or a `Uint16Array`
 * for more than 256 colors or a `transparentIndex` above 255.
 * @throws {RangeError} If the pixels do not fill whole rows, there are no colors or too
 * many, or an option's value is unknown or out of range. Also if a color is not opaque,
 * or holds NaN or a number beyond ±10^30, or if the options hold sharp's `width`,
 * `height` and `channels`, and those show that the pixels have no alpha.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If you ask for dithering and give no `width`, the pixels are not
 * in a typed array of bytes, `colors` is not a list of colors, or an option's name
 * looks misspelled.
 * @category Palettes
 */
export function mapToPalette(
  pixels: Uint8Array | Uint8ClampedArray,
  colors: readonly (Color | { name: string; value: Color })[],
  options?: MapToPaletteOptions,
): Uint8Array | Uint16Array {
  checkChannels(MAP, pixels, options);
  const count = countPixels(MAP, "pixels", pixels);
  checkNonEmptyList(MAP, "colors", colors);
  if (colors.length > MAX_COLORS) {
    refuse(MAP, "the number of colors", colors.length, `at most ${MAX_COLORS}`);
  }
  const method = methodOf(options);
  const dither = ditherOf(options);
  const transparentIndex = transparentIndexOf(options);
  const opaque = opaqueColors(Array.from(colors, colorOf), transparentIndex);
  const palette = preparePalette(opaque, method);
  const isWide = Math.max(colors.length - 1, transparentIndex ?? 0) > 255;
  const indices = new (isWide ? Uint16Array : Uint8Array)(count);

  if (dither) {
    const width = checkedWidth(options!.width!, count);
    dither(pixels, width, palette.blender(), indices);
    if (transparentIndex === undefined) searchClear(pixels, palette, indices);
  } else searchAll(pixels, palette, indices);
  if (transparentIndex !== undefined) {
    insertTransparent(pixels, transparentIndex, indices);
  }
  return indices;
}

// Programs share options, so a value that cannot be meant for this function belongs to
// the caller: a `dither` that is not text, an unknown one without a `width`, and a
// `transparentIndex` that is not a number.

function ditherOf(
  options: MapToPaletteOptions | undefined,
): typeof ditherOrdered | undefined {
  const name: unknown = options?.dither;
  if (typeof name !== "string" || name === "" || name === "none") return;
  if (!Object.hasOwn(DITHERS, name) && options!.width === undefined) return;
  return lookUp(MAP, "dither", name, DITHERS);
}

function transparentIndexOf(
  options: MapToPaletteOptions | undefined,
): number | undefined {
  const index = options?.transparentIndex;
  // GIF libraries say "none" with −1.
  return typeof index === "number" && index !== -1 ? index : undefined;
}

/** The colors without the one at `transparentIndex`. */
function opaqueColors(colors: Color[], transparentIndex?: number): Color[] {
  if (transparentIndex === undefined) return colors;
  checkInteger(MAP, "transparentIndex", transparentIndex, 0, MAX_COLORS - 1);
  const others = colors.filter((_, index) => index !== transparentIndex);
  if (others.length === 0) {
    const expected = "one that leaves a color for the other pixels";
    refuse(MAP, "transparentIndex", transparentIndex, expected);
  }
  return others;
}

function checkedWidth(width: number, count: number): number {
  checkInteger(MAP, "width", width, 1, MAX_WIDTH);
  if (count % width !== 0) {
    // Rows of three bytes a pixel are also whole rows of one.
    const advice = 4 * count % width === 0 ? `. ${NO_ALPHA}` : "";
    refuse(MAP, "width", width, `a divisor of the ${count} pixels${advice}`);
  }
  return width;
}

/** From indices into `opaqueColors` to indices into the palette. */
function insertTransparent(
  pixels: ArrayLike<number>,
  transparentIndex: number,
  indices: Indices,
): void {
  for (let i = 0; i < indices.length; i++) {
    if (isClear(pixels, i)) indices[i] = transparentIndex;
    else if (indices[i]! >= transparentIndex) indices[i]!++;
  }
}
