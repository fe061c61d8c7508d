// Opaque RGBA test images, and a fair way to time their mapping.
import { createNoise2D } from "simplex-noise";
import { mapToPalette, seededRandom } from "../../mod.ts";

/** A rival at mapping an image. It gives an index for each pixel, or the pixels themselves. */
export type Mapping = () => ArrayLike<number>;

/** Every pixel is a color of its own, so nothing is gained by remembering. */
export function noise(width: number, height: number): Uint8ClampedArray {
  const bytes = seededRandom("noise").bytes(4 * width * height);
  return Uint8ClampedArray.from(bytes, (byte, i) => i % 4 === 3 ? 255 : byte);
}

/** Patches of color, shading at every scale, and a sensor's grain. */
export function photograph(width: number, height: number): Uint8ClampedArray {
  const random = seededRandom("photograph");
  const field = createNoise2D(random.toPrng());
  /** Each octave is twice as fine as the last, and half as strong. */
  const clouds = (x: number, y: number, octaves: number): number =>
    octaves === 0 ? 0 : field(x, y) + clouds(2 * x + 9, 2 * y, octaves - 1) / 2;
  const grain = (): number => random.nextFloat(-3, 3);

  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const x = 2 * (i % width) / width;
    const y = 2 * Math.floor(i / width) / height;
    const light = 125 + 70 * clouds(x, y, 6);
    const warm = 30 * clouds(x + 20, y, 2);
    const green = 12 * clouds(x + 40, y, 2);
    pixels[4 * i] = light + warm - green + grain();
    pixels[4 * i + 1] = light + green + grain();
    pixels[4 * i + 2] = light - warm - green + grain();
    pixels[4 * i + 3] = 255;
  }
  return pixels;
}

/** `mapToPalette`, with no help from what it kept of an earlier call. */
export function firstFrame(
  ...args: Parameters<typeof mapToPalette>
): ArrayLike<number> {
  mapToPalette(new Uint8Array(0), ["black"]);
  return mapToPalette(...args);
}
