// As _resolve.ts, for the functions that take all of CSS too, or an alpha.
import { isRecord } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { OPAQUE, READ_COLOR } from "../_checks.ts";
import { readLeniently } from "../css/_lenient.ts";
import { readPlainCall, readPlainHex } from "../css/_plain_text.ts";
import { MAX_CSS_LENGTH, trimmedText } from "../css/_text.ts";
import { withAlpha } from "../css/_words.ts";
import { parseCssColor } from "../css/parse_css_color.ts";
import { unpackRgb } from "../space/_channel.ts";
import type { Color, Rgb, Rgba } from "../types.ts";
import { isOpaque, opaqueCopy, readAlpha } from "./_alpha.ts";
import { resolveRgb } from "./_resolve.ts";

/** Text that `parseColor` can read keeps that meaning. */
export function resolveText(text: string): Rgba {
  const packed = readPlainHex(text);
  if (packed >= 0) return withAlpha(unpackRgb(packed), 1);
  const read = readPlainCall(text) ??
    readLeniently(trimmedText(text, MAX_CSS_LENGTH).toLowerCase());
  return read ? withAlpha(read.color, read.alpha) : parseCssColor(text);
}

export function resolveRgba(color: Color | Rgba): Rgba {
  if (typeof color === "string") return resolveText(color);
  if (!isRecord(color) || isOpaque(color)) {
    return withAlpha(resolveRgb(color), 1);
  }
  return withAlpha(resolveRgb(opaqueCopy(color)), readAlpha(color, 255));
}

/** `source` is the value that the color was read from. */
export function opaqueRgb({ r, g, b, alpha }: Rgba, source: unknown): Rgb {
  if (alpha < 1) {
    // An error would show no more of a pixel than its type.
    const shown = ArrayBuffer.isView(source) ? { r, g, b, alpha } : source;
    refuse(READ_COLOR, "the value", shown, OPAQUE);
  }
  return { r, g, b };
}
