import { assertEquals } from "@std/assert";
import { inkOf } from "../../../color/palette/dither/_ink.ts";
import { InkPoints } from "../../../color/palette/dither/_ink_points.ts";
import { seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";

const random = seededRandom("ink points");
const anyColor = () => random.nextInt(0, 0x1000000);

const PALETTES = {
  "one color": [0x336699],
  "65 colors": times(65, anyColor),
  "3,000 colors": times(3000, anyColor),
  "all grays": times(256, (i) => 0x010101 * i),
  // Equal inks fall into different leaves, and tie.
  "five colors, each 200 times": times(1000, (i) => 0x332211 * (i % 5)),
};

/** What the search must give: the first ink of the least dot product, by a linear scan. */
function plainSearch(
  inks,
  color,
  grainWeight,
  costOffset,
  [y, u, v, w, limit],
) {
  const square = (x) => x * x;
  const dots = inks.map((ink) => {
    const grain = square(ink.l - color.l) +
      10 * (square(ink.a - color.a) + square(ink.b - color.b));
    return y * (ink.y - color.y) + u * (ink.u - color.u) +
      v * (ink.v - color.v) +
      w * (grainWeight * grain + costOffset);
  });
  const least = Math.min(...dots);
  return least < limit ? dots.indexOf(least) : -1;
}

describe("the search among inks", () => {
  for (const [name, colors] of Object.entries(PALETTES)) {
    it(`finds what a plain search does, in ${name}`, () => {
      const inks = colors.map(inkOf);
      const points = new InkPoints(inks);
      const component = () =>
        random.nextItem([0, 1e-5, 1e-3, 0.1]) * random.nextFloat(-1, 1);
      for (let i = 0; i < 150; i++) {
        const target = [
          inkOf(anyColor()),
          random.nextItem([1, 0.03]),
          random.nextItem([0, 0.5]),
        ];
        points.setTarget(...target);
        for (const limit of [Infinity, random.nextFloat(0, 0.01), 0]) {
          const query = [
            component(),
            component(),
            component(),
            random.nextItem([0, random.random()]),
            limit,
          ];
          const rank = points.tree.ranks[points.findMinDot(...query)] ?? -1;
          assertEquals(rank, plainSearch(inks, ...target, query));
        }
      }
    });
  }
});
