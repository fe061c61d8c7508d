// A leading space sends any text past the short cuts, to the readers' full rules.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { readPlainCall, readPlainHex } from "../../../color/css/_plain_text.ts";
import { parseColor, parseCssColor, toRgb } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { NOTATIONS, PREDEFINED } from "../../support/css.ts";
import { holds } from "../../support/holds.ts";

function outcome(read, text) {
  try {
    // As text, in which −0 differs from 0.
    return Deno.inspect(read(text));
  } catch (error) {
    return error.name;
  }
}

function assertAsFullRules(text) {
  for (const read of [parseColor, parseCssColor, toRgb]) {
    assertEquals(outcome(read, text), outcome(read, ` ${text}`), text);
  }
}

const rarely = (usual, ...odd) =>
  fc.oneof(
    { arbitrary: usual, weight: 12 },
    { arbitrary: fc.constantFrom(...odd), weight: 1 },
  );

const anyArgument = rarely(
  fc.oneof(
    fc.stringMatching(/^(0?\.\d{1,17}|[01])$/),
    fc.stringMatching(/^-?\d{1,3}(\.\d{1,4})?%?$/),
  ),
  ..."-0 -0% 1. . - % +1 1e1 1.2.3 --1 1%% 1deg none 1000000 1000001".split(
    " ",
  ),
  "",
);

const anyCall = fc.record({
  name: fc.constantFrom(...NOTATIONS, "rgba", "hsla", "rec2020", "rgbb"),
  hasCommas: fc.boolean(),
  count: rarely(fc.constantFrom(3, 4), 1, 2, 5),
  values: fc.array(anyArgument, { minLength: 5, maxLength: 5 }),
  gaps: fc.array(
    rarely(fc.constant(null), ",", ", ", " ", " / ", "/", " /", "  ", ""),
    {
      minLength: 5,
      maxLength: 5,
    },
  ),
  end: rarely(fc.constant(")"), "", "))", " )", ");", ") 1)"),
}).map(({ name, hasCommas, count, values, gaps, end }) => {
  const isSpace = PREDEFINED.includes(name) || name === "rec2020";
  const gapAt = (i) => gaps[i] ?? (hasCommas ? ", " : i === 3 ? " / " : " ");
  const inside = values.slice(0, count)
    .map((value, i) => i === 0 ? value : gapAt(i) + value).join("");
  return (isSpace ? `color(${name} ` : `${name}(`) + inside + end;
});

describe("the short cuts for plain text", () => {
  it("give a function the result or the error of the full rules", () =>
    holds(fc.property(anyCall, assertAsFullRules), 4000));

  it("give hex the result or the error of the full rules", () =>
    holds(
      fc.property(
        fc.stringMatching(/^[#0][\da-fA-F]{5,7}$/),
        assertAsFullRules,
      ),
      300,
    ));

  it("take only hex digits for hex, in every place", () => {
    for (let code = 0; code < 0x200; code++) {
      for (let place = 0; place < 7; place++) {
        const text = [..."#123abc"].with(place, String.fromCharCode(code)).join(
          "",
        );
        const expected = /^#[\da-f]{6}$/i.test(text)
          ? parseInt(text.slice(1), 16)
          : -1;
        assertEquals(Math.max(readPlainHex(text), -1), expected, text);
      }
    }
  });

  it("serve the forms that browsers and toCss write", () => {
    for (
      const text of [
        "rgb(0, 128, 255)",
        "rgba(0,128,255,.5)",
        "hsl(210 50% 40% / 0.502)",
        "oklab(0.6 -0.1 0.05)",
        "color(display-p3 1 0.5 0 / 50%)",
      ]
    ) assert(readPlainCall(text), text);
  });
});
