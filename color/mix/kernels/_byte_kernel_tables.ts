// The tables of _byte_kernel.wat.
import { toLinear } from "../../space/_channel.ts";
import { bandWeightOf, reflectanceOf } from "../spectral/_kubelka_munk.ts";
import { PAINT } from "../spectral/_paint.ts";
import { PIGMENT } from "../spectral/_pigment_fit.ts";
import * as layout from "./_byte_kernel_layout.ts";
import type { SpectralModel } from "./_on_demand.ts";
import { tabulate } from "./_tabulate.ts";

/** The most by which one 32-bit operation is off, as a share of its result. */
const ROUNDING_ERROR = 1 / 0x1000000;

/** WebAssembly's memory is little-endian on every machine; typed arrays are not. */
export function writeFloats(
  view: DataView,
  address: number,
  values: ArrayLike<number>,
): void {
  for (let i = 0; i < values.length; i++) {
    view.setFloat32(address + layout.FLOAT_BYTES * i, values[i]!, true);
  }
}

export function writeTables(view: DataView, model: SpectralModel): void {
  const isPaint = model === "paint";
  const { darkest, range, opacities } = isPaint ? PAINT : PIGMENT;
  writeFloats(view, layout.DARKEST_AT, [darkest]);
  writeFloats(view, layout.IS_PAINT_AT, [isPaint ? 1 : 0]);
  writeFloats(view, layout.HAZE_AT, [PIGMENT.haze]);

  const light = tabulate(256, toLinear);
  const encoded = tabulate(256, (channel) => channel / 255);
  writeFloats(view, layout.LIGHT_AT, light);
  writeFloats(view, layout.STRENGTH_SCALE_AT, isPaint ? light : encoded);

  opacities.forEach((opacity, corner) => {
    const at = layout.CORNERS_AT + corner * layout.CORNER_BYTES;
    writeFloats(
      view,
      at + layout.CORNER_REFLECTANCES,
      tabulate(layout.BANDS, (band) => range * reflectanceOf(corner, band)),
    );
    writeFloats(view, at + layout.CORNER_STRENGTH, [
      opacity,
      // The kernel skips these for "paint".
      PIGMENT.slopes[corner]!,
      PIGMENT.darkSlopes[corner]!,
    ]);
  });

  writeBands(view, darkest, range);
  writeEdges(view);
}

function writeBands(view: DataView, darkest: number, range: number): void {
  const bands = tabulate(layout.BANDS, (band) => {
    const parts = tabulate(
      3,
      (channel) => bandWeightOf(channel, band) / range,
    );
    return [...parts, ROUNDING_ERROR * Math.max(...parts.map(Math.abs))];
  });
  writeFloats(view, layout.BAND_WEIGHTS_AT, bands.flat());

  const black = tabulate(
    3,
    (channel) => bands.reduce((sum, band) => sum + darkest * band[channel]!, 0),
  );
  writeFloats(view, layout.BLACK_LIGHT_AT, black);
}

function writeEdges(view: DataView): void {
  const edges = tabulate(255, (channel) => toLinear(channel + 0.5));
  writeFloats(view, layout.EDGES_AT, edges);
  let nearest = 0;
  for (let cell = 0; cell <= layout.CELLS; cell++) {
    const next = edges[nearest + 1] ?? Infinity;
    if (cell / layout.CELLS > (edges[nearest]! + next) / 2) nearest++;
    view.setUint8(layout.CELLS_AT + cell, nearest);
  }
}
