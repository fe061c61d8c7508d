// What the cache of the last palette gains, and what a large palette costs.
import { mapToPalette, type MapToPaletteOptions, type Rgb } from "../../mod.ts";
import { deferred, type Group, register } from "../support/group.ts";
import { firstFrame, noise, photograph } from "../support/images.ts";
import { randomColors } from "../support/random_colors.ts";

const SIDE = 128;
const SCENE_WIDTH = 2 * SIDE;

const scene = photograph(SCENE_WIDTH, SIDE);

/** A camera pans across the scene, by one pixel in each frame. */
const frames = Array.from({ length: 60 }, (_, left) =>
  scene.filter((_, at) => {
    const x = (at >> 2) % SCENE_WIDTH;
    return x >= left && x < left + SIDE;
  }));

const RGB565 = Array.from({ length: 65_536 }, (_, i): Rgb => ({
  r: Math.round((i >> 11) * 255 / 31),
  g: Math.round((i >> 5 & 63) * 255 / 63),
  b: Math.round((i & 31) * 255 / 31),
}));

function alone(name: string, job: () => ArrayLike<number>): Group {
  return { name, batch: 1, slow: true, cumi: () => job()[0]! };
}

function animation(
  way: string,
  dither: MapToPaletteOptions["dither"],
): Group[] {
  const colors = randomColors("palette", 256);
  const options = { dither, width: SIDE };
  return [
    alone(
      `${way}, 128×128 in 256 colors: first frame`,
      () => firstFrame(frames[0]!, colors, options),
    ),
    {
      ...alone(
        `${way}: that frame again`,
        () => mapToPalette(frames[0]!, colors, options),
      ),
      slow: false,
    },
    alone(`${way}: 60 frames that pan, the first included`, () => {
      firstFrame(frames[0]!, colors, options);
      return frames.slice(1).map((frame) =>
        mapToPalette(frame, colors, options)[0]!
      );
    }),
  ];
}

function inRgb565(kind: string, draw: typeof noise): Group {
  const name = `Floyd–Steinberg, a megapixel of ${kind} in all of RGB565`;
  return deferred({ name, batch: 1, slow: true, reportOnly: true }, () => {
    const pixels = draw(1000, 1000);
    const options = { dither: "floyd-steinberg", width: 1000 } as const;
    return { cumi: () => firstFrame(pixels, RGB565, options)[0]! };
  });
}

const thousands = randomColors("palette", 32 * 256);

export const groups = [
  ...animation("Mapping", false),
  ...animation("Ordered", "ordered"),
  alone(
    "Ordered: first frame in 8,192 colors",
    () => firstFrame(frames[0]!, thousands, { dither: "ordered", width: SIDE }),
  ),
  inRgb565("photo", photograph),
  inRgb565("noise", noise),
];

register(groups);
