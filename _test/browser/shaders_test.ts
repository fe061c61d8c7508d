// What `mixShader` computes, in WebGL 2 and WebGPU on Chromium's software GPU.
import { assert, assertEquals } from "@std/assert";
import { withPage } from "../../_tools/shared/mixing_pages.ts";
import {
  ARTIST_PALETTE,
  mixColors,
  mixShader,
  seededRandom,
  toRgb,
} from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { sampleColors } from "../support/colors.ts";
import { assertClose, times } from "../support/common.ts";
import { runInGlsl, runInWgsl } from "../support/gpu.ts";

const LANGUAGES = {
  glsl: {
    run: runInGlsl,
    sumVariable: "CumiSum sum",
    loop: "for (int i = 0; i < 2000; i++)",
  },
  wgsl: {
    run: runInWgsl,
    sumVariable: "var sum",
    loop: "for (var i = 0; i < 2000; i++)",
  },
};

const EXTREMES =
  "black white red lime blue cyan magenta yellow #000001 #00003f #003f3f #fefefe"
    .split(" ").map((text) => toRgb(text));
const PAINTS = ARTIST_PALETTE.colors.map(({ value }) => value);
const COLORS = [
  ...sampleColors(3000),
  ...times(20, () => [...EXTREMES, ...PAINTS]).flat(),
];

/** Half a step is the rounding of `mixColors`, so little is left for the GPU. */
const TOLERANCE = 0.55;

const pairsOf = (colors) => colors.flatMap((a) => colors.map((b) => [a, b]));

/** GLSL whose every struct holds half floats, as on many Adreno GPUs. */
function withHalfFloats(glsl) {
  const halved = glsl.replace(
    /(?<=return CumiSum\().*(?=\);)/g,
    (members) =>
      members.replace(/\w+(\(.*?\))?/g, (member) => `halve(${member})`),
  );
  assert(halved !== glsl);
  return `
    highp vec4 halve(highp vec4 v) {
      return vec4(unpackHalf2x16(packHalf2x16(v.xy)), unpackHalf2x16(packHalf2x16(v.zw)));
    }
    highp mat3x4 halve(highp mat3x4 m) {
      return mat3x4(halve(m[0]), halve(m[1]), halve(m[2]));
    }
    ${halved}`;
}

function describeShader(model, language, { halfFloats = false } = {}) {
  const { run, loop, sumVariable } = LANGUAGES[language];
  const text = mixShader({ model, language });
  const library = halfFloats ? withHalfFloats(text) : text;
  const random = seededRandom(`${model} ${language}`);

  /** Each run is up to three colors, and a number for each. Results are from 0 to 255. */
  async function onGpu(page, body, runs) {
    const inputs = runs.flatMap(({ colors, numbers }) =>
      times(3, (i) => {
        const { r, g, b } = colors[i] ?? colors[0];
        return [r / 255, g / 255, b / 255, numbers[i] ?? 0];
      }).flat()
    );
    const results = await page.evaluate(run, { library, body, inputs });
    assertEquals(results.filter((value) => !(value >= 0 && value <= 1)), []);
    return runs.map((_, i) => {
      const [r, g, b] = results.slice(4 * i, 4 * i + 3).map((value) =>
        255 * value
      );
      return { r, g, b };
    });
  }

  const structs = halfFloats ? ", with structs of 16 bits" : "";
  describe(`the shader of "${model}" in ${language}${structs}`, () => {
    it("mixes two colors as mixColors does, to the very ends", () =>
      withPage("", async (page) => {
        const runs = [
          ...[-1, 0, 1e-7, 0.001, 0.5, 0.999, 1, 2].flatMap((amount) =>
            pairsOf(EXTREMES).map((colors) => ({ colors, numbers: [amount] }))
          ),
          ...times(5000, () => ({
            colors: times(2, () => random.nextItem(COLORS)),
            numbers: [random.random()],
          })),
        ];
        const mixed = await onGpu(
          page,
          "color = cumiMix(a.rgb, b.rgb, a.w);",
          runs,
        );
        runs.forEach(({ colors, numbers: [amount] }, i) => {
          const weights = [Math.max(0, 1 - amount), Math.max(0, amount)];
          assertClose(
            mixed[i],
            mixColors(colors, { weights, model }),
            TOLERANCE,
          );
        });
      }));

    it("adds up colors by weights on any scale, and no weight to white", () =>
      withPage("", async (page) => {
        const runs = times(3000, () => {
          const scale = random.nextItem([1e-20, 1, 1, 1e4, 1e20]);
          const weight = () =>
            scale *
            random.nextItem([0, -1, ...times(4, () => random.random())]);
          return {
            colors: times(3, () => random.nextItem(COLORS)),
            numbers: times(3, weight),
          };
        });
        const mixed = await onGpu(
          page,
          `color = cumiColor(
            cumiAdd(cumiAdd(cumiAdd(cumiEmpty(), a.rgb, a.w), b.rgb, b.w), c.rgb, c.w));`,
          runs,
        );
        runs.forEach(({ colors, numbers }, i) => {
          const weights = numbers.map((weight) => Math.max(0, weight));
          const expected = weights.some(Boolean)
            ? mixColors(colors, { weights, model })
            : toRgb("white");
          assertClose(mixed[i], expected, TOLERANCE);
        });
      }));

    it("adds up 4,000 colors", () =>
      withPage("", async (page) => {
        const runs = pairsOf([...EXTREMES.slice(0, 8), ...PAINTS.slice(0, 4)])
          .map((colors) => ({ colors, numbers: [1, 3] }));
        const mixed = await onGpu(
          page,
          `${sumVariable} = cumiEmpty();
          ${loop} { sum = cumiAdd(cumiAdd(sum, a.rgb, a.w), b.rgb, b.w); }
          color = cumiColor(sum);`,
          runs,
        );
        runs.forEach(({ colors, numbers: weights }, i) =>
          assertClose(mixed[i], mixColors(colors, { weights, model }), 1)
        );
      }));

    it("reaches a brush's color in 2,000 dabs of 1%, and stays put under faint ones", () =>
      withPage("", async (page) => {
        const runs = pairsOf([...EXTREMES.slice(0, 8), ...PAINTS.slice(0, 4)])
          .flatMap((colors) =>
            [0.01, 1e-12, 0].map((amount) => ({ colors, numbers: [amount] }))
          );
        const body =
          `color = a.rgb; ${loop} { color = cumiMix(color, b.rgb, a.w); }`;
        const mixed = await onGpu(page, body, runs);
        runs.forEach(({ colors: [canvas, brush], numbers: [amount] }, i) => {
          if (amount === 0) assertClose(mixed[i], canvas, 1e-4);
          else assertClose(mixed[i], amount === 0.01 ? brush : canvas, 1);
        });
      }));
  });
}

for (const model of ["paint", "pigment"]) {
  for (const language of Object.keys(LANGUAGES)) {
    describeShader(model, language);
  }
  describeShader(model, "glsl", { halfFloats: true });
}
