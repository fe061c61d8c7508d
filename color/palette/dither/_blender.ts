// A mixture is slow to find, so only those at the nodes of a grid are found, each when
// it is first needed. Any color is then a blend of the mixtures at its cell's corners.
import { CORNERS, Grid } from "./_grid.ts";
import { inkOf } from "./_ink.ts";
import { MAX_PARTS, mixturesOf } from "./_mixture.ts";

/** The most inks that a blend can have. */
export const MAX_INKS = CORNERS * MAX_PARTS;

/** Shares are stored as whole numbers, of which this stands for 1. */
const FULL = 0xffff;

/** A cell's table has a row for each ink: its rank, and its share at each corner. */
const ROW = 1 + CORNERS;

/** Room for the tables of some 30,000 cells. When it is full, they are made anew. */
const TABLES_LENGTH = 1_000_000;

/** Finds the inks of one color after another. An ink is known by its rank in luminance. */
export class Blender {
  /** By rank, an ink's index in the palette. */
  readonly indices: Uint16Array;
  /** The inks of the last color, from dark to light. */
  readonly ranks: Uint16Array = new Uint16Array(MAX_INKS);
  /** Their shares, which add up to 1. */
  readonly shares: Float64Array = new Float64Array(MAX_INKS);

  private readonly rankByColor: Map<number, number>;
  private readonly mixtureOf: ReturnType<typeof mixturesOf>;
  private readonly grid: Grid;
  /** By cell, whether an ink lies in it. */
  private readonly hasInk: Uint8Array;

  /** By node, the count of its parts, which is 0 until they are found. */
  private readonly nodeCounts: Uint8Array;
  private readonly nodeRanks: Uint16Array;
  private readonly nodeShares: Uint16Array;

  /** By cell, where its table starts, or 0. The place before that holds its length. */
  private readonly tableStarts: Int32Array;
  private readonly tables = new Uint16Array(TABLES_LENGTH);
  private tablesEnd = 0;

  /** `colors` are the palette's, as 0xrrggbb. */
  constructor(colors: number[]) {
    const inks = [...new Set(colors)].map(inkOf).sort((a, b) => a.y - b.y);
    this.rankByColor = new Map(inks.map(({ packed }, rank) => [packed, rank]));
    this.mixtureOf = mixturesOf(inks);
    // A blend draws on inks as far off as its corners, which shows when inks are many.
    this.grid = new Grid(inks.length > 32 ? 5 : 15);
    const { nodeCount, cellCount } = this.grid;
    this.nodeCounts = new Uint8Array(nodeCount);
    this.nodeRanks = new Uint16Array(MAX_PARTS * nodeCount);
    this.nodeShares = new Uint16Array(MAX_PARTS * nodeCount);
    this.tableStarts = new Int32Array(cellCount);
    this.hasInk = new Uint8Array(cellCount);
    this.indices = new Uint16Array(inks.length);
    // Backward, so that the first of equal colors wins.
    for (let i = colors.length - 1; i >= 0; i--) {
      this.indices[this.rankByColor.get(colors[i]!)!] = i;
      this.hasInk[this.grid.locate(colors[i]!)] = 1;
    }
  }

  /** Sets `ranks` and `shares` for 0xrrggbb, and gives the count of its inks. */
  blend(packed: number): number {
    const { ranks, shares, tables, grid } = this;
    const cell = grid.locate(packed);
    const ownRank = this.hasInk[cell]
      ? this.rankByColor.get(packed)
      : undefined;
    if (ownRank !== undefined) {
      // What is already drawn in the palette's colors stays as it is.
      ranks[0] = ownRank;
      shares[0] = 1;
      return 1;
    }

    const start = this.tableStarts[cell] || this.addTable(cell);
    const end = start + tables[start - 1]!;
    const { weights } = grid;
    let count = 0;
    for (let at = start; at < end; at += ROW) {
      const share = weights[0]! * tables[at + 1]! +
        weights[1]! * tables[at + 2]! +
        weights[2]! * tables[at + 3]! + weights[3]! * tables[at + 4]!;
      if (share === 0) continue;
      ranks[count] = tables[at]!;
      shares[count++] = share * (1 / FULL);
    }
    return count;
  }

  /** Gives the start of the new table. */
  private addTable(cell: number): number {
    const { tables, nodeCounts, nodeRanks, nodeShares } = this;
    if (this.tablesEnd + 1 + ROW * MAX_INKS > TABLES_LENGTH) {
      this.tableStarts.fill(0);
      this.tablesEnd = 0;
    }
    const start = this.tablesEnd + 1;
    let end = start;
    const corners = this.grid.cornersOf(cell);
    for (let corner = 0; corner < CORNERS; corner++) {
      const node = corners[corner]!;
      if (nodeCounts[node] === 0) this.solve(node);
      for (let part = 0; part < nodeCounts[node]!; part++) {
        const rank = nodeRanks[MAX_PARTS * node + part]!;
        let row = start;
        while (row < end && tables[row]! < rank) row += ROW;
        if (row === end || tables[row] !== rank) {
          // A new ink, for which the lighter ones make room.
          for (let at = end - 1; at >= row; at--) {
            tables[at + ROW] = tables[at]!;
          }
          for (let at = 0; at < ROW; at++) {
            tables[row + at] = at === 0 ? rank : 0;
          }
          end += ROW;
        }
        tables[row + 1 + corner] = nodeShares[MAX_PARTS * node + part]!;
      }
    }
    tables[start - 1] = end - start;
    this.tablesEnd = end;
    this.tableStarts[cell] = start;
    return start;
  }

  private solve(node: number): void {
    const color = this.grid.colorAt(node);
    for (const { index, share } of this.mixtureOf(color)) {
      const at = MAX_PARTS * node + this.nodeCounts[node]!++;
      this.nodeRanks[at] = index;
      this.nodeShares[at] = Math.round(FULL * share);
    }
  }
}
