// Error diffusion with the weights of Floyd and Steinberg (1976), along rows that run
// to the right and to the left in turn.
//
// The error is not a color. It is what each ink is owed: its share, less 1 where it was
// picked. A pixel picks only among its own blend, and drops what other inks are owed.
// So a color that the palette cannot reach piles up nothing, and none smears over an edge.
import { isClear, packedAt } from "../_image_colors.ts";
import { type Blender, MAX_INKS } from "./_blender.ts";

/**
 * What a pixel's own shares count in its pick, beside the errors that reach it. At 1,
 * edges are sharpened, and the sparse dots of a shadow start many rows late.
 */
const OWN_WEIGHT = 0.4;

export function ditherFloydSteinberg(
  pixels: ArrayLike<number>,
  width: number,
  blender: Blender,
  result: Uint8Array | Uint16Array,
): void {
  const diffuser = new Diffuser(width, blender);
  for (let y = 0; y * width < result.length; y++) {
    const step = y % 2 === 0 ? 1 : -1;
    diffuser.startRow();
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const at = y * width + x;
      if (isClear(pixels, at)) continue;
      result[at] = diffuser.pick(packedAt(pixels, at), x, step);
    }
  }
}

class Diffuser {
  private readonly blender: Blender;
  /** By rank, the error that reaches the pixel at hand. */
  private readonly owed: Float64Array;
  // The inks and errors of two rows of pixels. A row has an empty slot at either end.
  private readonly counts: Uint8Array;
  private readonly ranks: Uint16Array;
  private readonly errors: Float32Array;
  /** The slots of the first pixel in this row, and in the one above. */
  private row = 1;
  private above: number;

  constructor(width: number, blender: Blender) {
    this.blender = blender;
    this.owed = new Float64Array(blender.indices.length);
    this.counts = new Uint8Array(2 * (width + 2));
    this.ranks = new Uint16Array(MAX_INKS * this.counts.length);
    this.errors = new Float32Array(MAX_INKS * this.counts.length);
    this.above = width + 3;
  }

  startRow(): void {
    [this.row, this.above] = [this.above, this.row];
    this.counts.fill(0, this.row - 1, this.row - 1 + this.counts.length / 2);
  }

  /** The palette's index for 0xrrggbb at `x`, in a row that runs by `step`. */
  pick(packed: number, x: number, step: number): number {
    const { blender, owed, errors, row, above } = this;
    const { ranks, shares } = blender;
    const count = blender.blend(packed);
    for (let i = 0; i < count; i++) owed[ranks[i]!] = 0;
    this.collect(row + x - step, 7);
    // The row above ran the other way.
    this.collect(above + x - step, 3);
    this.collect(above + x, 5);
    this.collect(above + x + step, 1);

    const start = MAX_INKS * (row + x);
    let picked = 0;
    let mostClaim = -Infinity;
    for (let i = 0; i < count; i++) {
      const rank = ranks[i]!;
      const claim = owed[rank]! + OWN_WEIGHT * shares[i]!;
      if (claim > mostClaim) {
        picked = i;
        mostClaim = claim;
      }
      errors[start + i] = owed[rank]! + shares[i]!;
      this.ranks[start + i] = rank;
    }
    errors[start + picked]! -= 1;
    this.counts[row + x] = count;
    return blender.indices[ranks[picked]!]!;
  }

  private collect(slot: number, sixteenths: number): void {
    const { owed, ranks, errors } = this;
    const weight = sixteenths / 16;
    const end = MAX_INKS * slot + this.counts[slot]!;
    for (let at = MAX_INKS * slot; at < end; at++) {
      owed[ranks[at]!]! += weight * errors[at]!;
    }
  }
}
