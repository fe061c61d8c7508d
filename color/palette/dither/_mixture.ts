// The shares of a few inks that stand in for a color.
//
// Each ink is taken as a point: its light less the color's, and as a fourth coordinate
// a cost. That is a little of its grain, which is how unlike the color it looks. A mixture
// is a weighted mean of the points, and the best one lies nearest to the origin. It has the
// color's light, or the nearest that the palette can give, and the least grain that does so.
// The figures were chosen by looking at pictures, and are frozen like any result.
import { type Ink, inkOf } from "./_ink.ts";
import { InkPoints } from "./_ink_points.ts";
import { DIMENSIONS, nearestMean, type Part } from "./_nearest_mean.ts";

export const MAX_PARTS = DIMENSIONS;

/** Small, so that grain decides only between mixtures of almost the same light. */
const GRAIN_WEIGHT = 0.03;

/**
 * Where one ink alone has about this little grain or less, a slight miss is better than
 * specks of a far ink. An offset is then added to every cost. The cost is squared in
 * the distance from the origin, so that makes grain count for more.
 */
const CLOSE = 0.0015;
const MAX_COST_OFFSET = 1.3;

/** Gives a function from 0xrrggbb to its mixture, whose indices are into `inks`. */
export function mixturesOf(inks: Ink[]): (packed: number) => Part[] {
  const inkPoints = new InkPoints(inks);
  const { points, tree } = inkPoints;
  const findMinDot = inkPoints.findMinDot.bind(inkPoints);

  return (packed) => {
    const color = inkOf(packed);
    inkPoints.setTarget(color, 1, 0);
    const closest = findMinDot(0, 0, 0, 1, Infinity);
    const costAt = DIMENSIONS * closest + 3;
    const leastGrain = points[costAt]!;

    // The same miss in light shows less in a lighter color, by this square.
    const costOffset = MAX_COST_OFFSET * (color.l * color.l) * CLOSE /
      (CLOSE + leastGrain);
    inkPoints.setTarget(color, GRAIN_WEIGHT, costOffset);
    // `nearestMean` reads its first point before any search has refreshed it.
    points[costAt] = GRAIN_WEIGHT * leastGrain + costOffset;
    return nearestMean(points, closest, findMinDot)
      .map(({ index, share }) => ({ index: tree.ranks[index]!, share }));
  };
}
