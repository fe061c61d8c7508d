// The weighted mean of some points that lies nearest to the origin, by the method of
// P. Wolfe (1976), "Finding the nearest point in a polytope". Points have four
// coordinates, and the origin must lie outside their hull or be one of them.

export const DIMENSIONS = 4;

/** The method ends long before this, unless rounding sends it in a circle. */
const MAX_STEPS = 40;

/** A row is a mean's coordinates, and then the shares that make it. */
const ROW = 2 * DIMENSIONS + 1;
const rows = /* @__PURE__ */ new Float64Array((DIMENSIONS + 1) * ROW);

export interface Part {
  /** The point's place in the list. */
  index: number;
  share: number;
}

/**
 * The point whose dot product with (x, y, z, w) is least and below a limit, or −1. The
 * method searches the points only through this, its linear minimization oracle.
 */
export type FindMinDot = (
  x: number,
  y: number,
  z: number,
  w: number,
  limit: number,
) => number;

/**
 * At most `DIMENSIONS` parts. `points` holds one point's coordinates after another's,
 * though only `start` and the points that `findMinDot` gives need be there.
 */
export function nearestMean(
  points: Float64Array,
  start: number,
  findMinDot: FindMinDot,
): Part[] {
  let parts = [{ index: start, share: 1 }];
  addRow(points, start, 0);
  for (let step = 0; step < MAX_STEPS; step++) {
    const index = betterPoint(points, parts, findMinDot);
    if (index < 0) break;
    addRow(points, index, parts.length);
    const next = bestAmong(points, [...parts, { index, share: 0 }]);
    if (!next || next.length > DIMENSIONS) break;
    parts = next;
  }
  return parts;
}

/** The point that leads from the parts' mean most toward the origin, or −1 if none does. */
function betterPoint(
  points: Float64Array,
  parts: Part[],
  findMinDot: FindMinDot,
): number {
  let x = 0, y = 0, z = 0, w = 0;
  for (const { index, share } of parts) {
    x += share * points[DIMENSIONS * index]!;
    y += share * points[DIMENSIONS * index + 1]!;
    z += share * points[DIMENSIONS * index + 2]!;
    w += share * points[DIMENSIONS * index + 3]!;
  }
  // The margin keeps rounding from passing for progress.
  return findMinDot(x, y, z, w, (x * x + y * y + z * z + w * w) * (1 - 1e-9));
}

/** Moves the shares toward the best ones, which are in `rows`, and drops each part whose share runs out. */
function bestAmong(points: Float64Array, parts: Part[]): Part[] | undefined {
  let reach = 1;
  let spent = -1;
  for (let i = 0; i < parts.length; i++) {
    const { share } = parts[i]!;
    const goal = rows[DIMENSIONS + i]!;
    if (!Number.isFinite(goal)) return;
    if (goal < 0 && share / (share - goal) <= reach) {
      reach = share / (share - goal);
      spent = i;
    }
  }
  const moved: Part[] = [];
  for (let i = 0; i < parts.length; i++) {
    const { index, share } = parts[i]!;
    if (i === spent) continue;
    moved.push({
      index,
      share: share + reach * (rows[DIMENSIONS + i]! - share),
    });
  }
  if (spent < 0) return moved;
  for (let i = 0; i < moved.length; i++) addRow(points, moved[i]!.index, i);
  return bestAmong(points, moved);
}

/**
 * Takes in the point of part `i`, and leaves in the first row the best shares so far that
 * add up to 1, if they may be negative. By Gram and Schmidt, the other rows become ways to
 * move it, at right angles to each other.
 */
function addRow(points: Float64Array, index: number, i: number): void {
  const row = ROW * i;
  for (let j = 0; j < ROW; j++) {
    rows[row + j] = j < DIMENSIONS ? points[DIMENSIONS * index + j]! : 0;
  }
  rows[row + DIMENSIONS + i] = 1;
  if (i === 0) return;
  for (let j = 0; j < ROW; j++) rows[row + j]! -= rows[j]!;
  for (let way = ROW; way < row; way += ROW) removeOverlap(row, way);
  removeOverlap(0, row);
}

/** Both are offsets into `rows`. */
function removeOverlap(row: number, way: number): void {
  let overlap = 0;
  let squared = 0;
  for (let j = 0; j < DIMENSIONS; j++) {
    overlap += rows[row + j]! * rows[way + j]!;
    squared += rows[way + j]! * rows[way + j]!;
  }
  const factor = overlap / squared;
  for (let j = 0; j < ROW; j++) rows[row + j]! -= factor * rows[way + j]!;
}
