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

export function isClear(pixels: ArrayLike<number>, index: number): boolean {
  return pixels[4 * index + 3] === 0;
}

export function imageColorsOf(pixels: ArrayLike<number>): ImageColors {
  const words = new Int32Array(WORDS);
  const count = pixels.length / 4;
  for (let i = 0; i < count; i++) {
    const packed = packedAt(pixels, i);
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

/** Visits the colors in rising order. A color's rank is its place in that order. */
export function forEachColor(
  { words }: ImageColors,
  visit: (packed: number, rank: number) => void,
): void {
  let rank = 0;
  for (let word = 0; word < WORDS; word++) {
    let bits = words[word]!;
    while (bits !== 0) {
      const lowest = bits & -bits;
      visit(32 * word + 31 - Math.clz32(lowest), rank++);
      bits ^= lowest;
    }
  }
}

/** The rank of a color that is in the set. */
export function rankOf({ words, ranks }: ImageColors, packed: number): number {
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
