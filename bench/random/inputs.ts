// What cumi and its peers both work on. Each file copies these into constants of its own,
// since an engine reads an imported name afresh in every turn of a loop.
import { addDays, seededRandom } from "../../mod.ts";

/** How many draws a rival makes in one call, and how many where each is slow. */
export const N = 4096;
export const FEW = 64;

export const deck: number[] = Array.from({ length: 1000 }, (_, i) => i);

const random = seededRandom(1);
export const items: number[] = deck.slice();
export const weights: number[] = items.map(() => random.nextFloat(1, 10));

export const dates: string[] = Array.from(
  { length: 256 },
  (_, i) => addDays("2026-01-01", i),
);

export const floats: Float64Array = new Float64Array(N);
export const mebibyte: Uint32Array = new Uint32Array(1 << 18);
