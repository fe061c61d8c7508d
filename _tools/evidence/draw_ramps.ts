#!/usr/bin/env -S deno run -A
// Draws the same ramps in every model, and some random palettes.
import {
  colorRamp,
  type ColorVisionType,
  type RampOptions,
  randomPalette,
  seededRandom,
  simulateColorVision,
} from "../../mod.ts";
import { drawTables, swatchTable } from "../shared/draw_swatches.ts";

const STEPS = 11;
const STOPS = [
  ["blue", "yellow"],
  ["red", "cyan"],
  ["navy", "white"],
  ["indigo", "crimson", "gold"],
];
const WAYS: RampOptions[] = [
  ...([
    "rgb",
    "linear",
    "lab",
    "oklab",
    "paint",
    "pigment",
    "hsl",
    "lch",
    "oklch",
  ] as const)
    .map((model) => ({ model })),
  { model: "oklch", hue: "longer" },
];
const VISIONS: ColorVisionType[] = ["protan", "deutan", "tritan"];

const ramps = swatchTable(
  STOPS.map((stops) => stops.join(", ")),
  WAYS.map((options) => [
    Object.values(options).map((value) => `"${value}"`).join(", "),
    STOPS.map((stops) => colorRamp(stops, STEPS, options)),
  ]),
);

const palettes = swatchTable(
  [
    "randomPalette",
    ...VISIONS.map((type) => `seen by a ${type}`),
  ],
  [5, 6, 7].map((count) => {
    const colors = randomPalette(count, {
      prng: seededRandom(count),
      colorVision: VISIONS,
    })
      .colors.map(({ value }) => value);
    const views = VISIONS.map((type) =>
      colors.map((color) => simulateColorVision(color, { type }))
    );
    return [`${count} colors`, [colors, ...views]];
  }),
);

await drawTables("docs/ramps.png", [ramps, palettes]);
