import * as cumi from "../../../mod.ts";
import { color, MODELS, times, weightsFor } from "../inputs.ts";

const ALL_MODELS = [...MODELS, "pigment"];

/** Large enough for "paint" and "pigment" to take up their kernel. */
function mixImages(r, model, count = 5_000) {
  const [a, b] = times(2, () =>
    Uint8Array.from(
      { length: 4 * count },
      (_, i) => i % 8 === 3 ? 255 : r.nextInt(0, 256),
    ));
  const amount = times(count, () => r.random());
  return [...cumi.mixPixels(a, b, { amount, model })];
}

export const EXEMPT = {
  mixShader: "Its text may change between releases",
};

export const CASES = {
  mixColors: [10_000, (r) => {
    const colors = times(r.nextInt(1, 6), () => color(r));
    return cumi.mixColors(colors, {
      model: r.nextItem(MODELS),
      weights: r.nextItem([undefined, weightsFor(r, colors)]),
    });
  }],
  "mixColors/pigment": [5_000, (r) => {
    const colors = times(r.nextInt(1, 6), () => color(r));
    return cumi.mixColors(colors, {
      model: "pigment",
      weights: r.nextItem([undefined, weightsFor(r, colors)]),
    });
  }],
  createMixer: [60, (r) => {
    const colors = times(r.nextInt(1, 6), () => color(r));
    const mix = cumi.createMixer(colors, { model: r.nextItem(ALL_MODELS) });
    return times(50, () => mix(weightsFor(r, colors)));
  }],
  "createMixer/pigment": [1, (r) => {
    const colors = times(3, () => color(r));
    const mix = cumi.createMixer(colors, { model: "pigment" });
    return times(6_000, () => mix(weightsFor(r, colors)));
  }],
  mixPixels: [30, (r) => mixImages(r, r.nextItem(ALL_MODELS), 100)],
  "mixPixels/paint": [1, (r) => mixImages(r, "paint")],
  "mixPixels/pigment": [1, (r) => mixImages(r, "pigment")],
  colorRamp: [
    500,
    (r) =>
      cumi.colorRamp(times(r.nextInt(1, 5), () => color(r)), r.nextInt(2, 12), {
        model: r.nextItem([...ALL_MODELS, "oklch", "lch", "hsl"]),
        hue: r.nextItem(["shorter", "longer", "increasing", "decreasing"]),
      }),
  ],
  "colorRamp/positions": [300, (r) => {
    const colors = times(r.nextInt(1, 5), () => color(r));
    const positions = colors.map(() => r.nextInt(-5, 5) / 10).sort((a, b) =>
      a - b
    );
    const model = r.nextItem([...ALL_MODELS, "oklch", "lch", "hsl"]);
    return cumi.colorRamp(colors, r.nextInt(1, 12), { model, positions });
  }],
  "colorRamp/opposite hues": [300, (r) => {
    const start = r.nextInt(0, 360);
    const end = start + r.nextItem([0, 180]);
    return cumi.colorRamp([`hsl(${start} 80% 30%)`, `hsl(${end} 60% 70%)`], 4, {
      model: "hsl",
      hue: r.nextItem(["shorter", "longer", "increasing", "decreasing"]),
    });
  }],
  "mixColors/pairs": [10_000, (r, i) => {
    const pair = times(
      2,
      () => ({
        r: r.nextInt(0, 256),
        g: r.nextInt(0, 256),
        b: r.nextInt(0, 256),
      }),
    );
    const model = i % 2 ? "paint" : "pigment";
    return cumi.mixColors(pair, { model, weights: weightsFor(r, pair) });
  }],
  "mixPixels/brush": [12, (r, i) => {
    const canvas = Uint8Array.from(
      { length: 4 * 2_500 },
      () => r.nextInt(0, 256),
    );
    const model = ALL_MODELS[i % ALL_MODELS.length];
    return cumi.mixPixels(canvas, color(r), { amount: r.random(), model });
  }],
  "mixPixels/floats": [60, (r) => {
    const [a, b] = times(
      2,
      () => Float32Array.from({ length: 4 * 50 }, () => r.random()),
    );
    return cumi.mixPixels(a, r.nextItem([b, color(r)]), {
      amount: times(50, () => r.random()),
      model: r.nextItem(ALL_MODELS),
    });
  }],
  // Enough pixels for the kernel, where there is one.
  "mixPixels/many floats": [4, (r, i) => {
    const [a, b] = times(
      2,
      () => new Float32Array(4 * 5001).map(() => r.random() * r.random()),
    );
    return cumi.mixPixels(a, i % 2 ? b : color(r), {
      amount: times(5001, () => r.random()),
      model: i < 2 ? "paint" : "pigment",
    });
  }],
  ARTIST_PALETTE: [1, () => cumi.ARTIST_PALETTE],
};
