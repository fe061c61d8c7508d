// The tables of _float_kernel.wat, at the addresses that it lists.
import { driftOf } from "../spectral/_drift.ts";
import { PAINT } from "../spectral/_paint.ts";
import { PIGMENT } from "../spectral/_pigment_fit.ts";
import { BAND_WEIGHTS, REFLECTANCES } from "../spectral/_spectra.ts";
import type { SpectralModel } from "./_on_demand.ts";
import { tabulate } from "./_tabulate.ts";

// The shape and scale of _spectra.ts.
const BANDS = 12;
const UNIT = 100_000;

const BRUSH_AT = 2560;
const BAND_WEIGHTS_AT = 2944;
const LOG_SERIES_AT = 3520;
const EXP_SERIES_AT = 3712;
const LIMITS_AT = 3904;
const CORNERS_AT = 4096;
const CORNER_BYTES = 288;

/** Writes vectors, each of a value for the left pixel and one for the right. */
function writeVectors(
  memory: Float64Array,
  address: number,
  left: ArrayLike<number>,
  right: ArrayLike<number> = left,
): void {
  for (let i = 0; i < left.length; i++) {
    memory[address / 8 + 2 * i] = left[i]!;
    memory[address / 8 + 2 * i + 1] = right[i]!;
  }
}

export function writeBrush(
  memory: Float64Array,
  coordinates: Float64Array,
): void {
  writeVectors(memory, BRUSH_AT, coordinates);
}

export function writeFloatTables(
  memory: Float64Array,
  model: SpectralModel,
): void {
  const { darkest, range, opacities } = model === "paint" ? PAINT : PIGMENT;
  const limits = [
    darkest,
    range,
    range / UNIT,
    PIGMENT.haze,
    1 / (range * UNIT),
  ];
  writeVectors(memory, LIMITS_AT, [...limits, 1, 0.5]);

  const weights = tabulate(
    BANDS,
    (band) => tabulate(3, (channel) => BAND_WEIGHTS[channel * BANDS + band]!),
  );
  writeVectors(memory, BAND_WEIGHTS_AT, weights.flat());

  // The series of _internal/math/math.ts. That of log is two terms shorter.
  let factorial = 1;
  writeVectors(memory, LOG_SERIES_AT, tabulate(10, (i) => 2 / (2 * i + 3)));
  writeVectors(
    memory,
    EXP_SERIES_AT,
    tabulate(12, (i) => 1 / (factorial *= i + 2)),
  );

  writeCorners(memory, opacities);
}

function writeCorners(memory: Float64Array, opacities: number[]): void {
  const corners = opacities.map((opacity, corner) => [
    // Black and white have none, and the kernel reads none.
    ...tabulate(BANDS, (band) => REFLECTANCES[corner * BANDS + band] ?? 0),
    opacity,
    PIGMENT.slopes[corner]!,
    PIGMENT.darkSlopes[corner]!,
    ...tabulate(3, (channel) => driftOf(corner, channel)),
  ]);
  // For the left pixel, bit 0 says that green beat red, and bit 2 that blue beat both.
  // Bits 1 and 3 say the same for the right pixel.
  const winnerOf = (bits: number): number => bits & 4 ? 2 : bits & 1;
  const pairsFrom = (first: number): number[][] =>
    tabulate(
      16,
      (bits) => [first + winnerOf(bits), first + winnerOf(bits >> 1)],
    );

  [...pairsFrom(0), ...pairsFrom(3), [6, 6], [7, 7]].forEach((
    [left, right],
    i,
  ) =>
    writeVectors(
      memory,
      CORNERS_AT + i * CORNER_BYTES,
      corners[left!]!,
      corners[right!],
    )
  );
}
