import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { wcagLuminance } from "culori";
import fc from "fast-check";
import {
  BLACK_AND_WHITE,
  blockError,
  CORNERS,
  gradients,
  GREENS,
  landscape,
  paint,
  PICO_8,
  toPixels,
} from "../../../_tools/shared/dithering.ts";
import { nearestMean } from "../../../color/palette/dither/_nearest_mean.ts";
import {
  deltaE,
  mapToPalette,
  seededRandom,
  toHex,
  toRgb,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { Blender } from "../../../color/palette/dither/_blender.ts";

const SIDE = 64;

const flat = ({ r, g, b }) => paint(SIDE, SIDE, () => [r, g, b]);
const mean = (values) =>
  values.reduce((sum, value) => sum + value) / values.length;
const luminanceOf = (color) => wcagLuminance(toHex(color));
const anyColor = fc.record({ r: fc.nat(255), g: fc.nat(255), b: fc.nat(255) });

for (const dither of ["floyd-steinberg", "ordered"]) {
  const map = (pixels, colors, width = SIDE) =>
    mapToPalette(pixels, colors, { dither, width });

  describe(`dithering by ${dither}`, () => {
    it("shows gradients in the cube's corners within ΔE 2.5, from afar", () => {
      for (const [name, pixels] of Object.entries(gradients())) {
        const error = blockError(
          pixels,
          toPixels(map(pixels, CORNERS, 256), CORNERS),
          256,
        );
        assert(error < 2.5, `${name}: ${error}`);
      }
    });

    it("keeps any color's luminance in black and white", () =>
      holds(
        fc.property(anyColor, (color) =>
          assertAlmostEquals(
            mean(map(flat(color), BLACK_AND_WHITE)),
            luminanceOf(color),
            // Near white, a miss of up to 0.014 is chosen over specks of black. A pattern
            // of 64 pixels adds up to 1/128.
            luminanceOf(color) > 0.75 ? 0.022 : 0.012,
          )),
        40,
      ));

    it("mixes a gray from grays, where the palette has them", () => {
      const gray = paint(256, 16, (x) => times(3, () => 255 * x));
      assertEquals(new Set(map(gray, CORNERS, 256)), new Set([0, 7]));
    });

    it("gives a color beyond the palette its nearest end, with no specks", () => {
      assertEquals(new Set(map(flat(toRgb("white")), GREENS)), new Set([3]));
      assertEquals(new Set(map(flat(toRgb("black")), GREENS)), new Set([0]));
    });

    it("smears nothing from a color out of reach over its edge", () => {
      for (const colors of [PICO_8, GREENS]) {
        const alone = map(flat({ r: 20, g: 70, b: 30 }), colors);
        for (const top of [[255, 255, 255], [0, 0, 255], [255, 0, 0]]) {
          const pixels = paint(
            SIDE,
            SIDE,
            (_, y) => y < 0.5 ? top : [20, 70, 30],
          );
          const below = map(pixels, colors).subarray(SIDE * 32, SIDE * 40);
          assert(below.every((index) => alone.includes(index)));
          const [actual, expected] = [below, alone].map((indices) =>
            mean(Array.from(indices, (index) => luminanceOf(colors[index])))
          );
          assertAlmostEquals(actual, expected, 0.01);
        }
      }
    });

    it("adds little grain where the palette was made for the picture", () => {
      const pixels = landscape(128, 96);
      const colorAt = (i) => ({
        r: pixels[4 * i],
        g: pixels[4 * i + 1],
        b: pixels[4 * i + 2],
      });
      const colors = times(200, (i) => colorAt(61 * i));
      const [dithered, closest] = [
        map(pixels, colors, 128),
        mapToPalette(pixels, colors),
      ]
        .map((indices) =>
          mean(
            Array.from(
              indices,
              (index, i) => deltaE(colorAt(i), colors[index]),
            ),
          )
        );
      assert(dithered < 2 * closest, `${dithered} and ${closest}`);
    });

    it("leaves the palette's own colors as they are, and takes the first of equals", () =>
      holds(
        fc.property(
          fc.array(anyColor, { minLength: 1, maxLength: 40 }),
          (some) => {
            const colors = [...some, ...some];
            const hexes = colors.map((color) => toHex(color));
            // Every other pixel is one to be mixed, whose error reaches its neighbors.
            const pixels = Uint8Array.from(
              colors.flatMap(({ r, g, b }) => [r, g, b, 255, 99, 150, 7, 255]),
            );
            assertEquals(
              [...map(pixels, colors, 2)].filter((_, i) => i % 2 === 0),
              hexes.map((hex) => hexes.indexOf(hex)),
            );
          },
        ),
        30,
      ));

    it("works with one color, colors on a line or a plane, and thousands", () => {
      const pixels = paint(16, 16, (x) => times(3, () => 60 + 120 * x));
      for (
        const [colors, most] of [
          [[toRgb("#777")], 15],
          [times(6, (i) => ({ r: 51 * i, g: 51 * i, b: 51 * i })), 1.5],
          [["black", "red", "cyan", "white"].map((name) => toRgb(name)), 3],
          [times(4096, (i) => toRgb(`#${i.toString(16).padStart(3, "0")}`)), 1],
        ]
      ) {
        const error = blockError(
          pixels,
          toPixels(map(pixels, colors, 16), colors),
          16,
        );
        assert(error < most, `${colors.length} colors: ${error}`);
      }
    });

    it("takes no error from a clear pixel, and gives it none", () => {
      const random = seededRandom("clear");
      const clear = times(SIDE * SIDE, (i) => i).filter(() =>
        random.chance(0.3)
      );
      const [first, second] = times(2, () => {
        const pixels = landscape(SIDE, SIDE);
        for (const i of clear) pixels.set([...random.bytes(3), 0], 4 * i);
        const indices = map(pixels, PICO_8);
        const closest = mapToPalette(pixels, PICO_8);
        for (const i of clear) {
          assertEquals(indices[i], closest[i]);
          indices[i] = 0;
        }
        return indices;
      });
      assertEquals(first, second);
    });

    it("starts anew below clear rows", () => {
      const pixels = landscape(SIDE, SIDE).fill(0, 4 * SIDE * 7, 4 * SIDE * 8);
      assertEquals(
        map(pixels, PICO_8).subarray(SIDE * 8),
        map(pixels.subarray(4 * SIDE * 8), PICO_8),
      );
    });

    it("needs a width that fits, and takes an empty image", () => {
      const pixels = new Uint8Array(24);
      assertEquals(map(new Uint8Array(0), PICO_8), new Uint8Array(0));
      assertRefusals([
        [
          () => mapToPalette(pixels, PICO_8, { dither }),
          TypeError,
          "width is undefined",
        ],
        [() => map(pixels, PICO_8, 4), RangeError, "a divisor of the 6 pixels"],
        [() => map(pixels, PICO_8, 0), RangeError, "from 1 to 100000"],
        [() => map(pixels, PICO_8, 100_001), RangeError, "from 1 to 100000"],
      ]);
    });
  });
}

describe("ordered dithering", () => {
  const map = (pixels, colors, width) =>
    mapToPalette(pixels, colors, { dither: "ordered", width });

  it("depends only on a pixel's color and place", () => {
    const random = seededRandom("frames");
    const frame = landscape(SIDE, SIDE);
    const next = random.bytes(frame.length);
    const kept = times(SIDE * SIDE, (i) => i).filter(() => random.chance(0.2));
    for (const i of kept) next.set(frame.subarray(4 * i, 4 * i + 4), 4 * i);
    const [before, after] = [frame, next].map((pixels) =>
      map(pixels, PICO_8, SIDE)
    );
    assertEquals(kept.map((i) => after[i]), kept.map((i) => before[i]));
  });

  it("gives the same after so many colors that its tables are made anew", () => {
    const random = seededRandom("tables");
    const colors = times(33, () => toRgb(random.nextInt(0, 0x1000000)));
    const half = random.bytes(4 * 256 * 256);
    const indices = map(Buffer.concat([half, half]), colors, 256);
    assert(indices.every((index, i) => index === indices[i % (256 * 256)]));
  });

  it("has Bayer's patterns for a quarter and a half of white's light", () => {
    const tile = (v) =>
      map(paint(4, 4, () => [v, v, v]), BLACK_AND_WHITE, 4).join("");
    assertEquals(tile(137), "0000" + "1010" + "0000" + "1010");
    assertEquals(tile(188), "0101" + "1010" + "0101" + "1010");
  });
});

describe("Floyd–Steinberg", () => {
  it("passes on 7, 3, 5 and 1 sixteenths of the error, to and fro", () => {
    const [width, height] = [20, 20];
    const random = seededRandom("textbook");
    // Grays near an ink are left out, since those are drawn a little toward it.
    const grays = times(width * height, () => random.nextInt(60, 180));
    const picks = mapToPalette(
      Uint8Array.from(grays.flatMap((v) => [v, v, v, 255])),
      BLACK_AND_WHITE,
      { dither: "floyd-steinberg", width },
    );
    const errors = times(height + 1, () => new Array(width + 2).fill(0));
    for (let y = 0; y < height; y++) {
      const step = y % 2 ? -1 : 1;
      for (let x = y % 2 ? width - 1 : 0; x >= 0 && x < width; x += step) {
        const v = grays[y * width + x];
        const light = luminanceOf({ r: v, g: v, b: v });
        const value = light + errors[y][x + 1];
        const picked = picks[y * width + x];
        // The threshold follows the pixel's light, and a close call may go either way.
        const excess = value - (0.2 + 0.6 * light);
        assert(
          Math.abs(excess) < 0.01 || picked === +(excess > 0),
          `${x}, ${y}`,
        );
        for (
          const [right, down, weight] of [[1, 0, 7], [-1, 1, 3], [0, 1, 5], [
            1,
            1,
            1,
          ]]
        ) {
          errors[y + down][x + 1 + step * right] += (value - picked) * weight /
            16;
        }
      }
    }
  });
});

describe("the option dither", () => {
  it("is off when false, and then leaves width unread", () => {
    const pixels = landscape(8, 8);
    assertEquals(
      mapToPalette(pixels, PICO_8, { dither: false, width: "50%" }),
      mapToPalette(pixels, PICO_8),
    );
  });

  it("names its methods for another name", () => {
    const options = { dither: "atkinson", width: 1 };
    assertRefusals([[
      () => mapToPalette(new Uint8Array(4), PICO_8, options),
      RangeError,
      "one of floyd-steinberg, ordered",
    ]]);
  });
});

describe("nearestMean", () => {
  it("finds a mean from which no point leads nearer to the origin", () => {
    const dot = (p, q) => p.reduce((sum, value, i) => sum + value * q[i], 0);
    // Small whole numbers often put points on one line or plane.
    const coordinate = fc.integer({ min: -4, max: 4 });
    const point = fc.tuple(
      coordinate,
      coordinate,
      coordinate,
      fc.integer({ min: 1, max: 3 }),
    );
    holds(
      fc.property(
        fc.array(point, { minLength: 1, maxLength: 30, size: "max" }),
        (points) => {
          const findMinDot = (x, y, z, w, limit) => {
            const dots = points.map((point) => dot([x, y, z, w], point));
            const least = Math.min(...dots);
            return least < limit ? dots.indexOf(least) : -1;
          };
          const parts = nearestMean(
            Float64Array.from(points.flat()),
            0,
            findMinDot,
          );
          assert(parts.every(({ share }) => share > -1e-12));
          assertAlmostEquals(
            parts.reduce((sum, { share }) => sum + share, 0),
            1,
            1e-9,
          );
          const nearest = times(
            4,
            (axis) =>
              parts.reduce(
                (sum, { index, share }) => sum + share * points[index][axis],
                0,
              ),
          );
          assert(
            points.every((each) =>
              dot(nearest, each) > dot(nearest, nearest) - 1e-6
            ),
          );
        },
      ),
      500,
    );
  });
});

describe("the grid of mixtures", () => {
  it("is the finer one from 33 distinct colors on, as the manual says", () => {
    const pointsFor = (colors) => new Blender(colors).grid.nodeCount;
    const grays = times(33, (i) => 0x070707 * i);
    assertEquals(pointsFor([...grays.slice(1), grays[1]]), 5832);
    assertEquals(pointsFor(grays), 140_608);
  });
});
