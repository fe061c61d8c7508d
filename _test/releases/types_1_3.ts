// Uses of the types that release 1.3 allowed, and 1.2 did not. Only compiled, never run:
// against that release, to show that it did, and against today's source.
import * as cumi from "@scope/cumi";
import * as color from "@scope/cumi/color";

const floats = new Float32Array(4);

// `toHex` takes a color with an alpha, also as a callback.

export const faded: string = cumi.toHex({ r: 51, g: 102, b: 153, alpha: 0.5 });
export const hexes: string[] = ["#3698"].map(cumi.parseCssColor).map(
  color.toHex,
);
export const write: (color: cumi.Color | cumi.Rgba) => string = cumi.toHex;
export const written: Parameters<typeof cumi.toHex>[0] = {
  r: 0,
  g: 0,
  b: 0,
  alpha: 0,
};

// `mixPixels` takes up to three type arguments for floats.

export const two: Float32Array = cumi.mixPixels<Float32Array, Float32Array>(
  floats,
  "red",
);
export const three: Float32Array = cumi.mixPixels<
  Float32Array,
  Float32Array,
  Float32Array
>(floats, floats, { into: floats });

// Values are of type `any`, as a worker's messages are.

export function onMessage({ data }: MessageEvent): unknown[] {
  const asBytes: Uint8ClampedArray = cumi.mixPixels(data.a, data.b);
  const asFloats: Float32Array = cumi.mixPixels(data.a, data.b);
  const nearest = cumi.closestColor("red", data.list);
  const asText: string = nearest.color;
  return [
    asBytes,
    asFloats,
    asText,
    new ImageData(cumi.mixPixels(data.a, data.b), 1),
    new ImageData(cumi.mixPixels(data.a, "red", { amount: data.mask }), 1),
    nearest.color.fieldOfTheCaller,
  ];
}
