import { assertEquals } from "@std/assert";
import { formatHex8 } from "culori";
import { parseCssColor, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";

describe("toHex", () => {
  it("writes every alpha that parseCssColor reads, and none for an opaque color", () => {
    for (const alpha of times(255, (i) => i.toString(16).padStart(2, "0"))) {
      assertEquals(toHex(parseCssColor(`#ff0000${alpha}`)), `#ff0000${alpha}`);
    }
    assertEquals(toHex(parseCssColor("#ff0000ff")), "#ff0000");
    assertEquals(toHex({ r: 255, g: 0, b: 0, alpha: 0.999 }), "#ff0000");
  });

  it("rounds an alpha as culori does", () => {
    for (const text of times(99, (i) => `rgb(1 2 3 / ${i}%)`)) {
      assertEquals(toHex(parseCssColor(text)), formatHex8(text));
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
