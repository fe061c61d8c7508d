import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { describeMiss } from "../rules/aid.ts";
import {
  CMY_PALETTE,
  mixColors,
  PAINT_PALETTE,
  parseColor,
  RGB_PALETTE,
} from "../../mod.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { holds } from "../../_test/support/holds.ts";

/** The pairs of the painter's wheel, of light, and of the eye's opponent channels. */
const OPPOSITES = [
  ["red", "green"],
  ["red", "cyan"],
  ["pink", "green"],
  ["pink", "cyan"],
  ["purple", "green"],
  ["purple", "yellow"],
  ["blue", "yellow"],
  ["blue", "orange"],
  ["cyan", "orange"],
];

const anyChannel = fc.integer({ min: 0, max: 255 });
const anyPalette = fc.oneof(
  fc.constantFrom(RGB_PALETTE, CMY_PALETTE, PAINT_PALETTE)
    .map(({ colors }) => colors.map(({ value }) => value)),
  fc.array(fc.record({ r: anyChannel, g: anyChannel, b: anyChannel }), {
    minLength: 2,
    maxLength: 12,
  }),
);
const anyModel = fc.constantFrom(
  "rgb",
  "linear",
  "lab",
  "oklab",
  "paint",
  "pigment",
);
const anyDrops = (maxLength) =>
  fc.array(fc.nat(59), { minLength: 1, maxLength });

describe("the aid", () => {
  it("describes a miss in words that fit both colors", () => {
    for (
      const [target, mix, words] of [
        ["#444", "#888", "too light"],
        ["#888", "#444", "too dark"],
        ["#777", "#57b", "too blue"],
        ["#398a3e", "#777", "not green enough"],
        ["#0a0", "#464", "too dark, not green enough"],
        ["#3a3", "#892", "not green enough, too orange"],
        // Far apart, where a hue between the two would be the name of neither.
        ["blue", "yellow", "too light, not blue enough"],
        ["blue", "red", "not blue enough, too red"],
        // Opposites, of which one is enough.
        ["#2a2", "red", "too red"],
      ]
    ) assertEquals(describeMiss(parseColor(target), parseColor(mix)), words);
  });

  it("calls a mix that is both redder and greener too yellow", () => {
    const mixWithYellow = (count) =>
      mixColors([
        "cyan",
        "cyan",
        "white",
        "white",
        "white",
        ...Array(count).fill("yellow"),
      ]);
    assertEquals(
      describeMiss(mixWithYellow(6), mixWithYellow(7)),
      "too yellow",
    );
  });

  it("never names two opposite hues, near the target or far from it", () =>
    holds(
      fc.property(
        anyPalette,
        anyModel,
        anyDrops(11),
        anyDrops(3),
        fc.boolean(),
        (palette, model, answer, others, isNear) => {
          const mix = (drops) =>
            mixColors(drops.map((drop) => palette[drop % palette.length]), {
              model,
            });
          const words = describeMiss(
            mix(answer),
            mix(isNear ? [...answer, ...others] : others),
          );
          for (const pair of OPPOSITES) {
            assert(!pair.every((hue) => words.includes(hue)), words);
          }
        },
      ),
      5000,
    ));
});
