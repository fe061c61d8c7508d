import { assertEquals } from "@std/assert";
import { formatHex8 } from "culori";
import fc from "fast-check";
import { parseCssColor, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

describe("toHex", () => {
  it("writes every alpha that parseCssColor reads, and none for an opaque color", () => {
    for (const alpha of times(255, (i) => i.toString(16).padStart(2, "0"))) {
      assertEquals(toHex(parseCssColor(`#ff0000${alpha}`)), `#ff0000${alpha}`);
    }
    assertEquals(toHex(parseCssColor("#ff0000ff")), "#ff0000");
    assertEquals(toHex({ r: 255, g: 0, b: 0, alpha: 0.999 }), "#ff0000");
  });

  it("takes its own six or eight digits", () => {
    const channel = fc.double({ min: -10, max: 265, noNaN: true });
    const alpha = fc.double({ min: 0, max: 1, noNaN: true });
    holds(fc.property(
      fc.record({ r: channel, g: channel, b: channel, alpha }),
      (color) => assertEquals(toHex(toHex(color)), toHex(color)),
    ));
    assertEquals(toHex("#33669980"), "#33669980");
  });

  it("rounds an alpha as culori does", () => {
    for (const text of times(99, (i) => `rgb(1 2 3 / ${i}%)`)) {
      assertEquals(toHex(parseCssColor(text)), formatHex8(text));
      assertEquals(toHex(text), formatHex8(text));
    }
  });

  it("takes an alpha of null for none, and refuses one that is text", () => {
    assertEquals(toHex({ r: 1, g: 2, b: 3, alpha: null }), "#010203");
    assertRefusals([
      [() => toHex({ r: 1, g: 2, b: 3, alpha: "0.5" }), RangeError, "opaque"],
    ]);
  });

  it("names a missing color", () =>
    assertRefusals([[
      () => toHex(undefined),
      TypeError,
      "Cannot read a color",
    ]]));

  it("refuses an alpha out of range, and another library's scale", () =>
    assertRefusals([
      [() => toHex({ r: 1, g: 2, b: 3, alpha: 128 }), RangeError, "opaque"],
      [() => toHex({ r: 1, g: 2, b: 3, alpha: -1 }), RangeError, "opaque"],
      [
        () => toHex({ mode: "rgb", r: 1, g: 0, b: 0, alpha: 0.5 }),
        TypeError,
        "toRgb()",
      ],
    ]));
});
