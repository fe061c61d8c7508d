import { assertEquals } from "@std/assert";
import { SFC32 } from "@thi.ng/random";
import fc from "fast-check";
import { SeededRandom, Sfc32 } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { assertRefusals, times, words } from "./support/common.ts";
import { holds } from "./support/holds.ts";
import { assertFits, chiSquare, tally } from "./support/statistics.ts";

const word = fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 });

describe("Sfc32", () => {
  it("gives the words of @thi.ng/random for the same state", () =>
    holds(fc.property(fc.tuple(word, word, word, word), (state) => {
      const peer = new SFC32(state);
      assertEquals(
        words(new Sfc32(...state), 200),
        times(200, () => peer.int()),
      );
    })));

  it("starts evenly from consecutive seeds", () => {
    assertFits(
      chiSquare(
        tally(64, 20_000, (i) => Sfc32.fromSeed(i).nextUint32() >>> 26),
      ),
    );
  });

  it("refuses what is not a word", () =>
    assertRefusals([
      [() => new Sfc32(2 ** 32, 0, 0, 0), RangeError, "a is 4294967296"],
      [
        () => new Sfc32(0, -(2 ** 31) - 1, 0, 0),
        RangeError,
        "b is -2147483649",
      ],
      [() => new Sfc32(0, 0, 0.5, 0), RangeError, "c is 0.5"],
      [() => new Sfc32(1, 2, 3), TypeError, "d is undefined"],
      [
        () => SeededRandom.fromJSON(Sfc32.fromSeed(1).toJSON()),
        RangeError,
        '"sfc32"',
      ],
    ]));
});
