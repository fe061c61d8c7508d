import { assertEquals } from "@std/assert";
import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import {
  ARTIST_PALETTE,
  createMixer,
  mixColors,
  seededRandom,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb, MODELS, sampleColors } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const color = fc.oneof(
  anyRgb,
  fc.constantFrom("black", "white", "red", "#f00", ...sampleColors(9)),
);
const weight = fc.oneof(
  fc.nat(3),
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
);
const parts = fc.array(fc.tuple(color, weight), { minLength: 1, maxLength: 8 })
  .filter((list) => list.some(([, weight]) => weight > 0));

/** A mixer that has mixed enough to have taken up the kernel, if it can. */
function busyMixer(colors, model) {
  const mix = createMixer(colors, { model });
  times(5000, () => mix());
  return mix;
}

describe("createMixer", () => {
  for (const model of MODELS) {
    it(`mixes as mixColors does in "${model}", from its first mix to its last`, () => {
      busyMixer(["red"], model);
      holds(
        fc.property(parts, (list) => {
          const colors = list.map(([color]) => color);
          const weights = list.map(([, weight]) => weight);
          const mix = createMixer(colors, { model });
          const expected = mixColors(colors, { weights, model });
          // A mixer's first mix is always a plain one.
          assertEquals(mix(weights), expected);
          assertEquals(mix(Float64Array.from(weights)), expected);
          assertEquals(mix(), mixColors(colors, { model }));
        }),
        500,
      );
    });
  }

  it("keeps mixers apart that take turns, with up to 128 colors and past it", () => {
    const random = seededRandom("turns");
    const lists = [2, 128, 129, 600].map(sampleColors);
    const mixers = lists.map((colors) => busyMixer(colors, "pigment"));
    for (let turn = 0; turn < 200; turn++) {
      const colors = lists[turn % 4];
      const weights = colors.map(() => random.random() ** 40);
      assertEquals(
        mixers[turn % 4](weights),
        mixColors(colors, { weights, model: "pigment" }),
      );
    }
  });

  it("keeps the colors as they were given, and works inside Vue's reactive", () => {
    const colors = reactive([{ r: 0, g: 0, b: 0 }, { r: 200, g: 0, b: 0 }]);
    const brush = reactive({ mix: createMixer(colors), weights: [1, 3] });
    colors[1].r = 0;
    colors.pop();
    assertEquals(brush.mix(brush.weights), { r: 150, g: 0, b: 0 });
  });

  it("takes a palette's colors", () => {
    const { colors } = ARTIST_PALETTE;
    assertEquals(
      createMixer(colors)(),
      mixColors(colors.map(({ value }) => value)),
    );
  });

  it("refuses bad colors and options at once", () =>
    assertRefusals([
      [() => createMixer([]), RangeError, "colors is []"],
      [() => createMixer(["nope"]), SyntaxError, '"nope"'],
      [() => createMixer(["red"], { model: "cmyk" }), RangeError, '"cmyk"'],
      [() => createMixer(["red"], { mode: "paint" }), TypeError, '"model"'],
    ]));

  it("refuses bad weights, with the kernel and without", () => {
    for (const model of ["rgb", "paint"]) {
      const mix = busyMixer(["red", "blue"], model);
      assertRefusals([
        [() => mix([1]), RangeError, "length of weights is 1"],
        [() => mix([2, -1]), RangeError, "index 1 is -1"],
        [() => mix([1, NaN]), RangeError, "index 1 is NaN"],
        [() => mix([1, Infinity]), RangeError, "index 1 is Infinity"],
        [() => mix([1, "2"]), TypeError, 'index 1 is "2"'],
        [() => mix([0, 0]), RangeError, "sum of the weights"],
        [() => mix(0.5), TypeError, "weights is 0.5"],
        [() => mix(null), TypeError, "weights is null"],
      ]);
    }
  });
});
