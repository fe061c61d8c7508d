// The tables of _float_kernel.wat.
import { driftOf } from "../spectral/_drift.ts";
import { PAINT } from "../spectral/_paint.ts";
import { PIGMENT } from "../spectral/_pigment_fit.ts";
import { BAND_WEIGHTS, REFLECTANCES } from "../spectral/_spectra.ts";
import * as layout from "./_float_kernel_layout.ts";
import type { SpectralModel } from "./_on_demand.ts";
import { tabulate } from "./_tabulate.ts";

/** The scale of _spectra.ts. */
const UNIT = 100_000;

// The corners that follow the primaries, in the order of _corners.ts.
const FIRST_SECONDARY = 3;
const BLACK = 6;
const WHITE = 7;

/** Writes vectors, each of a value for the left pixel and one for the right. */
function writeVectors(
  memory: Float64Array,
  address: number,
  left: ArrayLike<number>,
  right: ArrayLike<number> = left,
): void {
  const start = address / layout.DOUBLE_BYTES;
  for (let i = 0; i < left.length; i++) {
    memory[start + 2 * i] = left[i]!;
    memory[start + 2 * i + 1] = right[i]!;
  }
}

export function writeBrush(
  memory: Float64Array,
  coordinates: Float64Array,
): void {
  writeVectors(memory, layout.BRUSH_AT + layout.SPECTRUM_K, coordinates);
}

export function writeFloatTables(
  memory: Float64Array,
  model: SpectralModel,
): void {
  const { darkest, range, opacities } = model === "paint" ? PAINT : PIGMENT;
  writeVectors(memory, layout.DARKEST_AT, [darkest]);
  writeVectors(memory, layout.RANGE_AT, [range]);
  writeVectors(memory, layout.RANGE_PER_UNIT_AT, [range / UNIT]);
  writeVectors(memory, layout.HAZE_AT, [PIGMENT.haze]);
  writeVectors(memory, layout.LIGHT_SCALE_AT, [1 / (range * UNIT)]);
  writeVectors(memory, layout.ONE_AT, [1]);
  writeVectors(memory, layout.HALF_AT, [0.5]);

  const weights = tabulate(
    layout.BANDS,
    (band) =>
      tabulate(3, (channel) => BAND_WEIGHTS[channel * layout.BANDS + band]!),
  );
  writeVectors(memory, layout.BAND_WEIGHTS_AT, weights.flat());

  // The series of _internal/math/math.ts. That of log is two terms shorter.
  let factorial = 1;
  writeVectors(
    memory,
    layout.LOG_SERIES_AT,
    tabulate(layout.SERIES_TERMS - 2, (i) => 2 / (2 * i + 3)),
  );
  writeVectors(
    memory,
    layout.EXP_SERIES_AT,
    tabulate(layout.SERIES_TERMS, (i) => 1 / (factorial *= i + 2)),
  );

  writeCorners(memory, opacities);
}

function writeCorners(memory: Float64Array, opacities: number[]): void {
  function writeCorner(at: number, left: number, right: number): void {
    const write = (field: number, of: (corner: number) => number[]): void =>
      writeVectors(memory, at + field, of(left), of(right));
    const strength = layout.CORNER_STRENGTH;
    write(layout.CORNER_REFLECTANCES, reflectancesOf);
    write(strength + layout.OPACITY, (corner) => [opacities[corner]!]);
    write(strength + layout.SLOPE, (corner) => [PIGMENT.slopes[corner]!]);
    write(
      strength + layout.DARK_SLOPE,
      (corner) => [PIGMENT.darkSlopes[corner]!],
    );
    write(layout.CORNER_DRIFTS, driftsOf);
  }

  // For the left pixel, bit 0 says that green beat red, and bit 2 that blue beat both.
  // Bits 1 and 3 say the same for the right pixel.
  const winnerOf = (bits: number): number => bits & 4 ? 2 : bits & 1;
  for (let bits = 0; bits < layout.OUTCOMES; bits++) {
    const offset = bits * layout.CORNER_BYTES;
    const [left, right] = [winnerOf(bits), winnerOf(bits >> 1)];
    writeCorner(layout.PRIMARIES_AT + offset, left, right);
    writeCorner(
      layout.SECONDARIES_AT + offset,
      FIRST_SECONDARY + left,
      FIRST_SECONDARY + right,
    );
  }
  writeCorner(layout.BLACK_AT, BLACK, BLACK);
  writeCorner(layout.WHITE_AT, WHITE, WHITE);
}

/** Black and white have none, and the kernel reads none. */
function reflectancesOf(corner: number): number[] {
  return REFLECTANCES.slice(corner * layout.BANDS, (corner + 1) * layout.BANDS);
}

function driftsOf(corner: number): number[] {
  return tabulate(3, (channel) => driftOf(corner, channel));
}
