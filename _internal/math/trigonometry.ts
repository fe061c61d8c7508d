// Portable like math.ts. Angles are in degrees, as hues are: whole turns and
// quarter turns then come off exactly.

const RADIANS_PER_DEGREE = 0.017453292519943295;

/** The same angle in [0, 360). */
export function wrapDegrees(angle: number): number {
  const rest = angle % 360;
  // Adding 0 turns −0 into 0.
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

/** The sine of an angle within ±60°, by its Taylor series. */
export function sinSmall(angle: number): number {
  const x = angle * RADIANS_PER_DEGREE;
  const z = x * x;
  const z2 = z * z;
  // deno-fmt-ignore
  return x - x * z * (
    1 / 6 - z * (1 / 120) + z2 * (1 / 5040 - z * (1 / 362880)) +
    z2 * z2 * (1 / 39916800 - z * (1 / 6227020800) +
      z2 * (1 / 1307674368000 - z * (1 / 355687428096000)))
  );
}

function sinPlusQuarters(angle: number, extraQuarters: number): number {
  // The test spares most angles a remainder, which is slow.
  const turn = Math.abs(angle) < 360 ? angle : angle % 360;
  const quarters = Math.round(turn / 90);
  const sine = sinSmall(turn - 90 * quarters);
  const quadrant = quarters + extraQuarters;
  const value = quadrant & 1 ? Math.sqrt(1 - sine * sine) : sine;
  // Unlike negation, subtracting from 0 never gives −0.
  return quadrant & 2 ? 0 - value : value;
}

export function sinDegrees(angle: number): number {
  return sinPlusQuarters(angle, 0);
}

export function cosDegrees(angle: number): number {
  return sinPlusQuarters(angle, 1);
}

/** The direction of (x, y) in [−180, 180], and 0 for the origin. */
export function atan2Degrees(y: number, x: number): number {
  const low = Math.min(Math.abs(x), Math.abs(y));
  const high = Math.max(Math.abs(x), Math.abs(y));
  if (high === 0) return 0;
  // Measuring from the nearest of 0°, 22.5° and 45° keeps the series short.
  const sixteenths = low < 0.2 * high ? 0 : low < 0.67 * high ? 1 : 2;
  const tangent = sixteenths === 1 ? 0.41421356237309503 : sixteenths / 2;
  const t = (low - tangent * high) / (high + tangent * low);
  const z = t * t;
  const z2 = z * z;
  const z4 = z2 * z2;
  // deno-fmt-ignore
  const radians = t - t * z * (
    1 / 3 - z * (1 / 5) + z2 * (1 / 7 - z * (1 / 9)) +
    z4 * (1 / 11 - z * (1 / 13) + z2 * (1 / 15 - z * (1 / 17))) +
    z4 * z4 * (1 / 19 - z * (1 / 21))
  );
  let angle = 22.5 * sixteenths + radians * (180 / Math.PI);
  if (Math.abs(y) > Math.abs(x)) angle = 90 - angle;
  if (x < 0) angle = 180 - angle;
  return y < 0 ? -angle : angle;
}
