import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { checkStrings } from "../build/check_strings.ts";
import { ADDED_STRINGS } from "../rules/added_strings.ts";
import { colorName, say } from "../rules/words.ts";
import { ENGLISH } from "../strings.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { FRENCH } from "./support/french.ts";
import { buildWith } from "./support/own_game.ts";

function checkFrench(
  section,
  changes,
  { language = "fr", online = false } = {},
) {
  const strings = {
    ...FRENCH,
    [section]: changes && { ...FRENCH[section], ...changes },
  };
  checkStrings({ language, strings }, { online });
}

describe("a message", () => {
  it("takes its values as they are, and formats numbers", () => {
    assertEquals(
      say("{a} and {b}", { a: "{b} $&", b: 12345.5 }),
      "{b} $& and 12,345.5",
    );
    assertEquals(say("#{number}", { number: 1000 }), "#1000");
    const forms = { one: "a drop", other: "{count} drops" };
    assertEquals([0, 1, 2].map((count) => say(forms, { count })), [
      "0 drops",
      "a drop",
      "2 drops",
    ]);
  });

  it("leaves a color that it does not list its own name", () =>
    assertEquals(["Ochre", "constructor"].map(colorName), [
      "Ochre",
      "constructor",
    ]));
});

describe("the texts that stand in for newer ones", () => {
  it("are those of strings.ts", () =>
    expect(ENGLISH).toMatchObject(ADDED_STRINGS));
});

describe("the check of the strings", () => {
  for (
    const [section, changes, message, options] of [
      ["board", { undo: undefined }, "board.undo is missing"],
      ["board", { undo: " ", reset: 7 }, "board.undo is missing; board.reset"],
      ["board", { dip: "" }, "board.dip is missing"],
      ["address", undefined, "address.noGame is missing"],
      [
        "board",
        { add: "Plus de {couleur}" },
        "board.add has the blank {couleur}, expected {color}",
      ],
      [
        "board",
        { undo: { other: "Annuler" } },
        "board.undo should be one text",
      ],
      [
        "board",
        { drops: { other: "{count}" } },
        'board.drops is missing its plural form "one"',
      ],
      ["board", {}, 'board.drops is missing its plural form "many"', {
        language: "pl",
      }],
    ]
  ) {
    it(`says: ${message}`, () =>
      expect(() => checkFrench(section, changes, options)).toThrow(message));
  }

  it("only warns of a newer text that is missing, and names no other", () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    try {
      checkFrench("board", {});
      checkFrench("board", { moves: undefined, dip: undefined });
    } finally {
      console.warn = warn;
    }
    assertEquals(warnings.length, 1);
    expect(warnings[0]).toMatch(/"fr" .* in English: board.moves, board.dip$/);
  });

  it("asks for the account's words only in a build for the server", () => {
    checkFrench("online", undefined);
    expect(() => checkFrench("online", undefined, { online: true })).toThrow(
      "online.signIn is missing",
    );
  });

  it("asks no plural forms of a language that has none", () =>
    expect(() =>
      checkFrench("board", { drops: "{count}", full: { other: "{count}" } }, {
        language: "ja",
      })
    ).not.toThrow());

  it("stops the build for a string that is deleted from strings.ts itself", () => {
    const english = Deno.readTextFileSync(
      new URL("../strings.ts", import.meta.url),
    );
    for (
      const [line, name] of [['purple: "purple",', "aid.purple"], [
        'undo: "Undo",',
        "board.undo",
      ]]
    ) {
      expect(() => buildWith({}, { "strings.ts": english.replace(line, "") }))
        .toThrow(new RegExp(`failed:\\n.*${name}.*\\s*$`));
    }
  });
});
