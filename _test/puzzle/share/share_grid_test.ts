import { assertEquals } from "@std/assert";
import { shareGrid } from "../../../puzzle/share/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";

const ROWS = [["miss", "near", "hit"], ["hit"]];

describe("shareGrid", () => {
  it("has a heading, the rows and a link, and no line for what is left out", () => {
    const url = "https://example.com/";
    assertEquals(
      shareGrid(ROWS, { title: "Hues", number: 0, result: "X/6", url }),
      `Hues #0 X/6\n⬜🟨🟩\n🟩\n${url}`,
    );
    assertEquals(shareGrid(ROWS), "⬜🟨🟩\n🟩");
    assertEquals(shareGrid([], { title: "Hues", result: "0/6" }), "Hues 0/6");
  });

  it("has a set whose marks differ in shape", () => {
    assertEquals(shareGrid(ROWS, { symbols: "shapes" }), "⚪🔶🟦\n🟦");
  });

  it("takes any marks, with their symbols", () => {
    assertEquals(shareGrid([[1, 0]], { symbols: ["🟥", "🟪"] }), "🟪🟥");
    const symbols = { true: "✅", false: "❌" };
    assertEquals(shareGrid([[false, true]], { symbols }), "❌✅");
  });

  it("refuses a mark without a symbol, so that no guess leaks", () =>
    assertRefusals([
      [() => shareGrid([["cloud"]]), RangeError, "one of hit, near, miss"],
      [() => shareGrid([["toString"]]), RangeError, 'a mark is "toString"'],
      [() => shareGrid([new Array(1)]), RangeError, 'a mark is "undefined"'],
      [() => shareGrid([["length"]], { symbols: ["a"] }), RangeError, "length"],
      [() => shareGrid(["hit"]), TypeError, 'a row is "hit"'],
      [() => shareGrid(), TypeError, "rows is undefined"],
      [
        () => shareGrid([], { symbols: "round" }),
        RangeError,
        "squares, shapes",
      ],
      [() => shareGrid([], { symbols: true }), TypeError, "symbols is true"],
      [() => shareGrid([], { symbols: [1] }), TypeError, "symbol for 0 is 1"],
      [() => shareGrid([], { result: {} }), TypeError, "result is {}"],
      [() => shareGrid([], { number: "5" }), TypeError, 'number is "5"'],
    ]));
});
