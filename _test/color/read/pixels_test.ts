import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import sharp from "sharp";
import { countPixels } from "../../../color/read/_pixels.ts";
import { mapToPalette, mixPixels } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

const count = (pixels) => countPixels("paint", "pixels", pixels);

describe("countPixels", () => {
  it("takes every kind of bytes, from any realm", () => {
    for (
      const pixels of [
        new Uint8Array(8),
        new Uint8ClampedArray(8),
        Buffer.alloc(11).subarray(3),
        runInNewContext("new Uint8Array(8)"),
        runInNewContext("new Uint8ClampedArray(8)"),
      ]
    ) assertEquals(count(pixels), 2);
    assertEquals(count(new Uint8Array(0)), 0);
  });

  it("names the type of anything else", () => {
    for (
      const [value, type] of [
        [[0, 0, 0, 255], "Array"],
        [new Float32Array(4), "Float32Array"],
        [new Uint32Array(4), "Uint32Array"],
        [new ArrayBuffer(4), "ArrayBuffer"],
        [new ImageData(1, 1), "ImageData"],
        [undefined, "Undefined"],
      ]
    ) assertThrows(() => count(value), TypeError, `pixels is "${type}"`);
  });

  it("refuses a length that is no multiple of 4", () => {
    assertThrows(() => count(new Uint8Array(6)), RangeError, "pixels is 6");
  });
});

describe("an image with no alpha", () => {
  const COLORS = ["black", "white"];
  const assertBlamesAlpha = (call) =>
    assertThrows(call, RangeError, "The alpha is missing");

  async function jpegOf(width, height) {
    const create = { width, height, channels: 3, background: "white" };
    return sharp(await sharp({ create }).jpeg().toBuffer()).raw();
  }

  it("is refused with sharp's description of it, at any size", async () => {
    for (const size of [[800, 480], [640, 427], [3, 3]]) {
      const jpeg = await jpegOf(...size);
      for (const image of [jpeg.clone(), jpeg.clone().grayscale()]) {
        const { data, info } = await image.toBuffer({
          resolveWithObject: true,
        });
        for (const dither of [false, "ordered"]) {
          assertBlamesAlpha(() =>
            mapToPalette(data, COLORS, { ...info, dither })
          );
        }
        assertBlamesAlpha(() => mixPixels(data, "red", info));
      }
      const { data, info } = await jpeg.ensureAlpha().toBuffer({
        resolveWithObject: true,
      });
      const indices = mapToPalette(data, COLORS, {
        ...info,
        dither: "ordered",
      });
      assertEquals(indices, new Uint8Array(size[0] * size[1]).fill(1));
    }
  });

  it("is mended by the second pass that the error names for a gray pipeline", async () => {
    const create = { width: 4, height: 4, channels: 4, background: "white" };
    const png = await sharp({ create }).png().toBuffer();
    const { data, info } = await sharp(png).resize(3).grayscale().ensureAlpha()
      .raw().toBuffer({ resolveWithObject: true });
    assertThrows(
      () => mapToPalette(data, COLORS, info),
      RangeError,
      "sharp(data, { raw: info }).ensureAlpha().raw()",
    );
    const pixels = await sharp(data, { raw: info }).ensureAlpha().raw()
      .toBuffer();
    assertEquals(mapToPalette(pixels, COLORS), new Uint8Array(9).fill(1));
  });

  it("is named by each error about a length that it would explain", () => {
    const rgba = new Uint8Array(4 * 4 * 5);
    for (const channels of [1, 3]) {
      const image = new Uint8Array(channels * 4 * 5);
      for (
        const call of [
          () => mapToPalette(image.subarray(channels), COLORS),
          () => mapToPalette(image, COLORS, { dither: "ordered", width: 4 }),
          () => mixPixels(image, rgba),
          () => mixPixels(rgba, image),
          () => mixPixels(rgba, rgba, { into: image }),
          () => mixPixels(image, image, { amount: new Float32Array(20) }),
        ]
      ) assertBlamesAlpha(call);
    }
  });

  it("is not named by an error that it would not explain", () => {
    const rgba = new Uint8Array(4 * 20);
    const info = { width: 4, height: 5, channels: 3 };
    for (
      const [call, ending] of [
        [
          () => mixPixels(rgba, new Uint8Array(4 * 19)),
          /is 76, expected 80, that of the first image$/,
        ],
        [
          () => mapToPalette(rgba, COLORS, { dither: "ordered", width: 3 }),
          /width is 3, expected a divisor of the 20 pixels$/,
        ],
        [() => mapToPalette(undefined, COLORS, info), /ImageData's data$/],
      ]
    ) expect(call).toThrow(ending);
  });

  it("is not seen in an app's own channels", () => {
    for (
      const [length, settings] of [
        [16, { channels: 2 }],
        [16, { width: 2, height: 2, channels: 3 }],
        [16, { width: 4, height: 8, channels: 0.5 }],
        [0, { width: 0, height: 0, channels: 3 }],
      ]
    ) {
      const pixels = new Uint8Array(length);
      assertEquals(mapToPalette(pixels, COLORS, settings).length, length / 4);
      assertEquals(mixPixels(pixels, pixels, settings).length, length);
    }
  });
});
