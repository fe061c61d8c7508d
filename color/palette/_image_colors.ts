// The distinct colors of an image, as one bit for each of the 2^24 that there are.
// It takes 4 MiB, whatever the image.

const WORDS = 0x1000000 / 32;

export interface ImageColors {
  size: number;
  /** Bit i of word w stands for the color 32·w + i. */
  words: Int32Array;
  /** For each word, how many colors the words before it hold. */
  ranks: Int32Array;
}

/** A pixel of RGBA bytes, as 0xrrggbb. */
export function packedAt(pixels: ArrayLike<number>, index: number): number {
  const at = 4 * index;
  return (pixels[at]! << 16) | (pixels[at + 1]! << 8) | pixels[at + 2]!;
}

/** The same in one read, for the passes over a large image. */
export function packedIn(image: DataView, index: number): number {
  return image.getUint32(4 * index) >>> 8;
}

export function isClear(pixels: ArrayLike<number>, index: number): boolean {
  return pixels[4 * index + 3] === 0;
}

export function imageColorsOf(image: DataView): ImageColors {
  const words = new Int32Array(WORDS);
  const count = image.byteLength / 4;
  for (let i = 0; i < count; i++) {
    const packed = packedIn(image, i);
    words[packed >> 5]! |= 1 << (packed & 31);
  }
  const ranks = new Int32Array(WORDS);
  let size = 0;
  for (let word = 0; word < WORDS; word++) {
    if (words[word] === 0) continue;
    ranks[word] = size;
    size += countBits(words[word]!);
  }
  return { size, words, ranks };
}

/**
 * Visits the colors in rising order, `batchSize` at a time. A color's rank is its place
 * in that order.
 */
export function forEachBatch(
  { size, words }: ImageColors,
  batchSize: number,
  visit: (colors: Int32Array, firstRank: number) => void,
): void {
  const batch = new Int32Array(batchSize);
  let word = -1;
  let bits = 0;
  for (let rank = 0; rank < size; rank += batchSize) {
    const colors = batch.subarray(0, size - rank);
    for (let i = 0; i < colors.length; i++) {
      while (bits === 0) bits = words[++word]!;
      const lowest = bits & -bits;
      colors[i] = 32 * word + 31 - Math.clz32(lowest);
      bits ^= lowest;
    }
    visit(colors, rank);
  }
}

/** Gives each pixel the answer at its color's rank. */
export function answerByRank(
  image: DataView,
  colors: ImageColors,
  answers: Uint8Array | Uint16Array,
  indices: Uint8Array | Uint16Array,
): void {
  for (let i = 0; i < indices.length; i++) {
    indices[i] = answers[rankOf(colors, packedIn(image, i))]!;
  }
}

/** The rank of a color that is in the set. */
function rankOf({ words, ranks }: ImageColors, packed: number): number {
  const word = packed >> 5;
  const lowerBits = ~(-1 << (packed & 31));
  return ranks[word]! + countBits(words[word]! & lowerBits);
}

/** Counts in pairs of bits, then in fours, then adds up the bytes. */
function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  const bytes = (fours + (fours >>> 4)) & 0x0f0f0f0f;
  return Math.imul(bytes, 0x01010101) >>> 24;
}
