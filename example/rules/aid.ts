// The aid, which the page calls "Describe": what a player who cannot see the
// difference needs to be told. Naming a drop is the hint's job.
import { type Oklab, type Rgb, rgbToOklab } from "@scope/cumi";
import { areOpposites, chromaOf, hueOf, nameOfHue } from "./color_words.ts";
import { say, TEXT } from "./words.ts";

/** One way in which a mix misses: how far, and in what words. */
type Way = [size: number, words: string];

/** How much more of a hue the mix has than the target. Below 0, it has less. */
interface Excess {
  hue: number;
  amount: number;
}

function wayOf({ hue, amount }: Excess): Way {
  const message = amount > 0 ? TEXT.aid.tooMuch : TEXT.aid.tooLittle;
  return [amount, say(message, { hue: nameOfHue(hue) })];
}

function excessesOf(wanted: Oklab, actual: Oklab): [Excess, Excess] {
  const isOtherHue = Math.cos(hueOf(actual) - hueOf(wanted)) < 0.5;
  if (isOtherHue) {
    return [
      { hue: hueOf(actual), amount: chromaOf(actual) },
      { hue: hueOf(wanted), amount: -chromaOf(wanted) },
    ];
  }
  // The miss is split into a part along the hue of the more colorful of the two,
  // and a part across it.
  const hue = hueOf(chromaOf(actual) > chromaOf(wanted) ? actual : wanted);
  const [da, db] = [actual.a - wanted.a, actual.b - wanted.b];
  const along = da * Math.cos(hue) + db * Math.sin(hue);
  const across = db * Math.cos(hue) - da * Math.sin(hue);
  return [
    { hue, amount: along },
    { hue: hue + Math.sign(across) * Math.PI / 2, amount: Math.abs(across) },
  ];
}

/** Two hues that would read as opposites become one. */
function missesInColor(wanted: Oklab, actual: Oklab): Excess[] {
  const [one, other] = excessesOf(wanted, actual);
  if (!areOpposites(one.hue, other.hue)) return [one, other];
  const miss = { l: 0, a: actual.a - wanted.a, b: actual.b - wanted.b };
  const amount = chromaOf(miss);
  // Too red and too green is too yellow.
  if (one.amount > 0 && other.amount > 0) return [{ hue: hueOf(miss), amount }];
  // Too red and not green enough say the same.
  const larger = Math.abs(one.amount) > Math.abs(other.amount) ? one : other;
  return [{ hue: larger.hue, amount: Math.sign(larger.amount) * amount }];
}

/** The one or two main ways in which a mix differs, like "too dark, too blue". */
export function describeMiss(target: Rgb, mix: Rgb): string {
  const [wanted, actual] = [rgbToOklab(target), rgbToOklab(mix)];
  const lighter = actual.l - wanted.l;
  const ways: Way[] = [
    [lighter, lighter > 0 ? TEXT.aid.tooLight : TEXT.aid.tooDark],
    ...missesInColor(wanted, actual).map(wayOf),
  ];
  const worthSaying = Math.hypot(...ways.map(([size]) => size)) / 3;
  const [first = "", second] = ways
    .filter(([size]) => Math.abs(size) > worthSaying)
    .sort(([a], [b]) => Math.abs(b) - Math.abs(a))
    .map(([, words]) => words);
  return second ? say(TEXT.aid.both, { first, second }) : first;
}
