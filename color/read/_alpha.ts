import { checkInteger, checkNumber } from "../../_internal/check/checks.ts";
import { type Fields, READ_COLOR } from "../_checks.ts";
import type { ScaleOptions } from "../types.ts";

/** Opacity goes by `alpha`, `opacity` or `a`, unless that is Lab's axis. */
function alphaOf(color: Fields): unknown {
  const hasLabAxes = color.r === undefined && color.b !== undefined;
  return color.alpha ?? (hasLabAxes ? undefined : color.a) ?? 1;
}

export function isOpaque(color: Fields): boolean {
  const alpha = alphaOf(color);
  return (alpha === 1 || alpha === 255) && isFullOpacity(color.opacity);
}

export function isFullOpacity(opacity: unknown): boolean {
  return (opacity ?? 1) === 1 || opacity === 100 || opacity === 255;
}

/** An object's opacity from 0 to 1, by whichever names it goes. */
export function readAlpha(color: Fields, scale: ScaleOptions["scale"]): number {
  if (isOpaque(color)) return 1;
  const opacity = (color.opacity ?? 1) as number;
  checkNumber(READ_COLOR, "opacity", opacity, 0, 1);
  const alpha = alphaOf(color) as number;
  // Image libraries give `a` as a byte, like the channels beside it.
  if (alpha === color.a && alpha > 1 && scale !== 1) {
    checkInteger(READ_COLOR, "a", alpha, 0, 255);
    return opacity * alpha / 255;
  }
  checkNumber(READ_COLOR, "alpha", alpha, 0, 1);
  return opacity * alpha;
}

/** The copy keeps its class, which tells its library. */
export function opaqueCopy<T extends object>(color: T): T {
  const copy = { ...color, alpha: 1, opacity: 1 };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(color));
}
