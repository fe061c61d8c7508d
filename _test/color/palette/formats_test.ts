import { assert, assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { formatHex } from "culori";
import fc from "fast-check";
import { PNG } from "pngjs";
import { definePalette, parsePalette, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import {
  ase,
  block,
  gimp,
  group,
  hexesOf,
  jasc,
  listed,
  paintNet,
  swatch,
} from "./files.ts";

function assertRefused(rows) {
  assertRefusals(
    rows.map(([file, ...error]) => [() => parsePalette(file), ...error]),
  );
}

const rgbSwatch = (name, { r, g, b }) =>
  swatch(name, "RGB", r / 255, g / 255, b / 255);

/** From colors with whole channels to a file. */
const WRITERS = {
  hex: (colors) => colors.map((color) => toHex(color)).join("\n"),
  gimp: (colors) => gimp(...colors.map(({ r, g, b }) => `${r} ${g} ${b}`)),
  jasc: (colors) => jasc(...colors.map(({ r, g, b }) => `${r} ${g} ${b}`)),
  paintNet: (colors) =>
    paintNet(...colors.map((color) => toHex(color).replace("#", "FF"))),
  json: (colors) =>
    JSON.stringify(
      { colors: colors.map((color) => toHex(color).slice(1)) },
      null,
      1,
    ),
  ase: (colors) =>
    ase(...group("", ...colors.map((color) => rgbSwatch("", color)))),
};

const channel = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
const anyColors = fc.array(fc.record({ r: channel, g: channel, b: channel }), {
  minLength: 1,
});

describe("a .hex file with labels", () => {
  it("names each color by its label", () =>
    assertEquals(
      listed([
        "2c2137 Deep plum",
        "#764462\tFacade",
        "edb4a1,Skin, light",
        '"a96868","Rosé"',
        "0x111111 ; base03",
        "222222 // 500",
        "333333 # Ash",
        "444444: Slate",
        "555555",
        "666666 777777",
      ].join("\n")),
      [
        "Deep plum=#2c2137",
        "Facade=#764462",
        "Skin, light=#edb4a1",
        "Rosé=#a96868",
        "base03=#111111",
        "500=#222222",
        "Ash=#333333",
        "Slate=#444444",
        "#555555=#555555",
        "#666666=#666666",
        "#777777=#777777",
      ],
    ));

  it("sees no label in a file that is all colors", () =>
    assertEquals(hexesOf("2c2137 facade"), ["#2c2137", "#facade"]));

  it("loses no color to a label", () => {
    assertEquals(hexesOf("000000 Ffffff\nff0000 Red").length, 3);
    assertEquals(listed("000000 ffffff\nff0000 Red"), [
      "#000000=#000000",
      "#ffffff=#ffffff",
      "Red=#ff0000",
    ]);
    assertRefused([
      ["000000, ffffff, ff0000, 00ff0", SyntaxError, 'line 1 is "00ff0"'],
      ["000000 fffff", SyntaxError, '"fffff"'],
      ["000000 12g456", SyntaxError, '"12g456"'],
      ["000000 ffffff\nff0000 00f", SyntaxError, 'line 2 is "00f"'],
      [
        "ff0000 Red 00ff00 Green",
        SyntaxError,
        'the name in line 1 is "Red 00ff00 Green"',
      ],
      ["000000 ffo000", SyntaxError, '"ffo000"'],
      ["000000 fffffg", SyntaxError, '"fffffg"'],
    ]);
  });

  it("keeps the labels that only look like hex, or that mention a color", () => {
    for (
      const label of [
        ..."500 A100 faded base0A red500 coffee 19-4052".split(" "),
        "Order 123456",
        ..."Old facade,FADED BLUE,DMC #321,LEGO 300121 Red,Red // was ee0000"
          .split(","),
        "Red #ff0000",
      ]
    ) assertEquals(listed(`ff0000 ${label}`), [`${label}=#ff0000`]);
    assertEquals(listed("ff0000 Red\nd2b48c facade")[1], "facade=#d2b48c");
    for (const rest of ["; was fe0000", "// was fe0000", ',"was fe0000"']) {
      assertEquals(listed(`ff0000 ${rest}`), ["was fe0000=#ff0000"]);
    }
  });

  it("takes a word that could as well be a name for one", () => {
    for (const label of "accede deface efface Decadent #1 300X121".split(" ")) {
      assertEquals(
        listed(`ff0000 ${label}\n0000ff Blue`)[0],
        `${label}=#ff0000`,
      );
    }
    for (const label of ["Yellow", "P1234567"]) {
      assertEquals(
        listed(`000000 ffffff\nff0000 ${label}`)[2],
        `${label}=#ff0000`,
      );
    }
  });

  it("takes hex for an English word only if it is all of one, and after a color", () => {
    assertEquals(hexesOf("ff0000 Red\nfacade 0added added0"), [
      "#ff0000",
      "#facade",
      "#0added",
      "#added0",
    ]);
    assertRefused([[
      "ff0000 Red\n000000 ffffff facade",
      SyntaxError,
      '"facade"',
    ]]);
  });

  it("sees a quotation or a comment only where there is one", () => {
    for (
      const label of ['Racing "Rosso"', '"Rosso" Corsa', "Red # was ee0000"]
    ) {
      assertEquals(listed(`ff0000 ${label}`), [`${label}=#ff0000`]);
    }
    assertRefused(
      ['"Red" 00ff00 "Green"', "Red, #00ff00", "C# 00ff00 D"].map((rest) => [
        `ff0000 ${rest}`,
        SyntaxError,
        "give each color a line",
      ]),
    );
  });

  it("does not take a mistyped color for a label", () =>
    assertRefused([
      ["2c2137 764462 edb4az", SyntaxError, "line 1"],
      ["2c2137\n764462 edb4a", SyntaxError, "line 2"],
      ["#2c2137, #7g4462", SyntaxError, "line 1"],
      ["Plum 2c2137", SyntaxError, "line 1"],
      ["- 2c2137 Plum", SyntaxError, 'a word in line 1 is "-"'],
      ["2c2137\nPlum", SyntaxError, 'palette: line 2 is "Plum"'],
      ["000000 ffffff\nff0000 #0f", SyntaxError, '"#0f"'],
      ...["e2g456", "00ff00Green", "ff0000Red"].map((word) => [
        `000000 ${word}`,
        SyntaxError,
        `"${word}"`,
      ]),
    ]));
});

describe("JASC's .pal", () => {
  it("has rows of three channels, or four from Aseprite", () =>
    assertEquals(
      hexesOf(jasc("44 33 55", " 1\t2  3 255", "9 9 9 0") + "# The end"),
      ["#2c2137", "#010203"],
    ));

  it("is held to its header", () =>
    assertRefused([
      ["JASC-PAL\n0100", SyntaxError, "cut off after line 2"],
      ["JASC-PAL\n0200\n1\n1 2 3", SyntaxError, 'line 2 is "0200"'],
      ["JASC-PAL\n0100\n1 2 3", SyntaxError, "a count of colors"],
      [
        "JASC-PAL\n0100\n999999999\n1 2 3",
        SyntaxError,
        "cut off after line 4, expected the 999999999 colors that line 3 counts",
      ],
      [
        jasc("1 2 3") + "4 5 6",
        SyntaxError,
        'line 5 is "4 5 6", expected only',
      ],
      [jasc("1 2"), SyntaxError, 'line 4 is "1 2"'],
      [jasc("1 2 256"), RangeError, "channels from 0 to 255"],
      [jasc("1 2 3 256"), RangeError, "channels from 0 to 255"],
      [jasc(), RangeError, "colors in the file is 0"],
    ]));
});

describe("Paint.NET's .txt", () => {
  it("has its alpha first, and its name in Lospec's comment", () =>
    assertEquals(
      parsePalette(
        paintNet(
          ";Palette Name: Dusk",
          "FF2c2137",
          "00ffffff",
          "ff0000FF ; Blue",
        ),
      ),
      definePalette("Dusk", ["#2c2137", "#0000ff"]),
    ));

  it("needs no comment, and may have more than Paint.NET's 96 rows", () => {
    const rows = times(200, (i) => (0xff000000 + i).toString(16));
    assertEquals(hexesOf(rows.join("\n")).at(-1), "#0000c7");
  });

  it("takes a half-transparent color as a repeat of the opaque one", () => {
    const file = paintNet("80FF6A00", "FF000000", "FFFF6A00");
    assertEquals(hexesOf(file), ["#000000", "#ff6a00"]);
    assertEquals(hexesOf(file, { keepRepeats: true }), [
      "#ff6a00",
      "#000000",
      "#ff6a00",
    ]);
  });

  it("is not confused with a list whose alpha comes last", () => {
    assertEquals(hexesOf(paintNet("000000ff", "ff0000ff")), ["#0000ff"]);
    assertRefused([[
      "ff0000ff\n000000ff",
      SyntaxError,
      'line 2 is "000000ff"',
    ], [
      "00000000\nff0000ff\n00ff00ff\nffffffff",
      SyntaxError,
      'line 3 is "00ff00ff", expected six hex digits, or eight with the alpha first',
    ]]);
    for (const clear of ["00000000", "ffffff00"]) {
      assertRefused([[
        `${clear}\nff0000ff\n00ff00ff`,
        SyntaxError,
        "alpha first",
      ]]);
    }
    assertRefused([["00000000\nff0000ff", SyntaxError, "alpha first"]]);
    assertEquals(hexesOf(`FF112233${"\n00FFFFFF".repeat(9)}`), ["#112233"]);
  });

  it("advises changing every row of such a list, since one alone would turn red to blue", () =>
    assertRefused([[
      "ff0000ff\n000000ff",
      SyntaxError,
      "remove it from every row",
    ]]));

  it("is refused with no comment if more colors end in ff than start with it", () => {
    const tie = "ff556600\n001122ff";
    assertEquals(hexesOf(tie), ["#556600"]);
    assertRefused([
      // The last two rows count for neither side.
      [
        `${tie}\n003344ff\nff0000ff\n00000000`,
        SyntaxError,
        'line 2 is "001122ff"',
      ],
      ["ff0000ff\n00000000", SyntaxError, 'line 2 is "00000000"'],
    ]);
  });

  it("is told from a .hex file when it is cut off in its first row", () => {
    assertRefused([[paintNet("FF2c21"), SyntaxError, 'line 2 is "FF2c21"']]);
    for (
      const file of [
        "; Mine\nff2c21",
        paintNet("#ff2c21"),
        paintNet("ff2c21 Red"),
      ]
    ) {
      assertEquals(hexesOf(file), ["#ff2c21"]);
    }
  });

  it("refuses a cut-off row, and a color that it would have to change", () =>
    assertRefused([
      [paintNet("FF2c2137", "FF7644"), SyntaxError, 'line 3 is "FF7644"'],
      [paintNet("FF2c2137", "80764462"), RangeError, 'line 3 is "80764462"'],
    ]));
});

describe("Lospec's JSON", () => {
  it("has a name and colors, or is a list alone", () => {
    const colors = ["2c2137", "#764462"];
    assertEquals(
      parsePalette(
        `\ufeff${JSON.stringify({ name: "Dusk", author: "", colors })}`,
      ),
      definePalette("Dusk", colors),
    );
    assertEquals(
      parsePalette(JSON.stringify(colors)),
      definePalette("Untitled", colors),
    );
  });

  it("may have a title for a name", () =>
    assertEquals(
      parsePalette('{"title":"Dusk","colors":["2c2137"]}').name,
      "Dusk",
    ));

  it("passes over a name that is empty or is not text", () => {
    for (const name of ["", 7]) {
      const file = JSON.stringify({ name, title: "Dusk", colors: ["2c2137"] });
      assertEquals(parsePalette(file).name, "Dusk");
    }
  });

  it("names what has no name, unless it is a whole palette of ours", () => {
    const red = { name: "Red", value: { r: 255, g: 0, b: 0 } };
    assertEquals(parsePalette(JSON.stringify([red])).name, "Untitled");
    assertEquals(
      listed(JSON.stringify({ name: "Dusk", colors: [red, "2c2137"] })),
      ["Red=#ff0000", "#2c2137=#2c2137"],
    );
  });

  it("keeps its colors when a letter of Shift-JIS ends in a backslash", () => {
    // ソ and 表, at the end of a text and inside one.
    for (const name of ["\x83\\", "\x95\\\x8e\xa6"]) {
      const json = `{"name":"${name}","author":"a\\"b","colors":["2c2137"]}`;
      assertEquals(hexesOf(Buffer.from(json, "latin1")), ["#2c2137"]);
    }
  });

  it("may be one of our own palettes, which reads back the same", () =>
    holds(
      fc.property(
        fc.string(),
        fc.uniqueArray(fc.string(), { minLength: 1 }),
        anyColors,
        (name, names, colors) => {
          const palette = definePalette(
            name,
            names.map((each, i) => [each, colors[i % colors.length]]),
          );
          assertEquals(parsePalette(JSON.stringify(palette)), palette);
        },
      ),
    ));

  it("refuses a value that no palette of ours holds", () =>
    assertRefused(
      [{ r: 0.5 }, { r: -1 }, { r: 256 }, { r: "1" }, { mode: "rgb" }].map((
        change,
      ) => [
        JSON.stringify([{
          name: "Red",
          value: { r: 1, g: 0, b: 0, ...change },
        }]),
        SyntaxError,
        "colors[0] is",
      ]),
    ));

  describe("with an alpha beside a value", () => {
    const entry = (name, r, more) => ({
      name,
      value: { r, g: 0, b: 0 },
      ...more,
    });
    const fileWith = (more) =>
      JSON.stringify([entry("Black", 0), entry("Red", 255, more)]);

    it("refuses a partly transparent color, as other formats do", () =>
      assertRefused(
        [{ alpha: 0.5 }, { alpha: 128 }, { alpha: "50%" }, { opacity: 0.5 }]
          .map((more) => [
            fileWith(more),
            RangeError,
            `the alpha of colors[1] is ${
              JSON.stringify(Object.values(more)[0])
            }, expected an alpha of 255`,
          ]),
      ));

    it("keeps an opaque color on any scale, and passes over what is no alpha", () => {
      for (const alpha of [1, 100, 255, "100%", null, true, "first", [0], -1]) {
        assertEquals(hexesOf(fileWith({ alpha })), ["#000000", "#ff0000"]);
      }
    });

    it("leaves a transparent color out, unless rows are to keep their places", () => {
      const file = fileWith({ alpha: 0 });
      assertEquals(hexesOf(file), ["#000000"]);
      assertEquals(hexesOf(file, { keepRepeats: true }), [
        "#000000",
        "#ff0000",
      ]);
    });
  });

  it("refuses with the place", () =>
    assertRefused([
      ['{\n"colors": [\n"2c2137",\n"7644', SyntaxError, "cut off in line 4"],
      ['{"colors": ["2c2137"]', SyntaxError, "cut off in line 1"],
      ['{"colors": ["2c2137",]}', SyntaxError, "not valid JSON"],
      ['{"colors": ["2c2137", 764462]}', SyntaxError, "colors[1] is 764462"],
      [
        '{"colors": ["red"]}',
        SyntaxError,
        'colors[0] is "red", expected six hex digits',
      ],
      ['[{"value": {"r": 1, "g": 2, "b": 3}}]', SyntaxError, "colors[0] is"],
      ['{"error": "file not found"}', SyntaxError, '"colors" is undefined'],
    ]));
});

describe("Adobe's .ase", () => {
  const red = swatch("Red 🎨", "RGB", 1, 0, 0);
  const gray = swatch("", "Gray", 0.2);

  it("has swatches in and out of groups, and is named by its only group", () => {
    assertEquals(
      parsePalette(ase(red, ...group("Inks", gray))),
      definePalette("Inks", [["Red 🎨", "red"], "#333333"]),
    );
    const two = ase(...group("A", red), ...group("B", gray));
    assertEquals(parsePalette(two).name, "Untitled");
    assertEquals(hexesOf(two), ["#ff0000", "#333333"]);
  });

  it("has Lab under D50, as culori converts it", () => {
    for (
      const [l, a, b] of [[15, -12, -12], [50, 65, 45], [97, 0, 10], [
        60,
        -128,
        127,
      ]]
    ) {
      assertEquals(hexesOf(ase(swatch("", "LAB", l / 100, a, b))), [
        formatHex({ mode: "lab", l, a, b }),
      ]);
    }
  });

  it("has CMYK as CSS's device-cmyk() converts it", () => {
    // The example of CSS Color 5, and the corners.
    for (
      const [inks, hex] of [
        [[0, 0.81, 0.81, 0.3], "#b22222"],
        [[1, 0, 0, 0], "#00ffff"],
        [[0, 0, 1, 0], "#ffff00"],
        [[0.5, 0, 0, 1], "#000000"],
      ]
    ) {
      assertEquals(hexesOf(ase(swatch("", "CMYK", ...inks), red)), [
        hex,
        "#ff0000",
      ]);
    }
  });

  it("may have its version as AnyPalette writes it", () => {
    const file = ase(red);
    file.writeUInt32BE(1, 4);
    assertEquals(hexesOf(file), ["#ff0000"]);
  });

  it("is refused in any other version", () => {
    for (const version of [0x0000_0000, 0x0000_0002, 0x0002_0001]) {
      const file = ase(red);
      file.writeUInt32BE(version, 4);
      assertRefused([[file, SyntaxError, "version at byte 4"]]);
    }
  });

  it("may have unknown blocks, too low a count, padding, and any place in a buffer", () => {
    for (
      const file of [
        ase(red, block(7, Buffer.from("extra")), block(0xc001), gray),
        Buffer.concat([ase(red), gray]),
        Buffer.concat([ase(red, gray), Buffer.alloc(3)]),
        Buffer.from([9, ...ase(red, gray), 9]).subarray(1, -1),
      ]
    ) assertEquals(hexesOf(file), ["#ff0000", "#333333"]);
  });

  it("names the byte at which it is cut off", () => {
    const file = ase(...group("Inks", red, gray));
    for (let end = 4; end < file.length; end++) {
      assertThrows(
        () => parsePalette(file.subarray(0, end)),
        SyntaxError,
        `cut off at byte ${end},`,
      );
    }
  });

  it("refuses what it cannot read truly", () =>
    assertRefused([
      [
        ase(red, swatch("Sky", "HSB", 1, 0, 0)),
        SyntaxError,
        'swatch "Sky" at byte 58 is "HSB", expected RGB',
      ],
      [
        ase(swatch("", "RGB", 1), red),
        SyntaxError,
        "a block that ends at byte 32",
      ],
      [ase(swatch("", "RGB", 255, 0, 0)), RangeError, "byte 26 is 255"],
      [ase(swatch("", "Gray", NaN)), RangeError, "is NaN"],
      [ase(red).fill(255, 14, 18), SyntaxError, "cut off"],
      [ase(red).fill(255, 8, 12), SyntaxError, "cut off"],
      [ase(red).fill(2, 5, 6), SyntaxError, "version at byte 4 is 2"],
      [ase(red).toString(), SyntaxError, "read as text, expected its bytes"],
    ]));
});

describe("a format that is not read", () => {
  it("is named, with formats to export instead", () => {
    const bytes = (text) => Buffer.from(text, "latin1");
    for (
      const [file, format] of [
        [PNG.sync.write(new PNG({ width: 2, height: 1 })), "a PNG"],
        [
          bytes("RIFF\x14\0\0\0PAL data\x08\0\0\0\0\x03\x01\0abc\0"),
          "a RIFF .pal",
        ],
        [bytes("\x80\0\0\0\xe0\xa5".padEnd(128, "\0")), "an Aseprite sprite"],
        [bytes("\0\x01\0\x01\0\0aabbcc\0\0"), "a Photoshop .aco"],
        [new Uint8Array(768), "an Adobe .act"],
        [new Uint8Array(772).map((_, i) => i / 3), "an Adobe .act"],
      ]
    ) {
      assertRefused([[file, SyntaxError, `is ${format}`], [
        file,
        SyntaxError,
        "exported as .gpl",
      ]]);
    }
  });

  it("is not seen in text that happens to be as long as an .act", () => {
    assertEquals(hexesOf(Buffer.from("2c2137".padEnd(768))), ["#2c2137"]);
    assertRefused([
      [Buffer.from("2c213".padEnd(768)), SyntaxError, "line 1"],
      [Buffer.from("2c213".padEnd(384), "utf16le"), SyntaxError, "line 1"],
    ]);
  });
});

describe("every format", () => {
  function assertReadOrRefused(file) {
    let palette;
    try {
      palette = parsePalette(file, { keepRepeats: file.length % 2 === 0 });
    } catch (error) {
      assert(
        error.message.startsWith("Cannot read a palette: "),
        error.message,
      );
      return;
    }
    assertEquals(definePalette(palette.name, palette.colors), palette);
  }

  for (const [format, write] of Object.entries(WRITERS)) {
    it(`reads back any rows of ${format}`, () =>
      holds(fc.property(anyColors, (colors) => {
        const file = Buffer.from(write(colors));
        const hexes = colors.map((color) => toHex(color));
        assertEquals(hexesOf(file, { keepRepeats: true }), hexes);
        assertEquals(hexesOf(file), [...new Set(hexes)]);
      })));

    it(`gives a palette or one of its own errors for damaged ${format}`, () => {
      const splice = fc.tuple(
        fc.nat(),
        fc.constantFrom(0, 1, 4, 1000),
        fc.uint8Array({ maxLength: 4 }),
      );
      holds(
        fc.property(
          anyColors,
          fc.array(splice, { maxLength: 3 }),
          (colors, splices) => {
            const bytes = [...Buffer.from(write(colors))];
            for (const [at, removed, added] of splices) {
              bytes.splice(at % (bytes.length + 1), removed, ...added);
            }
            assertReadOrRefused(Uint8Array.from(bytes));
          },
        ),
        500,
      );
    });
  }

  it("gives a palette or one of its own errors for any text or bytes", () => {
    const piece = fc.constantFrom(
      ...'\n\n\r \t#;:,"]}0\u2028\ud800',
      ...["255 ", "999", "1 2 3 ", "abcdef", "ff", "Name:", "Channels: RGBA\n"],
    );
    const text = fc.tuple(
      fc.constantFrom(
        "",
        gimp(""),
        "JASC-PAL\n0100\n",
        paintNet(),
        '{"colors":["',
      ),
      fc.array(fc.oneof(piece, piece, fc.string())),
    ).map(([start, rest]) => start + rest.join(""));
    holds(
      fc.property(
        fc.oneof(text, text.map((each) => Buffer.from(each)), fc.uint8Array()),
        assertReadOrRefused,
      ),
      2000,
    );
  });

  // bench/scaling shows that the time is linear.
  it("gives a palette or one of its own errors for the longest lines", () => {
    for (
      const start of [
        "",
        "GIMP",
        "2c2137",
        "2c2137 a",
        `2c2137 ${"xa".repeat(250_000)} `,
        "ff2c2137",
        "ff2c2137\n;",
        "[",
        "JASC-PAL\n0100\n1\n1 2 3",
        gimp("1"),
        gimp("#"),
        gimp("1 2 3"),
        gimp("Channels: RGBA", "1 2 3"),
      ]
    ) {
      for (const piece of [" ", "1", "1 ", "\n", "#", "["]) {
        assertReadOrRefused(`${start.padEnd(999_999, piece)}x`);
      }
    }
    const repeats = parsePalette("000000\n".repeat(30_000), {
      keepRepeats: true,
    });
    assertEquals(repeats.colors.length, 30_000);
  });
});
