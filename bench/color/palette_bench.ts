// Images in a given palette. cumi keeps the last palette, so each job first makes it
// forget. frame_bench.ts has the later frames.
import {
  blockError,
  pixelError,
  toPixels,
} from "../../_tools/shared/dithering.ts";
import type { Rgb } from "../../mod.ts";
import { deferred, type Group, once, register } from "../support/group.ts";
import {
  firstFrame,
  type Mapping,
  noise,
  photograph,
} from "../support/images.ts";
import { ifInstalled } from "../support/peers.ts";
import { randomColors } from "../support/random_colors.ts";

const peers = await ifInstalled(() => import("./palette_peers.ts"));

const SIDE = 1000;
const FRAME_SIDE = 128;

type ErrorOf = (image: Uint8ClampedArray, result: ArrayLike<number>) => number;

function workOf(
  image: Uint8ClampedArray,
  colors: Rgb[],
  errorOf: ErrorOf,
  rivals: Record<string, Mapping>,
): Pick<Group, "cumi" | "peers" | "errors"> {
  const each = <T>(use: (rival: Mapping) => T): Record<string, T> =>
    Object.fromEntries(
      Object.entries(rivals).map(([name, rival]) => [name, use(rival)]),
    );
  const { cumi, ...others } = each((rival) => () => rival()[0]!);
  const errors = () =>
    each((rival) => {
      const result = rival();
      return errorOf(
        image,
        result.length === image.length ? result : toPixels(result, colors),
      );
    });
  return { cumi: cumi!, peers: others, errors };
}

const fromAfar: ErrorOf = (image, result) => blockError(image, result, SIDE);

const METHODS = [
  { title: "Map", dither: false, key: "plain", errorOf: pixelError },
  {
    title: "Floyd–Steinberg,",
    dither: "floyd-steinberg",
    key: "floydSteinberg",
    errorOf: fromAfar,
  },
  { title: "Ordered,", dither: "ordered", key: "ordered", errorOf: fromAfar },
] as const;

function againstFastest(kind: string, draw: typeof noise): Group[] {
  const image = once(() => draw(SIDE, SIDE));
  return [16, 256].flatMap((count) => {
    const colors = randomColors("palette", count);
    const theirs = once(() => peers?.fastest(image(), SIDE, colors));
    return METHODS.map(({ title, dither, key, errorOf }) => {
      const name = `${title} ${kind}, ${count} colors`;
      const heading = {
        name,
        batch: 1,
        slow: true,
        reportOnly: draw === noise,
      };
      return deferred(heading, () =>
        workOf(image(), colors, errorOf, {
          cumi: () => firstFrame(image(), colors, { dither, width: SIDE }),
          ...theirs()?.[key],
        }));
    });
  });
}

/** The manual's recipe: gifenc too takes all colors with the same top bits for one. */
function roundToFiveBits(pixels: Uint8ClampedArray): Uint8Array {
  const { buffer, byteOffset, length } = pixels;
  const words = new Uint32Array(buffer, byteOffset, length / 4);
  const roundedWords = new Uint32Array(words.length);
  for (let i = 0; i < words.length; i++) {
    roundedWords[i] = words[i]! & 0xfff8f8f8 | words[i]! >> 5 & 0x070707;
  }
  return new Uint8Array(roundedWords.buffer);
}

function roundedAgainstFastest(kind: string, draw: typeof noise): Group[] {
  const image = once(() => draw(SIDE, SIDE));
  return [16, 256].map((count) => {
    const colors = randomColors("palette", count);
    const name = `Round ${kind} to 5 bits and map it, ${count} colors`;
    return deferred(
      { name, batch: 1, reportOnly: draw === noise },
      () =>
        workOf(image(), colors, pixelError, {
          cumi: () => firstFrame(roundToFiveBits(image()), colors),
          ...peers?.rounding(image(), colors),
        }),
    );
  });
}

/** These would take up to minutes for a megapixel. */
function againstExact(frame: Uint8ClampedArray): Group {
  const colors = randomColors("palette", 16);
  return {
    name: "Map a 128×128 photo, 16 colors, against CIEDE2000",
    batch: 1,
    slow: true,
    ...workOf(frame, colors, pixelError, {
      cumi: () => firstFrame(frame, colors),
      ...peers?.exact(frame, FRAME_SIDE, colors),
    }),
  };
}

export const groups = [
  ...againstFastest("a photo", photograph),
  ...againstFastest("noise", noise),
  ...roundedAgainstFastest("a photo", photograph),
  ...roundedAgainstFastest("noise", noise),
  againstExact(photograph(FRAME_SIDE, FRAME_SIDE)),
];

register(groups);
