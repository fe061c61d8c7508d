// Draws the same ramps in all five models, and in spectral.js for comparison.
import * as spectral from "spectral.js";
import { mixColors, type MixModel, toHex } from "../mod.ts";
import { withChromium } from "./chromium.ts";

const STEPS = 8;
const MODELS: MixModel[] = ["rgb", "linear", "lab", "oklab", "paint"];
const PAIRS: [string, string][] = [
  ["#0000ff", "#ffff00"],
  ["#002185", "#fcd200"],
  ["#ff0000", "#ffff00"],
  ["#ff0000", "#0000ff"],
  ["#00ffff", "#ffff00"],
  ["#ff0000", "#00ff00"],
  ["#ff0000", "#ffffff"],
  ["#002185", "#ffffff"],
  ["#000000", "#ffffff"],
  ["#ffff00", "#000000"],
];

type Mixer = (pair: [string, string], weights: [number, number]) => string;

const mixers: [string, Mixer][] = [
  ...MODELS.map((model): [string, Mixer] => [
    `"${model}"`,
    (pair, weights) => toHex(mixColors(pair, { weights, model })),
  ]),
  [
    "spectral.js",
    ([a, b], [x, y]) =>
      spectral.mix([new spectral.Color(a), x], [new spectral.Color(b), y])
        .toString(),
  ],
];

function ramp(mix: Mixer, pair: [string, string]): string {
  const cells = Array.from(
    { length: STEPS + 1 },
    (_, step) =>
      `<i style="background:${mix(pair, [STEPS - step, step])}"></i>`,
  );
  return `<div>${cells.join("")}</div>`;
}

const html = `<style>
  main { display: inline-grid; grid-template-columns: repeat(${mixers.length}, auto); gap: 8px 14px; padding: 16px; background: #d4d4d4; font: 600 15px system-ui; text-align: center }
  div { display: flex }
  i { width: 20px; height: 36px }
</style><main>
  ${mixers.map(([name]) => `<span>${name}</span>`).join("")}
  ${PAIRS.flatMap((pair) => mixers.map(([, mix]) => ramp(mix, pair))).join("")}
</main>`;

await withChromium(async (browser) => {
  const page = await browser.newPage();
  await page.setContent(html);
  await page.locator("main").screenshot({ path: "docs/ramps.png" });
});
