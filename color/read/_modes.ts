// Plain objects in a named space. The names, fields and scales are culori's.
import { refuse } from "../../_internal/check/errors.ts";
import { checkCoordinates, type Fields, READ_COLOR } from "../_checks.ts";
import { SRGB } from "../css/_functions.ts";
import { spaceNamed } from "../css/_spaces.ts";
import { fromHwb } from "../space/_hue_wheel.ts";
import { cameraRec2020ToRgb, type Triple } from "../space/_wide.ts";
import { hslToRgb } from "../space/hsl.ts";
import { labToRgb, lchToRgb } from "../space/lab.ts";
import type { Rgb } from "../types.ts";

/** The fields, then their conversion, or the CSS space that has the same numbers. */
type Mode = [fields: string, conversion: string | ((values: Triple) => Rgb)];

/** A larger share is on another scale: this one is over 200 times white's light. */
const MAX_SHARE = 10;

const MODES: Record<string, Mode> = {
  rgb: ["rgb", fromShares],
  lrgb: ["rgb", "srgb-linear"],
  p3: ["rgb", "display-p3"],
  a98: ["rgb", "a98-rgb"],
  prophoto: ["rgb", "prophoto-rgb"],
  rec2020: ["rgb", cameraRec2020ToRgb],
  xyz50: ["xyz", "xyz-d50"],
  xyz65: ["xyz", "xyz-d65"],
  lab: ["lab", "lab"],
  lch: ["lch", "lch"],
  lab65: ["lab", ([l, a, b]) => labToRgb({ l, a, b })],
  lch65: ["lch", ([l, c, h]) => lchToRgb({ l, c, h })],
  oklab: ["lab", "oklab"],
  oklch: ["lch", "oklch"],
  hsl: ["hsl", ([h, s, l]) => hslToRgb({ h, s, l })],
  hsv: ["hsv", hsvToRgb],
  hwb: ["hwb", hwbToRgb],
};

export function readMode(color: Fields, mode: string): Rgb {
  if (!Object.hasOwn(MODES, mode)) {
    const expected = `one of ${Object.keys(MODES).join(", ")}`;
    refuse(READ_COLOR, "mode", mode, expected, TypeError);
  }
  const [fields, conversion] = MODES[mode]!;
  const values = [...fields].map((field) => color[field]);
  if (values.every((value) => value === undefined)) {
    const shape = `{ ${[...fields].join(", ")} }`;
    refuse(READ_COLOR, "the value", color, shape, TypeError);
  }
  // culori leaves out a gray's hue, and whatever CSS gave as `none`.
  const coordinates = checkedTriple(
    values.map((value) => value === undefined ? 0 : value),
    fields,
  );
  checkScale(mode, coordinates);
  if (typeof conversion !== "string") return conversion(coordinates);
  return spaceNamed(conversion)!.toRgb(coordinates);
}

/** Linear light is left out, since a bright lamp can have any amount of it. */
function checkScale(mode: string, [first, second, third]: Triple): void {
  if (mode === "oklab") checkShares({ l: first });
  if (mode === "oklch") checkShares({ l: first, c: second });
  if (["p3", "a98", "prophoto", "rec2020"].includes(mode)) {
    checkShares({ r: first, g: second, b: third });
  }
}

/** Checks three coordinates, which errors call by the letters of `fields`. */
export function checkedTriple(values: unknown[], fields: string): Triple {
  const entries = [...fields].map((field, i) => [field, values[i]]);
  checkCoordinates(Object.fromEntries(entries), fields);
  return values as unknown as Triple;
}

/** From sRGB channels that run from 0 to 1. */
export function fromShares([r, g, b]: Triple): Rgb {
  checkShares({ r, g, b });
  return SRGB.toRgb([r, g, b]);
}

function hsvToRgb([h, s, v]: Triple): Rgb {
  checkShares({ s, v });
  return fromHwb(h, (1 - s) * v, 1 - v);
}

function hwbToRgb([h, w, b]: Triple): Rgb {
  checkShares({ w, b });
  return fromHwb(h, w, b);
}

export function checkShares(shares: Record<string, number>): void {
  if (Object.values(shares).some((share) => share > MAX_SHARE)) {
    refuse(READ_COLOR, "the value", shares, "numbers on a scale of 0 to 1");
  }
}
