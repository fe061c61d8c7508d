// `mapToPalette` keeps what it worked out for the last palette. No result may show it.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { methodOf } from "../../../color/difference/_methods.ts";
import { preparePalette } from "../../../color/palette/_prepared_palette.ts";
import {
  MAX_REMEMBERED,
  RememberedSearch,
} from "../../../color/palette/_remembered_search.ts";
import { mapToPalette, seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";

const random = seededRandom("last palette");
const channel = () => random.nextInt(0, 256);
const rgb = () => ({ r: channel(), g: channel(), b: channel() });
const lab = () => ({
  l: channel() / 3,
  a: channel() / 3 - 40,
  b: channel() / 3 - 40,
});

function afresh(pixels, colors, options) {
  mapToPalette(new Uint8Array(4), ["rebeccapurple"]);
  return mapToPalette(pixels, colors, options);
}

describe("the cache of mapToPalette", () => {
  it("changes no result, whatever a caller changes between calls", () => {
    const pixels = random.bytes(4 * 64).fill(0, 0, 8);
    const colors = [rgb(), rgb(), lab(), lab(), "teal"];
    const options = { width: 8 };
    const changes = [
      () =>
        random.nextItem(
          colors.filter((color) => color.r >= 0),
        )[random.nextItem("rgb")] = channel(),
      () =>
        random.nextItem(
          colors.filter((color) => color.l >= 0),
        )[random.nextItem("lab")] = channel() / 3,
      () => colors.push(colors.shift()),
      () =>
        colors.length > 5
          ? colors.splice(colors.lastIndexOf("red"), 1)
          : colors.push("red"),
      () => options.method = random.nextItem(["cie76", "ciede2000", "oklab"]),
      () =>
        options.dither = random.nextItem([false, "ordered", "floyd-steinberg"]),
      () => options.transparentIndex = random.nextItem([undefined, 0, 2, 9]),
      () => pixels.set(random.bytes(4 * 8), 4 * 8),
    ];
    for (let i = 0; i < 400; i++) {
      random.nextItem(changes)();
      const later = mapToPalette(pixels, colors, options);
      assertEquals(later, afresh(pixels, colors, options));
    }
  });

  it("does not dither in colors that were changed after they were mapped", () => {
    const pixels = random.bytes(4 * 64);
    const colors = times(4, rgb);
    const same = structuredClone(colors);
    mapToPalette(pixels, colors);
    for (const color of colors) color.g = 0;
    const options = { dither: "ordered", width: 8 };
    assertEquals(
      mapToPalette(pixels, same, options),
      afresh(pixels, same, options),
    );
  });

  it("still refuses a color that has gone bad", () => {
    const colors = [rgb(), rgb()];
    mapToPalette(new Uint8Array(4), colors);
    colors[1].alpha = 0.5;
    assertThrows(
      () => mapToPalette(new Uint8Array(4), colors),
      RangeError,
      "alpha",
    );
  });

  it("still refuses another library's Lab, whose numbers are those of ours", () => {
    const color = lab();
    mapToPalette(new Uint8Array(4), [color]);
    assertThrows(
      () => mapToPalette(new Uint8Array(4), [{ ...color, mode: "lab" }]),
      TypeError,
      'mode is "lab"',
    );
  });

  it("serves equal colors in any form, and holds only one palette", () => {
    const prepare = (...colors) => preparePalette(colors, methodOf({}));
    const first = prepare("red", "navy");
    assert(prepare({ r: 255, g: 0, b: 0 }, "#000080") === first);
    assert(first.blender() === first.blender());
    prepare("red");
    assert(prepare("red", "navy") !== first);
  });

  it("gives an image too large for it the indices of its parts", () => {
    const colors = times(30, rgb);
    // Rounded colors, a few that are not, too many to remember, and one stray pixel.
    for (const [mask, stray] of [[0xf8, 0], [0xf1, 0], [0xff, 0], [0xf0, 1]]) {
      const pixels = random.bytes(4 * (MAX_REMEMBERED + 5000) + 1)
        .map((byte) => byte & mask).subarray(1);
      pixels[pixels.length - 2] |= stray;
      const parts = [
        pixels.subarray(0, 4 * 70_000),
        pixels.subarray(4 * 70_000),
      ];
      assertEquals(
        mapToPalette(pixels, colors).join(),
        parts.map((part) => afresh(part, colors)).join(),
      );
    }
  });
});

describe("a remembered search", () => {
  it("asks once for each color up to its limit, and then starts again", () => {
    let asked = 0;
    const answerOf = (packed) => packed % 65_536;
    const remembered = new RememberedSearch((colors) => {
      asked += colors.length;
      return colors.map(answerOf);
    });
    const findAll = (count) => {
      const colors = new Int32Array(count).map((_, i) => 101 * i);
      for (let start = 0; start < count; start += 1024) {
        const batch = colors.subarray(start, start + 1024);
        assertEquals(
          remembered.findAll(batch).join(),
          batch.map(answerOf).join(),
        );
      }
    };
    findAll(MAX_REMEMBERED);
    findAll(MAX_REMEMBERED);
    assertEquals(asked, MAX_REMEMBERED);

    findAll(MAX_REMEMBERED + 1);
    findAll(10);
    assertEquals(asked, MAX_REMEMBERED + 11);
    assertEquals(remembered.keys.length, 2 * MAX_REMEMBERED);
  });
});
