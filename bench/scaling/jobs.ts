// Jobs at a usual size and at ten times that. Run as a program, with a job's name and
// a scale, it prints the bytes that the job allocates. That needs `gc` exposed, and
// a heap so large that nothing is collected meanwhile.
import {
  DailyDeck,
  generateColorPuzzle,
  type MapToPaletteOptions,
  mixPixels,
  parsePalette,
  sampleMany,
  seededRandom,
  shuffle,
  solveMix,
  WeightedSampler,
} from "../../mod.ts";
import { firstFrame, noise } from "../support/images.ts";
import { randomColors, randomPalette } from "../support/random_colors.ts";

const prng = seededRandom("scaling");
const palettes = [randomPalette(8)];
let games = 0;

function numbers(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => i + 1);
}

function mapping(
  dither: MapToPaletteOptions["dither"],
): (scale: number) => () => unknown {
  return (scale) => {
    const pixels = noise(1000, 200 * scale);
    const colors = randomColors("palette", 16);
    return () => firstFrame(pixels, colors, { dither, width: 1000 });
  };
}

/** Each makes its input for a scale of 1 or 10, and gives the job to run on it. */
export const JOBS: Record<string, (scale: number) => () => unknown> = {
  "shuffle 100,000 items"(scale) {
    const items = numbers(100_000 * scale);
    return () => shuffle(items, { prng });
  },
  // How much of the growth is the machine's own.
  "the same in a bare loop, without cumi"(scale) {
    const items = numbers(100_000 * scale);
    return () => {
      const shuffled = new Array<number>(items.length);
      for (let i = 0; i < items.length; i++) {
        const place = Math.floor(Math.random() * (i + 1));
        shuffled[i] = shuffled[place] ?? 0;
        shuffled[place] = items[i]!;
      }
      return shuffled;
    };
  },
  "sampleMany, 10,000 of 100,000"(scale) {
    const items = numbers(100_000 * scale);
    return () => sampleMany(items, 10_000 * scale, { prng });
  },
  "sampleMany, 10,000 of 100,000 by weight"(scale) {
    const items = numbers(100_000 * scale);
    return () => sampleMany(items, 10_000 * scale, { prng, weights: items });
  },
  "prepare a WeightedSampler of 100,000"(scale) {
    const items = numbers(100_000 * scale);
    return () => new WeightedSampler(items, items);
  },
  "mixPixels, 200,000 pixels of noise as paint"(scale) {
    const both = noise(1000, 400 * scale);
    const a = both.subarray(0, both.length / 2);
    const b = both.subarray(both.length / 2);
    return () => mixPixels(a, b, { amount: 0.4, model: "paint" });
  },
  "mapToPalette, 200,000 pixels of noise": mapping(false),
  "dither 200,000 pixels of noise, floyd-steinberg": mapping("floyd-steinberg"),
  "dither 200,000 pixels of noise, ordered": mapping("ordered"),
  "parsePalette, five lines of 100,000 characters"(scale) {
    const files = [
      "2c2137 a_b",
      "GIMP Palette\n1 2_3",
      "JASC-PAL\n0100\n1\n1 2_3",
      "ff2c2137_;",
      '["2c2137"_]',
    ].map((file) => file.replace("_", " ".repeat(99_990 * scale)));
    return () => files.map((file) => parsePalette(file));
  },
  "a deck of 50,000 repeats and as many changes"(scale) {
    const items = ["other", ...Array(50_000 * scale).fill("same")];
    const changes = items.map((_, i) => ({
      from: i + 1,
      [i % 2 ? "add" : "remove"]: ["same"],
    }));
    return () => new DailyDeck(items, { changes });
  },
  // With 8 colors, 11 drops make 75,581 recipes and 16 make 735,470.
  "a schedule of 75,581 recipes": (scale) => () =>
    generateColorPuzzle("2026-01-01", {
      game: `${games++}`,
      palettes,
      drops: { max: scale > 1 ? 16 : 11 },
    }),
  "solveMix over 75,581 recipes": (scale) => () =>
    solveMix(palettes[0]!, "teal", { maxDrops: scale > 1 ? 16 : 11 }),
};

if (import.meta.main) {
  const job = JOBS[Deno.args[0]!]!(Number(Deno.args[1]));
  const used = (): number =>
    Deno.memoryUsage().heapUsed + Deno.memoryUsage().external;
  // A cold engine boxes every number, which is not the job's doing.
  for (let i = 0; i < 2; i++) job();
  // The second collection finishes freeing the typed arrays of the first.
  for (let i = 0; i < 2; i++) (globalThis as unknown as { gc(): void }).gc();
  const before = used();
  job();
  console.log(used() - before);
}
