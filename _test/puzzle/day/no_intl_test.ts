import { assertEquals, assertThrows } from "@std/assert";
import { dayKey } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

describe("an engine with no Intl", () => {
  it("says so when given a zone, and reads days in its own", () => {
    const { Intl } = globalThis;
    const noon = new Date(2026, 1, 20, 12);
    try {
      for (const lesser of [undefined, {}]) {
        globalThis.Intl = lesser;
        assertThrows(
          // No other test names this zone, so no formatter is kept for it.
          () => dayKey(noon, { timeZone: "etc/gmt-13" }),
          RangeError,
          "this engine has no Intl.DateTimeFormat: leave it out",
        );
        assertEquals(dayKey(noon), "2026-02-20");
      }
    } finally {
      globalThis.Intl = Intl;
    }
  });
});
