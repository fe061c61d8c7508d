import type { AnyMixModel } from "../types.ts";

/** The models that have kernels. */
export type SpectralModel = "paint" | "pigment";

/** So that a program that mixes little never compiles a kernel. */
const MIXES_BEFORE_COMPILING = 4096;

/** For each model that has a kernel, the mixes that were asked of it so far. */
export type Demands<Kernel> = Record<
  SpectralModel,
  { mixes: number; kernel?: Kernel }
>;

/** A model's kernel, if it has one, once enough mixes were asked and if it may run. */
export function onDemand<Kernel>(
  demands: Demands<Kernel>,
  model: AnyMixModel,
  mixes: number,
  start: (model: SpectralModel) => Kernel | undefined,
): Kernel | undefined {
  if (model !== "paint" && model !== "pigment") return undefined;
  const demand = demands[model];
  if (demand.mixes < MIXES_BEFORE_COMPILING) {
    demand.mixes += mixes;
    if (demand.mixes >= MIXES_BEFORE_COMPILING) demand.kernel = start(model);
  }
  return demand.kernel;
}
