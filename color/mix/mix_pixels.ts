import { typeNameOf } from "../../_internal/check/builtins.ts";
import {
  checkList,
  checkNumber,
  isRecord,
} from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import {
  adviceForLength,
  BYTE_IMAGES,
  checkChannels,
  countPixels,
  type ImageKind,
} from "../read/_pixels.ts";
import { resolveRgb } from "../read/_resolve.ts";
import type { Color, Rgb } from "../types.ts";
import { mixBytes } from "./_mix_bytes.ts";
import { mixFloats } from "./_mix_floats.ts";
import type { MixedFloats } from "./_mixed_floats.ts";
import { MODEL_SYNONYMS } from "./_models.ts";
import type { AnyMixModel } from "./types.ts";

/**
 * Options for {@linkcode mixPixels}.
 *
 * @category Mixing colors
 */
export interface MixPixelsOptions<
  Into extends Uint8Array | Uint8ClampedArray = Uint8Array | Uint8ClampedArray,
> {
  /**
   * The second image's share, from 0 to 1: one number, or one for each pixel.
   * Defaults to 0.5.
   */
  amount?: number | ArrayLike<number>;
  /** How colors combine. Defaults to `"rgb"`. */
  model?: AnyMixModel;
  /** Takes the result, and may be either image. Defaults to a new array. */
  into?: Into;
}

/**
 * Options for {@linkcode mixPixels} of floats.
 *
 * @category Mixing colors
 */
export interface MixFloatPixelsOptions<Into extends Float32Array = Float32Array>
  extends Omit<MixPixelsOptions, "into"> {
  /** Takes the result, and may be either image. Defaults to a new array. */
  into?: Into;
}

type Pixels = Uint8Array | Uint8ClampedArray | Float32Array;

const MIX_PIXELS = "mix pixels";

const KEYS: OptionKeys<MixPixelsOptions> = {
  amount: {},
  model: MODEL_SYNONYMS,
  into: {},
};

const ANY_IMAGES: ImageKind = {
  types: ["Uint8Array", "Uint8ClampedArray", "Float32Array"],
  expected:
    "RGBA in a Uint8Array, Uint8ClampedArray or Float32Array, like ImageData's data",
};

const FLOAT_IMAGES: ImageKind = {
  types: ["Float32Array"],
  expected: "a Float32Array, like the first image",
};

/**
 * Mixes an image with another, or with one color, pixel by pixel. This form takes
 * RGBA floats, and the other takes bytes.
 *
 * Channels are sRGB from 0 to 1. Results are clipped to 0–1 but never rounded to bytes,
 * so faint dabs of a brush add up.
 *
 * Alpha is straight, and not premultiplied. As in CSS's `color-mix()`, each pixel's
 * share is multiplied by its alpha, so a transparent pixel tints nothing. The alphas
 * themselves mix by `amount`.
 *
 * All the images in one call must be of one kind, floats or bytes. After any error,
 * nothing has been written.
 *
 * @example Many faint dabs of blue cover yellow
 * ```ts
 * import { mixPixels } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const canvas = Float32Array.of(1, 1, 0, 1);
 * for (let dab = 0; dab < 2000; dab++) {
 *   mixPixels(canvas, "blue", { amount: 0.01, model: "pigment", into: canvas });
 * }
 * assert(canvas[1]! < 0.01 && canvas[2]! > 0.99);
 * ```
 *
 * @typeParam Into The type of `into`.
 * @typeParam First The type of `a`, which is inferred.
 * @typeParam Wanted The type that the caller expects, which is inferred.
 * @param a The first image: red, green, blue and alpha for each pixel.
 * @param b A second image of the same length, or one opaque color.
 * @param options The amount, the model, and where the result goes.
 * @returns `into`, or a new `Float32Array`.
 * @throws {RangeError} If lengths differ or are not a multiple of 4, a channel or an
 * amount is outside 0–1, the model is unknown, or `into` partly overlaps an input. Also
 * if `b` is a color that is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If `b` is text that is not a color.
 * @throws {TypeError} If an image or `into` is not a `Float32Array`, an amount is not a
 * number, or an option's name looks misspelled.
 * @category Mixing colors
 */
export function mixPixels<
  Into extends Float32Array = ReturnType<Float32Array["slice"]>,
  First extends Float32Array = Float32Array,
  Wanted = unknown,
>(
  a: First,
  b: Float32Array | Color,
  options?: MixFloatPixelsOptions<Into>,
): MixedFloats<Into, First, Wanted>;
/**
 * Mixes an image of RGBA bytes with another, or with one color, pixel by pixel. For
 * opaque pixels the result is that of `mixColors` with the weights `1 - amount` and
 * `amount`, to the bit. A very faint dab of a brush is rounded away, so to paint, use
 * the form that takes a `Float32Array`.
 *
 * Alpha is straight, as in `ImageData`. As in CSS's `color-mix()`, each weight is
 * multiplied by its pixel's `alpha / 255`, so a transparent pixel tints nothing. The
 * alphas themselves mix by `amount`, and are rounded. If that leaves both weights at 0,
 * the colors mix as if they were opaque, and the result's alpha is 0.
 *
 * Time is linear in the pixels. Besides the result, memory is a fixed 64 KiB for
 * each of `"paint"` and `"pigment"`, and as much again for floats.
 *
 * Bytes come in a `Uint8ClampedArray` or a `Uint8Array`. All the images in one call
 * must be of one kind, bytes or floats. After any error, nothing has been written.
 *
 * @example Blue and yellow pixels make a green one
 * ```ts
 * import { mixPixels } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const blue = new Uint8ClampedArray([0, 0, 255, 255]);
 * const yellow = new Uint8ClampedArray([255, 255, 0, 255]);
 * const [r = 0, g = 0, b = 0] = mixPixels(blue, yellow, { model: "paint" });
 * assert(g > r && g > b);
 * ```
 *
 * @typeParam Into The type of `into`.
 * @param a The first image's bytes, like `ImageData`'s `data`.
 * @param b A second image of the same length, or one opaque color.
 * @param options The amount, the model, and where the result goes.
 * @returns `into`, or a new `Uint8ClampedArray`.
 * @throws {RangeError} If lengths differ or are not a multiple of 4, an amount is
 * outside 0–1, the model is unknown, or `into` partly overlaps an input. Also if `b` is
 * a color that is not opaque, or holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If `b` is text that is not a color.
 * @throws {TypeError} If an image or `into` is not a `Uint8ClampedArray` or
 * `Uint8Array`, an amount is not a number, or an option's name looks misspelled.
 */
export function mixPixels<
  // What `ImageData` takes, in words that TypeScript before 5.7 reads too.
  Into extends Uint8Array | Uint8ClampedArray = ReturnType<
    Uint8ClampedArray["slice"]
  >,
>(
  a: Uint8Array | Uint8ClampedArray,
  b: Uint8Array | Uint8ClampedArray | Color,
  options?: MixPixelsOptions<Into>,
): NoInfer<Into>;
export function mixPixels(
  a: Pixels,
  b: Pixels | Color,
  options?: Omit<MixPixelsOptions, "into"> & { into?: Pixels },
): Pixels {
  checkChannels(MIX_PIXELS, a, options);
  const count = countPixels(MIX_PIXELS, "the first image", a, ANY_IMAGES);
  const hasFloats = isFloats(a);
  const kind = hasFloats ? FLOAT_IMAGES : BYTE_IMAGES;
  const second = isOneColor(b)
    ? resolveRgb(b)
    : checkedImage("the second image", b, orOneColor(kind), count);
  const {
    amount = 0.5,
    model = "rgb",
    into = new (hasFloats ? Float32Array : Uint8ClampedArray)(a.length),
  } = optionsOf(MIX_PIXELS, options, KEYS);
  checkAmount(amount, count);
  checkedImage("into", into, kind, count);
  checkOverlap(into, [a, b, amount]);
  if (hasFloats) {
    checkShares("the first image", a);
    if (isFloats(b)) checkShares("the second image", b);
    mixFloats(
      a,
      second as Float32Array | Rgb,
      into as Float32Array,
      amount,
      model,
    );
  } else {
    mixBytes(a, second, into, amount, model);
  }
  return into;
}

function isFloats(value: unknown): value is Float32Array {
  return typeNameOf(value) === "Float32Array";
}

/** Any other object, such as a whole `ImageData`, is refused as an image. */
function isOneColor(value: Pixels | Color): value is Color {
  return typeof value === "string" || isRecord(value) && "b" in value;
}

function orOneColor({ types, expected }: ImageKind): ImageKind {
  return {
    types,
    expected: `${expected}, or one color: text, { r, g, b } or { l, a, b }`,
  };
}

function checkedImage(
  subject: string,
  image: Pixels,
  kind: ImageKind,
  count: number,
): Pixels {
  if (countPixels(MIX_PIXELS, subject, image, kind) !== count) {
    const advice = adviceForLength(image.length, count) ||
      adviceForLength(4 * count, image.length / 4);
    const expected = `${4 * count}, that of the first image${advice}`;
    refuse(MIX_PIXELS, `the length of ${subject}`, image.length, expected);
  }
  return image;
}

function checkAmount(amount: number | ArrayLike<number>, count: number): void {
  if (typeof amount !== "object") {
    return checkNumber(MIX_PIXELS, "amount", amount, 0, 1);
  }
  checkList(MIX_PIXELS, "amount", amount);
  if (amount.length !== count) {
    const advice = adviceForLength(4 * count, amount.length);
    const expected = `${count}, one for each pixel${advice}`;
    refuse(MIX_PIXELS, "the length of amount", amount.length, expected);
  }
  checkShares("amount", amount);
}

function checkShares(subject: string, shares: ArrayLike<number>): void {
  for (let i = 0; i < shares.length; i++) {
    const share = shares[i]!;
    if (!(typeof share === "number" && share >= 0 && share <= 1)) {
      checkNumber(MIX_PIXELS, `${subject} at index ${i}`, share, 0, 1);
    }
  }
}

/** A shifted view of an input would be read after it was written. */
function checkOverlap(into: ArrayBufferView, inputs: unknown[]): void {
  for (const input of inputs) {
    if (!ArrayBuffer.isView(input) || input.buffer !== into.buffer) continue;
    const shift = into.byteOffset - input.byteOffset;
    const isSame = shift === 0 && input.byteLength === into.byteLength;
    if (!isSame && shift < input.byteLength && -shift < into.byteLength) {
      refuse(
        MIX_PIXELS,
        "the byteOffset of into",
        into.byteOffset,
        "that of the image that it overlaps, or no overlap",
      );
    }
  }
}
