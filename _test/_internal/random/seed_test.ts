import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { addDays, Lcg, seededRandom } from "../../../mod.ts";
import { hashSeed } from "../../../_internal/random/seed.ts";
import { describe, it } from "../../support/bdd.ts";
import { times, words } from "../../support/common.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "../../support/statistics.ts";

const start = (seed, algorithm) =>
  words(seededRandom(seed, { algorithm }), 4).join();

/** The worst departure from one half, in standard deviations, of any input bit's effect on any output bit. */
function worstAvalanche(hash, length) {
  const random = seededRandom("avalanche");
  const trials = 600;
  const flips = new Int32Array(length * 8 * 128);
  for (let trial = 0; trial < trials; trial++) {
    const bytes = random.bytes(length);
    const before = hash(bytes);
    for (let bit = 0; bit < length * 8; bit++) {
      bytes[bit >> 3] ^= 1 << bit % 8;
      const after = hash(bytes);
      bytes[bit >> 3] ^= 1 << bit % 8;
      for (let out = 0; out < 128; out++) {
        flips[bit * 128 + out] += (before[out >> 5] ^ after[out >> 5]) >>> out &
          1;
      }
    }
  }
  return Math.max(...flips.map((count) => Math.abs(count - trials / 2))) /
    Math.sqrt(trials / 4);
}

/** Whether pairs of first draws from consecutive seeds fill a grid evenly. */
function serialTest(firstDraw) {
  return chiSquare(
    tally(
      64,
      10_000,
      (i) => 8 * (firstDraw(2 * i) >>> 29) + (firstDraw(2 * i + 1) >>> 29),
    ),
  );
}

describe("seeds", () => {
  it("avalanche through the hash, as they do not through a polynomial one", () => {
    for (const length of [3, 10, 16]) {
      expect(worstAvalanche(hashSeed, length)).toBeLessThan(5.5);
    }
    const polynomial = (bytes) =>
      [31, 33, 131, 16777619].map((base) =>
        bytes.reduce((sum, byte) => Math.imul(sum, base) + byte | 0, 0)
      );
    expect(worstAvalanche(polynomial, 10)).toBeGreaterThan(10);
  });

  it("keep characters apart, at every length of encoding", () => {
    // Equal text must hash equally whether or not it takes the ASCII shortcut.
    assertEquals(hashSeed("\u212a1"), hashSeed("K1"));
    const characters = times(
      0x3000,
      (i) => String.fromCodePoint(i * 89).normalize(),
    );
    assertEquals(
      new Set(characters.map((text) => hashSeed(text).join())).size,
      new Set(characters).size,
    );
  });

  for (const algorithm of ["pcg32", "lcg"]) {
    it(`that differ give different streams (${algorithm})`, () => {
      const long = "x".repeat(10_000);
      // deno-fmt-ignore
      const seeds = [
        "a", "aa", "11", "111", "12", 12, "c", Uint8Array.of(0x31, 0x32), "", 0,
        new Uint8Array(0), new Uint8Array(1), new Uint8Array(2), "\0", "ab", "ba",
        1, -1, 1.5, 1 + 2 ** -52, 2 ** 32, 2 ** 32 + 1, 2n ** 64n, 2n ** 64n + 1n,
        2n ** 200n, 1e300, `${long}a`, `${long}b`, "\ud800", "\ud801", "\ufffd",
      ];
      assertEquals(
        new Set(seeds.map((seed) => start(seed, algorithm))).size,
        seeds.length,
      );
    });

    it(`that are equal give the same stream (${algorithm})`, () => {
      for (
        const [a, b] of [
          ["caf\u00e9", "cafe\u0301"],
          ["", ""],
          [0, -0],
          [7, 7n],
          [-7, -7n],
          [2 ** 70, 2n ** 70n],
        ]
      ) {
        assertEquals(start(a, algorithm), start(b, algorithm));
      }
      assert(new Set(words(seededRandom("", { algorithm }), 9)).size === 9);
      assert(new Set(words(seededRandom(0, { algorithm }), 9)).size === 9);
    });

    it(`in a row give uniform, uncorrelated first draws (${algorithm})`, () => {
      const parent = seededRandom("parent", { algorithm });
      assertFits(
        serialTest((i) => seededRandom(i + 1, { algorithm }).nextUint32()),
      );
      assertFits(
        serialTest((i) =>
          seededRandom(addDays("2026-01-01", i), { algorithm }).nextUint32()
        ),
      );
      assertFits(serialTest((i) => parent.fork(i).nextUint32()));
    });
  }

  it("in a row are caught when they are not mixed", () => {
    assertCaught(serialTest((i) => new Lcg(i).nextUint32()));
  });
});
