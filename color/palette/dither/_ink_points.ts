// The inks as points in four dimensions, and a branch-and-bound search of their k-d tree
// for the point whose dot product with a direction is least.
//
// The points depend on a target color. An ink's first three coordinates are its light
// (y, u, v) less the target's. The fourth is its cost: its grain, which is a squared
// distance from the target in Oklab (l, a, b), times a weight and plus an offset. The
// tree is over those six fields of the inks, so one tree serves every target, and points
// are worked out only in the leaves that a search reaches.
//
// The search is depth first, and prunes a node whose lower bound is above the best dot
// product so far. The bound takes each of the four terms at its least within the node's
// box. A term of light is linear, so it is least on the face that the direction's sign
// picks. The cost has no negative factor, so it is least at the box's nearest point to
// the target in Oklab, as in a search for the nearest neighbor.
//
// The bound also holds in floating point, with no margin. It is made by the same
// operations as a dot product, in the same order, and rounding is monotonic. So the
// answer is exactly that of a linear scan.
import type { Ink } from "./_ink.ts";
import { type InkTree, treeOf } from "./_ink_tree.ts";

/** Colored specks in a gray are more of a fault than lighter and darker ones. */
const SPECK_WEIGHT = 10;

// The lengths of a point, and of an ink and a box in the tree.
const POINT = 4;
const INK = 6;
const BOX = 12;

/** The stack holds a node for each level of the tree, which has up to 65,536 inks. */
const STACK_SIZE = 16;

export class InkPoints {
  readonly tree: InkTree;
  /** By an ink's place in the tree. Only the leaves that a search reached are current. */
  readonly points: Float64Array;

  private target!: Ink;
  private grainWeight = 1;
  private costOffset = 0;
  /** By node, a lower bound on the costs of its points. */
  private readonly minCosts: Float64Array;
  /** By node, the generation in which it was last refreshed. */
  private readonly refreshedIn: Int32Array;
  /** It goes up with each target, which makes every node stale at once. */
  private generation = 0;
  /** The nodes still to visit, and the lower bound of each. */
  private readonly stack = new Int32Array(STACK_SIZE);
  private readonly bounds = new Float64Array(STACK_SIZE);

  constructor(inks: Ink[]) {
    this.tree = treeOf(inks);
    this.points = new Float64Array(POINT * inks.length);
    this.minCosts = new Float64Array(2 * this.tree.firstLeaf);
    this.refreshedIn = new Int32Array(2 * this.tree.firstLeaf);
  }

  /** Defines the points for the searches that follow. `grainWeight` must not be negative. */
  setTarget(target: Ink, grainWeight: number, costOffset: number): void {
    this.target = target;
    this.grainWeight = grainWeight;
    this.costOffset = costOffset;
    this.generation++;
  }

  /**
   * The place of the point whose dot product with (y, u, v, w) is least, or −1 if none
   * is below `limit`. Among equals it is the lowest rank. `w` must not be negative.
   */
  findMinDot(
    y: number,
    u: number,
    v: number,
    w: number,
    limit: number,
  ): number {
    const { points, minCosts, refreshedIn, stack, bounds } = this;
    const { boxes, firstLeaf, starts, ranks } = this.tree;
    const { y: targetY, u: targetU, v: targetV } = this.target;
    const faceOfY = y < 0 ? INK : 0;
    const faceOfU = u < 0 ? INK + 1 : 1;
    const faceOfV = v < 0 ? INK + 2 : 2;
    let found = -1;
    let foundRank = -1;
    stack[0] = 1;
    bounds[0] = -Infinity;
    for (let top = 0; top >= 0; top--) {
      // A node whose bound equals the limit may hold a tie of a lower rank.
      if (bounds[top]! > limit) continue;
      const node = stack[top]!;
      if (refreshedIn[node] !== this.generation) this.refresh(node);

      if (node >= firstLeaf) {
        const end = starts[node - firstLeaf + 1]!;
        for (let i = starts[node - firstLeaf]!; i < end; i++) {
          const at = POINT * i;
          const dot = y * points[at]! + u * points[at + 1]! +
            v * points[at + 2]! + w * points[at + 3]!;
          if (dot < limit || dot === limit && ranks[i]! < foundRank) {
            limit = dot;
            found = i;
            foundRank = ranks[i]!;
          }
        }
        continue;
      }

      for (let side = 0; side < 2; side++) {
        const at = BOX * (2 * node + side);
        bounds[top + side] = y * (boxes[at + faceOfY]! - targetY) +
          u * (boxes[at + faceOfU]! - targetU) +
          v * (boxes[at + faceOfV]! - targetV) + w * minCosts[2 * node + side]!;
      }
      this.pushChildren(node, top);
      top += 2;
    }
    return found;
  }

  /** Their bounds are in place from `at`. The child with the lower one goes on top. */
  private pushChildren(node: number, at: number): void {
    const { stack, bounds } = this;
    const first = bounds[at]!;
    const second = bounds[at + 1]!;
    const swaps = +(first < second);
    bounds[at + swaps] = first;
    bounds[at + 1 - swaps] = second;
    stack[at + swaps] = 2 * node;
    stack[at + 1 - swaps] = 2 * node + 1;
  }

  /** Works out a leaf's points, or the `minCosts` of an inner node's children. */
  private refresh(node: number): void {
    const { points, minCosts, grainWeight, costOffset } = this;
    const { boxes, fields, firstLeaf, starts } = this.tree;
    const { y, u, v, l, a, b } = this.target;
    this.refreshedIn[node] = this.generation;
    if (node < firstLeaf) {
      for (let child = 2 * node; child < 2 * node + 2; child++) {
        const at = BOX * child;
        const grain = grainOf(
          distanceToBox(l, boxes, at + 3),
          distanceToBox(a, boxes, at + 4),
          distanceToBox(b, boxes, at + 5),
        );
        minCosts[child] = grainWeight * grain + costOffset;
      }
      return;
    }
    const end = starts[node - firstLeaf + 1]!;
    for (let i = starts[node - firstLeaf]!; i < end; i++) {
      const at = INK * i;
      const grain = grainOf(
        fields[at + 3]! - l,
        fields[at + 4]! - a,
        fields[at + 5]! - b,
      );
      points[POINT * i] = fields[at]! - y;
      points[POINT * i + 1] = fields[at + 1]! - u;
      points[POINT * i + 2] = fields[at + 2]! - v;
      points[POINT * i + 3] = grainWeight * grain + costOffset;
    }
  }
}

/** How unlike the target an ink looks, from their differences in Oklab. */
function grainOf(l: number, a: number, b: number): number {
  return l * l + SPECK_WEIGHT * (a * a + b * b);
}

/** How far a value is outside a box, along the axis whose minimum is at `at`. */
function distanceToBox(value: number, boxes: Float64Array, at: number): number {
  const below = boxes[at]! - value;
  const above = value - boxes[at + INK]!;
  // This is exactly max(below, above, 0), without a branch that is hard to guess.
  return (below + Math.abs(below) + (above + Math.abs(above))) / 2;
}
