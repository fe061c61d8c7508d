// The aid, which the page calls "Describe": what a player who cannot see the
// difference needs to be told. Naming a drop is the hint's job.
import { type Oklab, type Rgb, rgbToOklab } from "@scope/cumi";
import { chromaOf, hueOf, nameOfHue } from "./color_words.ts";
import { say, TEXT } from "./words.ts";

function tooMuch(radians: number): string {
  return say(TEXT.aid.tooMuch, { hue: nameOfHue(radians) });
}

function tooLittle(radians: number): string {
  return say(TEXT.aid.tooLittle, { hue: nameOfHue(radians) });
}

/** One way in which a mix misses: how far, and in what words. */
type Way = [size: number, words: string];

function missesInColor(wanted: Oklab, actual: Oklab): Way[] {
  const isOtherHue = Math.cos(hueOf(actual) - hueOf(wanted)) < 0.5;
  if (isOtherHue) {
    return [
      [chromaOf(actual), tooMuch(hueOf(actual))],
      [chromaOf(wanted), tooLittle(hueOf(wanted))],
    ];
  }
  // The miss is split into a part along the hue of the more colorful of the two,
  // and a part across it.
  const hue = hueOf(chromaOf(actual) > chromaOf(wanted) ? actual : wanted);
  const [da, db] = [actual.a - wanted.a, actual.b - wanted.b];
  const along = da * Math.cos(hue) + db * Math.sin(hue);
  const across = db * Math.cos(hue) - da * Math.sin(hue);
  return [
    [along, along > 0 ? tooMuch(hue) : tooLittle(hue)],
    [across, tooMuch(hue + Math.sign(across) * Math.PI / 2)],
  ];
}

/** The one or two main ways in which a mix differs, like "too dark, too blue". */
export function describeMiss(target: Rgb, mix: Rgb): string {
  const [wanted, actual] = [rgbToOklab(target), rgbToOklab(mix)];
  const lighter = actual.l - wanted.l;
  const ways: Way[] = [
    [lighter, lighter > 0 ? TEXT.aid.tooLight : TEXT.aid.tooDark],
    ...missesInColor(wanted, actual),
  ];
  const worthSaying = Math.hypot(...ways.map(([size]) => size)) / 3;
  const [first = "", second] = ways
    .filter(([size]) => Math.abs(size) > worthSaying)
    .sort(([a], [b]) => Math.abs(b) - Math.abs(a))
    .map(([, words]) => words);
  return second ? say(TEXT.aid.both, { first, second }) : first;
}
