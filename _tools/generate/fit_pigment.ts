#!/usr/bin/env -S deno run -A
// Fits the constants of the "pigment" model to mixes of real paint.
//
//   deno run -A _tools/generate/fit_pigment.ts <paint_mixes.json> [--check]
//
// It writes the constants, then fits again without each paint in turn, and reports
// the error on that paint's mixes. With --check it only compares the constants.
import {
  reflectedRgb,
  SPECTRAL_SIZE,
} from "../../color/mix/spectral/_kubelka_munk.ts";
import { addPigment } from "../../color/mix/spectral/_pigment.ts";
import { PIGMENT } from "../../color/mix/spectral/_pigment_fit.ts";
import {
  deltaE,
  parseColor,
  rgbToLab,
  rgbToOklch,
  toHex,
} from "../../color/mod.ts";
import { clamp } from "../../color/space/_channel.ts";
import { type ExpectedHue, PIGMENT_HUES } from "../shared/expected_hues.ts";
import { writeGenerated } from "./generated.ts";
import { leastSquares } from "./least_squares.ts";
import {
  errorsOf,
  inSet,
  meanError,
  type PaintMix,
  type Predictor,
  readPaintMixes,
  sum,
} from "../shared/paint_mixes.ts";

type Fit = typeof PIGMENT;

/** The nine free constants, where the search starts. It moves their logarithms. */
const START = {
  // Opacities. Giving each color of `others` its own predicts no better.
  blue: 0.2,
  yellow: 0.5,
  black: 0.02,
  others: 0.2,
  haze: 0.1,
  redSlope: 1,
  yellowSlope: 1,
  darkBlueRise: 50,
  darkCyanFall: 10,
};

/** Black's reflectance. A fit would lower it until a trace of color in black tints. */
const DARKEST = 0.002;

/** White reflects this much more than black. */
const RANGE = 0.9;

/** The pull toward `START`, which settles what few paints bear on. */
const PULL = 0.15;

/** About one ΔE in each of OkLCh's coordinates. */
const HUE_UNITS = { l: 0.01, c: 0.005, h: 2.5 };

/** The fit stays this many of those units inside each range, for rounding's sake. */
const HUE_MARGIN = 0.25;

/** Holding the hues loosely at first keeps the search out of local minima. */
const HUE_WEIGHTS = [0.1, 2];

/** The first hundredth of a ramp between two of these should be a small step. */
const EXTREMES = "red lime blue cyan magenta yellow black white navy".split(" ")
  .map(parseColor);

/** A step costs nothing up to this ΔE, and by this weight beyond it. */
const FREE_STEP = 6;
const STEP_WEIGHT = 0.03;

function toFit(values: number[]): Fit {
  const free = Object.fromEntries(
    Object.keys(START).map((name, i) => [name, values[i]!]),
  ) as typeof START;
  const { blue, yellow, black, others } = free;
  return {
    darkest: DARKEST,
    range: RANGE,
    haze: free.haze,
    opacities: [others, others, blue, others, others, yellow, black, 1],
    // Black and white have no slope, so that grays mix to gray.
    slopes: [free.redSlope, 1, 1, 1, 1, free.yellowSlope, 1, 1],
    darkSlopes: [0, 0, free.darkBlueRise, -free.darkCyanFall, 0, 0, 0, 0],
  };
}

/** Puts other constants into the library's own model, until the next call. */
function predictorFor(fit: Fit): Predictor {
  Object.assign(PIGMENT, fit);
  const sums = new Float64Array(SPECTRAL_SIZE);
  return (colors, weights) => {
    sums.fill(0);
    // Only K/S counts, so the weights need not sum to 1.
    colors.forEach((color, i) => addPigment(color, weights[i]!, sums));
    // Rounding would leave the search no slope to follow.
    const { r, g, b } = reflectedRgb(sums, fit);
    return { r: clamp(r, 0, 255), g: clamp(g, 0, 255), b: clamp(b, 0, 255) };
  };
}

/** The miss in CIELAB, scaled so that the squares of all sum to the mean ΔE. */
function mixResiduals(predict: Predictor, mixes: PaintMix[]): number[] {
  return mixes.flatMap(({ colors, weights, truth }) => {
    const lab = rgbToLab(predict(colors, weights));
    const miss = [lab.l - truth.l, lab.a - truth.a, lab.b - truth.b];
    const scale = Math.sqrt(deltaE(truth, lab) / mixes.length) /
      Math.hypot(...miss);
    return miss.map((part) => part * scale);
  });
}

/** How far a mix is outside each of its ranges. */
function hueResiduals(
  predict: Predictor,
  [first, second, , ranges]: ExpectedHue,
): number[] {
  const mixed = rgbToOklch(predict([first, second].map(parseColor), [1, 1]));
  return (["l", "c", "h"] as const).map((field) => {
    const [min, max] = ranges[field] ?? [0, 0];
    if (min === max) return 0;
    let offset = mixed[field] - (min + max) / 2;
    if (field === "h") offset -= 360 * Math.round(offset / 360);
    const outside = (Math.abs(offset) - (max - min) / 2) / HUE_UNITS[field];
    return Math.max(0, outside + HUE_MARGIN);
  });
}

function stepResiduals(predict: Predictor): number[] {
  return EXTREMES.flatMap((from) =>
    EXTREMES.map((to) => {
      const step = deltaE(from, predict([from, to], [99, 1]));
      return Math.max(0, step - FREE_STEP) * STEP_WEIGHT;
    })
  );
}

function fitTo(mixes: PaintMix[], hues: ExpectedHue[]): Fit {
  const start = Object.values(START).map(Math.log);
  let point = start;
  for (const weight of HUE_WEIGHTS) {
    point = leastSquares((point) => {
      const predict = predictorFor(toFit(point.map(Math.exp)));
      return [
        ...mixResiduals(predict, mixes),
        ...hues.flatMap((hue) => hueResiduals(predict, hue))
          .map((residual) => residual * weight),
        ...stepResiduals(predict),
        ...point.map((value, i) => (value - start[i]!) * PULL),
      ];
    }, point);
  }
  return toFit(point.map((value) => Number(Math.exp(value).toPrecision(3))));
}

/** The errors on one paint's mixes, of a fit that saw neither them nor its hues. */
function errorsLeftOut(paint: string, mixes: PaintMix[]): number[] {
  const hasPaint = ({ paints }: PaintMix): boolean => paints.includes(paint);
  const unseen = mixes.filter(hasPaint);
  const { paints, colors } = unseen[0]!;
  const hex = toHex(colors[paints.indexOf(paint)]!);
  const fit = fitTo(
    mixes.filter((mix) => !hasPaint(mix)),
    PIGMENT_HUES.filter((hue) => !hue.includes(hex)),
  );
  return errorsOf(predictorFor(fit), unseen);
}

function report(label: string, error: number): void {
  console.log(`${error.toFixed(2).padStart(6)}  ${label}`);
}

const data = readPaintMixes(Deno.args.find((arg) => arg !== "--check"));
const acrylics = inSet(data, "berns");
const fit = fitTo(acrylics, PIGMENT_HUES);

writeGenerated(
  "color/mix/spectral/_pigment_fit.ts",
  `// Generated by _tools/generate/fit_pigment.ts. Fitted to mixes computed from Roy
// Berns's measurements of 19 artists' acrylics (RIT), as given in Unicolour.

export const PIGMENT = {
  darkest: ${fit.darkest},
  range: ${fit.range},
  haze: ${fit.haze},
  opacities: [${fit.opacities.join(", ")}],
  slopes: [${fit.slopes.join(", ")}],
  darkSlopes: [${fit.darkSlopes.join(", ")}],
};
`,
);

if (!Deno.args.includes("--check")) {
  const predict = predictorFor(fit);
  console.log("Mean ΔE2000");
  report("acrylics, as fitted", meanError(predict, acrylics));
  report("tints, never fitted", meanError(predict, inSet(data, "kimera")));
  const leftOut = [];
  for (const paint of new Set(acrylics.flatMap(({ paints }) => paints))) {
    const errors = errorsLeftOut(paint, acrylics);
    report(`${paint}, left out`, sum(errors) / errors.length);
    leftOut.push(...errors);
  }
  report(
    "acrylics, each paint left out in turn",
    sum(leftOut) / leftOut.length,
  );
}
