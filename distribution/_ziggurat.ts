// The standard normal by the ziggurat method (Marsaglia and Tsang, 2000): the
// bell is covered by layers of equal area, and most points in a layer are under
// the curve for certain, which takes no logarithm to see.
import {
  type BulkGenerator,
  isBulkGenerator,
} from "../_internal/random/bulk.ts";
import {
  drawUnit,
  drawWord,
  MAX_TRIES,
  refuseStuckSource,
  toUnit,
} from "../_internal/random/draw.ts";
import { exp, log } from "../_internal/math/math.ts";
import type { BitGenerator, RandomSource } from "../_internal/random/types.ts";
import { drawExponential, scaleAndShift } from "./_variates.ts";

const LAYERS = 256;

// The paper's solution for 256 layers: where the tail starts, and a layer's area.
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 0.004928673233974658;

/** What `fillNormals` draws ahead. Engines read a constant array the fastest. */
const words = /* @__PURE__ */ new Int32Array(2048);

/** With a mean and a spread below this, no value overflows. */
const MODEST = 1e300;

/** Each layer's half-width, from the base up, and then 0. */
const widths = /* @__PURE__ */ new Float64Array(LAYERS + 1);
/** The curve's height at each of those. */
const heights = /* @__PURE__ */ new Float64Array(LAYERS + 1);

function bell(x: number): number {
  return exp(-0.5 * x * x);
}

function buildLayers(): void {
  // The base is widened by as much area as the tail has.
  widths[0] = LAYER_AREA / bell(TAIL_START);
  widths[1] = TAIL_START;
  for (let layer = 2; layer < LAYERS; layer++) {
    const below = widths[layer - 1]!;
    widths[layer] = Math.sqrt(-2 * log(LAYER_AREA / below + bell(below)));
  }
  heights.set(widths.map(bell));
}

/** The whole part of unit × LAYERS picks a layer, and the fraction a place across it. */
function placeOf(unit: number): number {
  const position = unit * LAYERS;
  const layer = position | 0;
  return (2 * (position - layer) - 1) * widths[layer]!;
}

/** True of 98.5% of places, and of none before the layers are built. */
function isSurelyUnder(x: number, unit: number): boolean {
  return Math.abs(x) < widths[(unit * LAYERS | 0) + 1]!;
}

/** `placeOf` for the number that two words make, to the bit, and with no float to split. */
function placeOfWords(first: number, second: number): number {
  const across = (first << 8 >>> 13) * (1 / 0x40000) - 1 +
    (second >>> 6) * (1 / 0x100000000000);
  return across * widths[first >>> 24]!;
}

/** `isSurelyUnder` for the number that starts with a word. */
function isSurelyUnderWord(x: number, first: number): boolean {
  return Math.abs(x) < widths[(first >>> 24) + 1]!;
}

/** Kept this short so that engines inline it. */
export function drawNormal(source: RandomSource): number {
  if (typeof source === "function") return toNormal(drawUnit(source), source);
  const first = drawWord(source);
  const second = drawWord(source);
  const x = placeOfWords(first, second);
  if (isSurelyUnderWord(x, first)) return x;
  // The plus shows V8 that both ways out give a float, which gains a draw 18%.
  return +finishNormal(source, toUnit(first, second));
}

/** A normal from its first uniform number. */
function toNormal(unit: number, source: RandomSource): number {
  const x = placeOf(unit);
  return isSurelyUnder(x, unit) ? x : finishNormal(source, unit);
}

/** The whole method, given its first uniform number. */
function finishNormal(source: RandomSource, unit: number): number {
  if (widths[0] === 0) buildLayers();
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const x = placeOf(unit);
    if (isSurelyUnder(x, unit)) return x;
    const layer = unit * LAYERS | 0;
    if (layer === 0) return Math.sign(x) * drawTail(source);
    if (isUnderCurve(x, layer, drawUnit(source))) return x;
    unit = drawUnit(source);
  }
  refuseStuckSource();
}

/** Fills an array as repeated calls of `drawNormal` would, scaled and shifted. */
export function fillNormals(
  source: RandomSource,
  floats: Float64Array,
  stddev: number,
  mean: number,
): void {
  if (isBulkGenerator(source) && Math.abs(mean) + stddev < MODEST) {
    fillInBulk(source, floats, stddev, mean);
    return;
  }
  for (let i = 0; i < floats.length; i++) {
    floats[i] = scaleAndShift(drawNormal(source), stddev, mean);
  }
}

/**
 * Each value takes at least two words, so as many pairs as there are places left can be
 * drawn ahead, and none goes unused.
 */
function fillInBulk(
  generator: BulkGenerator,
  floats: Float64Array,
  stddev: number,
  mean: number,
): void {
  if (widths[0] === 0) buildLayers();
  let filled = 0;
  let read = 0;
  let wordCount = 0;
  while (filled < floats.length) {
    if (read === wordCount) {
      wordCount = Math.min(2 * (floats.length - filled), words.length);
      generator.fill(new Uint32Array(words.buffer, 0, wordCount));
      read = 0;
    }
    const end = fillEasyRun(floats, filled, read, wordCount, stddev, mean);
    filled += end - read >> 1;
    read = end;
    if (read === wordCount) continue;
    const layer = words[read]! >>> 24;
    if (layer === 0 || read + 4 >= wordCount) {
      const { normal, next } = finishFromWords(read, wordCount, generator);
      floats[filled++] = mean + stddev * normal;
      read = next;
    } else {
      // One try of `finishNormal`. If it fails, the next words start afresh.
      const x = placeOfWords(words[read]!, words[read + 1]!);
      const unit = toUnit(words[read + 2]!, words[read + 3]!);
      if (isUnderCurve(x, layer, unit)) floats[filled++] = mean + stddev * x;
      read += 4;
    }
  }
}

/** Turns pairs of words into normals until one needs more than itself. Gives its place. */
function fillEasyRun(
  floats: Float64Array,
  filled: number,
  start: number,
  end: number,
  stddev: number,
  mean: number,
): number {
  for (let at = start | 0; at < end; at = at + 2 | 0) {
    const first = words[at]!;
    const x = placeOfWords(first, words[at + 1 | 0]!);
    if (!isSurelyUnderWord(x, first)) return at;
    floats[filled++] = mean + stddev * x;
  }
  return end;
}

/** The whole method on `words`, and on `generator` once they run out. */
function finishFromWords(
  start: number,
  end: number,
  generator: BitGenerator,
): { normal: number; next: number } {
  let next = start;
  const drawNext = (): number =>
    next < end ? toUnit(words[next++]!, words[next++]!) : drawUnit(generator);
  const normal = finishNormal(drawNext, drawNext());
  return { normal, next };
}

function isUnderCurve(x: number, layer: number, unit: number): boolean {
  const bottom = heights[layer]!;
  return bottom + unit * (heights[layer + 1]! - bottom) < bell(x);
}

function drawTail(source: RandomSource): number {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const excess = drawExponential(source) / TAIL_START;
    if (2 * drawExponential(source) >= excess * excess) {
      return TAIL_START + excess;
    }
  }
  refuseStuckSource();
}
