// Uniform numbers from any source. Everything here reads a word's high bits,
// because an LCG's low bits have short periods.
import { isBytes } from "../check/builtins.ts";
import { checkFinite, checkNumber } from "../check/checks.ts";
import { refuse, refuseNumber } from "../check/errors.ts";
import { type OptionKeys, optionsOf } from "../check/options.ts";
import type {
  BitGenerator,
  Prng,
  RandomOptions,
  RandomSource,
} from "./types.ts";

// Not shared with other modules: engines fold only a module's private constants.
const TWO_TO_32 = 0x100000000;
const TWO_TO_53 = 0x20000000000000;

/** A sound source fails a try at most half the time, so never this often. */
export const MAX_TRIES = 256;

const KEYS: OptionKeys<RandomOptions> = {
  prng: { rng: isSource, seed: isSeed },
};

export function refuseStuckSource(): never {
  refuse(
    "draw",
    "the count of unusable values",
    MAX_TRIES,
    "a source that varies",
  );
}

export function isSource(value: unknown): value is RandomSource {
  return typeof value === "function" ||
    typeof (value as BitGenerator)?.nextUint32 === "function";
}

function isSeed(value: unknown): boolean {
  return ["number", "bigint", "string"].includes(typeof value) ||
    isBytes(value);
}

/** The source that a caller gave, or the default. */
export function checkedSource(source: RandomSource | undefined): RandomSource {
  // deno-lint-ignore cumi/portable -- The one unseeded source, by request.
  if (source === undefined) return Math.random;
  if (!isSource(source)) {
    refuse("draw", "prng", source, "a function or a generator", TypeError);
  }
  return source;
}

/** The source in an options object. */
export function sourceOf(options: RandomOptions | undefined): RandomSource {
  return checkedSource(options?.prng ?? absentSource(options));
}

function absentSource(
  options: RandomOptions | undefined,
): RandomSource | undefined {
  // A generator in place of `{ prng }` would quietly give unseeded results.
  if (isSource(options)) {
    refuse("draw", "options", options, "an object like { prng }", TypeError);
  }
  return optionsOf("draw", options, KEYS).prng;
}

/**
 * Whether options have any key but `prng` and `known`. Few do, and this is much
 * quicker than `optionsOf`, which would cost a single draw more than the draw.
 */
export function hasOtherKeys(
  options: object | undefined,
  known: string,
): boolean {
  for (const key in options) if (key !== "prng" && key !== known) return true;
  return false;
}

function callPrng(prng: Prng): number {
  const value = prng();
  if (!(typeof value === "number" && value >= 0 && value < 1)) {
    refuseNumber("draw", "the prng's value", value, "a number in [0, 1)");
  }
  return value;
}

/** A word as a signed integer, which gains `sample` a quarter on Deno. */
function checkedWord(word: number): number {
  if (word !== word >>> 0) {
    refuseNumber("draw", "the generator's value", word, "a 32-bit word");
  }
  return word | 0;
}

export function drawWord(generator: BitGenerator): number {
  return checkedWord(generator.nextUint32());
}

/** A number in [0, 1), from the top 27 bits of one word and 26 of the next. */
export function toUnit(first: number, second: number): number {
  return (first >>> 5) * (1 / 0x8000000) +
    (second >>> 6) * (1 / 0x20000000000000);
}

/** A number in [0, 1): one call of a function, or 53 bits of a generator. */
export function drawUnit(source: RandomSource): number {
  return typeof source === "function" ? callPrng(source) : toUnit(
    checkedWord(source.nextUint32()),
    checkedWord(source.nextUint32()),
  );
}

export function checkFloatRange(
  action: string,
  min: number,
  max: number,
): void {
  checkFinite(action, "min", min);
  checkNumber(action, "max", max, min);
}

/** A number in [min, max), or `min` if they are equal. */
export function drawFloat(
  source: RandomSource,
  min: number,
  max: number,
): number {
  return toFloat(drawUnit(source), min, max);
}

/** Moves a number from [0, 1) to [min, max). */
export function toFloat(unit: number, min: number, max: number): number {
  // Weighing the ends cannot overflow, as `max - min` can.
  const value = min * (1 - unit) + max * unit;
  return value >= min && value < max ? value : min;
}

/** An integer in [0, count), for a count up to 2^53. */
export function drawIndex(source: RandomSource, count: number): number {
  if (typeof source === "function") return Math.floor(callPrng(source) * count);
  if (count > TWO_TO_32) return drawWideIndex(source, count);
  return scaleWord(drawFairWord(source, count), count);
}

/** A word that `scaleWord` takes to [0, count) without bias. */
export function drawFairWord(generator: BitGenerator, count: number): number {
  const word = checkedWord(generator.nextUint32());
  return isFair(word, count) ? word : redrawUnfair(generator, word, count);
}

/** Whether the low half of word × count is at least 2^32 mod count (Lemire, 2019). */
export function isFair(word: number, count: number): boolean {
  const low = Math.imul(word, count) >>> 0;
  // Nearly always it is above `count` itself, which spares the division.
  return low >= count || low >= TWO_TO_32 % count;
}

/** The given word if it is fair, or else the first drawn that is. */
export function redrawUnfair(
  generator: BitGenerator,
  word: number,
  count: number,
): number {
  for (
    let tries = 0;
    tries < MAX_TRIES;
    tries++, word = checkedWord(generator.nextUint32())
  ) {
    if (isFair(word, count)) return word;
  }
  refuseStuckSource();
}

/** The high half of word × count. */
export function scaleWord(word: number, count: number): number {
  const product = (word >>> 0) * count;
  // Below 2^53 the product is exact. Above, it is off by 2^11 at most, which
  // rounding takes away.
  return count <= 0x200000
    ? product / 0x100000000 | 0
    : (product - (Math.imul(word, count) >>> 0)) / TWO_TO_32 + 0.5 >>> 0;
}

function drawWideIndex(generator: BitGenerator, count: number): number {
  const usable = TWO_TO_53 - TWO_TO_53 % count;
  const bucket = usable / count;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const bits = drawUnit(generator) * TWO_TO_53;
    if (bits < usable) return (bits - bits % bucket) / bucket;
  }
  refuseStuckSource();
}

/** A bigint in [0, count). */
export function drawBigIndex(source: RandomSource, count: bigint): bigint {
  if (count <= TWO_TO_53) return BigInt(drawIndex(source, Number(count)));
  if (typeof source === "function") {
    return BigInt(drawIndex(source, TWO_TO_53)) * count >> 53n;
  }
  const width = (count - 1n).toString(2).length;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    let value = 0n;
    for (let missing = width; missing > 0; missing -= 16) {
      const bits = Math.min(missing, 16);
      value = value << BigInt(bits) |
        BigInt(checkedWord(source.nextUint32()) >>> 32 - bits);
    }
    if (value < count) return value;
  }
  refuseStuckSource();
}

/** One of min, min + step, … up to and including max, all safe integers. */
export function drawInteger(
  source: RandomSource,
  min: number,
  max: number,
  step: number,
): number {
  const span = max - min;
  if (span < TWO_TO_53) {
    const steps = step === 1 ? span : (span - span % step) / step;
    return min + drawIndex(source, steps + 1) * step;
  }
  const count = (BigInt(max) - BigInt(min)) / BigInt(step) + 1n;
  return Number(BigInt(min) + drawBigIndex(source, count) * BigInt(step));
}
