// The models of spectral/ as a shader, four bands to a vector, with their constants.
// It keeps to the part of WGSL that _glsl.ts can translate: every name has its type,
// and every built-in function has the same name and meaning in both languages.
import { driftOf } from "./spectral/_drift.ts";
import {
  bandWeightOf,
  type Limits,
  reflectanceOf,
} from "./spectral/_kubelka_munk.ts";
import { PAINT } from "./spectral/_paint.ts";
import { PIGMENT } from "./spectral/_pigment_fit.ts";

const BAND_GROUPS = [[0, 1, 2, 3], [4, 5, 6, 7], [8, 9, 10, 11]];
const CORNER_GROUPS = [[0, 1, 2, 3], [4, 5, 6, 7]];
const CHANNELS = [0, 1, 2];

/** The band in which a pigment's opacity holds. */
const MIDDLE_BAND = 6;

/** The power of 2 that a sum holds when all its members are 0. It counts as nothing. */
const LEAST_POWER = -120;

export function paintInWgsl(): string {
  return shader(
    PAINT,
    `let opacity: f32 = cumiBlend(light, ${byCorner(PAINT.opacities)});`,
    (reflected) => `opacity / sqrt(${reflected})`,
  );
}

export function pigmentInWgsl(): string {
  return shader(
    PIGMENT,
    `let look: mat2x4f = cumiCorners(cumiClip(color));
  let dark: f32 = look[1].z * look[1].z * look[1].z;
  let depth: f32 = dark * dark * (1.0 - look[1].z - look[1].w);
  let slope: f32 = cumiBlend(look, ${byCorner(PIGMENT.slopes)}) +
    depth * cumiBlend(look, ${byCorner(PIGMENT.darkSlopes)});
  let opacity: f32 = cumiBlend(look, ${byCorner(PIGMENT.opacities)});
  let haze: f32 = ${float(PIGMENT.haze)} * (1.0 - light[1].z);`,
    (reflected, bands) => {
      const powers = floats(bands.map((band) => band - MIDDLE_BAND));
      return `opacity * pow(vec4f(slope), vec4f(${powers})) / (${reflected} + haze)`;
    },
  );
}

/** `strength` declares what `scaleIn` needs to say how strong a color is in some bands. */
function shader(
  { darkest, range }: Limits,
  strength: string,
  scaleIn: (reflected: string, bands: number[]) => string,
): string {
  const reflectances = byGroup((_, bands) =>
    `${float(darkest)} + ${float(range)} * (
      ${blend("light", bands, reflectanceOf)})`
  );
  const lightOfBands = BAND_GROUPS.map((bands, group) => {
    const weights = bands.flatMap((band) =>
      CHANNELS.map((channel) => bandWeightOf(channel, band) / range)
    );
    return `mat4x3f(${floats(weights)}) *
      cumiReflected(k[${group}], s[${group}])`;
  });

  return `
fn cumiClip(color: vec3f) -> vec3f {
  return clamp(color, vec3f(0.0), vec3f(1.0));
}

fn cumiDecode(color: vec3f) -> vec3f {
  let curved: vec3f = pow((color + 0.055) / 1.055, vec3f(2.4));
  return mix(curved, color / 12.92, step(color, vec3f(0.04045)));
}

fn cumiEncode(light: vec3f) -> vec3f {
  let knee: vec3f = vec3f(0.0031308);
  let curved: vec3f = 1.055 * pow(max(light, knee), vec3f(1.0 / 2.4)) - 0.055;
  return mix(curved, light * 12.92, step(light, knee));
}

// A color's shares of red, green, blue and cyan; of magenta, yellow, black and white.
fn cumiCorners(color: vec3f) -> mat2x4f {
  let primary: vec3f = max(color - max(color.gbr, color.brg), vec3f(0.0));
  let secondary: vec3f = max(min(color.gbr, color.brg) - color, vec3f(0.0));
  let black: f32 = 1.0 - max(color.r, max(color.g, color.b));
  let white: f32 = min(color.r, min(color.g, color.b));
  return mat2x4f(vec4f(primary, secondary.x), vec4f(secondary.yz, black, white));
}

fn cumiBlend(corners: mat2x4f, values: mat2x4f) -> f32 {
  return dot(corners[0], values[0]) + dot(corners[1], values[1]);
}

fn cumiReflected(k: vec4f, s: vec4f) -> vec4f {
  let ratio: vec4f = k / max(s, vec4f(1e-30));
  return 1.0 / (1.0 + ratio + sqrt(ratio * (ratio + 2.0))) - ${float(darkest)};
}

// The corners of a color's linear light.
fn cumiLight(color: vec3f) -> mat2x4f {
  return cumiCorners(cumiDecode(cumiClip(color)));
}

// What a color reflects in 12 bands of the spectrum.
fn cumiSpectrum(light: mat2x4f) -> mat3x4f {
  return ${reflectances};
}

// How much a color counts in each band.
fn cumiStrength(color: vec3f, light: mat2x4f, spectrum: mat3x4f) -> mat3x4f {
  ${strength}
  return ${byGroup((i, bands) => scaleIn(`spectrum[${i}]`, bands))};
}

fn cumiAbsorbed(spectrum: mat3x4f, strength: mat3x4f) -> mat3x4f {
  return ${
    byGroup((i) =>
      `0.5 * strength[${i}] * (1.0 - spectrum[${i}]) * (1.0 - spectrum[${i}])`
    )
  };
}

fn cumiScattered(spectrum: mat3x4f, strength: mat3x4f) -> mat3x4f {
  return ${byGroup((i) => `strength[${i}] * spectrum[${i}]`)};
}

// The color of a mixture that absorbs k and scatters s.
fn cumiSeen(k: mat3x4f, s: mat3x4f) -> vec3f {
  let light: vec3f =
    ${lightOfBands.join(" +\n    ")};
  // What the spectra's rounding adds would build up over many dabs.
  let corners: mat2x4f = cumiCorners(cumiClip(light));
  let drift: vec3f =
      ${blend("corners", CHANNELS, driftOf)};
  return cumiClip(cumiEncode(light - drift));
}

// Two colors, where amount is the share of b.
fn cumiMix(a: vec3f, b: vec3f, amount: f32) -> vec3f {
  if (amount <= 0.0) { return cumiClip(a); }
  if (amount >= 1.0) { return cumiClip(b); }
  let lightOfA: mat2x4f = cumiLight(a);
  let lightOfB: mat2x4f = cumiLight(b);
  let first: mat3x4f = cumiSpectrum(lightOfA);
  let second: mat3x4f = cumiSpectrum(lightOfB);
  let ofFirst: mat3x4f = cumiStrength(a, lightOfA, first) * (1.0 - amount);
  let ofSecond: mat3x4f = cumiStrength(b, lightOfB, second) * amount;
  return cumiSeen(
    cumiAbsorbed(first, ofFirst) + cumiAbsorbed(second, ofSecond),
    cumiScattered(first, ofFirst) + cumiScattered(second, ofSecond));
}
${sumInWgsl()}`;
}

/** Mixing any number of colors, which is all that uses a struct. */
function sumInWgsl(): string {
  const level = (i: number): string =>
    `exp2(steps[${i}] / 8.0 + ${float(LEAST_POWER)})`;
  const least = `vec4f(exp2(${float(LEAST_POWER)}))`;
  return `
// What a mixture absorbs (k) and scatters (s). Some phones keep a struct in 16 bits,
// so each value is a whole number of steps, eight to a doubling, and a small rest.
struct CumiSum {
  kSteps: mat3x4f,
  kRest: mat3x4f,
  sSteps: mat3x4f,
  sRest: mat3x4f,
}

fn cumiSteps(values: mat3x4f) -> mat3x4f {
  return ${
    byGroup((i) =>
      `floor(8.0 * (log2(max(values[${i}], ${least})) + ${
        float(-LEAST_POWER)
      }) + 0.5)`
    )
  };
}

fn cumiRest(values: mat3x4f, steps: mat3x4f) -> mat3x4f {
  return ${byGroup((i) => `values[${i}] / ${level(i)} - 1.0`)};
}

fn cumiValues(steps: mat3x4f, rest: mat3x4f) -> mat3x4f {
  return ${byGroup((i) => `${level(i)} * (1.0 + rest[${i}])`)};
}

// A sum of no colors.
fn cumiEmpty() -> CumiSum {
  let zero: mat3x4f = mat3x4f(vec4f(0.0), vec4f(0.0), vec4f(0.0));
  return CumiSum(zero, zero, zero, zero);
}

// The sum with one more color. Only the proportions of the weights count.
fn cumiAdd(sum: CumiSum, color: vec3f, weight: f32) -> CumiSum {
  let light: mat2x4f = cumiLight(color);
  let spectrum: mat3x4f = cumiSpectrum(light);
  let strength: mat3x4f = cumiStrength(color, light, spectrum) * max(weight, 0.0);
  let k: mat3x4f = cumiValues(sum.kSteps, sum.kRest) + cumiAbsorbed(spectrum, strength);
  let s: mat3x4f = cumiValues(sum.sSteps, sum.sRest) + cumiScattered(spectrum, strength);
  let kSteps: mat3x4f = cumiSteps(k);
  let sSteps: mat3x4f = cumiSteps(s);
  return CumiSum(kSteps, cumiRest(k, kSteps), sSteps, cumiRest(s, sSteps));
}

// The color of a sum, or white if it has no weight.
fn cumiColor(sum: CumiSum) -> vec3f {
  return cumiSeen(cumiValues(sum.kSteps, sum.kRest), cumiValues(sum.sSteps, sum.sRest));
}
`;
}

/** A matrix of all bands, from an expression for each group of four. */
function byGroup(write: (group: number, bands: number[]) => string): string {
  const columns = BAND_GROUPS.map((bands, group) => write(group, bands));
  return `mat3x4f(\n    ${columns.join(",\n    ")})`;
}

/** `cumiBlend` for a vector of values, one for each of `rows`. */
function blend(
  corners: string,
  rows: number[],
  valueAt: (corner: number, row: number) => number,
): string {
  return CORNER_GROUPS.map((group, i) => {
    const values = group.flatMap((corner) =>
      rows.map((row) => valueAt(corner, row))
    );
    return `mat4x${rows.length}f(${floats(values)}) * ${corners}[${i}]`;
  }).join(" +\n      ");
}

function byCorner(values: number[]): string {
  return `mat2x4f(${floats(values)})`;
}

function floats(values: number[]): string {
  return values.map(float).join(", ");
}

/** Ten decimals are more than a GPU keeps. GLSL needs a point in a whole number. */
function float(value: number): string {
  return value.toFixed(10).replace(/0{1,9}$/, "");
}
