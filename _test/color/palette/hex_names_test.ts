// Names in a .hex file that look like colors, and colors that could pass for names.
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { parsePalette } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";
import { hexesOf, listed } from "./files.ts";

const SEPARATORS = [" ", "\t", ",", ", ", ": ", ":", "=", " = ", " / ", " - "];

function assertIsName(name, written = name) {
  for (const prefix of ["", "#", "0x"]) {
    for (const separator of SEPARATORS) {
      const file = `${prefix}6f4e37${separator}${written}\nf5f5dc Beige`;
      assertEquals(listed(file), [`${name}=#6f4e37`, "Beige=#f5f5dc"], file);
    }
  }
}

describe("a name in a .hex file", () => {
  it("may be made of the letters a to f, in any case", () => {
    for (
      const name of ["Decaff", "Caffe Latte", "Badab Black Wash", "Defaced"]
    ) {
      for (const each of [name, name.toLowerCase(), name.toUpperCase()]) {
        assertIsName(each);
      }
    }
  });

  it("may be any capitalized word, unless it starts by repeating itself", () => {
    for (const name of ["Cadeba", "Cadeba Green", "Coffee 123456"]) {
      assertIsName(name);
    }
    for (const word of ["Ffeedd", "Dadada", "cadeba", "CADEBA"]) {
      assertEquals(hexesOf(`000000 ${word}\nff0000 Red`).length, 3);
    }
    assertEquals(hexesOf("000000 Cadeba 111111\nff0000 Red").length, 4);
  });

  it("may be the only one in a file that has rows of colors", () => {
    for (const name of ["Bee", "Acacia", "Façade"]) {
      assertEquals(
        listed(`000000 111111\nff0000 ${name}`)[2],
        `${name}=#ff0000`,
      );
    }
  });

  it("may mention other colors", () => {
    for (
      const name of [
        "Red Contrast DEA106",
        "primary, hover #cc0000",
        "primary hover: #cc0000 active: #aa0000",
        "Red (was #ee0000 in 2020)",
        "Red [was ee0000 Scarlet]",
        "brand-a1b2c3 Dark",
        "Red, 6f4e37",
        "Facade 123456",
        "Old Facade Gray",
        "500 ; cc0000",
      ]
    ) assertIsName(name);
    for (
      const [start, name] of [
        ["#ff0000 ", "primary, hover #cc0000, active #aa0000"],
        ["ff0000 - ", "500 123456"],
        ["ff0000 ", "hover #cc0000 on dark"],
        ["ff0000,", '"Red Contrast DEA106",gloss'],
        ["ff0000,", "Red,300121,in stock"],
      ]
    ) assertEquals(listed(start + name), [`${name}=#ff0000`]);
  });

  it("may say anything in quotes", () => {
    const word = fc.constantFrom(
      "Red",
      "00ff00",
      "#0f0:",
      "fffff",
      "20000",
      ",",
    );
    holds(fc.property(fc.array(word, { minLength: 1 }), (words) => {
      const name = [...words, "Green"].join(" ");
      assertIsName(name, `"${name}"`);
    }));
    assertEquals(listed('000000 111111\nff0000 "12345"')[2], "12345=#ff0000");
  });

  it("is not seen in a list of quoted colors, even if one is mistyped", () => {
    assertEquals(hexesOf('000000 "111111"\nff0000 Red').length, 3);
    assertThrows(() => parsePalette('"000000", "fffff"'), SyntaxError, "fffff");
  });

  it("is not seen in a list whose second color is mistyped", () => {
    for (const word of ["efaaf", "Oabcde", "500"]) {
      assertThrows(
        () => parsePalette(`000000 ${word} 123456 654321`),
        SyntaxError,
        word,
      );
    }
  });
});

describe("two named colors on one line of a .hex file", () => {
  function assertRefusedWithAdvice(line) {
    assertThrows(
      () => parsePalette(line),
      SyntaxError,
      "give each color a line",
    );
  }

  it("are refused, whatever parts them", () => {
    for (const prefix of ["", "#", "0x"]) {
      for (const separator of SEPARATORS) {
        for (const joint of [" ", ", ", ",", "; ", "\t", " / ", "/", " | "]) {
          for (const name of ["Green", "green", '"Sea green"', "(green)"]) {
            assertRefusedWithAdvice(
              `${prefix}ff0000${separator}Red${joint}${prefix}00ff00${separator}${name}`,
            );
          }
        }
      }
    }
  });

  it("are refused where they are written in two ways, or the second is all digits", () =>
    [
      "ff0000 Red #00ff00 Green",
      "#ff0000: red, #00ff00 green",
      "ff0000: Red, 008000: Green",
      "#f00=Red #080=Green",
    ].forEach(assertRefusedWithAdvice));
});

describe("the advice for a line that is not hex", () => {
  function adviceFor(file) {
    try {
      parsePalette(file);
    } catch (error) {
      return error.message;
    }
  }

  it("names GIMP's header only where adding it gives the right colors", () => {
    for (const row of ["44 33 55", "44 33 55 Plum"]) {
      const [, header] = /a first line "(.*?)"/.exec(adviceFor(row));
      assertEquals(hexesOf(`${header}\n${row}`), ["#2c2137"]);
    }
    // Under that header, "#" would start a comment, and an alpha would be a name.
    for (const file of ["#2c2137\n#76446", "44 33 55 128"]) {
      assertEquals(adviceFor(file).includes("GIMP"), false);
    }
  });
});
