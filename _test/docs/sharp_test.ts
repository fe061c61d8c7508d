// The example with sharp in docs/palettes.md, on the images that need care.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import sharp from "sharp";
import { definePalette, toHex } from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";
import { fromExample } from "./from_manual.ts";

// None has a channel of 0 or 255, which would hide a change of its brightness.
const HEXES = ["#202020", "#e0e0e0", "#c02828", "#2850a8"];
const INKS = definePalette("Inks", HEXES);

const plain = (background, { width = 32, channels = 3 } = {}) =>
  sharp({ create: { width, height: 16, channels, background } });

/** The size and the pixels of the PNG that the example makes of an image. */
async function dithered(image) {
  const { dither } = await fromExample(
    "palettes",
    "From a JPEG file to a dithered PNG",
    "dither",
  );
  const file = await (await dither(image, INKS)).toBuffer();
  const { data, info } = await sharp(file).raw()
    .toBuffer({ resolveWithObject: true });
  const pixels = times(data.length / 4, (i) => data.subarray(4 * i, 4 * i + 4));
  return {
    size: [info.width, info.height],
    hexes: pixels.map(([r, g, b]) => toHex({ r, g, b })),
    alphas: new Set(pixels.map((pixel) => pixel[3])),
  };
}

describe("the example with sharp", () => {
  it("turns a phone's photo upright", async () => {
    // Orientation 6 says that the stored image's left side is the top.
    const left = await plain("#c02828", { width: 16 }).png().toBuffer();
    const photo = await plain("#2850a8")
      .composite([{ input: left, gravity: "west" }])
      .withMetadata({ orientation: 6 }).jpeg().toBuffer();
    const { size, hexes } = await dithered(sharp(photo));
    assertEquals(size, [16, 32]);
    assertEquals([hexes[0], hexes[15], hexes.at(-16), hexes.at(-1)], [
      "#c02828",
      "#c02828",
      "#2850a8",
      "#2850a8",
    ]);
  });

  it("keeps a resized, half-transparent image in the palette", async () => {
    const png = await plain("#70406880", { channels: 4 }).png().toBuffer();
    const { size, hexes, alphas } = await dithered(sharp(png).resize(16));
    assertEquals([size, alphas], [[16, 8], new Set([128])]);
    assertEquals(hexes.filter((hex) => !HEXES.includes(hex)), []);
    expect(new Set(hexes).size).toBeGreaterThan(1);
  });

  it("takes a grayscale file, and an image that is made gray as the page says", async () => {
    const file = await plain("gray").toColorspace("b-w").jpeg().toBuffer();
    assertEquals((await sharp(file).metadata()).channels, 1);
    const teal = await plain("teal").jpeg().toBuffer();
    for (
      const image of [sharp(file), sharp(teal).modulate({ saturation: 0 })]
    ) {
      const { size, hexes } = await dithered(image);
      assertEquals(size, [32, 16]);
      assertEquals(new Set(hexes), new Set(["#202020", "#e0e0e0"]));
    }
  });

  it("is refused after grayscale(), and does not misread the one channel", async () => {
    const teal = await plain("teal").jpeg().toBuffer();
    await expect(dithered(sharp(teal).grayscale())).rejects
      .toThrow("channels is 1");
  });
});
