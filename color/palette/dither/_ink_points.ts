// The inks as points around one color, and a search for the lowest along a direction.
//
// The search passes over every box whose floor is too high. A floor is worked out as a
// point's height is, from the box's nearest or lowest sides. Rounding keeps the order of
// numbers, so no point is under its floor, and the answer is that of a plain search.
import type { Ink } from "./_ink.ts";
import { type InkTree, treeOf } from "./_ink_tree.ts";

/** Colored specks in a gray are more of a fault than lighter and darker ones. */
const SPECK_WEIGHT = 10;

// The lengths of a point, and of an ink and a box in the tree.
const POINT = 4;
const INK = 6;
const BOX = 12;

/** A box waits at each depth of the tree, which has up to 65,536 inks. */
const MAX_WAITING = 16;

export class InkPoints {
  readonly tree: InkTree;
  /** By an ink's place in the tree. Only the leaves that a search reached are current. */
  readonly points: Float64Array;

  private color!: Ink;
  private grainWeight = 1;
  private lift = 0;
  /** By box, the least fourth coordinate that a point in it can have. */
  private readonly bottoms: Float64Array;
  /** By box, the last view for which its points, or its halves' bottoms, were found. */
  private readonly views: Int32Array;
  private view = 0;
  private readonly waiting = new Int32Array(MAX_WAITING);
  private readonly floors = new Float64Array(MAX_WAITING);

  constructor(inks: Ink[]) {
    this.tree = treeOf(inks);
    this.points = new Float64Array(POINT * inks.length);
    this.bottoms = new Float64Array(2 * this.tree.firstLeaf);
    this.views = new Int32Array(2 * this.tree.firstLeaf);
  }

  /** Makes each point its ink's light less the color's, and then its weighted, lifted grain. */
  viewFrom(color: Ink, grainWeight: number, lift: number): void {
    this.color = color;
    this.grainWeight = grainWeight;
    this.lift = lift;
    this.view++;
  }

  /**
   * The place of the point whose dot product with (y, u, v, w) is least, or −1 if none
   * is below `limit`. Among equals it is the lowest rank. `w` must not be negative.
   */
  lowest(y: number, u: number, v: number, w: number, limit: number): number {
    const { points, bottoms, views, waiting, floors } = this;
    const { boxes, firstLeaf, starts, ranks } = this.tree;
    const { y: ownY, u: ownU, v: ownV } = this.color;
    const sideOfY = y < 0 ? INK : 0;
    const sideOfU = u < 0 ? INK + 1 : 1;
    const sideOfV = v < 0 ? INK + 2 : 2;
    let found = -1;
    let foundRank = -1;
    waiting[0] = 1;
    floors[0] = -Infinity;
    for (let top = 0; top >= 0; top--) {
      if (floors[top]! > limit) continue;
      const box = waiting[top]!;
      if (views[box] !== this.view) this.open(box);

      if (box >= firstLeaf) {
        const end = starts[box - firstLeaf + 1]!;
        for (let i = starts[box - firstLeaf]!; i < end; i++) {
          const at = POINT * i;
          const height = y * points[at]! + u * points[at + 1]! +
            v * points[at + 2]! + w * points[at + 3]!;
          if (height < limit || height === limit && ranks[i]! < foundRank) {
            limit = height;
            found = i;
            foundRank = ranks[i]!;
          }
        }
        continue;
      }

      for (let half = 0; half < 2; half++) {
        const at = BOX * (2 * box + half);
        floors[top + half] = y * (boxes[at + sideOfY]! - ownY) +
          u * (boxes[at + sideOfU]! - ownU) +
          v * (boxes[at + sideOfV]! - ownV) + w * bottoms[2 * box + half]!;
      }
      this.orderHalves(box, top);
      top += 2;
    }
    return found;
  }

  /** Puts the lower of a box's halves on top of the waiting ones, to come first. */
  private orderHalves(box: number, at: number): void {
    const { waiting, floors } = this;
    const first = floors[at]!;
    const second = floors[at + 1]!;
    const swaps = +(first < second);
    floors[at + swaps] = first;
    floors[at + 1 - swaps] = second;
    waiting[at + swaps] = 2 * box;
    waiting[at + 1 - swaps] = 2 * box + 1;
  }

  /** Finds the points of a leaf, or the bottoms of any other box's halves. */
  private open(box: number): void {
    const { points, bottoms, grainWeight, lift } = this;
    const { boxes, fields, firstLeaf, starts } = this.tree;
    const { y, u, v, l, a, b } = this.color;
    this.views[box] = this.view;
    if (box < firstLeaf) {
      for (let half = 2 * box; half < 2 * box + 2; half++) {
        const at = BOX * half;
        const grain = grainOf(
          gap(l, boxes, at + 3),
          gap(a, boxes, at + 4),
          gap(b, boxes, at + 5),
        );
        bottoms[half] = grainWeight * grain + lift;
      }
      return;
    }
    const end = starts[box - firstLeaf + 1]!;
    for (let i = starts[box - firstLeaf]!; i < end; i++) {
      const at = INK * i;
      const grain = grainOf(
        fields[at + 3]! - l,
        fields[at + 4]! - a,
        fields[at + 5]! - b,
      );
      points[POINT * i] = fields[at]! - y;
      points[POINT * i + 1] = fields[at + 1]! - u;
      points[POINT * i + 2] = fields[at + 2]! - v;
      points[POINT * i + 3] = grainWeight * grain + lift;
    }
  }
}

/** How unlike a color an ink looks, from their differences in Oklab. */
function grainOf(l: number, a: number, b: number): number {
  return l * l + SPECK_WEIGHT * (a * a + b * b);
}

/** How far a value is outside a box, in the field whose least is at `at`. */
function gap(value: number, boxes: Float64Array, at: number): number {
  const below = boxes[at]! - value;
  const above = value - boxes[at + INK]!;
  // Each counts if it is positive. Arithmetic spares a branch that is hard to guess.
  return (below + Math.abs(below) + (above + Math.abs(above))) / 2;
}
