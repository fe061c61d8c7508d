// Ordered dithering. A pixel's inks stand in line from dark to light, each as long as
// its share, and the pixel's place in Bayer's matrix picks a point on that line.
import { isClear, packedAt } from "../_image_colors.ts";
import type { Blender } from "./_blender.ts";

const BITS = 3;
const SIDE = 1 << BITS;

export function ditherOrdered(
  pixels: ArrayLike<number>,
  width: number,
  blender: Blender,
  result: Uint8Array | Uint16Array,
): void {
  const { ranks, shares, indices } = blender;
  const thresholds = new Float64Array(SIDE * SIDE).map((_, i) =>
    (bayer(i % SIDE, i >> BITS) + 0.5) / (SIDE * SIDE)
  );
  for (let y = 0; y * width < result.length; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * width + x;
      if (isClear(pixels, at)) continue;
      const count = blender.blend(packedAt(pixels, at));
      let left = thresholds[(y % SIDE) * SIDE + x % SIDE]!;
      let i = 0;
      for (; i < count - 1 && left >= shares[i]!; i++) {
        left -= shares[i]!;
      }
      result[at] = indices[ranks[i]!]!;
    }
  }
}

/** The lowest bits of the place are the highest of the value, so neighbors differ most. */
function bayer(x: number, y: number): number {
  let value = 0;
  for (let bit = 0; bit < BITS; bit++) {
    value = value << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1;
  }
  return value;
}
