// The shares of a few inks that stand in for a color.
//
// Each ink is taken as a point: its light less the color's, and as a fourth coordinate
// a little of its grain, which is how unlike the color it looks. A mixture is a weighted
// mean of the points, and the best one lies nearest to the origin. It has the color's
// light, or the nearest that the palette can give, and the least grain that does so.
// The figures were chosen by looking at pictures, and are frozen like any result.
import { type Ink, inkOf } from "./_ink.ts";
import { InkPoints } from "./_ink_points.ts";
import { DIMENSIONS, nearestMean, type Part } from "./_nearest_mean.ts";

export const MAX_PARTS = DIMENSIONS;

/** Small, so that grain decides only between mixtures of almost the same light. */
const GRAIN_WEIGHT = 0.03;

/**
 * Where one ink alone has about this little grain or less, a slight miss is better than
 * specks of a far ink. All points are then lifted, which makes grain count for more.
 */
const CLOSE = 0.0015;
const MAX_LIFT = 1.3;

/** Gives a function from 0xrrggbb to its mixture, whose indices are into `inks`. */
export function mixturesOf(inks: Ink[]): (packed: number) => Part[] {
  const inkPoints = new InkPoints(inks);
  const { points, tree } = inkPoints;
  const findLowest = inkPoints.lowest.bind(inkPoints);

  return (packed) => {
    const color = inkOf(packed);
    inkPoints.viewFrom(color, 1, 0);
    const closest = findLowest(0, 0, 0, 1, Infinity);
    const grainAt = DIMENSIONS * closest + 3;
    const leastGrain = points[grainAt]!;

    // The same miss in light shows less in a lighter color, by this square.
    const lift = MAX_LIFT * (color.l * color.l) * CLOSE / (CLOSE + leastGrain);
    inkPoints.viewFrom(color, GRAIN_WEIGHT, lift);
    points[grainAt] = GRAIN_WEIGHT * leastGrain + lift;
    return nearestMean(points, closest, findLowest)
      .map(({ index, share }) => ({ index: tree.ranks[index]!, share }));
  };
}
