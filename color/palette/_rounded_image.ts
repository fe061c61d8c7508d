// A short cut for an image whose colors all differ in the top 5 bits of some channel, as
// after rounding. Those 15 bits, a color's cell, then index a small table.
import { packedIn } from "./_image_colors.ts";

const CELLS = 1 << 15;
const EMPTY = -1;

export interface RoundedImage {
  /** Each pixel's cell. */
  cells: Uint16Array;
  /** The distinct colors, by rising cell. */
  colors: Int32Array;
}

/** A photo soon shows two colors in one cell, and so gives nothing. */
export function roundedImageOf(image: DataView): RoundedImage | undefined {
  const cells = new Uint16Array(image.byteLength / 4);
  const colors = new Int32Array(CELLS).fill(EMPTY);
  if (!sortIntoCells(image, cells, colors)) return;
  let count = 0;
  for (let cell = 0; cell < CELLS; cell++) {
    if (colors[cell] !== EMPTY) colors[count++] = colors[cell]!;
  }
  return { cells, colors: colors.subarray(0, count) };
}

function sortIntoCells(
  image: DataView,
  cells: Uint16Array,
  colorsByCell: Int32Array,
): boolean {
  for (let i = 0; i < cells.length; i++) {
    const packed = packedIn(image, i);
    const cell = cellOf(packed);
    cells[i] = cell;
    if (colorsByCell[cell] === packed) continue;
    if (colorsByCell[cell] !== EMPTY) return false;
    colorsByCell[cell] = packed;
  }
  return true;
}

/** Gives each pixel the answer that stands where its color does in `colors`. */
export function answerByCell(
  { cells, colors }: RoundedImage,
  answers: Uint16Array,
  indices: Uint8Array | Uint16Array,
): void {
  const byCell = new Uint16Array(CELLS);
  for (let i = 0; i < colors.length; i++) {
    byCell[cellOf(colors[i]!)] = answers[i]!;
  }
  for (let i = 0; i < indices.length; i++) indices[i] = byCell[cells[i]!]!;
}

function cellOf(packed: number): number {
  return packed >> 9 & 0x7c00 | packed >> 6 & 0x3e0 | packed >> 3 & 0x1f;
}
