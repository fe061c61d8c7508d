import { packRgb } from "../space/_channel.ts";
import { clip, isWithinTolerance } from "../space/_gamut.ts";
import type { Rgb, Rgba } from "../types.ts";
import { clampTo, HUE, MAX_ARGUMENT } from "./_functions.ts";
import { coordinatesToRgb, type CssSpace, spaceNamed } from "./_spaces.ts";

const MAX_DECIMALS = 12;
const ALPHA_DECIMALS = 4;

/** A color in the named notation, or `undefined` if that cannot hold it. */
export function shortestCss(
  { alpha, ...color }: Rgba,
  name: string,
): string | undefined {
  const space = spaceNamed(name)!;
  const isOnWheel = name === "hsl" || name === "hwb";
  // Browsers clip these as they do rgb(), whatever the arguments.
  if (isOnWheel && !isWithinTolerance(color, clip(color))) return;
  const values = shortestCoordinates(color, space);
  if (!values) return;
  const text = values
    .map((value, i) => isOnWheel && i > 0 ? `${value}%` : value)
    .join(" ");
  const opening = space.isPredefined ? `color(${name} ` : `${name}(`;
  const opacity = round(alpha, ALPHA_DECIMALS);
  const closing = opacity === 1 ? ")" : ` / ${opacity})`;
  return opening + text + closing;
}

function shortestCoordinates(
  color: Rgb,
  space: CssSpace,
): number[] | undefined {
  const exact = space.fromRgb(color);
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    const values = space.parameters.map((parameter, i) => {
      // Two more decimals of a share say as much as a percentage or a hue does.
      const isShare = parameter !== HUE && parameter.full! <= 1;
      const value = round(exact[i] ?? 0, isShare ? decimals + 2 : decimals);
      return parameter === HUE ? value % 360 : clampTo(parameter, value);
    });
    if (values.some((value) => Math.abs(value) > MAX_ARGUMENT)) return;
    const read = coordinatesToRgb(space, values);
    if (isWithinTolerance(read, color) && packRgb(read) === packRgb(color)) {
      return values;
    }
  }
}

/** ECMAScript fixes the digits of `toFixed`, and of so short a number as text. */
function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}
