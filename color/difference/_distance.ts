import type { Lab } from "../types.ts";

export function chromaOf({ a, b }: Lab): number {
  return Math.sqrt(a * a + b * b);
}

/** The distance with lightness, chroma and hue each divided by a tolerance. */
export function scaledDistance(
  reference: Lab,
  sample: Lab,
  forLightness: number,
  forChroma: number,
  forHue: number,
): number {
  const lightness = (reference.l - sample.l) / forLightness;
  const chroma = chromaOf(reference) - chromaOf(sample);
  const a = reference.a - sample.a;
  const b = reference.b - sample.b;
  const hueSquared = Math.max(0, a * a + b * b - chroma * chroma);
  return Math.sqrt(
    lightness * lightness + chroma * chroma / (forChroma * forChroma) +
      hueSquared / (forHue * forHue),
  );
}
