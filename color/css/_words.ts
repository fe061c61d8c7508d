// Colors that are one word: hex digits or a name. Both are given in lower case.
import { unpackRgb } from "../space/_channel.ts";
import type { Rgb, Rgba } from "../types.ts";
import { namedHex } from "./_names.ts";

export interface ColorAndAlpha {
  color: Rgb;
  alpha: number;
}

export function withAlpha({ r, g, b }: Rgb, alpha: number): Rgba {
  return { r, g, b, alpha };
}

export function readHex(text: string): ColorAndAlpha | undefined {
  const start = text[0] === "#" ? 1 : 0;
  const length = text.length - start;
  const isShort = length === 3 || length === 4;
  if (!isShort && length !== 6 && length !== 8) return;
  let packed = 0;
  for (let i = start; i < text.length; i++) {
    const digit = hexDigitOf(text.charCodeAt(i));
    if (digit < 0) return;
    packed = isShort ? packed << 8 | 0x11 * digit : packed << 4 | digit;
  }
  if (length === 3 || length === 6) {
    return { color: unpackRgb(packed), alpha: 1 };
  }
  return { color: unpackRgb(packed >>> 8), alpha: (packed & 255) / 255 };
}

/** By character code. A table takes no branch, where digits and letters come at random. */
const HEX_DIGITS =
  /* @__PURE__ */ (() =>
    new Int8Array(128).map((_, code) =>
      "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase())
    ))();

/** The value of a hex digit, given as a character code, and −1 for any other. */
export function hexDigitOf(code: number): number {
  return code < 128 ? HEX_DIGITS[code]! : -1;
}

export function readName(name: string): ColorAndAlpha | undefined {
  const hex = namedHex(name);
  return hex === undefined ? undefined : readHex(hex);
}
