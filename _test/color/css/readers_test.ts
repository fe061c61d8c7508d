// What parseColor and parseCssColor have in common.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { isColor, parseColor, parseCssColor, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";
import {
  HUE_METHODS,
  NOTATIONS,
  POLAR,
  PREDEFINED,
} from "../../support/css.ts";

// deno-fmt-ignore
const PIECES = [
  "(", ")", ",", "/", " ", "\n", ";", "#", "%", "-", "+", ".", "e", "\\", "/*", "*/",
  "0", "1", "255", "1e6", "1e999", "deg", "none", "in", "hue", "red", "fff", "color(",
  "color-mix(", "var(", "from", "__proto__", "constructor(", "\ud800", ...NOTATIONS,
];

const anyNumber = fc.oneof(
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.constantFrom("none", 0, 1, 100, 1e6, -1e6, 99.99999999999999),
);

const { color: anyCss } = fc.letrec((tie) => ({
  color: fc.oneof({ maxDepth: 4 }, tie("call"), tie("mix")),
  call: fc.tuple(
    fc.constantFrom(...NOTATIONS),
    fc.array(anyNumber, { minLength: 3, maxLength: 3 }),
    fc.option(anyNumber),
  ).map(([name, values, alpha]) =>
    (PREDEFINED.includes(name) ? `color(${name} ` : `${name}(`) +
    values.join(" ") + (alpha === null ? ")" : ` / ${alpha})`)
  ),
  mix: fc.tuple(
    fc.constantFrom(
      ...NOTATIONS.slice(1),
      ...POLAR.flatMap((space) =>
        HUE_METHODS.map((hue) => `${space} ${hue} hue`)
      ),
    ),
    tie("color"),
    tie("color"),
    fc.constantFrom("", "0%", "1e-300%", "30%", "100%"),
  ).map(([space, a, b, percent]) =>
    `color-mix(in ${space}, ${a} ${percent}, ${b})`
  ),
}));

const piece = fc.constantFrom(...PIECES);
const damaged = fc.tuple(anyCss, fc.nat(), fc.nat(3), piece).map(
  ([text, place, cut, inserted]) => {
    const at = place % text.length;
    return text.slice(0, at) + inserted + text.slice(at + cut);
  },
);
const anyText = fc.oneof(
  anyCss,
  damaged,
  fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join("")),
  fc.string({ unit: "binary" }),
);

function assertColorOrRefusal(read, text) {
  let result;
  try {
    result = read(text);
  } catch (error) {
    assert(
      error instanceof SyntaxError || error instanceof RangeError,
      error.stack,
    );
    assert(error.message.startsWith("Cannot read a color: "), error.message);
    return;
  }
  const { alpha = 1, ...color } = result;
  assert(isColor(color) && alpha >= 0 && alpha <= 1, JSON.stringify(result));
}

for (const [read, maxLength] of [[parseColor, 1000], [parseCssColor, 10_000]]) {
  describe(`${read.name}, like the other reader,`, () => {
    it("reads what stylesheets and computed styles hold", () => {
      for (
        const [text, hex] of [
          ["color(srgb 0.639216 0.419608 1)", "#a36bff"],
          ["COLOR( sRGB 100% none 0.2 / 1 )", "#ff0033"],
          ["oklch(0.205 0 0);", "#171717"],
          [" #F80 ;\n", "#ff8800"],
          ["hwb(0 150% 50%)", "#bfbfbf"],
          ["hwb(0 50% 150%)", "#404040"],
          ["hwb(0 -20% 0%)", "#ff0000"],
        ]
      ) {
        assertEquals(toHex(read(text)), hex, text);
      }
    });

    it("names what it cannot read, and the way on", () => {
      for (
        const [text, advice] of [
          ["222.2 47.4% 11.2%", "wrap it in hsl()"],
          ["0, 0%, 100%;", "wrap it in hsl()"],
          ["255 128 0", "wrap it in rgb()"],
          ["0.205 0 0", "or oklch()"],
          ["49.12% 0.3096 275.75", "or oklch()"],
          ["hsl(VAR(--primary))", "without var()"],
          ["color-mix(in srgb, var(--a), red)", "without var()"],
          ["rgb(calc(1 + 2) 0 0)", "without calc()"],
          ["oklch(from red l c h)", "not relative"],
          ["light-dark(red, blue)", "without light-dark()"],
        ]
      ) {
        assertThrows(() => read(text), SyntaxError, advice);
      }
    });

    it("gives a usable color or its own error for any text", () =>
      holds(
        fc.property(anyText, (text) => assertColorOrRefusal(read, text)),
        2000,
      ));

    it("ends on the longest runs of each piece", () => {
      for (const opening of ["", "1", "rgb(", "color(srgb ", "color-mix("]) {
        for (const each of [...PIECES, "1 ", "( ", "\\61 ", "/* "]) {
          assertColorOrRefusal(read, `${opening.padEnd(maxLength - 1, each)})`);
        }
      }
    });
  });
}
