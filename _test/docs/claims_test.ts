// Figures and warnings in the manual, measured and compared with what its pages say.
import { assertEquals, assertThrows } from "@std/assert";
import * as cumi from "../../mod.ts";
import { isWithinRecipeLimit } from "../../puzzle/recipe/_recipe_limit.ts";
import { describe, it } from "../support/bdd.ts";
import { evaluateInChild, times } from "../support/common.ts";
import { warningsOf } from "../support/warnings.ts";
import { assertSays } from "./from_manual.ts";

describe("the guide to randomness", () => {
  it("is right that a function leaves gaps in a range wider than 2^32", () => {
    const random = cumi.seededRandom("wide");
    const lastBytesOf = (prng) =>
      new Set(
        times(5000, () => cumi.randomIntegerBetween(0, 2 ** 40 - 1, { prng }))
          .map((value) => value % 256),
      ).size;
    assertEquals([lastBytesOf(random.toPrng()), lastBytesOf(random)], [1, 256]);
  });

  it("is right that random() takes two steps of advance", () => {
    const random = cumi.seededRandom("steps");
    assertEquals(random.random(), random.advance(-2).random());
  });
});

describe("the guide to mixing", () => {
  const firstStep = (model, base, trace) =>
    cumi.deltaE(
      base,
      cumi.mixColors([base, trace], { weights: [99, 1], model }),
    );

  it("says how far one part in a hundred moves a color", () => {
    const paint = (name) =>
      cumi.ARTIST_PALETTE.colors.find((color) => color.name === name).value;
    const [white, yellow, largest] = [
      [paint("Titanium White"), paint("Phthalo Blue")],
      ["#ffe000", "#000040"],
      ["#ffd7d3", "#00003f"],
    ].map((pair) => firstStep("pigment", ...pair).toFixed(0));
    const gentle = firstStep("paint", "#121512", "#ff0bff").toFixed(1);
    for (
      const words of [
        `of ${white}, and one part of \`#000040\``,
        `\`#ffe000\` by ${yellow}.`,
        `is ${largest}, for \`#00003f\` in \`#ffd7d3\``,
        `the largest is ${gentle}.`,
      ]
    ) assertSays("docs/mixing.md", words);
  });
});

describe("the guide to daily games", () => {
  it("is right that a day before the epoch can be won, and counts", () => {
    const session = new cumi.DailySession("hues", {
      initial: [],
      epoch: "2027-01-11",
      storage: new cumi.MemoryStorage(),
      now: () => new Date(2027, 0, 10, 12),
    });
    assertEquals(session.update([], { won: true }).number, 0);
    assertEquals(session.history.stats().currentStreak, 1);
  });
});

describe("the guide to the color puzzle", () => {
  it("gives the most drops for each count of colors", () => {
    const prng = cumi.seededRandom("limits");
    for (const [count, drops] of [[5, 53], [8, 21], [12, 12]]) {
      assertSays("docs/puzzles.md", `${count} colors and ${drops} drops`);
      const palette = cumi.randomPalette(count, { prng });
      assertEquals(isWithinRecipeLimit(palette, drops), true);
      assertThrows(
        () => cumi.solveMix(palette, "red", { maxDrops: drops + 1 }),
        RangeError,
        "at most 5000000",
      );
    }
  });
});

describe("the rule for options", () => {
  const pixels = new Uint8Array(4);
  const map = (options) => cumi.mapToPalette(pixels, ["red"], options);

  it("spares the options that it names, even in capitals", () => {
    for (
      const [key, call] of [
        ["positions", (options) => cumi.colorRamp(["red", "tan"], 2, options)],
        ["keepRepeats", (options) => cumi.parsePalette("ff0000", options)],
        ["dither", map],
        ["width", map],
        ["transparentIndex", map],
        ["shuffle", (options) => new cumi.DailyDeck([1, 2], options).at(1)],
        ["prng", (options) => typeof cumi.normalDistribution(options)],
      ]
    ) {
      assertSays("docs/stability.md", `\`${key}\``);
      assertEquals(call({ [key.toUpperCase()]: 1 }), call({}));
    }
    assertThrows(() => map({ METHOD: "cie76" }), TypeError, '"method"');
  });

  it("says nothing of a generator under an unlikely key", async () => {
    for (const key of ["p_rng", "generator"]) {
      const random = cumi.seededRandom(1);
      const shuffle = () => cumi.shuffle([1, 2, 3], { [key]: random });
      assertEquals(await warningsOf(shuffle), []);
      assertEquals(random.toJSON(), cumi.seededRandom(1).toJSON());
    }
  });
});

describe("the page on performance", () => {
  const ENGINES = ["Deno", "Node", "Bun"];
  const WORDS = "none one two three four five six seven eight nine".split(" ");
  const inWords = (count) => WORDS[count] ?? count;

  /** Each job, against the fastest peer that gives up nothing, if its table has one. */
  function jobs() {
    const rows = Deno.readTextFileSync("docs/performance.md")
      .split("## Work with no peer")[0].match(/^\|.*×.*/gm)
      .map((row) => row.split("|").slice(1).map((cell) => cell.trim()));
    return rows.flatMap((row, i) => {
      if (row[0].startsWith("↳")) return [];
      const [, , peer, ...cells] = rows[i + 1]?.[0].startsWith("↳")
        ? rows[i + 1]
        : row;
      const ratios = cells.map((cell) => parseFloat(cell.replace("_", "")));
      return /†|cumi's|plain bundle|pcg-cpp/.test(peer)
        ? []
        : [{ name: row[0], ratios }];
    });
  }

  it("counts the jobs as its tables do, and so does the README", () => {
    const all = jobs();
    const ahead = all.filter(({ ratios }) => ratios[0] > 1.2).length;
    const [deno, node, bun] = ENGINES.map((_, i) =>
      all.filter(({ ratios }) => ratios[i] < 0.8).length
    );
    const counts = `in ${ahead}, level in ${all.length - ahead - deno}, ` +
      `and behind in ${inWords(deno)}`;
    assertSays("README.md", `On Deno, ${all.length} of our benchmarks`);
    assertSays("README.md", counts);
    assertSays("docs/performance.md", `On Deno, ${all.length} jobs`);
    assertSays("docs/performance.md", counts);
    assertSays(
      "docs/performance.md",
      `behind in ${inWords(node)} on Node, and in ${inWords(bun)} on Bun`,
    );
  });

  it("has the ratios that the README quotes", () => {
    const rangeOf = (start) =>
      jobs().filter(({ name }) => name.startsWith(start))
        .map(({ ratios }) => ratios[0]).sort((a, b) => a - b).join(" to ");
    for (
      const [words, job] of [
        ["compares colors", "ΔE2000"],
        ["mixes images as paint", "mixPixels, a megapixel"],
        ["by Floyd–Steinberg", "Floyd–Steinberg, a photo"],
      ]
    ) assertSays("README.md", `${words} ${rangeOf(job)} times as fast`);
  });

  it("counts the attempts to compile where WebAssembly is forbidden", () => {
    const [first, second] = evaluateInChild(`
      import * as cumi from "./mod.ts";
      let attempts = 0;
      WebAssembly.Module = function () {
        attempts++;
        throw new WebAssembly.CompileError("Forbidden");
      };
      function work(seed) {
        const bytes = cumi.seededRandom(seed).bytes(200_000).subarray(-20_000);
        const floats = Float32Array.from(bytes, (byte) => byte / 255);
        for (const model of ["paint", "pigment"]) {
          for (const image of [bytes, floats]) cumi.mixPixels(image, "red", { model });
        }
        cumi.mapToPalette(bytes, cumi.ARTIST_PALETTE.colors);
        return attempts;
      }
      console.log(JSON.stringify([work(1), work(2)]));
    `);
    assertEquals(second, first);
    assertSays("docs/performance.md", `at most ${inWords(first)} attempts`);
  });
});
