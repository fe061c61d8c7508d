import { typeNameOf } from "../../_internal/check/builtins.ts";
import { refuse } from "../../_internal/check/errors.ts";

/** The typed arrays that may hold an image, and how an error names them. */
export interface ImageKind {
  types: readonly string[];
  expected: string;
}

export const BYTE_IMAGES: ImageKind = {
  types: ["Uint8Array", "Uint8ClampedArray"],
  expected:
    "a Uint8Array or Uint8ClampedArray of RGBA bytes, like ImageData's data",
};

export const NO_ALPHA =
  "The alpha is missing if the image is RGB or gray: sharp's ensureAlpha() adds it. After grayscale(), that takes a second pass: sharp(data, { raw: info }).ensureAlpha().raw()";

/** Checks for RGBA pixels from any realm, and gives the number of pixels. */
export function countPixels(
  action: string,
  subject: string,
  pixels: ArrayLike<number>,
  { types, expected }: ImageKind = BYTE_IMAGES,
): number {
  const type = typeNameOf(pixels);
  if (!types.includes(type)) {
    // Only the type is shown: printing a large image would take seconds.
    refuse(action, `the type of ${subject}`, type, expected, TypeError);
  }
  if (pixels.length % 4 !== 0) {
    refuse(
      action,
      `the length of ${subject}`,
      pixels.length,
      `a multiple of 4: red, green, blue and alpha for each pixel. ${NO_ALPHA}`,
    );
  }
  return pixels.length / 4;
}

/** Refuses an image that sharp's `{ width, height, channels }` shows to have no alpha. */
export function checkChannels(
  action: string,
  pixels: ArrayLike<number>,
  options: object | undefined,
): void {
  const { width, height, channels }: Record<string, number> = Object(options);
  const fits = [width, height, channels].every(Number.isInteger) &&
    pixels?.length > 0 && width! * height! * channels! === pixels.length;
  if (fits && channels! < 4) {
    refuse(action, "channels", channels, `4. ${NO_ALPHA}`);
  }
}

/** What an error adds if `count` pixels of three values, or of one, are that long. */
export function adviceForLength(length: number, count: number): string {
  return length === 3 * count || length === count ? `. ${NO_ALPHA}` : "";
}
