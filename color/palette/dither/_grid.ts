// A grid over sRGB, whose cubes are each cut into six cells of four corners. A color's
// light is a weighted mean of the light at its cell's corners.
//
// The corners lie on a way from the cube's darkest node to its lightest, which takes the
// channels in order of how far into the cube the color lies. So a gray is a mean of grays.
import { toLinear } from "../../space/_channel.ts";

export const CORNERS = 4;

const CELLS_PER_CUBE = 6;

export class Grid {
  readonly nodeCount: number;
  readonly cellCount: number;
  /** For the last color located, how much each corner counts. */
  readonly weights: Float64Array = new Float64Array(CORNERS);

  private readonly spacing: number;
  /** The count of nodes along one channel. */
  private readonly side: number;
  /** For each value of a channel, the node below it. */
  private readonly nodesBelow: Uint8Array;
  /** For each value, how far its light is from that node's to the next one's. */
  private readonly fractions: Float64Array;

  /** `spacing` is the distance between nodes in each channel. It divides 255. */
  constructor(spacing: number) {
    const side = 255 / spacing + 1;
    this.spacing = spacing;
    this.side = side;
    this.nodeCount = side * side * side;
    this.cellCount = CELLS_PER_CUBE * this.nodeCount;
    this.nodesBelow = new Uint8Array(256).map((_, value) =>
      Math.min(Math.floor(value / spacing), side - 2)
    );
    this.fractions = new Float64Array(256).map((_, value) => {
      const node = this.nodesBelow[value]!;
      const below = toLinear(spacing * node);
      return (toLinear(value) - below) /
        (toLinear(spacing * (node + 1)) - below);
    });
  }

  /** A node's 0xrrggbb. */
  colorAt(node: number): number {
    const { side, spacing } = this;
    const red = Math.floor(node / (side * side));
    const green = Math.floor(node / side) % side;
    return spacing * (red << 16 | green << 8 | node % side);
  }

  /** Gives the cell of 0xrrggbb, and sets `weights`. */
  locate(packed: number): number {
    const { side, nodesBelow, fractions, weights } = this;
    const red = packed >> 16;
    const green = (packed >> 8) & 255;
    const blue = packed & 255;
    const r = fractions[red]!;
    const g = fractions[green]!;
    const b = fractions[blue]!;
    // How many channels come before each one. Counting is quicker than branching.
    const redTurn = +(g > r) + +(b > r);
    const greenTurn = +(r >= g) + +(b > g);
    const blueTurn = 3 - redTurn - greenTurn;

    weights[0] = 1;
    weights[redTurn + 1] = r;
    weights[greenTurn + 1] = g;
    weights[blueTurn + 1] = b;
    for (let i = 1; i < CORNERS; i++) weights[i - 1]! -= weights[i]!;
    const darkest = (nodesBelow[red]! * side + nodesBelow[green]!) * side +
      nodesBelow[blue]!;
    return CELLS_PER_CUBE * darkest + 2 * redTurn + +(b > g);
  }

  /** A cell's nodes, in the order of `weights`. */
  cornersOf(cell: number): number[] {
    const { side } = this;
    const steps = cell % 2 === 0 ? [side, 1] : [1, side];
    const redTurn = (cell % CELLS_PER_CUBE) >> 1;
    steps.splice(redTurn, 0, side * side);
    let node = Math.floor(cell / CELLS_PER_CUBE);
    return [node, ...steps.map((step) => node += step)];
  }
}
