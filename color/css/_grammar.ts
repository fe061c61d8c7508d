// CSS's <color>, by recursive descent. Each function takes the tokens that it reads.
import { refuse } from "../../_internal/check/errors.ts";
import { READ_COLOR } from "../_checks.ts";
import { HUE_ARCS } from "../space/_hue.ts";
import type { HueMethod } from "../types.ts";
import { colorMix, type MixItem, type MixMethod } from "./_color_mix.ts";
import {
  ALPHA,
  HSL,
  HUE,
  type Parameter,
  type ParameterList,
  readArgument,
  RGB,
} from "./_functions.ts";
import { type CssColor, type CssSpace, spaceNamed } from "./_spaces.ts";
import type { Tokens } from "./_tokens.ts";
import { readHex, readName } from "./_words.ts";

const MAX_DEPTH = 100;

type Values = Pick<CssColor, "coordinates" | "alpha">;

/** `depth` counts the `color-mix()` functions around the color. */
export function readColor(tokens: Tokens, depth: number): CssColor {
  if (!tokens.next.endsWith("(")) return readWord(tokens);
  const color = readCall(tokens, depth);
  tokens.expect(")");
  return color;
}

function readWord(tokens: Tokens): CssColor {
  const word = tokens.next;
  const read = word.startsWith("#") ? readHex(word) : readName(word);
  if (!read) tokens.refuseNext("#hex, a CSS name or a color function");
  tokens.take();
  const { r, g, b } = read.color;
  return {
    space: spaceNamed("rgb")!,
    coordinates: [r, g, b],
    alpha: read.alpha,
  };
}

function readCall(tokens: Tokens, depth: number): CssColor {
  if (tokens.skip("color-mix(")) return readMix(tokens, depth + 1);
  if (tokens.skip("color(")) {
    const space = spaceNamed(tokens.next);
    if (!space?.isPredefined) tokens.refuseNext("a predefined color space");
    tokens.take();
    return { space, ...readSpaced(tokens, space.parameters) };
  }
  const name = tokens.next.slice(0, -1).replace(/^(rgb|hsl)a$/, "$1");
  const space = spaceNamed(name);
  if (!space || space.isPredefined) tokens.refuseNext("a color function");
  tokens.take();
  if (tokens.afterNext === "," && (name === "rgb" || name === "hsl")) {
    return { space, ...readWithCommas(tokens, name) };
  }
  return { space, ...readSpaced(tokens, space.parameters) };
}

function readNumber(tokens: Tokens, parameter: Parameter): number {
  const value = readArgument(tokens.next, parameter);
  if (Number.isNaN(value)) {
    const other = parameter === HUE ? "an angle" : "a percentage";
    tokens.refuseNext(`a number or ${other} within ±1e6`);
  }
  tokens.take();
  return value;
}

/** The modern syntax: `1 2% none / 0.5`. */
function readSpaced(tokens: Tokens, parameters: ParameterList): Values {
  const read = (parameter: Parameter): number | undefined =>
    tokens.skip("none") ? undefined : readNumber(tokens, parameter);
  const coordinates = parameters.map(read);
  return { coordinates, alpha: tokens.skip("/") ? read(ALPHA) : 1 };
}

/** The legacy syntax has no `none`, and does not mix numbers with percentages. */
function readWithCommas(tokens: Tokens, name: "rgb" | "hsl"): Values {
  const [first, ...others] = (name === "rgb" ? RGB : HSL).parameters;
  const inPercent = name === "hsl" || tokens.next.endsWith("%");
  const coordinates = [readNumber(tokens, first)];
  for (const parameter of others) {
    tokens.expect(",");
    if (tokens.next.endsWith("%") !== inPercent) {
      tokens.refuseNext(inPercent ? "a percentage" : "a number");
    }
    coordinates.push(readNumber(tokens, parameter));
  }
  const alpha = tokens.skip(",") ? readNumber(tokens, ALPHA) : 1;
  return { coordinates, alpha };
}

function readMix(tokens: Tokens, depth: number): CssColor {
  if (depth > MAX_DEPTH) {
    refuse(
      READ_COLOR,
      "the depth of color-mix()",
      depth,
      `at most ${MAX_DEPTH}`,
    );
  }
  const method = readMixMethod(tokens);
  const items = [readMixItem(tokens, depth)];
  while (tokens.skip(",")) items.push(readMixItem(tokens, depth));
  return colorMix(items, method);
}

function readMixMethod(tokens: Tokens): MixMethod {
  if (!tokens.skip("in")) {
    return { space: spaceNamed("oklab")!, hue: "shorter" };
  }
  const space = spaceNamed(tokens.next);
  if (!space || tokens.next === "rgb") tokens.refuseNext("a color space");
  tokens.take();
  const hue = readHueMethod(tokens, space);
  tokens.expect(",");
  return { space, hue };
}

function readHueMethod(tokens: Tokens, space: CssSpace): HueMethod {
  if (!space.axes.includes("hue") || !Object.hasOwn(HUE_ARCS, tokens.next)) {
    return "shorter";
  }
  const method = tokens.take() as HueMethod;
  tokens.expect("hue");
  return method;
}

/** The percentage may stand on either side of its color. */
function readMixItem(tokens: Tokens, depth: number): MixItem {
  const before = readMixPercent(tokens);
  const color = readColor(tokens, depth);
  return { color, percent: before ?? readMixPercent(tokens) };
}

function readMixPercent(tokens: Tokens): number | undefined {
  if (!tokens.next.endsWith("%")) return;
  const percent = readArgument(tokens.next, { full: 100 });
  if (!(percent >= 0 && percent <= 100)) tokens.refuseNext("0% to 100%");
  tokens.take();
  return percent;
}
