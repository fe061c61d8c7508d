import { refuse, refuseNumber } from "../_internal/errors.ts";
import type { Lab, Rgb } from "./types.ts";

export const READ_COLOR = "read a color";
export const OPAQUE = "an opaque color: transparency is not supported";

type Foreign = { a?: unknown; alpha?: unknown };

/** Far outside any gamut, yet small enough that no formula overflows. */
const MAX_COORDINATE = 1e30;

function isCoordinate(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) <= MAX_COORDINATE;
}

/** Checks the one-letter `fields` of a color, and its `mode` if it has one. */
export function checkCoordinates(
  color: object,
  fields: string,
  mode?: string,
): void {
  const record = color as Record<string, unknown>;
  for (const field of fields) {
    const value = record?.[field];
    if (value === undefined) {
      refuse(
        READ_COLOR,
        "the value",
        color,
        `{ ${[...fields].join(", ")} }`,
        TypeError,
      );
    }
    if (!isCoordinate(value)) {
      refuseNumber(READ_COLOR, field, value, "a number within ±1e30");
    }
  }
  if (record.mode !== undefined && record.mode !== mode) {
    refuse(READ_COLOR, "mode", record.mode, mode ?? "none", TypeError);
  }
  // Other libraries write opacity as `alpha`, or as `a` beside r, g and b.
  const alpha = record.alpha ?? (fields === "rgb" ? record.a : 1) ?? 1;
  if (alpha !== 1 && alpha !== 255) {
    refuse(READ_COLOR, "the value", color, OPAQUE);
  }
}

// The two common spaces get checks without a loop, which cost almost nothing.

export function checkRgb(color: Rgb & Foreign): void {
  if (
    !(isCoordinate(color?.r) && isCoordinate(color.g) &&
      isCoordinate(color.b) &&
      (color.mode ?? color.alpha ?? color.a) === undefined)
  ) {
    checkCoordinates(color, "rgb");
  }
}

export function checkLab(color: Lab & Foreign): void {
  if (
    !(isCoordinate(color?.l) && isCoordinate(color.a) &&
      isCoordinate(color.b) && (color.mode ?? color.alpha) === undefined)
  ) {
    checkCoordinates(color, "lab", "lab65");
  }
}
