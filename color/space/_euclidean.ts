import type { Lab, Oklab } from "../types.ts";

export function euclidean(first: Lab | Oklab, second: Lab | Oklab): number {
  const l = first.l - second.l;
  const a = first.a - second.a;
  const b = first.b - second.b;
  return Math.sqrt(l * l + a * a + b * b);
}
