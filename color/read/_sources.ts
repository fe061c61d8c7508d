// From each kind of `ColorSource` to sRGB and alpha.
import { isBytes, typeNameOf } from "../../_internal/check/builtins.ts";
import { isRecord } from "../../_internal/check/checks.ts";
import { refuse, refuseNumber } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import {
  checkRgb,
  type Fields,
  hasFields,
  isWholeToken,
  PASS_TOKEN_VALUE,
  READ_COLOR,
} from "../_checks.ts";
import { withAlpha } from "../css/_words.ts";
import { unpackRgb } from "../space/_channel.ts";
import type { Rgb, Rgba, ScaleOptions, Xyz } from "../types.ts";
import { readAlpha } from "./_alpha.ts";
import { readToken } from "./_design_token.ts";
import { unwrapLibraryColor } from "./_libraries.ts";
import { checkShares, fromShares, readMode } from "./_modes.ts";
import { resolveText } from "./_resolve_css.ts";

type Scale = ScaleOptions["scale"];

const KEYS: OptionKeys<ScaleOptions> = { scale: {} };

const HEX_NUMBER = /^\s*0x[\da-f]{6}\s*$/i;

export function scaleOf(options: ScaleOptions | undefined): Scale {
  const { scale } = optionsOf(READ_COLOR, options, KEYS);
  if (scale !== undefined && scale !== 255 && scale !== 1) {
    refuseNumber(READ_COLOR, "scale", scale, "255 or 1");
  }
  return scale;
}

export function readSource(value: unknown, scale: Scale): Rgba {
  if (typeof value === "string") {
    return HEX_NUMBER.test(value)
      ? readNumber(Number(value))
      : resolveText(value);
  }
  if (typeof value === "number") return readNumber(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return readList(value as ArrayLike<unknown>, scale);
  }
  if (typeof value !== "object" || value === null) refuseSource(value);
  const unwrapped = unwrapLibraryColor(value as Fields);
  if (unwrapped) return readFields(unwrapped, 255);
  return readFields(value as Fields, scale);
}

function readNumber(value: number): Rgba {
  if (!(Number.isInteger(value) && value >= 0 && value <= 0xffffff)) {
    refuse(READ_COLOR, "the number", value, "0xrrggbb, from 0 to 0xffffff");
  }
  return withAlpha(unpackRgb(value), 1);
}

function readList(list: ArrayLike<unknown>, scale: Scale): Rgba {
  if (list.length !== 3 && list.length !== 4) {
    const expected = list.length > 4
      ? "3 or 4: take one pixel of RGBA data with slice(4 * i, 4 * i + 4)"
      : "3 or 4";
    refuse(READ_COLOR, "the list's length", list.length, expected, TypeError);
  }
  const [r, g, b, a] = Array.from(list);
  if (isBytes(list) || typeNameOf(list) === "Uint8ClampedArray") {
    return withAlpha({ r, g, b } as Rgb, (list[3] as number ?? 255) / 255);
  }
  return readFields({ r, g, b, a }, scale);
}

function readFields(color: Fields, scale: Scale): Rgba {
  const rgb = readCoordinates(color, scale);
  // Huge coordinates can give channels that no other function takes.
  checkRgb(rgb);
  return withAlpha(rgb, readAlpha(color, scale));
}

function readCoordinates(color: Fields, scale: Scale): Rgb {
  if (color.mode) return readMode(color, String(color.mode));
  if (hasFields(color, "lab")) return readMode(color, "lab65");
  if (hasFields(color, "rgb")) return readChannels(color, scale);
  if (hasFields(color, "lch")) return readMode(color, "lch65");
  if (hasFields(color, "hsl")) return readMode(color, "hsl");
  // A vector of three.js has these fields too, and can be iterated.
  if (hasFields(color, "xyz") && isRecord(color)) return readXyz(color);
  if (color.colorSpace !== undefined) return readToken(color);
  refuseSource(color);
}

/** Many libraries put white at 100, and not at 1. */
function readXyz(color: Fields): Rgb {
  const rgb = readMode(color, "xyz65");
  const { x, y, z } = color as unknown as Xyz;
  checkShares({ x, y, z });
  return rgb;
}

function readChannels({ r, g, b }: Fields, scale: Scale): Rgb {
  const color = { r, g, b } as Rgb;
  checkRgb(color);
  const channels = [color.r, color.g, color.b] as const;
  if (scale === 1) return fromShares(channels);
  if (
    scale === undefined && !channels.every(Number.isInteger) &&
    channels.every((channel) => channel >= 0 && channel <= 1)
  ) {
    const expected =
      "the option { scale: 1 } if its channels run to 1, or { scale: 255 } if it is nearly black";
    refuse(READ_COLOR, "the value", color, expected);
  }
  return color;
}

function refuseSource(value: unknown): never {
  const expected = isWholeToken(value)
    ? `a color: ${PASS_TOKEN_VALUE}`
    : "text, 0xrrggbb, [r, g, b], or an object such as { r, g, b }";
  refuse(READ_COLOR, "the value", value, expected, TypeError);
}
