import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { show } from "../../_internal/errors.ts";

describe("show", () => {
  it("quotes text, cuts it short, and never throws", () => {
    const loop = {};
    loop.self = loop;
    assertEquals(["12", 12, 12n, [1], loop].map(show), [
      '"12"',
      "12",
      "12",
      "[1]",
      "an object",
    ]);
    assertEquals(show("x".repeat(1e6)).length, 81);
  });
});
