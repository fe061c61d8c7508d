import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import {
  closestColor,
  mapToPalette,
  PAINT_PALETTE,
  rgbToLab,
  seededRandom,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { METHODS, sampleColors } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";

/** Enough pixels for several batches, and for the kernel to be compiled. */
const LARGE = 5000;

function pixelsOf(colors) {
  return Uint8Array.from(colors.flatMap(({ r, g, b }) => [r, g, b, 255]));
}

function assertAsClosestColor(pixels, colors, options) {
  assertEquals(
    [...mapToPalette(pixels, colors, options)],
    times(pixels.length / 4, (i) => {
      const [r, g, b] = pixels.subarray(4 * i);
      return closestColor({ r, g, b }, colors, options).index;
    }),
  );
}

const gray = (v) => ({ r: v, g: v, b: v });
const grays = times(256, gray);
const noise = (count) => seededRandom("noise").bytes(4 * count);

describe("mapToPalette", () => {
  const random = seededRandom("palettes");
  const palettes = [
    sampleColors(16),
    sampleColors(200),
    ["navy"],
    ["#00f", "#20d", "#04c", "#60f", "#008", "#aaf", "#ff0"],
    times(8, (i) => gray(36 * i)),
    times(
      12,
      () => ({
        l: random.nextFloat(-60, 180),
        a: random.nextFloat(-300, 300),
        b: random.nextFloat(-300, 300),
      }),
    ),
    [{ l: 1e20, a: 0, b: 0 }, { l: 50, a: -1e20, b: 1e20 }, "red", "teal"],
  ];

  for (const method of METHODS) {
    it(`gives closestColor's index under ${method}`, () => {
      assertAsClosestColor(noise(LARGE), palettes[0], { method });
      for (const colors of palettes) {
        assertAsClosestColor(noise(400), colors, { method });
        assertAsClosestColor(pixelsOf(grays), colors, { method });
      }
    });

    it(`gives a tie to the first under ${method}, wherever the search starts`, () => {
      const twice = [...sampleColors(9), ...sampleColors(9).reverse()];
      assert(mapToPalette(noise(LARGE), twice, { method }).every((i) => i < 9));
      // For a gray, these mirror images are equally far in the CIELAB methods.
      const mirrored = [20, 70].flatMap((
        l,
      ) => [{ l, a: 9, b: 4 }, { l, a: -9, b: -4 }]);
      // The first of these is the lighter, and its distance from black underflows.
      const blacks = [{ l: 1e-200, a: 0, b: 0 }, "black"];
      for (const colors of [mirrored, mirrored.toReversed(), blacks]) {
        assertAsClosestColor(pixelsOf([...grays, ...grays]), colors, {
          method,
        });
      }
    });
  }

  it("gives a tie between a darker and a lighter color to the first", () => {
    const { l } = rgbToLab(gray(128));
    const colors = [l + 4, l - 4].map((l) => ({ l, a: 0, b: 0 }));
    for (const order of [colors, colors.toReversed()]) {
      assertEquals([
        ...mapToPalette(pixelsOf([gray(128)]), order, { method: "cie76" }),
      ], [0]);
    }
  });

  it("tells neighboring and repeated colors apart, up to both ends of the cube", () => {
    const colors = times(
      100,
      (i) => [{ r: 0, g: 0, b: i }, { r: 255, g: 255, b: 255 - i }],
    ).flat();
    const picks = times(LARGE, () => random.nextInt(0, colors.length));
    assertEquals([
      ...mapToPalette(pixelsOf(picks.map((i) => colors[i])), colors),
    ], picks);
  });

  it("gives clear pixels their closest colors when it dithers the rest", () => {
    const pixels = noise(LARGE).map((byte, i) => i % 4 < 3 ? byte : byte & 128);
    const plain = mapToPalette(pixels, palettes[1]);
    const options = { dither: "ordered", width: 50 };
    mapToPalette(pixels, palettes[1], options).forEach((index, i) => {
      if (pixels[4 * i + 3] === 0) assertEquals(index, plain[i]);
    });
  });

  it("takes a palette's colors", () => {
    const { colors } = PAINT_PALETTE;
    const pixels = pixelsOf(colors.map(({ value }) => value));
    assertEquals([...mapToPalette(pixels, colors)], [0, 1, 2, 3, 4]);
  });

  it("matches a transparent pixel by its color, and leaves the pixels as they are", () => {
    const pixels = Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 128, 255, 0, 0, 255);
    const before = pixels.slice();
    assertEquals([...mapToPalette(pixels, ["black", "white", "red"])], [
      2,
      2,
      2,
    ]);
    assertEquals(pixels, before);
  });

  for (const dither of [false, "floyd-steinberg", "ordered"]) {
    const map = (pixels, colors, transparentIndex) =>
      mapToPalette(pixels, colors, { dither, width: 1, transparentIndex });

    it(`gives a clear pixel, and no other, transparentIndex, with dither ${dither}`, () => {
      const pixels = Uint8Array.of(
        0,
        0,
        0,
        0,
        0,
        0,
        0,
        255,
        0,
        0,
        0,
        1,
        255,
        0,
        0,
        255,
      );
      for (const none of [undefined, null, -1]) {
        assertEquals([...map(pixels, ["black", "red"], none)], [0, 0, 0, 1]);
      }
      assertEquals([...map(pixels, ["black", "red"], 2)], [2, 0, 0, 1]);
      assertEquals([...map(pixels, ["black", "black", "red"], 0)], [
        0,
        1,
        1,
        2,
      ]);
      assertEquals([...map(pixels, ["red", "transparent", "black"], 1)], [
        1,
        2,
        2,
        0,
      ]);
      assertEquals(
        map(pixels, ["black", "red"], 255),
        Uint8Array.of(255, 0, 0, 1),
      );
      assertEquals(
        map(pixels, ["black", "red"], 256),
        Uint16Array.of(256, 0, 0, 1),
      );
    });
  }

  it("refuses a transparentIndex that is no index, or leaves no color", () =>
    assertRefusals(
      [
        [-2, RangeError, "transparentIndex is -2"],
        [65_536, RangeError, "from 0 to 65535"],
        [0.5, RangeError, "transparentIndex is 0.5"],
        [0, RangeError, "leaves a color"],
      ].map(([transparentIndex, ...error]) => [
        () => mapToPalette(noise(1), ["red"], { transparentIndex }),
        ...error,
      ]),
    ));

  it("takes a canvas's bytes, an unaligned Buffer, another realm's, and none", () => {
    const bytes = noise(LARGE);
    const expected = mapToPalette(bytes, palettes[0]);
    for (
      const pixels of [
        Uint8ClampedArray.from(bytes),
        Buffer.from([0, ...bytes]).subarray(1),
        runInNewContext("Uint8ClampedArray.from(bytes)", { bytes }),
      ]
    ) assertEquals(mapToPalette(pixels, palettes[0]), expected);
    assertEquals(mapToPalette(new Uint8Array(0), ["red"]), new Uint8Array(0));
  });

  it("has indices as wide as the palette needs, up to 65,536 colors", () => {
    for (
      const [count, Indices] of [[256, Uint8Array], [257, Uint16Array], [
        65_536,
        Uint16Array,
      ]]
    ) {
      const colors = [...times(count - 1, () => gray(0)), gray(255)];
      assertEquals(
        mapToPalette(pixelsOf([gray(255), gray(0)]), colors),
        Indices.of(count - 1, 0),
      );
      assertEquals(
        mapToPalette(new Uint8Array(4 * LARGE).fill(255), colors).at(-1),
        count - 1,
      );
    }
  });

  it("refuses bad pixels, colors and options, even for an empty image", () => {
    const none = new Uint8Array(0);
    assertRefusals([
      [() => mapToPalette([0, 0, 0, 255], ["red"]), TypeError, "Uint8Array"],
      [
        () => mapToPalette(new Uint8Array(3), ["red"]),
        RangeError,
        "multiple of 4",
      ],
      [() => mapToPalette(none, []), RangeError, "colors is []"],
      [
        () => mapToPalette(none, times(65_537, () => "red")),
        RangeError,
        "at most 65536",
      ],
      [() => mapToPalette(none, ["red", "rde"]), SyntaxError, "rde"],
      [
        () => mapToPalette(none, ["red"], { method: "76" }),
        RangeError,
        "cie76",
      ],
      [
        () => mapToPalette(none, ["red"], { Method: "cmc" }),
        TypeError,
        '"method"',
      ],
    ]);
  });
});
