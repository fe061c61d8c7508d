// What the JSDoc says of color, where no test of the function itself holds it.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";
import { holds } from "../support/holds.ts";
import { SIGNATURES } from "../support/signatures.ts";

const BLUE = { r: 51, g: 102, b: 153 };
const CORNERS = times(
  8,
  (i) => ({ r: 255 * (i & 1), g: 255 * (i >> 1 & 1), b: 255 * (i >> 2) }),
);

/** Each "5 at 45" in the table of `randomPalette`, with the viewers of its row. */
function documentedRequests() {
  const [{ jsDoc: { doc } }] = SIGNATURES.get("randomPalette");
  return Object.entries({
    "| Normal vision": [],
    "| All three": ["protan", "deutan", "tritan"],
  }).flatMap(([start, colorVision]) => {
    const row = doc.split("\n").find((line) => line.startsWith(start));
    return [...row.matchAll(/(\d+) at (\d+)/g)].map(([, count, distance]) => [
      Number(count),
      { minDistance: Number(distance), colorVision },
    ]);
  });
}

describe("the JSDoc on color is right that", () => {
  it("a color tuned to a contrast of 4.5 can fall short as hex", () => {
    const gray = { r: 118.6, g: 118.6, b: 118.6 };
    assert(cumi.contrastRatio(gray, "white") >= 4.5);
    assert(cumi.contrastRatio(cumi.toHex(gray), "white") < 4.5);
  });

  it("every function but color() may have commas", () => {
    for (const name of ["rgb", "hsl", "hwb", "lab", "lch", "oklab", "oklch"]) {
      const parts = name.startsWith("h") ? "10 20% 30%" : "0.5 0.1 0.1";
      assertEquals(
        cumi.parseColor(`${name}(${parts.replaceAll(" ", ", ")})`),
        cumi.parseColor(`${name}(${parts})`),
      );
    }
    assertThrows(() => cumi.parseColor("color(srgb 1, 0, 0)"), SyntaxError);
  });

  it("toHex writes a field alpha unless it rounds to ff, and refuses a field a", () => {
    assertEquals(cumi.toHex({ ...BLUE, alpha: 0.998 }), "#336699fe");
    assertEquals(cumi.toHex({ ...BLUE, alpha: 0.999 }), "#336699");
    assertThrows(() => cumi.toHex({ ...BLUE, a: 0.5 }), RangeError);
  });

  it("only five functions look at a field opacity", () => {
    const faint = { ...BLUE, opacity: 0.5 };
    assertThrows(() => cumi.toRgb(faint), RangeError);
    assertThrows(() => cumi.toGamut(faint), RangeError);
    assertEquals(cumi.toCss(faint), "rgb(51 102 153 / 0.5)");
    assertEquals(cumi.flatten(faint, "black").g, 51);
    assert(!cumi.isColor(faint));
    for (const name of ["toHex", "toNumber", "rgbToLab", "isInGamut"]) {
      assertEquals(cumi[name](faint), cumi[name](BLUE));
    }
  });

  it("a palette clips a color, where toGamut stays closer to its hue", () => {
    const vivid = "oklch(0.7 0.4 30)";
    const hueMissOf = (color) => {
      const [{ value }] = cumi.definePalette("One", [color]).colors;
      return Math.abs(cumi.rgbToOklch(value).h - 30);
    };
    assertEquals(
      cumi.definePalette("One", [vivid]).colors[0].value,
      { r: 255, g: 0, b: 0 },
    );
    assert(hueMissOf(cumi.toGamut(vivid)) < hueMissOf(vivid));
  });

  it("a comment in a .hex file takes a whole line", () =>
    assertEquals(
      cumi.parsePalette("; a\n// b\n# c\nff0000 ; Red").colors,
      [{ name: "Red", value: { r: 255, g: 0, b: 0 } }],
    ));

  it("sRGB's corners score above 95 by the method oklab, and can be over ΔE 100 apart", () => {
    const pairs = CORNERS.flatMap((a) => CORNERS.map((b) => [a, b]));
    for (const pair of pairs) {
      assert(cumi.similarity(...pair, { method: "oklab" }) > 95);
    }
    assert(pairs.some((pair) => cumi.deltaE(...pair) > 100));
  });

  it("randomPalette meets each request in its table, for a seed from 0 to 19", () => {
    const requests = documentedRequests();
    assertEquals(requests.length, 10);
    holds(
      fc.property(fc.integer({ min: 0, max: 19 }), (seed) => {
        for (const [count, options] of requests) {
          const prng = cumi.seededRandom(seed);
          const { colors } = cumi.randomPalette(count, { ...options, prng });
          assertEquals(colors.length, count);
        }
      }),
      1,
    );
  });
});
