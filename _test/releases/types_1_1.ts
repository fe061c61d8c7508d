// Uses of the types that release 1.1 allowed. Only compiled, never run: against that
// release, to show that it did, and against today's source.
import * as cumi from "@scope/cumi";

const DAY = "2026-02-20";
const bytes = new Uint8ClampedArray(4);

// Results are read back.

export const floats: Float64Array = cumi.normalDistribution()
  .fill(new Float64Array(4));
export const puzzle: cumi.ColorPuzzle<cumi.AnyMixModel> = cumi
  .generateColorPuzzle(DAY, { model: "pigment" });
export const image: ImageData = new ImageData(cumi.mixPixels(bytes, bytes), 1);
export const into: Uint8Array = cumi.mixPixels(bytes, bytes, {
  into: new Uint8Array(4),
});
export const indices: Uint8Array | Uint16Array = cumi.mapToPalette(
  bytes,
  cumi.RGB_PALETTE.colors,
);
export const ramp: cumi.Rgb[] = cumi.colorRamp(["red"], 2, { model: "lch" });
export const pixelsOptions: cumi.MixPixelsOptions = { into: bytes };
export const target: Uint8Array | Uint8ClampedArray | undefined =
  pixelsOptions.into;
export const scale: Parameters<typeof cumi.toRgb>[1] = { scale: 1 };
export const loot: "coin" | "gem" = cumi.WeightedSampler
  .from(new Map<"coin" | "gem", number>()).sample();

// Results are reassigned, and written by hand.

export function reassign(): unknown[] {
  let draw = cumi.normalDistribution();
  draw = cumi.cauchyDistribution();
  let mix = cumi.createMixer(["red"]);
  mix = () => ({ r: 0, g: 0, b: 0 });
  let palette = cumi.parsePalette("ff0000");
  palette = { name: "Mine", colors: [] };
  let write = cumi.toCss;
  write = () => "red";
  return [draw, mix, palette, write];
}

export const mixOptions: cumi.MixOptions = { model: "pigment" };
export const instant: cumi.Day = { epochMilliseconds: 0 };
export const rampKeys: Record<keyof cumi.RampOptions, number> = {
  model: 0,
  hue: 0,
};
export const paletteKeys: Record<keyof cumi.ParsePaletteOptions, number> = {
  name: 0,
};
export const deckKeys: Record<keyof cumi.DeckOptions<string>, number> = {
  game: 0,
  timeZone: 0,
  epoch: 0,
  changes: 0,
  pins: 0,
};

// Unions are narrowed to the end.

export const statuses: Record<cumi.SessionState<0>["status"], number> = {
  playing: 0,
  won: 0,
  lost: 0,
};

export function numberIn(day: cumi.Day): number {
  if (typeof day === "string") return day.length;
  if (day instanceof Date) return day.getTime();
  return "year" in day ? day.year : day.epochMilliseconds;
}

// Classes are subclassed, with members of the program's own.

export class CountingSfc32 extends cumi.Sfc32 {
  state = 0;
  override nextUint32(): number {
    this.state++;
    return super.nextUint32();
  }
}

export class Words extends cumi.DailyDeck<string> {
  readonly shuffle: string = "";
  readonly items: string[] = [];
  override pick(day: cumi.Day): string {
    return super.pick(day).toUpperCase();
  }
}

export class Game extends cumi.DailySession<string[]> {
  readonly moves: string[] = [];
  override update(
    data: string[],
    outcome?: cumi.SessionOutcome,
  ): cumi.SessionState<string[]> {
    return super.update(data, outcome);
  }
}

// Values are of type `any`, as a worker's messages are.

export function onMessage({ data }: MessageEvent): unknown[] {
  const wanted: Uint8Array = cumi.mixPixels<Uint8Array>(data.a, data.b, data);
  return [
    new ImageData(cumi.mixPixels(data.a, data.b), 8),
    cumi.mixPixels<Uint8Array>(bytes, bytes, { into: wanted }),
    cumi.toHex(cumi.closestColor("red", data.list).color),
  ];
}
