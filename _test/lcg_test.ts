import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { ClassicLcg, Lcg } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { assertRefusals } from "./support/common.ts";
import { holds } from "./support/holds.ts";

describe("Lcg", () => {
  it("is exact", () =>
    holds(fc.property(fc.bigInt(0n, 2n ** 32n - 1n), (state) => {
      const generator = new Lcg(Number(state));
      for (let i = 0; i < 20; i++) {
        state = (1664525n * state + 1013904223n) % 2n ** 32n;
        assertEquals(generator.nextUint32(), Number(state));
      }
    })));

  it("refuses states that are out of range", () =>
    assertRefusals([
      [() => new Lcg(2 ** 32), RangeError, "4294967296"],
      [() => new Lcg(-1), RangeError, "-1"],
    ]));
});

describe("ClassicLcg", () => {
  it("steps modulo 2^53 − 1", () => {
    assertEquals(
      new ClassicLcg(1).random(),
      (1664525 + 1013904223) / (2 ** 53 - 1),
    );
  });

  it("counts text by code points, not by UTF-16 units", () => {
    assertEquals(
      ClassicLcg.fromSeed("🎨").random(),
      ClassicLcg.fromSeed(0x1f3a8).random(),
    );
  });

  it("refuses bad arguments", () =>
    assertRefusals([
      [() => ClassicLcg.fromSeed(NaN), RangeError, "NaN"],
      [() => new ClassicLcg(1).nextInt(3, 3), RangeError, "max is 3"],
      [() => new ClassicLcg(1).nextItem([]), RangeError, "items is []"],
    ]));
});
