// A color's value in the Design Tokens format, whose spaces and units are CSS's:
// https://www.designtokens.org/tr/2025.10/color/
import { refuse } from "../../_internal/check/errors.ts";
import { type Fields, READ_COLOR } from "../_checks.ts";
import { spaceNamed } from "../css/_spaces.ts";
import type { Rgb } from "../types.ts";
import { checkedTriple, checkShares } from "./_modes.ts";

export function readToken({ colorSpace, components }: Fields): Rgb {
  // In CSS, "rgb" is a function with channels to 255, and no space.
  const space = colorSpace !== "rgb" && spaceNamed(colorSpace as string);
  if (!space) {
    const expected = "a space of CSS, such as srgb, oklch or display-p3";
    refuse(READ_COLOR, "colorSpace", colorSpace, expected, TypeError);
  }
  const values = Array.isArray(components)
    ? components.map((value) => value === "none" ? 0 : value)
    : [];
  if (values.length !== 3 || !values.every(Number.isFinite)) {
    const expected = 'three, each a number or "none"';
    refuse(READ_COLOR, "components", components, expected, TypeError);
  }
  const [first, second, third] = checkedTriple(values, "xyz");
  if (colorSpace === "oklab") checkShares({ lightness: first });
  else if (colorSpace === "oklch") {
    checkShares({ lightness: first, chroma: second });
  } else if (space.isPredefined) {
    checkShares(
      (colorSpace as string).startsWith("xyz")
        ? { x: first, y: second, z: third }
        : { red: first, green: second, blue: third },
    );
  }
  return space.toRgb([first, second, third]);
}
