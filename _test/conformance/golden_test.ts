import { assertEquals } from "@std/assert";
import * as cumi from "../../mod.ts";
import { CASES, EXEMPT } from "./cases.ts";
import { Digest, digestOf } from "./digest.ts";
import digests from "./digests.json" with { type: "json" };
import { describe, it } from "../support/bdd.ts";

describe("frozen outputs", () => {
  it("cover every export that is not exempt", () => {
    const covered = Object.keys(CASES).filter((name) => !name.includes("/"));
    assertEquals(
      [...covered, ...Object.keys(EXEMPT)].sort(),
      Object.keys(cumi).sort(),
    );
    assertEquals(Object.keys(digests).sort(), Object.keys(CASES).sort());
  });

  it("are digested to the last bit", () => {
    const values = [1, 1 + 2 ** -52, 0, -0, "1", [1], { a: 1 }, { b: 1 }, [
      [1],
      2,
    ], [[1, 2]]];
    assertEquals(
      new Set(values.map((value) => `${new Digest().add(value)}`)).size,
      values.length,
    );
  });

  for (const name of Object.keys(CASES)) {
    it(`hold for ${name}`, () => assertEquals(digestOf(name), digests[name]));
  }
});
