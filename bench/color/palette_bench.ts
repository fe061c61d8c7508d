// Images in a given palette. cumi keeps the last palette, so each job first makes it
// forget. frame_bench.ts has the later frames.
import {
  blockError,
  pixelError,
  toPixels,
} from "../../_tools/shared/dithering.ts";
import type { MapToPaletteOptions, Rgb } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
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

function groupOf(
  name: string,
  image: Uint8ClampedArray,
  colors: Rgb[],
  errorOf: (image: Uint8ClampedArray, result: ArrayLike<number>) => number,
  rivals: Record<string, Mapping>,
): Group {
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
  return { name, batch: 1, slow: true, cumi: cumi!, peers: others, errors };
}

function againstFastest(
  kind: string,
  image: Uint8ClampedArray,
  count: number,
): Group[] {
  const colors = randomColors("palette", count);
  const theirs = peers?.fastest(image, SIDE, colors);
  const what = `${kind}, ${count} colors`;
  const fromAfar = (a: ArrayLike<number>, b: ArrayLike<number>) =>
    blockError(a, b, SIDE);
  const byCumi = (dither: MapToPaletteOptions["dither"]): Mapping => () =>
    firstFrame(image, colors, { dither, width: SIDE });
  return [
    groupOf(`Map ${what}`, image, colors, pixelError, {
      cumi: byCumi(false),
      ...theirs?.plain,
    }),
    groupOf(`Floyd–Steinberg, ${what}`, image, colors, fromAfar, {
      cumi: byCumi("floyd-steinberg"),
      ...theirs?.floydSteinberg,
    }),
    groupOf(`Ordered, ${what}`, image, colors, fromAfar, {
      cumi: byCumi("ordered"),
      ...theirs?.ordered,
    }),
  ];
}

/** These would take up to minutes for a megapixel. */
function againstExact(frame: Uint8ClampedArray): Group {
  const colors = randomColors("palette", 16);
  return groupOf(
    "Map a 128×128 photo, 16 colors, against CIEDE2000",
    frame,
    colors,
    pixelError,
    {
      cumi: () => firstFrame(frame, colors),
      ...peers?.exact(frame, FRAME_SIDE, colors),
    },
  );
}

export const groups = [
  ...Object.entries({
    "a photo": photograph(SIDE, SIDE),
    "noise": noise(SIDE, SIDE),
  })
    .flatMap(([kind, image]) =>
      [16, 256].flatMap((count) => againstFastest(kind, image, count))
    ),
  againstExact(photograph(FRAME_SIDE, FRAME_SIDE)),
];

// The report has the rest, which would take `deno bench` half a minute.
register(groups.filter(({ name }) => !name.includes("noise")));
