import { definePalette, type Palette, type Rgb, seededRandom } from "../mod.ts";

export function randomColors(seed: string, count: number): Rgb[] {
  const random = seededRandom(seed);
  const channel = (): number => random.nextInt(0, 256);
  return Array.from(
    { length: count },
    () => ({ r: channel(), g: channel(), b: channel() }),
  );
}

export function randomPalette(size: number): Palette {
  return definePalette(
    "Random",
    randomColors("palette", size).map((color, i) => [`${i}`, color] as const),
  );
}
