// Colors are plain data. Where two spaces share field names, `mode` keeps them
// apart, for the compiler and at run time. Its values are culori's.

/**
 * An sRGB color. Channels outside 0–255 are out of gamut.
 *
 * @category Color spaces
 */
export interface Rgb {
  /** Red, 0–255. */
  r: number;
  /** Green, 0–255. */
  g: number;
  /** Blue, 0–255. */
  b: number;
  /** Always absent, which tells it from {@linkcode LinearRgb}. */
  mode?: undefined;
}

/**
 * sRGB without its gamma curve: proportional to light.
 *
 * @category Color spaces
 */
export interface LinearRgb {
  /** Red, 0–1. */
  r: number;
  /** Green, 0–1. */
  g: number;
  /** Blue, 0–1. */
  b: number;
  /** Tells it from {@linkcode Rgb}. */
  mode?: "lrgb";
}

/**
 * CIE 1931 XYZ under D65.
 *
 * @category Color spaces
 */
export interface Xyz {
  /** X, about 0.95 for white. */
  x: number;
  /** Luminance, 1 for white. */
  y: number;
  /** Z, about 1.09 for white. */
  z: number;
}

/**
 * CIELAB under D65 (0.3127, 0.3290).
 *
 * @category Color spaces
 */
export interface Lab {
  /** Lightness, 0–100. */
  l: number;
  /** Green to red. In sRGB it is within ±128. */
  a: number;
  /** Blue to yellow. In sRGB it is within ±128. */
  b: number;
  /** Tells it from {@linkcode Oklab}. */
  mode?: "lab65";
}

/**
 * {@linkcode Lab} in polar form.
 *
 * @category Color spaces
 */
export interface Lch {
  /** Lightness, 0–100. */
  l: number;
  /** Chroma, 0 to about 134. */
  c: number;
  /** Hue in degrees, and 0 for gray. */
  h: number;
  /** Tells it from {@linkcode Oklch}. */
  mode?: "lch65";
}

/**
 * Oklab (Ottosson, 2020).
 *
 * @category Color spaces
 */
export interface Oklab {
  /** Lightness, 0–1. */
  l: number;
  /** Green to red. In sRGB it is within ±0.4. */
  a: number;
  /** Blue to yellow. In sRGB it is within ±0.4. */
  b: number;
  /** Tells it from {@linkcode Lab}. */
  mode?: "oklab";
}

/**
 * {@linkcode Oklab} in polar form.
 *
 * @category Color spaces
 */
export interface Oklch {
  /** Lightness, 0–1. */
  l: number;
  /** Chroma, 0 to about 0.33. */
  c: number;
  /** Hue in degrees, and 0 for gray. */
  h: number;
  /** Tells it from {@linkcode Lch}. */
  mode?: "oklch";
}

/**
 * sRGB as hue, saturation and lightness.
 *
 * @category Color spaces
 */
export interface Hsl {
  /** Hue in degrees, and 0 for gray. */
  h: number;
  /** Saturation, 0–1. */
  s: number;
  /** Lightness, 0–1. */
  l: number;
}

/**
 * What most functions take: sRGB, CIELAB, or text that `parseColor` reads.
 *
 * Coordinates must be within ±10^30. A color outside the sRGB gamut stays as it is
 * until a function needs whole channels. Each channel is then clipped to 0–255 and
 * rounded. Halves round up, and a value within 10^-9 of a half counts as a half.
 *
 * {@linkcode LinearRgb}, {@linkcode Oklab} and {@linkcode Oklch} have fields that are
 * named like another space's, so the converters give them a `mode`. With it, passing
 * Oklab where CIELAB is expected is an error both in TypeScript and at run time. You
 * may leave `mode` out of objects that you write yourself.
 *
 * @category Reading and writing colors
 */
export type Color = Rgb | Lab | string;

/**
 * Which way round the hue circle a blend goes, as in CSS.
 *
 * @category Mixing colors
 */
export type HueMethod = "shorter" | "longer" | "increasing" | "decreasing";

/**
 * An sRGB color that may be transparent. `flatten` makes it opaque.
 *
 * Few functions take a transparent color. `parseCssColor` reads an alpha, `toCss` and
 * `toHex` write it, `flatten` blends it, `isInGamut` passes over it, and `isColor`
 * gives false. The others throw a `RangeError` for an alpha below full, if it is in a
 * place where they look:
 *
 * | Where the alpha is | Its range | Which functions look there |
 * | --- | --- | --- |
 * | In text, or a field `alpha` | 0 to 1 | All |
 * | A field `a` beside `r`, `g` and `b` | 0 to 1. A whole number from 2 to 255 is divided by 255. | All, but `toHex` refuses it rather than writing it |
 * | The fourth item of an array | The same as `a` | `toRgb` and `flatten` |
 * | The fourth byte of a pixel | 0 to 255 | `toRgb` and `flatten` |
 * | A field `opacity` | 0 to 1 | `toRgb`, `flatten`, `toCss`, `toGamut` and `isColor` |
 *
 * `hslToRgb`, `lchToRgb`, `oklchToRgb` and `xyzToRgb` ignore a field `a`, so your
 * program can carry its own alpha there.
 *
 * @category Color spaces
 */
export interface Rgba extends Rgb {
  /** Opacity, 0–1. */
  alpha: number;
}

/**
 * What `toRgb` takes: a {@linkcode Color}, any CSS color, `0xrrggbb`, a list of
 * channels, a color in another space, or a color of another library.
 *
 * @category Reading and writing colors
 */
export type ColorSource = string | number | object;

/**
 * Options for `toRgb` and `flatten`.
 *
 * @category Reading and writing colors
 */
export interface ScaleOptions {
  /**
   * The value of a full channel in `{ r, g, b }` or `[r, g, b]`. It has no effect on
   * other forms of color, which have a scale of their own.
   *
   * Without it, channels run to 255. But if they are all within 0–1 and not all whole,
   * they may be on either scale, so the color is refused. `flatten` makes an exception
   * for `{ r, g, b }` and `{ r, g, b, alpha }`, which it then reads on the scale of
   * 255.
   */
  scale?: 255 | 1;
}
