import { assertEquals } from "@std/assert";
import { show } from "../../../_internal/check/errors.ts";
import { describe, it } from "../../support/bdd.ts";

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

  it("names the type of what JSON would show as {}", () => {
    assertEquals(
      [new Set([1]), new Map(), Promise.resolve(), new Uint8Array(9)].map(show),
      ["Set", "Map", "Promise", "Uint8Array"].map((type) => `of type ${type}`),
    );
    assertEquals(show({ toJSON() {} }), "undefined");
  });

  it("reads only the start of a long list", () => {
    assertEquals(show(new Array(2 ** 32 - 1)).slice(0, 11), "[null,null,");
  });
});
