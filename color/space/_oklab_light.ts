// Oklab (Ottosson, 2020) to and from linear sRGB, unchecked. The matrices are those of
// CSS Color 4, written as differences as in _white_relative.ts.
import { cbrt } from "../../_internal/math/math.ts";
import type { Oklab, Rgb } from "../types.ts";
import { encodeRgb } from "./_channel.ts";

const lights = /* @__PURE__ */ new Float64Array(3);
const cones = /* @__PURE__ */ new Float64Array(3);

/** From the light of red, green and blue. */
export function lightToOklab(light: Float64Array): Oklab {
  const g = light[1]!;
  const r = light[0]! - g;
  const b = light[2]! - g;
  cones[0] = g + 0.41222146947076294 * r + 0.051445993267502196 * b;
  cones[1] = g + 0.21190349581782517 * r + 0.10739695353694056 * b;
  cones[2] = g + 0.08830245919005639 * r + 0.6299787016738223 * b;
  // V8 has room to inline one call of `cbrt` here, and not three.
  for (let i = 0; i < 3; i++) cones[i] = cbrt(cones[i]!);
  const medium = cones[1];
  const long = cones[0] - medium;
  const short = cones[2] - medium;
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

function cube(x: number): number {
  return x * x * x;
}
