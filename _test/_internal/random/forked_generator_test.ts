import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import fc from "fast-check";
import { forkedGenerator } from "../../../_internal/random/forked_generator.ts";
import { writeWords } from "../../../_internal/random/generator.ts";
import { hashSeed } from "../../../_internal/random/seed.ts";
import { bundle } from "../../../_tools/shared/commands.ts";
import { seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";

describe("a fork", () => {
  it("is the generator whose seed is the label's hash, as hex", () => {
    const anySeed = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string(),
      fc.integer(),
    );
    const anyAlgorithm = fc.constantFrom("pcg32", "lcg");
    holds(
      fc.property(anySeed, anySeed, anyAlgorithm, (seed, label, algorithm) => {
        const hex = writeWords(...hashSeed(label, hashSeed(seed)));
        assertEquals(
          seededRandom(seed, { algorithm }).fork(label).toJSON(),
          seededRandom(hex, { algorithm }).toJSON(),
        );
      }),
    );
  });
});

describe("forkedGenerator", () => {
  it("gives the words of a fork, past the point where that draws in blocks", () => {
    for (const seed of ["cumi", "", 7]) {
      const [ours, fork] = [
        forkedGenerator(seed, "deck"),
        seededRandom(seed).fork("deck"),
      ].map((source) =>
        Array.from({ length: 2000 }, () => source.nextUint32())
      );
      assertEquals(ours, fork);
    }
  });

  it("brings no WebAssembly to a daily game, whose policy may forbid it", () => {
    expect(bundle("seeded_random.ts")).toContain("WebAssembly");
    expect(bundle("_internal/random/forked_generator.ts")).not.toContain(
      "WebAssembly",
    );
  });
});
