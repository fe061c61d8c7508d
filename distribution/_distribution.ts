import { harmlessly, warnOnce } from "../_internal/check/slips.ts";
import { fillUnits } from "../_internal/random/bulk.ts";
import { checkedSource, drawUnit, isSource } from "../_internal/random/draw.ts";
import { checkTarget } from "../_internal/random/generator.ts";
import type { RandomOptions, RandomSource } from "../_internal/random/types.ts";
import { ignoredSourceIn } from "./_ignored_source.ts";
import type { Distribution, FillableDistribution } from "./types.ts";

type Filler = (floats: Float64Array, source: RandomSource) => void;

/**
 * Makes a distribution of a way to draw. Its `fill` uses `filler`, or else single
 * draws.
 */
export function distributionOf(
  options: RandomOptions,
  draw: Distribution,
  filler?: Filler,
): FillableDistribution {
  const { prng } = options;
  // Programs share options, so a `prng` that is no source belongs to the caller.
  const usual = isSource(prng) ? prng : undefined;
  // It waits for a draw, which may yet be given a source.
  const warning = usual
    ? undefined
    : harmlessly(() => ignoredSourceIn(options, prng));
  let next = draw;
  if (usual) next = (source = usual) => draw(source);
  if (warning) {
    next = (source) => {
      if (source === undefined) warnOfSource(warning);
      return draw(source);
    };
  }
  function fill<T extends Float64Array>(floats: T, given = usual): T {
    checkTarget(floats, "Float64Array");
    if (warning && given === undefined) warnOfSource(warning);
    const source = checkedSource(given);
    if (filler) filler(floats, source);
    else for (let i = 0; i < floats.length; i++) floats[i] = draw(source);
    return floats;
  }
  return Object.assign(next, { fill });
}

function warnOfSource(warning: string): void {
  warnOnce("prng", () => warning);
}

/** A distribution that makes each value of one uniform number. */
export function distributionOfQuantile(
  options: RandomOptions,
  quantile: (unit: number) => number,
): FillableDistribution {
  return distributionOf(
    options,
    (source) => quantile(drawUnit(checkedSource(source))),
    (floats, source) => {
      fillUnits(source, floats);
      for (let i = 0; i < floats.length; i++) floats[i] = quantile(floats[i]!);
    },
  );
}
