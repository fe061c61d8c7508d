// The tables of _byte_kernel.wat, at the addresses that it lists.
import { toLinear } from "../../space/_channel.ts";
import {
  bandWeightOf,
  reflectanceOf,
  SPECTRAL_SIZE,
} from "../spectral/_kubelka_munk.ts";
import { PAINT } from "../spectral/_paint.ts";
import { PIGMENT } from "../spectral/_pigment_fit.ts";
import type { SpectralModel } from "./_on_demand.ts";
import { tabulate } from "./_tabulate.ts";

const BANDS = SPECTRAL_SIZE / 2;

const LIGHT_AT = 0;
const STRENGTH_SCALE_AT = 1024;
const EDGES_AT = 2048;
const CORNERS_AT = 3072;
const BANDS_AT = 3584;
const BLACK_AT = 3776;
const MODEL_AT = 3792;
const CELLS_AT = 3808;

/** A cell is under half of the smallest step between edges, 1/3295. */
const CELLS = 8192;

/** The most by which one 32-bit operation is off, as a share of its result. */
const ROUNDING_ERROR = 1 / 0x1000000;

/** WebAssembly's memory is little-endian on every machine; typed arrays are not. */
export function writeFloats(
  view: DataView,
  address: number,
  values: ArrayLike<number>,
): void {
  for (let i = 0; i < values.length; i++) {
    view.setFloat32(address + 4 * i, values[i]!, true);
  }
}

export function writeTables(view: DataView, model: SpectralModel): void {
  const isPaint = model === "paint";
  const { darkest, range, opacities } = isPaint ? PAINT : PIGMENT;
  writeFloats(view, MODEL_AT, [darkest, isPaint ? 1 : 0, PIGMENT.haze]);

  const light = tabulate(256, toLinear);
  const encoded = tabulate(256, (channel) => channel / 255);
  writeFloats(view, LIGHT_AT, light);
  writeFloats(view, STRENGTH_SCALE_AT, isPaint ? light : encoded);

  const corners = opacities.flatMap((opacity, corner) => [
    ...tabulate(BANDS, (band) => range * reflectanceOf(corner, band)),
    opacity,
    // The kernel skips these for "paint".
    PIGMENT.slopes[corner]!,
    PIGMENT.darkSlopes[corner]!,
    0,
  ]);
  writeFloats(view, CORNERS_AT, corners);

  writeBands(view, darkest, range);
  writeEdges(view);
}

function writeBands(view: DataView, darkest: number, range: number): void {
  const bands = tabulate(BANDS, (band) => {
    const parts = tabulate(
      3,
      (channel) => bandWeightOf(channel, band) / range,
    );
    return [...parts, ROUNDING_ERROR * Math.max(...parts.map(Math.abs))];
  });
  writeFloats(view, BANDS_AT, bands.flat());

  const black = tabulate(
    3,
    (channel) => bands.reduce((sum, band) => sum + darkest * band[channel]!, 0),
  );
  writeFloats(view, BLACK_AT, black);
}

function writeEdges(view: DataView): void {
  const edges = tabulate(255, (channel) => toLinear(channel + 0.5));
  writeFloats(view, EDGES_AT, edges);
  let nearest = 0;
  for (let cell = 0; cell <= CELLS; cell++) {
    const next = edges[nearest + 1] ?? Infinity;
    if (cell / CELLS > (edges[nearest]! + next) / 2) nearest++;
    view.setUint8(CELLS_AT + cell, nearest);
  }
}
