// Each test meets an error, does as its message says, and checks the answer.
import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import * as cumi from "../mod.ts";
import { describe, it } from "./support/bdd.ts";

const { seededRandom, toHex, toRgb } = cumi;

function adviceOf(call, Kind = TypeError) {
  assertThrows(call, Kind);
  try {
    call();
  } catch ({ message }) {
    return message.split(", expected ")[1];
  }
}

/** The functions that some advice names, in its order. */
const functionsIn = (advice) =>
  advice.match(/\w+(?=\(\))/g).map((name) => cumi[name]);

describe("the advice for a distribution's parameter", () => {
  /** Works out each `name = formula` of the advice, and gives those as options. */
  function follow(advice, given) {
    const options = {};
    for (const step of advice.split("give ")[1].split(" and ")) {
      const [name, formula] = step.split(" = ");
      const known = { ...given, ...options };
      options[name] = new Function(...Object.keys(known), `return ${formula}`)(
        ...Object.values(known),
      );
    }
    return options;
  }

  function momentsOf(draw) {
    const values = draw.fill(new Float64Array(100_000), seededRandom(1));
    const meanOf = (list) => list.reduce((a, b) => a + b) / list.length;
    const mean = meanOf(values);
    return [mean, Math.sqrt(meanOf(values.map((x) => (x - mean) ** 2)))];
  }

  // The slip, what is right beside it, and the mean and deviation that were meant.
  for (
    const [name, slip, rest, meant] of [
      ["logNormal", { mean: 100, stddev: 15 }, {}, [100, 15]],
      ["logNormal", { sd: 15, mean: 100 }, {}, [100, 15]],
      ["logNormal", { std: 15, mean: 100 }, {}, [100, 15]],
      ["normal", { variance: 9 }, { mean: 5 }, [5, 3]],
      ["exponential", { mean: 4 }, {}, [4, 4]],
      ["gamma", { rate: 2 }, { shape: 9 }, [4.5, 1.5]],
      ["gamma", { beta: 2 }, { shape: 9 }, [4.5, 1.5]],
      ["logistic", { stddev: 3 }, { location: 5 }, [5, 3]],
      ["logistic", { sigma: 3 }, { location: 5 }, [5, 3]],
    ]
  ) {
    it(`turns ${Object.keys(slip)} into the ${name} that was meant`, () => {
      const make = (options) =>
        cumi[`${name}Distribution`]({ ...rest, ...options });
      const [m, s] = meant;
      const options = follow(adviceOf(() => make(slip)), { ...slip, m, s });
      // The sampling error of either moment is under 0.5%.
      momentsOf(make(options)).forEach((moment, i) =>
        assertAlmostEquals(moment, meant[i], 0.02 * meant[i])
      );
    });
  }

  it("says that mu and sigma belong to the logarithm", () => {
    expect(adviceOf(() => cumi.logNormalDistribution({ mean: 100 })))
      .toContain("mu and sigma belong to the logarithm");
  });

  it("says what a Cauchy distribution's scale is", () => {
    expect(adviceOf(() => cumi.cauchyDistribution({ stddev: 3 })))
      .toContain("half of its results are within scale");
    const values = cumi.cauchyDistribution({ scale: 3 })
      .fill(new Float64Array(10_000), seededRandom(1));
    assertAlmostEquals(values.filter((x) => Math.abs(x) < 3).length, 5000, 200);
  });
});

describe("the advice for a color", () => {
  it("names only converters that give that color", () => {
    for (const hex of ["#6ba3d6", "#ff0000", "#ffffff", "#101010"]) {
      const rgb = toRgb(hex);
      const { l, c, h } = cumi.rgbToOklch(rgb);
      for (
        const color of [
          { l, c, h },
          ..."Oklch Oklab Lch Hsl Xyz LinearRgb".split(" ")
            .map((space) => cumi[`rgbTo${space}`](rgb)),
        ]
      ) {
        for (const take of [cumi.toGamut, toHex]) {
          for (const convert of functionsIn(adviceOf(() => take(color)))) {
            assertEquals(toHex(convert(color)), hex, convert.name);
          }
        }
      }
    }
  });

  it("names only converters that refuse a wrong scale", () => {
    for (
      const color of [
        { x: 41, y: 21, z: 2 },
        { mode: "oklch", l: 70, c: 0.1, h: 20 },
        { h: 200, s: 50, l: 50 },
      ]
    ) {
      for (const convert of functionsIn(adviceOf(() => toHex(color)))) {
        assertThrows(() => convert(color), RangeError, "0 to 1");
      }
    }
  });

  it("leads to Lab where only Lab will do", () => {
    const lab = (color) => cumi.rgbToLab(toRgb(color));
    for (const color of ["red", { r: 255, g: 0, b: 0 }]) {
      assertEquals(
        functionsIn(adviceOf(() => cumi.deltaE2000(color, lab("blue")))),
        [toRgb, cumi.rgbToLab],
      );
      assertEquals(
        cumi.deltaE2000(lab(color), lab("blue")),
        cumi.deltaE(color, "blue"),
      );
    }
  });

  it("names a palette entry's value, and no converter for a missing color", () => {
    const [red] = cumi.RGB_PALETTE.colors;
    expect(adviceOf(() => toHex(red))).toContain("pass its value");
    assertEquals(toHex(red.value), "#ff0000");
    assertEquals(adviceOf(() => toHex(undefined)), "{ r, g, b }");
  });

  it("says that flatten needs a background, and it takes text and objects", () => {
    for (const color of ["rgb(0 0 0 / 0.2)", { r: 0, g: 0, b: 0, a: 0.2 }]) {
      expect(adviceOf(() => cumi.mixColors([color]), RangeError))
        .toContain("lays any color over a background");
      assertEquals(toHex(cumi.flatten(color, "white")), "#cccccc");
    }
  });

  it("takes a pixel from any list of several", () => {
    const bytes = [0, 0, 0, 255, 51, 102, 153, 255];
    for (const list of [bytes, new Uint8ClampedArray(bytes)]) {
      expect(adviceOf(() => toRgb(list))).toContain("slice(4 * i, 4 * i + 4)");
      assertEquals(toHex(toRgb(list.slice(4, 8))), "#336699");
    }
    assertEquals(adviceOf(() => toRgb([1, 2])), "3 or 4");
  });
});

describe("the advice for a method that lost its generator", () => {
  it("keeps the method's arguments", () => {
    const random = seededRandom(1);
    const { nextInt } = random;
    const [wrapper] = /\(\) => [^)]+\)/.exec(adviceOf(() => nextInt(1, 7)));
    const roll = new Function("random", `return ${wrapper}`)(random);
    assertEquals(roll(), seededRandom(1).nextInt(1, 7));
  });
});
