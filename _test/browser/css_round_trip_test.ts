// What Chromium makes of the CSS that we write, and of the CSS that we read.
import { assert, assertThrows } from "@std/assert";
import { parseCssColor, rgbToOklch, seededRandom, toCss } from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { sampleColors } from "../support/colors.ts";
import { times } from "../support/common.ts";
import {
  assertSameColor,
  HUE_METHODS,
  NOTATIONS,
  POLAR,
  PREDEFINED,
} from "../support/css.ts";
import { withSharedChromium } from "../support/shared_chromium.ts";

/** Chromium's curves for these are a little off the standard's, near black. */
const INEXACT = ["a98-rgb", "prophoto-rgb"];

/** Its matrices have few digits, which shows where a channel is near 0. */
function toleranceIn(space) {
  if (["rgb", "hsl", "hwb", "srgb"].includes(space)) return 0.02;
  return INEXACT.includes(space) ? 3 : 1;
}

/** For each text, its computed value and its unclipped sRGB; `null` if refused. */
async function readInChromium(texts) {
  const answers = await withSharedChromium(async (browser) => {
    const page = await browser.newPage();
    await page.setContent("<!doctype html><body>");
    return await page.evaluate((texts) => {
      const compute = (text) => {
        document.body.style.color = text;
        return getComputedStyle(document.body).color;
      };
      return texts.map((text) =>
        CSS.supports("color", text)
          ? [compute(text), compute(`color(from ${text} srgb r g b / alpha)`)]
          : null
      );
    }, texts);
  });
  return answers.map((answer) => {
    if (!answer) return null;
    const [r, g, b, alpha = 1] = answer[1].slice("color(srgb ".length, -1)
      .split(/[ /]+/).map((value) => value === "none" ? 0 : Number(value));
    const color = { r: 255 * r, g: 255 * g, b: 255 * b, alpha };
    return { computed: answer[0], color };
  });
}

function randomMixes(count) {
  const random = seededRandom("mixes");
  const exact = PREDEFINED.filter((space) => !INEXACT.includes(space));
  const operand = () => {
    const [r, g, b] = times(3, () => random.nextInt(40, 216));
    // Chromium takes an OkLCh chroma up to 0.02 for gray, and CSS only 0.000004.
    if (rgbToOklch({ r, g, b }).c < 0.03) return "white";
    const alpha = random.nextItem([1, 1, 0.3, 0.8]);
    // It also leaves the hue of an oklab() unwrapped, which misleads hue methods.
    const space = random.nextItem(["rgb", ...POLAR, ...exact]);
    return toCss({ r, g, b, alpha }, { space });
  };
  const item = () => {
    const percent = `${random.nextInt(0, 101)}%`;
    const color = operand();
    return random.nextItem([
      color,
      `${color} ${percent}`,
      `${percent} ${color}`,
    ]);
  };
  return times(count, () => {
    const polar = `${random.nextItem(POLAR)} ${
      random.nextItem(HUE_METHODS)
    } hue`;
    const space = random.nextItem([
      polar,
      random.nextItem([...exact, "lab", "oklab"]),
    ]);
    return `color-mix(in ${space}, ${item()}, ${item()})`;
  });
}

describe("CSS in Chromium", () => {
  it("reads toCss as the color given, and its computed value reads back", async () => {
    const cases = NOTATIONS.flatMap((space) =>
      sampleColors(150).map((color, i) => {
        const given = { ...color, alpha: i % 5 ? 1 : 0.4 };
        return { space, given, text: toCss(given, { space }) };
      })
    );
    const answers = await readInChromium(cases.map(({ text }) => text));
    cases.forEach(({ space, given, text }, i) => {
      assert(answers[i], text);
      assertSameColor(answers[i].color, given, toleranceIn(space), text);
      // Chromium rounds rgb(), hsl() and hwb() to whole channels.
      assertSameColor(parseCssColor(answers[i].computed), given, 0.52, text);
    });
  });

  it("mixes as parseCssColor does", async () => {
    const texts = [
      ...randomMixes(1500),
      "color-mix(red, blue)",
      "color-mix(in srgb, red 0%, blue 0%)",
      "color-mix(in oklch, oklch(0.5 0 30), oklch(0.5 0.2 200))",
      "color-mix(in oklch, oklab(0.5 none none), oklch(0.7 0.1 200))",
      "color-mix(in oklch, hwb(20 none none), oklch(0.7 0.1 200))",
      "color-mix(in oklab, rgb(none none none), oklab(0.7 0.1 0.1))",
      "color-mix(in xyz, rgb(none 100 100), color(xyz .5 .5 .5))",
      "color-mix(in hsl, color(display-p3 0 1 0), hwb(30 150% 0%))",
      "color-mix(in lab, color-mix(in hwb, red, lime 20%) 30%, #00f8 40%)",
    ];
    (await readInChromium(texts)).forEach(({ color }, i) =>
      assertSameColor(parseCssColor(texts[i]), color, 1, texts[i])
    );
  });

  it("takes and refuses the same syntax as parseCssColor", async () => {
    // deno-fmt-ignore
    const texts = [
      "rgb(1-2+3)", "rgb(10%20%30%)", "rgb(1/**/2 3)", "r\\65 d", "\\52 GB(1 2 3)",
      "rgb(10%, 2, 3)", "rgb(1, 2, 3%)", "hsl(10, 20, 30)", "hsl(10 20 30)", "ff0000",
      "hsl(0 150% 30%)", "hsl(0, 150%, 30%)", "hwb(0, 0%, 0%)", "hwb(0 -20 50)",
      "rgb (1 2 3)", "rgb(1. 2 3)", "rgb(1 2 3 /)", "rgb(1\u00a02 3)", "blac\u212a",
      "hsl(1deg-2 3 4)", "srgb(1 0 0)", "color(lab 1 0 0)", "color-mix(in rgb, red, blue)",
      "color-mix(in srgb, 50%red, #00f)", "color-mix(in srgb, 5% red 5%, blue)",
      "color-mix(in srgb, red 50, blue)", "color-mix(in srgb, red, blue,)",
    ];
    (await readInChromium(texts)).forEach((answer, i) => {
      const read = () => parseCssColor(texts[i]);
      if (answer) assertSameColor(read(), answer.color, 0.01, texts[i]);
      else assertThrows(read, SyntaxError);
    });
  });
});
