import { lookUp } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { toGlsl } from "./_glsl.ts";
import { paintInWgsl, pigmentInWgsl } from "./_wgsl.ts";

/**
 * Options for {@linkcode mixShader}.
 *
 * @category Mixing colors
 */
export interface MixShaderOptions {
  /** How colors combine. */
  model: "pigment" | "paint";
  /** GLSL ES 3.00 for WebGL 2, or WGSL for WebGPU. */
  language: "glsl" | "wgsl";
}

const MAKE_SHADER = "make a shader";

const KEYS: OptionKeys<MixShaderOptions> = { model: {}, language: {} };

const SHADERS = { pigment: pigmentInWgsl, paint: paintInWgsl };
const LANGUAGES = { glsl: toGlsl, wgsl: (wgsl: string): string => wgsl };

/**
 * Gives the source of functions that mix colors as paint on the GPU, to put in a
 * shader of your own. It needs no texture and no uniform.
 *
 * - `cumiMix(a, b, amount)` mixes two colors, where `amount` is the share of `b`.
 * - For any number of colors, start a `CumiSum` with `cumiEmpty()`, add each with
 *   `sum = cumiAdd(sum, color, weight)`, and read the result with `cumiColor(sum)`.
 *
 * Colors are vectors of three sRGB channels from 0 to 1, not linear light. Results
 * are within one channel step of `mixColors`, but GPUs differ in their last bits,
 * and the text may change between releases. It has no `#version` line, no precision
 * line and no entry point, and its global names all start with `cumi` or `Cumi`.
 *
 * In GLSL it declares its own numbers as `highp`. In WGSL it can go anywhere at the
 * top level. Both models use the same names, so one shader can hold only one of them.
 *
 * Colors and amounts are clipped to 0–1, and a negative weight counts as 0. The total
 * weight can be from 10^-20 to 10^20, and a sum with no weight is white. The members
 * of a `CumiSum` are private.
 *
 * @example A fragment shader for WebGL 2
 * ```ts
 * import { mixShader } from "@scope/cumi/color";
 * import { assert } from "@std/assert";
 *
 * const source = `#version 300 es
 *   precision highp float;
 *   ${mixShader({ model: "pigment", language: "glsl" })}
 *   out vec4 color;
 *   void main() {
 *     color = vec4(cumiMix(vec3(0, 0, 1), vec3(1, 1, 0), 0.5), 1);
 *   }`;
 * assert(source.includes("vec3 cumiMix("));
 * ```
 *
 * @param options The model and the language. Neither has a default.
 * @throws {RangeError} If the model or the language is missing or unknown.
 * @throws {TypeError} If `options` is not an object, or an option's name looks
 * misspelled.
 * @category Mixing colors
 */
export function mixShader(options: MixShaderOptions): string {
  const { model, language } = optionsOf(MAKE_SHADER, options, KEYS);
  const write = lookUp(MAKE_SHADER, "model", model!, SHADERS);
  const translate = lookUp(MAKE_SHADER, "language", language!, LANGUAGES);
  return translate(write());
}
