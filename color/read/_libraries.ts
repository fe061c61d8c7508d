// The classes of other color libraries, told by their members and never imported.
// Each becomes a plain object that _sources.ts reads.
import { isRecord } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type Fields, READ_COLOR } from "../_checks.ts";
import { spaceNamed } from "../css/_spaces.ts";
import { labToRgb } from "../space/lab.ts";
import type { Rgb } from "../types.ts";
import { checkedTriple } from "./_modes.ts";

/** Where colorjs.io's name for a space is not CSS's. */
const COLORJS_NAMES: Record<string, string> = {
  "p3": "display-p3",
  "p3-linear": "display-p3-linear",
  "a98rgb": "a98-rgb",
  "prophoto": "prophoto-rgb",
};

/** Channels from 0 to 255 or with a `mode`; `undefined` if no library made it. */
export function unwrapLibraryColor(color: Fields): Fields | undefined {
  if (color.isColor === true) return fromThree(color);
  if (Array.isArray(color.coords) && (color.spaceId || color.space)) {
    return fromColorJs(color);
  }
  if (Array.isArray(color._rgb)) return fromChroma(color._rgb);
  if (typeof color.displayable === "function") return fromD3(color);
  if (typeof color.isValid === "function" && isRecord(color.rgba)) {
    return fromColord(color);
  }
}

function call(color: Fields, method: string, ...values: unknown[]): Fields {
  return (color[method] as (...values: unknown[]) => Fields)(...values);
}

/**
 * three.js keeps linear light, unless its color management is off: then it converts
 * nothing, and keeps sRGB. Its own way back to sRGB has only five digits.
 */
function fromThree(color: Fields): Fields {
  if (typeof color.getRGB !== "function") return { ...color, mode: "lrgb" };
  const linear = call(color, "getRGB", {}, "srgb-linear");
  const encoded = call(color, "getRGB", {}, "srgb");
  const isManaged = [..."rgb"].some((field) =>
    linear[field] !== encoded[field]
  );
  return { ...linear, mode: isManaged ? "lrgb" : "rgb" };
}

function fromColorJs(color: Fields): Fields {
  // What CSS gave as `none` is null.
  const alpha = color.alpha === null ? 0 : color.alpha;
  return { ...colorJsRgb(color), alpha };
}

function colorJsRgb(color: Fields): Rgb {
  const { space } = color;
  const id = String(color.spaceId ?? (isRecord(space) ? space.id : space));
  const coords = (color.coords as unknown[]).map((value) => value ?? 0);
  const values = checkedTriple(coords, "xyz");
  const cssSpace = spaceNamed(COLORJS_NAMES[id] ?? id);
  if (cssSpace) return cssSpace.toRgb(values);
  const [l, a, b] = values;
  if (id === "lab-d65") return labToRgb({ l, a, b });
  if (typeof color.to !== "function") {
    refuse(READ_COLOR, "the space", id, "one that CSS has", TypeError);
  }
  return colorJsRgb(call(color, "to", "srgb"));
}

function fromChroma([r, g, b, alpha]: unknown[]): Fields {
  return { r, g, b, alpha };
}

function fromD3(color: Fields): Fields {
  // d3 gives `transparent` no channels.
  if (color.opacity === 0) return { r: 0, g: 0, b: 0, alpha: 0 };
  return { ...call(color, "rgb") };
}

function fromColord(color: Fields): Fields {
  // It holds black for text that it could not read.
  if (!call(color, "isValid")) {
    refuse(READ_COLOR, "colord's isValid()", false, "true");
  }
  return color.rgba as Fields;
}
