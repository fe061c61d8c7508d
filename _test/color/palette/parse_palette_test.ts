import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { definePalette, parsePalette, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { anyRgb } from "../../support/colors.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { gimp, listed } from "./files.ts";

const CAFE = gimp(
  "Name: Café",
  "Columns: 4",
  "#",
  " 44  33  55\tDeep plum",
  "118  68  98\tRosé 2",
  "",
);

describe("parsePalette", () => {
  it("reads a .hex file as definePalette reads its list", () => {
    const dusk = definePalette("Dusk", ["2c2137", "764462", "eebbaa"]);
    for (
      const text of [
        "2c2137\r\n764462\r\neebbaa\r\n",
        "\ufeff; Dusk\r\r  #2C2137 \r# by me\r0x764462\r// last\r#eba\r2c2137",
        '"#2c2137", "#764462", "#eebbaa"',
      ]
    ) assertEquals(parsePalette(text, { name: "Dusk" }), dusk);
    assertEquals(parsePalette("2c2137").name, "Untitled");
  });

  it("reads a .gpl file, from text or from bytes as editors save them", () => {
    const utf16 = (text) => Buffer.from(text, "utf16le");
    for (
      const file of [
        CAFE,
        ...[CAFE, `\ufeff${CAFE}`].flatMap((
          text,
        ) => [Buffer.from(text), utf16(text), utf16(text).swap16()]),
        new TextEncoder().encode(CAFE).buffer,
        ...["", ".buffer"].map((part) =>
          runInNewContext(`Uint8Array.from(bytes)${part}`, {
            bytes: Buffer.from(CAFE),
          })
        ),
      ]
    ) {
      assertEquals(
        parsePalette(file),
        definePalette("Café", { "Deep plum": "2c2137", "Rosé 2": "764462" }),
      );
    }
    assertEquals(parsePalette(CAFE, { name: "Mine" }).name, "Mine");
  });

  it("reads what Lospec and Aseprite add", () => {
    assertEquals(
      parsePalette(
        gimp("#Palette Name: Dusk", "#Colors: 1", "44\t33\t55\t2c2137"),
      ),
      definePalette("Dusk", { "2c2137": "2c2137" }),
    );
    assertEquals(
      listed(
        gimp(
          "Channels: RGBA",
          "0 0 0 0 None",
          "255 0 0 255 Red",
          "0 0 255 255",
        ),
      ),
      ["Red=#ff0000", "#0000ff=#0000ff"],
    );
  });

  it("gives each color a name of its own, and drops repeats", () =>
    assertEquals(
      listed(
        gimp(
          "0 0 0 Untitled",
          "1 1 1\tUntitled",
          "0 0 0",
          "2 2 2 Ink",
          "3 3 3 Ink",
          "3 3 3 Ink",
          "2 2 2 __proto__",
          "4 4 4 50",
        ),
      ),
      [
        "#000000=#000000",
        "#010101=#010101",
        "Ink=#020202",
        "Ink #030303=#030303",
        "__proto__=#020202",
        "50=#040404",
      ],
    ));

  it("keeps each row at its index with keepRepeats, a transparent one too", () => {
    const file = gimp(
      "Channels: RGBA",
      "255 0 255 0 Clear",
      "0 0 0 255",
      "0 0 0 255",
      "9 9 9 255 Ink",
      "9 9 9 255 Ink",
      "8 8 8 255 Ink",
    );
    assertEquals(listed(file, { keepRepeats: true }), [
      "Clear=#ff00ff",
      "#000000=#000000",
      "#000000 (2)=#000000",
      "Ink=#090909",
      "Ink (4)=#090909",
      "Ink #080808=#080808",
    ]);
    assertEquals(listed(file).length, 3);
  });

  it("finds a free name where labels look like the names that it makes", () =>
    assertEquals(
      listed(
        gimp(
          "1 1 1 A #020202",
          "0 0 0 A",
          "2 2 2 A",
          "3 3 3 A",
          "3 3 3 A #030303",
        ),
      ),
      [
        "A #020202=#010101",
        "A=#000000",
        "A #020202 (2)=#020202",
        "A #030303=#030303",
        "A #030303 #030303=#030303",
      ],
    ));

  it("reads Windows-1252, as the Encoding Standard has it", () => {
    const name = Uint8Array.from(times(128, (i) => 128 + i));
    const file = Buffer.concat([Buffer.from(gimp("1 2 3 ")), name]);
    assertEquals(
      parsePalette(file).colors[0].name,
      new TextDecoder("windows-1252").decode(name),
    );
    assertEquals(parsePalette(Buffer.from(CAFE, "latin1")), parsePalette(CAFE));
  });

  it("reads back any colors written in either format", () =>
    holds(
      fc.property(
        fc.uniqueArray(anyRgb, { minLength: 1, selector: toHex }),
        (colors) => {
          const palette = definePalette("Untitled", colors);
          const values = palette.colors.map(({ value }) => value);
          assertEquals(
            parsePalette(
              values.map((value) => toHex(value).slice(1)).join("\n"),
            ),
            palette,
          );
          assertEquals(
            parsePalette(
              gimp(...values.map(({ r, g, b }) => `${r} ${g} ${b}`)),
            ),
            palette,
          );
        },
      ),
    ));

  it("refuses with the line and the cause", () =>
    assertRefusals([
      [
        "2c2137\n\n100",
        SyntaxError,
        'line 3 is "100", expected six hex digits',
      ],
      ["#ff2c2137", SyntaxError, "line 1"],
      ["#2c213g", SyntaxError, "line 1"],
      ["44 33 55", SyntaxError, '"GIMP Palette"'],
      [gimp("1 2"), SyntaxError, 'line 2 is "1 2", expected 3 whole numbers'],
      [gimp("1 2 3.5"), SyntaxError, "3 whole numbers"],
      [gimp("1 256 3"), RangeError, "channels from 0 to 255"],
      [gimp("Channels: RGBA", "1 2 3 Ink"), SyntaxError, "4 whole numbers"],
      [gimp("Channels: RGBA", "1 2 3 128"), RangeError, "an alpha of 255"],
      [Buffer.from(CAFE, "utf16le").subarray(0, 41), SyntaxError, "cut off"],
      [Buffer.from(`\xef\xbb\xbf${CAFE}`, "latin1"), SyntaxError, "not text"],
      [gimp(), RangeError, "colors in the file is 0"],
      ["", RangeError, "colors in the file is 0"],
      [["2c2137"], TypeError, "text or bytes"],
    ].map(([file, ...error]) => [() => parsePalette(file), ...error])));

  it("refuses bad options", () =>
    assertRefusals([
      [() => parsePalette(CAFE, { name: null }), TypeError, "its name is null"],
      [() => parsePalette(CAFE, { Name: "Mine" }), TypeError, '"name"'],
      [() => parsePalette(CAFE, "Mine"), TypeError, 'options is "Mine"'],
    ]));

  it("takes 1,000,000 characters, and no more", () => {
    const file = gimp(
      ...times(10_000, (i) => `0 ${i >> 8} ${i & 255} Color ${i}`),
    );
    assertEquals(parsePalette(file.padEnd(1e6)).colors.length, 10_000);
    assertRefusals([[
      () => parsePalette(file.padEnd(1e6 + 1)),
      RangeError,
      "size is 1000001",
    ]]);
  });
});
