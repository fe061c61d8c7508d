import {
  checkInteger,
  checkNonEmptyList,
  checkNumber,
  lookUp,
} from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { colorOf } from "../read/_entries.ts";
import { resolveRgb } from "../read/_resolve.ts";
import { packRgb, unpackRgb } from "../space/_channel.ts";
import { HUE_ARCS, hueUnlessGray, mixHues } from "../space/_hue.ts";
import { fromHsl } from "../space/_hue_wheel.ts";
import { rgbToHsl } from "../space/hsl.ts";
import { lchToRgb, rgbToLch } from "../space/lab.ts";
import { oklchToRgb, rgbToOklch } from "../space/oklab.ts";
import type { Color, HueMethod, Rgb } from "../types.ts";
import { isModelName, MODELS } from "./_models.ts";
import { mixPlainly } from "./_plain_mix.ts";
import type { AnyMixModel } from "./types.ts";

/**
 * Options for {@linkcode colorRamp}.
 *
 * @category Mixing colors
 */
export interface RampOptions {
  /**
   * A mixing model, or a space with a hue. `"lch"` is under the white D65. Defaults to
   * `"rgb"`.
   */
  model?: AnyMixModel | "oklch" | "lch" | "hsl";
  /**
   * The way around in a space with a hue. Defaults to `"shorter"`.
   *
   * Between two opposite hues, `"shorter"` and `"longer"` take the way that does not
   * pass 0°. Hues count as opposite, or as equal, if they are so to within 10^-7 of a
   * degree. With a mixing model, this option has no effect.
   */
  hue?: HueMethod;
}

/**
 * {@linkcode RampOptions}, and where on the ramp each color lies.
 *
 * @category Mixing colors
 */
export interface PositionedRampOptions extends RampOptions {
  /**
   * Where each color lies, on any scale. No position may be less than the one before
   * it. The ramp runs from the first position to the last. By default the colors are
   * evenly spaced.
   *
   * Two equal positions make a sharp edge. A step that falls right on the edge takes
   * the later color, unless it is the ramp's first step.
   *
   * Each must be within ±10^300. A list that does not start with a number is ignored,
   * so convert dates and text first.
   */
  positions?: ArrayLike<number>;
}

/** Lightness, chroma or saturation, and hue. */
interface Polar {
  l: number;
  c: number;
  h: number;
}

interface PolarSpace {
  fromRgb(color: Rgb): Polar;
  toRgb(color: Polar): Rgb;
}

/** The color that is `past` one stop, with `left` more to go to the next. */
type Stretch = (left: number, past: number) => Rgb;

const MAKE_RAMP = "make a ramp";
const MAX_COUNT = 1_000_000;

/** Times `MAX_COUNT`, the distance between two is still finite. */
const MAX_POSITION = 1e300;

/** A step this near a stop, as a share of one step, missed it only by rounding. */
const STEP_NOISE = 1e-9;

const KEYS: OptionKeys<RampOptions> = {
  model: { mode: isRampModelName },
  hue: {},
};

const POLAR_SPACES = {
  oklch: { fromRgb: rgbToOklch, toRgb: oklchToRgb },
  lch: { fromRgb: rgbToLch, toRgb: lchToRgb },
  hsl: {
    fromRgb(color): Polar {
      const { h, s, l } = rgbToHsl(color);
      return { l, c: s, h };
    },
    toRgb: ({ l, c, h }) => fromHsl(h, c, l),
  },
} satisfies Record<string, PolarSpace>;

type PolarName = keyof typeof POLAR_SPACES;

/**
 * Makes evenly spaced colors from the first of `colors` to the last, through the
 * others. Each has whole channels, clipped to the gamut, and one that falls on a
 * given color is that color. In a mixing model, each is what `mixColors` gives.
 *
 * In a space with a hue, a gray takes its neighbor's hue, as in CSS.
 *
 * @example Three steps, and a rainbow
 * ```ts
 * import { colorRamp, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(
 *   colorRamp(["black", "white"], 3).map(toHex),
 *   ["#000000", "#808080", "#ffffff"],
 * );
 * assertEquals(
 *   colorRamp(["red", "red"], 4, { model: "hsl", hue: "longer" }).map(toHex),
 *   ["#ff0000", "#00ff00", "#0000ff", "#ff0000"],
 * );
 * ```
 *
 * @example Colors at uneven heights on a map
 * ```ts
 * import { colorRamp, toHex } from "@scope/cumi/color";
 * import { assertEquals } from "@std/assert";
 *
 * const byHundreds = colorRamp(["green", "khaki", "white"], 11, {
 *   positions: [0, 200, 1000],
 * });
 * assertEquals(toHex(byHundreds[2]!), toHex("khaki"));
 * ```
 *
 * @param colors At least one color, or a palette's `colors`.
 * @param count How many colors to make, up to 1,000,000. A count of 1 gives the color
 * halfway along.
 * @param options The model, the way around the hue circle, and the colors' positions.
 * @throws {RangeError} If there are no colors, `count` is not a whole number in range,
 * an option's value is unknown, `hue` comes without `model`, or the positions are out
 * of range, out of order or not one for each color. Also if a color is not opaque, or
 * holds NaN or a number beyond ±10^30.
 * @throws {SyntaxError} If text is not a color, as with a misspelled name.
 * @throws {TypeError} If `colors` is not a list of colors, `count` or a position is not
 * a number, or an option's name looks misspelled.
 * @category Mixing colors
 */
export function colorRamp(
  colors: readonly (Color | { name: string; value: Color })[],
  count: number,
  options?: PositionedRampOptions,
): Rgb[] {
  checkNonEmptyList(MAKE_RAMP, "colors", colors);
  checkInteger(MAKE_RAMP, "count", count, 1, MAX_COUNT);
  const { model, hue, positions } = checkedOptions(options, colors.length);
  const stops = Array.from(colors, (entry) => resolveRgb(colorOf(entry)));
  const stretches = stops.slice(1).map((to, i) =>
    isPolar(model)
      ? polarStretch(stops[i]!, to, model, hue)
      : mixedStretch(stops[i]!, to, model)
  );

  const ramp = stepThrough(
    stops,
    stretches,
    positions,
    count === 1 ? 2 : count - 1,
  );
  return count === 1 ? [ramp[1]!] : ramp;
}

/** The first stop, and the color after each of so many equal steps. */
function stepThrough(
  stops: Rgb[],
  stretches: Stretch[],
  positions: number[],
  steps: number,
): Rgb[] {
  // Scaled so that nothing is divided: whole positions then give exact weights.
  const places = positions.map((position) =>
    (position - positions[0]!) * steps
  );
  const stride = positions.at(-1)! - positions[0]!;
  const noise = STEP_NOISE * stride;
  const ramp = [toWhole(stops[0]!)];
  let stop = 0;
  for (let step = 1; step <= steps; step++) {
    const place = step * stride;
    while (stop < stretches.length && places[stop + 1]! - place <= noise) {
      stop++;
    }
    const past = place - places[stop]!;
    const color = past <= noise
      ? stops[stop]!
      : stretches[stop]!(places[stop + 1]! - place, past);
    ramp.push(toWhole(color));
  }
  return ramp;
}

function toWhole(color: Rgb): Rgb {
  return unpackRgb(packRgb(color));
}

function checkedOptions(
  options: PositionedRampOptions | undefined,
  count: number,
): Required<RampOptions> & { positions: number[] } {
  const given: PositionedRampOptions = optionsOf(MAKE_RAMP, options, KEYS);
  if (given.hue !== undefined && given.model === undefined) {
    refuse(MAKE_RAMP, "model", undefined, "oklch, lch or hsl, to go with hue");
  }
  const { model = "rgb", hue = "shorter" } = given;
  lookUp<unknown>(MAKE_RAMP, "model", model, { ...MODELS, ...POLAR_SPACES });
  lookUp(MAKE_RAMP, "hue", hue, HUE_ARCS);
  return { model, hue, positions: checkedPositions(given.positions, count) };
}

function checkedPositions(
  positions: ArrayLike<number> | undefined,
  count: number,
): number[] {
  // Programs share options, so `positions` that do not start with a number belong to
  // the caller.
  if (typeof positions?.[0] !== "number") {
    return Array.from({ length: count }, (_, i) => i);
  }
  if (positions.length !== count) {
    const expected = `${count}, one for each color`;
    refuse(MAKE_RAMP, "the length of positions", positions.length, expected);
  }
  return Array.from(positions, (position, i) => {
    const subject = `position at index ${i}`;
    checkNumber(MAKE_RAMP, subject, position, -MAX_POSITION, MAX_POSITION);
    if (i > 0 && position < positions[i - 1]!) {
      refuse(
        MAKE_RAMP,
        subject,
        position,
        `at least ${positions[i - 1]}, the one before it`,
      );
    }
    return position;
  });
}

function isPolar(model: string): model is PolarName {
  return model in POLAR_SPACES;
}

function mixedStretch(from: Rgb, to: Rgb, model: AnyMixModel): Stretch {
  return (left, past) => mixPlainly([from, to], [left, past], model);
}

function polarStretch(
  from: Rgb,
  to: Rgb,
  name: PolarName,
  method: HueMethod,
): Stretch {
  const space: PolarSpace = POLAR_SPACES[name];
  const start = space.fromRgb(from);
  const end = space.fromRgb(to);
  const startHue = hueUnlessGray(name, start.h, start.c);
  const endHue = hueUnlessGray(name, end.h, end.c);
  return (left, past) => {
    const amount = past / (left + past);
    return space.toRgb({
      l: start.l + amount * (end.l - start.l),
      c: start.c + amount * (end.c - start.c),
      h: mixHues(startHue, endHue, amount, method),
    });
  };
}

function isRampModelName(value: unknown): boolean {
  return isModelName(value) ||
    typeof value === "string" && Object.hasOwn(POLAR_SPACES, value);
}
