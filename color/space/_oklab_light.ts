// Oklab (Ottosson, 2020) to and from sRGB and its light, unchecked. The matrices are those of
// CSS Color 4, written as differences as in _white_relative.ts.
import { cbrt } from "../../_internal/math/math.ts";
import type { Oklab, Rgb } from "../types.ts";
import { decodeRgb, encodeRgb } from "./_channel.ts";

const lights = /* @__PURE__ */ new Float64Array(3);

/** From sRGB, or from the light of its red, green and blue. */
export function toOklab(color: Rgb | Float64Array): Oklab {
  // Decoded by the caller, a color would leave V8 no room to inline the cube roots.
  const light = isRgb(color) ? decodeRgb(color) : color;
  const g = light[1]!;
  const r = light[0]! - g;
  const b = light[2]! - g;
  const medium = cbrt(g + 0.21190349581782517 * r + 0.10739695353694056 * b);
  const long = cbrt(g + 0.41222146947076294 * r + 0.051445993267502196 * b) -
    medium;
  const short = cbrt(g + 0.08830245919005639 * r + 0.6299787016738223 * b) -
    medium;
  return {
    mode: "oklab",
    l: medium + 0.210454268309314 * long - 0.0040720430116193 * short,
    a: 1.9779985324311684 * long + 0.450593709617411 * short,
    b: 0.0259040424655478 * long - 0.8086757549230774 * short,
  };
}

/** The light of red, green and blue, in an array that the next call overwrites. */
export function oklabToLight({ l, a, b }: Oklab): Float64Array {
  const medium = cube(l - 0.1055613458156586 * a - 0.0638541728258133 * b);
  const long = cube(l + 0.3963377773761749 * a + 0.2158037573099136 * b) -
    medium;
  const short = cube(l - 0.0894841775298119 * a - 1.2914855480194092 * b) -
    medium;
  lights[0] = medium + 4.076741636075958 * long + 0.2309699031821045 * short;
  lights[1] = medium - 1.2684379732850313 * long - 0.34131937600265716 * short;
  lights[2] = medium - 0.004196076138675526 * long + 1.7076146940746113 * short;
  return lights;
}

export function encodeOklab(color: Oklab): Rgb {
  const light = oklabToLight(color);
  return encodeRgb(light[0]!, light[1]!, light[2]!);
}

function isRgb(color: Rgb | Float64Array): color is Rgb {
  return (color as Rgb).r !== undefined;
}

function cube(x: number): number {
  return x * x * x;
}
