// From any `Color` to checked coordinates, with nothing rounded or clipped.
import { checkLab, checkRgb } from "../_checks.ts";
import { parseColor } from "../css/parse_color.ts";
import { labToRgb, rgbToLab } from "../space/lab.ts";
import type { Color, Lab, Rgb } from "../types.ts";

export function isLab(color: Color): color is Lab {
  return (color as Lab)?.l !== undefined;
}

export function resolveRgb(color: Color): Rgb {
  if (typeof color === "string") return parseColor(color);
  if (isLab(color)) return labToRgb(color);
  checkRgb(color);
  return color;
}

export function resolveLab(color: Color): Lab {
  if (!isLab(color)) return rgbToLab(resolveRgb(color));
  checkLab(color);
  return color;
}
