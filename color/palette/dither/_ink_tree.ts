// A balanced k-d tree of a palette's inks. Each node keeps the bounding box of its inks,
// and splits them at the median of the box's widest axis.
import type { Ink } from "./_ink.ts";

/** An ink is stored as these six numbers. A box is the minimum of each, then the maximum. */
const FIELDS = ["y", "u", "v", "l", "a", "b"] as const;

/** As in a binary heap, node 1 is the root, and the children of n are 2n and 2n + 1. */
export interface InkTree {
  /** The inks in the order of the leaves: their ranks (indices in `inks`), and their fields. */
  ranks: Uint16Array;
  fields: Float64Array;
  /** By node. */
  boxes: Float64Array;
  /** Every node from this one on is a leaf. */
  firstLeaf: number;
  /** Where each leaf's inks start, and after those where the last one's end. */
  starts: Int32Array;
}

export function treeOf(inks: Ink[]): InkTree {
  // Among few inks, a box seldom rules out enough to pay for its test.
  const leafSize = inks.length > 256 ? 16 : 64;
  let firstLeaf = 1;
  while (firstLeaf * leafSize < inks.length) firstLeaf *= 2;
  const starts = new Int32Array(firstLeaf + 1).fill(inks.length);
  const boxes = new Float64Array(2 * firstLeaf * 2 * FIELDS.length);
  const ranks = new Uint16Array(inks.length).map((_, rank) => rank);
  const columns = FIELDS.map((field) =>
    new Float64Array(inks.map((ink) => ink[field]))
  );

  function addNode(node: number, start: number, end: number): void {
    const own = ranks.subarray(start, end);
    const lows = columns.map((column) =>
      own.reduce((low, rank) => Math.min(low, column[rank]!), Infinity)
    );
    const highs = columns.map((column) =>
      own.reduce((high, rank) => Math.max(high, column[rank]!), -Infinity)
    );
    boxes.set([...lows, ...highs], node * 2 * FIELDS.length);
    if (node >= firstLeaf) {
      starts[node - firstLeaf] = start;
      return;
    }
    const widths = highs.map((high, i) => high - lows[i]!);
    const widest = columns[widths.indexOf(Math.max(...widths))]!;
    own.sort((a, b) => widest[a]! - widest[b]!);
    const middle = (start + end) >> 1;
    addNode(2 * node, start, middle);
    addNode(2 * node + 1, middle, end);
  }

  addNode(1, 0, inks.length);
  const fields = new Float64Array(FIELDS.length * inks.length).map((_, at) =>
    columns[at % FIELDS.length]![ranks[Math.floor(at / FIELDS.length)]!]!
  );
  return { ranks, fields, boxes, firstLeaf, starts };
}
