// Everyday words for colors.
import { type Oklab, type Rgb, rgbToOklab } from "@scope/cumi";
import { say, TEXT } from "./words.ts";

const RED = 25;
const GREEN = 145;

/** Each name with its hue in Oklab. A dark orange or yellow has a name of its own. */
const HUES: [name: string, degrees: number, whenDark?: string][] = [
  [TEXT.aid.pink, 350],
  [TEXT.aid.red, RED],
  [TEXT.aid.orange, 60, TEXT.help.brown],
  [TEXT.aid.yellow, 100, TEXT.help.olive],
  [TEXT.aid.green, GREEN],
  [TEXT.aid.cyan, 200],
  [TEXT.aid.blue, 260],
  [TEXT.aid.purple, 310],
];
/** In degrees. Red and green are nearer than this, as near as red and blue. */
const OPPOSITE_FROM = 135;
const DARK_BELOW = 0.65;
const GRAY_BELOW = 0.03;

export const chromaOf = ({ a, b }: Oklab): number => Math.hypot(a, b);
export const hueOf = ({ a, b }: Oklab): number => Math.atan2(b, a);

function nearestHue(radians: number): typeof HUES[number] {
  const nearness = (degrees: number): number =>
    Math.cos(degrees * Math.PI / 180 - radians);
  return HUES.toSorted(([, a], [, b]) => nearness(b) - nearness(a))[0]!;
}

export function nameOfHue(radians: number): string {
  return nearestHue(radians)[0];
}

/** Whether two hues have names that people take for opposites, like blue and yellow. */
export function areOpposites(radians: number, otherRadians: number): boolean {
  const [one, other] = [nearestHue(radians)[1], nearestHue(otherRadians)[1]];
  const gap = Math.abs(one - other);
  const areRedAndGreen = [one, other].includes(RED) &&
    [one, other].includes(GREEN);
  return areRedAndGreen || Math.min(gap, 360 - gap) >= OPPOSITE_FROM;
}

export function isGray(color: Rgb): boolean {
  return chromaOf(rgbToOklab(color)) < GRAY_BELOW;
}

export function nameOfColor(color: Rgb): string {
  if (isGray(color)) return TEXT.help.gray;
  const oklab = rgbToOklab(color);
  const [name, , whenDark = name] = nearestHue(hueOf(oklab));
  return oklab.l < DARK_BELOW ? whenDark : name;
}

/** A mix that would have the name of an ingredient is a light or a dark one of it. */
export function nameOfMix(mix: Rgb, ingredients: Rgb[]): string {
  const color = nameOfColor(mix);
  const namesake = ingredients.find((each) => nameOfColor(each) === color);
  if (!namesake || isGray(mix)) return color;
  const isLighter = rgbToOklab(mix).l > rgbToOklab(namesake).l;
  return say(isLighter ? TEXT.help.light : TEXT.help.dark, { color });
}
