// Uses of the types that release 1.2 allowed. Only compiled, never run: against that
// release, to show that it did, and against today's source.
import * as cumi from "@scope/cumi";
import * as color from "@scope/cumi/color";
import * as puzzle from "@scope/cumi/puzzle";

const DAYS = ["2026-02-20"];
const bytes = new Uint8ClampedArray(4);
const floats = new Float32Array(4);
const entries = cumi.RGB_PALETTE.colors;

// Results are read back.

export const blended: Float32Array<ArrayBuffer> = cumi
  .mixPixels(floats, floats);
export const dabbed: Float32Array = cumi.mixPixels(floats, "red", {
  into: floats,
});
export const named: Float32Array = cumi.mixPixels<Float32Array>(floats, floats);
export const tinted: ImageData = new ImageData(cumi.mixPixels(bytes, "red"), 1);
export const nearestEntry: cumi.PaletteColor =
  cumi.closestColor("red", entries).color;
export const nearestName: "navy" | "teal" =
  cumi.closestColor("red", ["navy", "teal"] as const).color;
export const dithered: Uint8Array | Uint16Array = cumi.mapToPalette(
  bytes,
  entries,
  { dither: "ordered", width: 1, transparentIndex: 0 },
);
export const shader: string = cumi.mixShader({
  model: "pigment",
  language: "wgsl",
});
export const loot: "coin" | "gem" = cumi.WeightedSampler
  .from([["coin", 9], ["gem", 1]] as const).sample();

// A palette's entries stand for colors, and palettes come from either subpath.

export const mixed: cumi.Rgb = cumi.mixColors(entries, { model: "paint" });
export const mixer: cumi.Mixer = cumi.createMixer(entries);
export const ramp: cumi.Rgb[] = cumi.colorRamp(entries, 9, {
  positions: new Float64Array(entries.length),
});
export const palettes: (color.Palette & puzzle.Palette)[] = [
  color.parsePalette("ff0000", { keepRepeats: true }),
  puzzle.definePalette("Mine", entries),
  color.randomPalette(3),
];

// Functions are passed as callbacks.

export const keys: string[] = DAYS.map(cumi.dayKey);
export const numbers: number[] = DAYS.map(cumi.dayNumber);
export const starts: Date[] = DAYS.map(cumi.nextDayStart);
export const classics: cumi.ColorPuzzle[] = DAYS.map(
  cumi.generateClassicPuzzle,
);
export const randoms: cumi.SeededRandom[] = DAYS.map(cumi.seededRandom);
export const texts: string[] = [0xff0000].map(cumi.toRgb)
  .map(cumi.simulateColorVision).map(cumi.toCss);
export const mixes: cumi.Rgb[] = [["red"]].map(cumi.mixColors);
export const mixers: cumi.Mixer[] = [["red"]].map(cumi.createMixer);
export const files: cumi.Palette[] = ["ff0000"].map(cumi.parsePalette);
export const grids: string[] = [[[true]]].map(cumi.shareGrid);
export const shared: Promise<cumi.ShareOutcome>[] = grids.map(cumi.shareOrCopy);

// Options are named, and taken from the last signature.

export const zone: Parameters<typeof cumi.dayKey>[1] = { timeZone: "UTC" };
export const weights: Parameters<typeof cumi.mixColors>[1] = { weights: [1] };
export const bell: Parameters<typeof cumi.normalDistribution>[0] = {
  mean: 0,
  prng: Math.random,
};
export const floatOptions: cumi.MixFloatPixelsOptions = { into: floats };
export const deck: cumi.DailyDeck<string> = new cumi.DailyDeck(
  ["a"],
  { shuffle: false } satisfies cumi.OrderedDeckOptions<string>,
);
export const rampKeys: Record<keyof cumi.PositionedRampOptions, number> = {
  model: 0,
  hue: 0,
  positions: 0,
};
export const fileKeys: Record<keyof cumi.PaletteFileOptions, number> = {
  name: 0,
  keepRepeats: 0,
};
export const mapKeys: Record<keyof cumi.MapToPaletteOptions, number> = {
  method: 0,
  dither: 0,
  width: 0,
  transparentIndex: 0,
};

// Unions are narrowed to the end.

export const dithers: Record<
  Exclude<cumi.MapToPaletteOptions["dither"], false | undefined>,
  number
> = { "floyd-steinberg": 0, ordered: 0 };
export const languages: Record<cumi.MixShaderOptions["language"], number> = {
  glsl: 0,
  wgsl: 0,
};

// Classes are subclassed, with names that were private before.

export class Diary extends cumi.GameHistory<string[]> {
  readonly dayOptions: string = "";
  readonly carriedTotals: number[] = [];
  protected override presentDay(): cumi.Day {
    return "2026-02-20";
  }
}

// Values are of type `any`, as a worker's messages are.

declare function upload(name: string): string;
declare function upload(pixels: Float32Array): number;

export function onMessage({ data }: MessageEvent): unknown[] {
  let canvas = cumi.mixPixels(data.a, data.b);
  canvas = cumi.mixPixels(canvas, "red").map((value) => value / 2);
  const { color } = cumi.closestColor("red", data.list);
  return [
    canvas satisfies Float32Array,
    // @ts-expect-error: floats that are known to be such are no bytes
    new ImageData(cumi.mixPixels(floats, floats), 1),
    new Float32Array(cumi.mixPixels(data.a, data.b)).map((value) => value),
    upload(cumi.mixPixels(data.a, data.b)).toFixed(),
    Array.from(cumi.mixPixels(data.a, data.b), (value) => value.toFixed()),
    cumi.mixPixels(cumi.mixPixels(data.a, data.b), floats).buffer,
    typeof color === "object" && "value" in color && color.name,
  ];
}

// Images are of a generic type.

export function tint<Image extends Float32Array>(image: Image): Image {
  let copy = cumi.mixPixels(image, "red");
  copy = new Float32Array(copy);
  let same = cumi.mixPixels(image, copy, { into: image });
  same = image;
  return cumi.mixPixels(same, "red", { into: same });
}
