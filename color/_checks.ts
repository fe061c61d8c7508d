import { refuse, refuseNumber } from "../_internal/check/errors.ts";
import type { Lab, Oklab, Oklch, Rgb } from "./types.ts";

export const READ_COLOR = "read a color";
export const OPAQUE =
  "an opaque color: for transparency, use parseCssColor() and flatten(). The first reads the alpha of text, and the second lays any color over a background";

export type Fields = Record<string, unknown>;

/** Fields by which other libraries tell a color's space or its opacity. */
type Marks = Partial<
  Record<"a" | "alpha" | "isColor" | "displayable" | "coords", unknown>
>;

/** Far outside any gamut, yet small enough that no formula overflows. */
const MAX_COORDINATE = 1e30;

/** The spaces in which colorjs.io's numbers are ours, by our `mode`. */
const COLORJS_SPACES: Record<string, string> = {
  lrgb: "srgb-linear",
  xyz65: "xyz-d65",
  lab65: "lab-d65",
  oklab: "oklab",
  oklch: "oklch",
};

/** Whether a value has each of these one-letter fields. */
export function hasFields(value: Fields, fields: string): boolean {
  return [...fields].every((field) => value?.[field] !== undefined);
}

/** Checks an opaque color's one-letter `fields`, and that it is in `mode`'s space. */
export function checkCoordinates(
  value: object,
  fields: string,
  mode?: string,
): void {
  const color = value as Fields;
  for (const field of fields) {
    const coordinate = color?.[field];
    if (coordinate === undefined) {
      const shape = `{ ${[...fields].join(", ")} }`;
      refuse(
        READ_COLOR,
        "the value",
        color,
        shape + adviceFor(color, mode),
        TypeError,
      );
    }
    if (
      !(typeof coordinate === "number" &&
        Math.abs(coordinate) <= MAX_COORDINATE)
    ) {
      refuseNumber(READ_COLOR, field, coordinate, "a number within ±1e30");
    }
  }
  if (color.mode !== undefined && color.mode !== mode) {
    const expected = (mode ?? "none") + adviceFor(color, mode);
    refuse(READ_COLOR, "mode", color.mode, expected, TypeError);
  }
  // An `opacity`, or an `a` in another space, may be a program's own business.
  const alpha = color.alpha ?? (fields === "rgb" ? color.a : 1) ?? 1;
  if (alpha !== 1 && alpha !== 255) {
    refuse(READ_COLOR, "the value", color, OPAQUE);
  }
  if (hasOtherMeaning(color, mode ?? "rgb")) {
    const expected = `a plain color, not another library's${
      adviceFor(color, mode)
    }`;
    refuse(READ_COLOR, "the value", color, expected, TypeError);
  }
}

/** Whether another library made a color, and means by its fields what `mode` does not. */
function hasOtherMeaning(color: Fields, mode: string): boolean {
  if (color.isColor === true) {
    // three.js keeps linear light from 0 to 1, unless a program has scaled it.
    const { r, g, b } = color as unknown as Rgb;
    const brightest = Math.max(r, g, b);
    return mode !== "lrgb" && brightest > 0 && brightest <= 1;
  }
  if (color.coords && color.spaceId) {
    return color.spaceId !== COLORJS_SPACES[mode];
  }
  // Only d3's sRGB and HSL are ours. Its other classes inherit this method.
  return typeof color.displayable === "function" &&
    !Object.hasOwn(color, "displayable") &&
    !Object.hasOwn(Object.getPrototypeOf(color), "displayable");
}

export const PASS_TOKEN_VALUE = "pass a design token's $value to toRgb()";

export function isWholeToken(value: unknown): boolean {
  return (value as Fields)?.$value !== undefined;
}

/** How to get from a value to a color in `mode`'s space, or in sRGB. */
function adviceFor(color: Fields, mode: string | undefined): string {
  if (color === undefined || color === null) return "";
  if (isWholeToken(color)) return `: ${PASS_TOKEN_VALUE}`;
  if (color.name !== undefined && color.value) return ": pass its value";
  // A function that takes any color asks for Lab only if there is an `l`.
  if (mode === "lab65" && color.l === undefined) {
    return ": convert it with toRgb(), and the result with rgbToLab()";
  }
  return `: convert it with ${convertersOf(color)}`;
}

/** Only `toRgb` checks a scale, so no other is named where that may be wrong. */
function convertersOf(color: Fields): string {
  const mode = color.mode ?? color.spaceId ?? color.displayable;
  const { l, c = 0 } = color;
  const fitsOklch = typeof l === "number" && l < 1.001 &&
    typeof c === "number" && c < 0.5;
  if (mode === "lrgb") return "linearRgbToRgb() or toRgb()";
  if (mode === "oklab" || mode === "oklch") {
    return fitsOklch ? `${mode}ToRgb() or toRgb()` : "toRgb()";
  }
  if (mode) return "toRgb()";
  if (hasFields(color, "hsl")) return "hslToRgb() or toRgb()";
  if (!hasFields(color, "lch")) return "toRgb()";
  // `toRgb` would read OkLCh with no mode as LCh, and give nearly black.
  return fitsOklch
    ? "oklchToRgb(), unless it is LCh, whose l runs to 100"
    : "lchToRgb() or toRgb()";
}

// The common spaces skip the full check when they can. These are kept short,
// so that engines inline them. `alpha` comes last, because colorjs.io's may be null.

/** Stricter than the full check, which has the last word. */
function areCoordinates(x: unknown, y: unknown, z: unknown): boolean {
  return typeof x === "number" && typeof y === "number" &&
    typeof z === "number" && x * x + y * y + z * z < MAX_COORDINATE;
}

export function checkRgb(color: Rgb & Marks): void {
  const isPlain = color && areCoordinates(color.r, color.g, color.b) &&
    (color.mode ?? color.a ?? color.isColor ?? color.alpha) ===
      undefined;
  if (!isPlain) checkCoordinates(color, "rgb");
}

export function checkLab(color: Lab & Marks): void {
  const isPlain = color && areCoordinates(color.l, color.a, color.b) &&
    (color.mode ?? color.displayable ?? color.alpha) === undefined;
  if (!isPlain) checkCoordinates(color, "lab", "lab65");
}

export function checkOklab(color: Oklab & Marks): void {
  const isPlain = color && areCoordinates(color.l, color.a, color.b) &&
    (color.mode === undefined || color.mode === "oklab") && isUnmarked(color);
  if (!isPlain) checkCoordinates(color, "lab", "oklab");
}

export function checkOklch(color: Oklch & Marks): void {
  const isPlain = color && areCoordinates(color.l, color.c, color.h) &&
    (color.mode === undefined || color.mode === "oklch") && isUnmarked(color);
  if (!isPlain) checkCoordinates(color, "lch", "oklch");
}

function isUnmarked(color: Marks): boolean {
  return (color.isColor ?? color.coords ?? color.displayable ?? color.alpha) ===
    undefined;
}
