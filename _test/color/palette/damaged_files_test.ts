// A file that is varied or damaged gives its own colors or an error, and never others.
// Damage that makes another good file, such as one digit changed to another, cannot be
// noticed, and so is not done here.
import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";
import { hexesOf } from "./files.ts";

const channel = fc.oneof(
  fc.constantFrom(0, 255, 0xaa, 0xef),
  fc.nat(255),
);
const anyColor = fc.tuple(channel, channel, channel);
const hexOf = (color) => Buffer.from(color).toString("hex");
const anyColors = fc.uniqueArray(anyColor, {
  minLength: 6,
  maxLength: 12,
  selector: hexOf,
});

// deno-fmt-ignore
const LABELS = ["Red", "Deep plum", "Facade", "faded blue", "base03", "red500", "Café 2", "coffee"];

function inRows(words, perRow, separator) {
  const rows = [];
  for (let i = 0; i < words.length; i += perRow) {
    rows.push(words.slice(i, i + perRow).join(separator));
  }
  return rows;
}

/** `word` writes one color, and `lines` the file around the words. */
const hexFormat = (prefix, perRow, separator) => ({
  word: (color) => prefix + hexOf(color),
  lines: (words) => inRows(words, perRow, separator),
});
const decimals = (color) => color.join(" ");
const withLabel = (word, i) => i % 3 ? `${word} ${LABELS[i % 8]}` : word;

const FORMATS = {
  ".hex": hexFormat("", 1),
  ".hex in pairs": hexFormat("", 2, " "),
  ".hex with commas": hexFormat("#", 3, ", "),
  ".hex on one line": hexFormat("", 99, ", "),
  ".hex with labels": { word: hexOf, lines: (words) => words.map(withLabel) },
  ".gpl": {
    word: decimals,
    lines: (words) => ["GIMP Palette", "Name: Mine", ...words.map(withLabel)],
    isDecimal: true,
  },
  ".pal": {
    word: decimals,
    lines: (words) => ["JASC-PAL", "0100", `${words.length}`, ...words],
    isDecimal: true,
    hasCount: true,
  },
  "Paint.NET's .txt": {
    word: (color) => `FF${hexOf(color)}`,
    lines: (words) => [";paint.net Palette File", ...words],
  },
  "JSON": {
    word: hexOf,
    lines: (colors) => JSON.stringify({ colors }, null, 1).split("\n"),
    hasCount: true,
  },
};

const anyStyle = fc.record({
  lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\n\n", " \t\n  "),
  start: fc.constantFrom("", "\ufeff", "\n"),
  end: fc.constantFrom("", "\n"),
  encoding: fc.constantFrom("utf8", "utf16le"),
});

function fileOf(lines, { lineEnd, start, end, encoding }) {
  return Buffer.from(start + lines.join(lineEnd) + end, encoding);
}

/** The colors, or `undefined` if the file is refused by an error of ours. */
function read(file) {
  try {
    return hexesOf(file).map((hex) => hex.slice(1));
  } catch (error) {
    assert(error.message.startsWith("Cannot read a palette: "), error.message);
  }
}

function assertSameOrRefused(file, colors) {
  const hexes = colors.map(hexOf);
  assertEquals(read(file) ?? hexes, hexes, JSON.stringify(`${file}`));
}

for (const [name, format] of Object.entries(FORMATS)) {
  const { word, lines, isDecimal, hasCount } = format;

  describe(`a palette in ${name}`, () => {
    it("is read however it is saved", () =>
      holds(fc.property(anyColors, anyStyle, (colors, style) => {
        const file = fileOf(lines(colors.map(word)), style);
        assertEquals(read(file), colors.map(hexOf));
      })));

    it("keeps its colors or is refused, with one color mistyped", () => {
      // In decimals, a digit more or less is another good number.
      const slips = fc.constantFrom(
        ...[[1, "g"], [1, "O"], [1, "z"]],
        ...isDecimal ? [] : [[1, ""], [0, "f"], [0, "0"]],
      );
      holds(
        fc.property(
          anyColors,
          anyStyle,
          fc.nat(),
          fc.nat(),
          slips,
          (colors, style, row, place, [removed, added]) => {
            const words = colors.map(word);
            const letters = [...words[row % words.length]];
            letters.splice(place % letters.length, removed, added);
            words[row % words.length] = letters.join("");
            assertSameOrRefused(fileOf(lines(words), style), colors);
          },
        ),
        400,
      );
    });

    // GIMP takes whatever follows three numbers for a name.
    if (name !== ".gpl") {
      it("keeps its colors or is refused, with two lines joined", () =>
        holds(
          fc.property(
            anyColors,
            anyStyle,
            fc.nat(),
            fc.constantFrom(" ", ", ", "\t"),
            (colors, style, place, joint) => {
              const all = lines(colors.map(word));
              // From the second line on, since the first may be a comment.
              const at = 1 + place % all.length;
              all.splice(at, 2, all.slice(at, at + 2).join(joint));
              // A label may hold a number, and may end by mentioning a color.
              const mayBeLabel = /\s\d{6}\b|^\w+ .*[^,] [\da-f]{6}$/;
              fc.pre(!name.includes("labels") || !mayBeLabel.test(all[at]));
              assertSameOrRefused(fileOf(all, style), colors);
            },
          ),
          400,
        ));
    }

    it("keeps its first colors or is refused, when it is cut off", () =>
      holds(
        fc.property(anyColors, fc.nat(), (colors, place) => {
          const whole = lines(colors.map(word)).join("\n");
          const file = whole.slice(0, place % whole.length);
          // "255" cut to "25", and "#123456" to "#123", are good colors too.
          const isInNumber = /\d$/.test(file) && /\d/.test(whole[file.length]);
          fc.pre(isDecimal ? !isInNumber : !/#\w{3}$/.test(file));
          const count = hasCount ? colors.length : read(file)?.length;
          assertSameOrRefused(file, colors.slice(0, count));
        }),
        400,
      ));
  });
}

describe("a list of RRGGBBAA", () => {
  it("is refused unless it could as well be Paint.NET's, whatever clear rows it has", () =>
    holds(
      fc.property(anyColors, fc.nat(12), fc.nat(3), (colors, place, clear) => {
        fc.pre(colors.some(([red]) => red < 255));
        const rows = colors.map((color) => `${hexOf(color)}ff`);
        rows.splice(place, 0, ...Array(clear).fill("00000000"));
        assertEquals(read(rows.join("\n")), undefined);
      }),
      400,
    ));
});
