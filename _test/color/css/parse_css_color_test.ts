import { assert, assertEquals, assertThrows } from "@std/assert";
import ColorJs from "colorjs.io";
import { parseColor, parseCssColor, seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import {
  assertSameColor,
  HUE_METHODS,
  POLAR,
  PREDEFINED,
  rgbaOf,
} from "../../support/css.ts";
import { outsideData } from "../../support/outside_data.ts";

const [casesFile, itWithCases] = outsideData("CSS_COLORS_DATA");

function passes([text, expected]) {
  let color;
  try {
    color = parseCssColor(text);
  } catch (error) {
    return expected === null && error instanceof SyntaxError;
  }
  const { r, g, b, alpha } = color;
  return expected !== null &&
    [r, g, b].every((channel, i) => Math.abs(channel - expected[i]) <= 1) &&
    Math.abs(alpha - expected[3]) <= 1 / 255;
}

/** Each row is two texts for one color. */
function assertEquivalent(rows) {
  for (const [text, plain] of rows) {
    assertSameColor(parseCssColor(text), parseCssColor(plain), 1e-6, text);
  }
}

const nested = (depth) =>
  "color-mix(in srgb, ".repeat(depth) + "red" + ", red)".repeat(depth);

describe("parseCssColor", () => {
  itWithCases("passes 99.5% of the public cases, to one channel step", () => {
    const cases = JSON.parse(Deno.readTextFileSync(casesFile));
    assert(cases.length > 5000);
    const failures = cases.filter((each) => !passes(each));
    assert(failures.length <= 0.005 * cases.length, `${failures.length} fail`);
    // Chromium, which gave the values, has the curve that CSS has since replaced.
    assertEquals(failures.filter(([text]) => !text.includes("rec2020")), []);
  });

  it("agrees with colorjs.io on color() in every space", () => {
    const random = seededRandom("color()");
    for (const space of [...PREDEFINED, "rec2020"]) {
      times(100, () => {
        const [x, y, z] = times(
          3,
          () => random.nextFloat(-0.2, 1.2) * random.nextItem([1, 1, 0.05]),
        );
        const text = `color(${space} ${x} ${
          100 * y
        }% ${z} / ${random.random()})`;
        assertSameColor(
          parseCssColor(text),
          rgbaOf(new ColorJs(text)),
          1e-6,
          text,
        );
      });
    }
  });

  it("agrees with colorjs.io on mixes in every space, by every hue method", () => {
    const random = seededRandom("color-mix()");
    const channels = () => times(3, () => random.nextFloat(0, 255)).join(" ");
    for (const space of [...PREDEFINED, ...POLAR, "rec2020", "lab", "oklab"]) {
      const isPolar = POLAR.includes(space);
      // colorjs.io premultiplies hues too, which CSS does not.
      const alpha = () => isPolar ? 1 : random.nextFloat(0.1, 1);
      const id = /^(srgb|xyz|rec)/.test(space) || !PREDEFINED.includes(space)
        ? space
        : new ColorJs(`color(${space} 0 0 0)`).spaceId;
      times(40, (i) => {
        const [a, b] = times(2, () => `rgb(${channels()} / ${alpha()})`);
        const hue = HUE_METHODS[i % 4];
        const amount = random.random();
        const method = isPolar ? `${space} ${hue} hue` : space;
        const text = `color-mix(in ${method}, ${a}, ${b} ${100 * amount}%)`;
        const mix = new ColorJs(a).mix(b, amount, {
          space: id,
          hue,
          premultiplied: true,
        });
        assertSameColor(parseCssColor(text), rgbaOf(mix), 1e-4, text);
      });
    }
  });

  it("reads alpha in every form", () => {
    assertEquals(parseCssColor("#f008"), { r: 255, g: 0, b: 0, alpha: 8 / 15 });
    for (
      const [text, alpha] of [
        ["transparent", 0],
        ["oklch(1 0 0 / 10%);", 0.1],
        ["rgba(0, 0, 0, .25)", 0.25],
        ["hsla(0, 0%, 0%, 200%)", 1],
        ["lab(0 0 0 / -1)", 0],
        ["color(srgb 0 0 0 / none)", 0],
      ]
    ) {
      assertEquals(parseCssColor(text).alpha, alpha, text);
    }
  });

  it("gives parseColor's bits for what both read", () => {
    for (
      const text of [
        "Teal",
        "#369",
        "rgb(1.5 20% none)",
        "hsl(1rad, 20%, 30%)",
        "hwb(0 150% 50%)",
        "lch(50 30 0.1turn)",
        "oklab(60% 0.1 -10%)",
        "color(srgb 0.1 1.2 30%)",
      ]
    ) {
      assertEquals(parseCssColor(text), { ...parseColor(text), alpha: 1 });
    }
  });

  it("follows the rules for percentages", () => {
    const mix = (items) => `color-mix(in srgb, ${items})`;
    assertEquivalent([
      [mix("red, blue"), "rgb(50% 0 50%)"],
      [mix("red 25%, blue"), "rgb(25% 0 75%)"],
      [mix("red, 25% blue"), "rgb(75% 0 25%)"],
      [mix("red 30%, blue 90%"), "rgb(25% 0 75%)"],
      [mix("red 10%, blue 30%"), "rgb(25% 0 75% / 0.4)"],
      [mix("red 0%, blue 0%"), "rgb(50% 0 50% / 0)"],
      [mix("red 50%, lime, blue"), "rgb(50% 25% 25%)"],
      [mix("red 75%, lime, blue 75%"), "rgb(50% 0 50%)"],
      [mix("red 20%"), "rgb(100% 0 0 / 0.2)"],
      [mix(`${mix("red, lime")}, blue`), "rgb(25% 25% 50%)"],
      ["color-mix(red, blue)", "color-mix(in oklab, red, blue)"],
    ]);
    // In floating point these add up to less than 100.
    assertEquals(parseCssColor(mix("red 70.1%, red 29.8%, red 0.1%")).alpha, 1);
  });

  it("takes what one color is missing from the other", () =>
    assertEquivalent([
      [
        "color-mix(in srgb, rgb(none 0 0 / .2), rgb(100 0 250 / .8))",
        "rgb(100 0 200 / .5)",
      ],
      [
        "color-mix(in srgb, rgb(9 0 0 / none), rgb(1 0 0 / .5))",
        "rgb(5 0 0 / .5)",
      ],
      [
        "color-mix(in srgb, rgb(9 0 0 / none), rgb(1 0 0 / none))",
        "rgb(5 0 0 / 0)",
      ],
      ["color-mix(in srgb, #f000, #00f0)", "transparent"],
      ["color-mix(in lch, lab(30 none none), lch(50 20 90))", "lch(40 20 90)"],
      ["color-mix(in lch, lab(30 20 none), lch(50 20 90))", "lch(40 20 45)"],
      ["color-mix(in lab, rgb(none none none), lab(50 20 9))", "lab(50 20 9)"],
      [
        "color-mix(in hwb, hsl(none 100% 50%), hwb(90 20% 0%))",
        "hwb(90 10% 0%)",
      ],
    ]));

  it("drops a gray's hue only when it converts the gray", () =>
    assertEquivalent([
      ["color-mix(in oklch, white, oklch(.6 .2 200))", "oklch(.8 .1 200)"],
      ["color-mix(in lch, black, lch(60 20 200))", "lch(30 10 200)"],
      ["color-mix(in hsl, white, hsl(200 100% 50%))", "hsl(200 50% 75%)"],
      ["color-mix(in hwb, white, hwb(200 0% 0%))", "hwb(200 50% 0%)"],
      [
        "color-mix(in oklch, oklch(1 0 100), oklch(.6 .2 200))",
        "oklch(.8 .1 150)",
      ],
    ]));

  it("goes round as CSS says for equal and for opposite hues", () =>
    assertEquivalent([
      ["longer", 0, 0, 90],
      ["shorter", 0, 180, 45],
      ["longer", 0, 180, 45],
      ["shorter", 180, 0, 135],
      ["longer", 180, 0, 135],
      ["decreasing", 0, 0, 0],
    ].map(([method, from, to, hue]) => [
      `color-mix(in hsl ${method} hue, hsl(${from} 50 50), hsl(${to} 50 50) 25%)`,
      `hsl(${hue} 50 50)`,
    ])));

  it("refuses a mix that grows past every limit", () => {
    // A lightness next to 0 gives this a huge saturation, which each mix multiplies.
    const steep = "color(srgb 1e6 0 -999999.99999999)";
    const inner = `color-mix(in hsl, ${steep}, oklab(1 1e6 1e6))`;
    const text =
      `color-mix(in hsl, ${steep}, color-mix(in lch, ${inner}, red))`;
    assertThrows(() => parseCssColor(text), RangeError, "±1e30");
  });

  it("is not turned around by rounding in equal hues", () =>
    assertEquivalent(times(360, (h) => [
      `color-mix(in hwb increasing hue, hsl(${h} 100% 50%), hwb(${h} 0% 0%))`,
      `hwb(${h} 0% 0%)`,
    ])));

  it("says what it expected, and where", () =>
    assertRefusals([
      ["ff0000", 'a color function in place of "ff0000"'],
      ["rgb(1 2 3", '")" at its end'],
      ["rgb(1 2 3) x", 'the end in place of "x"'],
      ["rgb(1, 2%, 3)", 'a number in place of "2%"'],
      ["hsl(1, 2, 3)", 'a percentage in place of "2"'],
      ["hsl(1% 2 3)", 'an angle within ±1e6 in place of "1%"'],
      ["color(lab 1 2 3)", 'a predefined color space in place of "lab"'],
      ["srgb(1 0 0)", 'a color function in place of "srgb("'],
      ["color-mix(in rgb, red, blue)", 'a color space in place of "rgb"'],
      ["color-mix(in lab longer hue, red, blue)", '"," in place of "longer"'],
      ["color-mix(red 101%, blue)", '0% to 100% in place of "101%"'],
      ["rgb(1 2 /* 3)", "±1e6 at its end"],
    ].map((
      [text, message],
    ) => [() => parseCssColor(text), SyntaxError, message])));

  it("skips comments and reads escapes", () =>
    assertEquivalent([
      ["/* brand */ rgb(1/**/2 3) /**/;", "rgb(1 2 3)"],
      ["#369; /* brand */", "#369"],
      ["R\\65 d", "red"],
      ["\\navy", "navy"],
    ]));

  it("holds its limits", () => {
    const red = parseCssColor("red");
    assertEquals(parseCssColor(nested(100)), red);
    assertEquals(parseCssColor("red".padEnd(10_000)), red);
    assertEquals(parseCssColor("rgb(1e6 0 0)"), red);
    assertEquals(
      parseCssColor(`color-mix(in srgb${",red".repeat(2490)})`),
      red,
    );
    assertRefusals([
      [() => parseCssColor(nested(101)), RangeError, "at most 100"],
      [() => parseCssColor("red".padEnd(10_001)), RangeError, "at most 10000"],
      [() => parseCssColor("rgb(1000001 0 0)"), SyntaxError, "±1e6"],
    ]);
    assertThrows(() => parseCssColor(0xff0000), TypeError, "a string");
  });
});

describe("the short cut for color()", () => {
  it("gives what the grammar gives, which a comment forces", () => {
    const random = seededRandom("short cut");
    const outcomeOf = (text) => {
      try {
        return parseCssColor(text);
      } catch (error) {
        return error.name;
      }
    };
    const number = () =>
      random.chance(0.7)
        ? random.nextFloat(-0.5, 1.5).toFixed(random.nextInt(0, 18))
        : random.nextItem([
          "-0",
          "-.5",
          "9",
          "1.",
          ".",
          "-",
          "5%",
          "1e7",
          "none",
        ]);
    for (let i = 0; i < 3000; i++) {
      const space = random.nextItem([...PREDEFINED, "xyz", "rgb", "lab", "p3"]);
      const alpha = random.chance(0.5) ? ` / ${number()}` : "";
      const text = `color(${space} ${times(3, number).join(" ")}${alpha})`;
      assertEquals(outcomeOf(text), outcomeOf(`${text}/**/`), text);
    }
  });
});
