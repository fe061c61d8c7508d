// Other libraries' dithering, each with the settings that came closest to the image in
// encoded values, which is what they aim at. Each gives RGBA pixels.
import * as imageQ from "image-q";
import RgbQuant from "rgbquant";
import type { Rgb } from "../../mod.ts";

export function triplesOf(colors: Rgb[]): number[][] {
  return colors.map(({ r, g, b }) => [r, g, b]);
}

/** image-q's palette remembers the colors that it has seen, so each call gets a new one. */
export function byImageQ(
  pixels: Uint8ClampedArray,
  width: number,
  colors: Rgb[],
  quantizer: imageQ.image.AbstractImageQuantizer = floydSteinbergLikeGimp(),
): Uint8Array {
  const { Palette, Point, PointContainer } = imageQ.utils;
  const palette = new Palette();
  for (const { r, g, b } of colors) {
    palette.add(Point.createByRGBA(r, g, b, 255));
  }
  const image = PointContainer.fromUint8Array(
    pixels,
    width,
    pixels.length / 4 / width,
  );
  return quantizer.quantizeSync(image, palette).toUint8Array();
}

/** Its default way to pass the error on makes bands. */
function floydSteinbergLikeGimp(): imageQ.image.AbstractImageQuantizer {
  const { ErrorDiffusionArray, ErrorDiffusionArrayKernel } = imageQ.image;
  const kernel = ErrorDiffusionArrayKernel.FloydSteinberg;
  return new ErrorDiffusionArray(
    new imageQ.distance.Manhattan(),
    kernel,
    true,
    0,
    true,
  );
}

export function byRgbQuant(
  pixels: Uint8ClampedArray,
  width: number,
  colors: Rgb[],
): Uint8Array {
  const quantizer = new RgbQuant({
    palette: triplesOf(colors),
    dithKern: "SierraLite",
  });
  // It takes a width only from an ImageData, and writes over the pixels.
  const image = {
    data: pixels.slice(),
    width,
    [Symbol.toStringTag]: "ImageData",
  };
  return quantizer.reduce(image) as Uint8Array;
}
