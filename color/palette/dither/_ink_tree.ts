// A palette's inks, halved again and again, with a box around each half.
import type { Ink } from "./_ink.ts";

/** An ink is stored as these six numbers. A box is the least of each, then the most. */
const FIELDS = ["y", "u", "v", "l", "a", "b"] as const;

/** Box 1 holds all inks, and the halves of box n are 2n and 2n + 1. */
export interface InkTree {
  /** The inks in the order of the leaves: their ranks, and their fields. */
  ranks: Uint16Array;
  fields: Float64Array;
  boxes: Float64Array;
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
  const ranks = Uint16Array.from(inks.keys());
  const columns = FIELDS.map((field) =>
    new Float64Array(inks.map((ink) => ink[field]))
  );

  function addBox(box: number, start: number, end: number): void {
    const own = ranks.subarray(start, end);
    const lows = columns.map((column) =>
      own.reduce((low, rank) => Math.min(low, column[rank]!), Infinity)
    );
    const highs = columns.map((column) =>
      own.reduce((high, rank) => Math.max(high, column[rank]!), -Infinity)
    );
    boxes.set([...lows, ...highs], box * 2 * FIELDS.length);
    if (box >= firstLeaf) {
      starts[box - firstLeaf] = start;
      return;
    }
    const widths = highs.map((high, i) => high - lows[i]!);
    const widest = columns[widths.indexOf(Math.max(...widths))]!;
    own.sort((a, b) => widest[a]! - widest[b]!);
    const middle = (start + end) >> 1;
    addBox(2 * box, start, middle);
    addBox(2 * box + 1, middle, end);
  }

  addBox(1, 0, inks.length);
  const fields = new Float64Array(FIELDS.length * inks.length).map((_, at) =>
    columns[at % FIELDS.length]![ranks[Math.floor(at / FIELDS.length)]!]!
  );
  return { ranks, fields, boxes, firstLeaf, starts };
}
