import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { forkedGenerator } from "../../../_internal/random/forked_generator.ts";
import { bundle } from "../../../_tools/shared/commands.ts";
import { seededRandom } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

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
