// What the JSDoc says of randomness, where no test of the function itself holds it.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times, words } from "../support/common.ts";

const firstOf = (seed) => cumi.seededRandom(seed).random();

describe("the JSDoc on randomness is right that", () => {
  it("a number is the same seed or label as its bigint, but not as its text", () => {
    const forkOf = (label) => cumi.seededRandom(1).fork(label).random();
    for (const draw of [firstOf, forkOf]) {
      assertEquals(draw(123), draw(123n));
      assert(draw(123) !== draw("123"));
    }
  });

  it("toPrng reaches one value in 256 of a range of 2^40, and 53 bits reach more", () => {
    const lowBytesFrom = (prng) =>
      new Set(
        times(
          4000,
          () => cumi.randomIntegerBetween(0, 2 ** 40 - 1, { prng }) % 256,
        ),
      ).size;
    const random = cumi.seededRandom(1);
    const bare = [cumi.Pcg32, cumi.Sfc32, cumi.Lcg]
      .map((Generator) => Generator.fromSeed(1));
    for (const generator of [random, ...bare]) {
      assertEquals(lowBytesFrom(generator.toPrng()), 1);
      assertEquals(lowBytesFrom(generator), 256);
    }
    assertEquals(lowBytesFrom(() => random.random()), 256);
  });

  it("decimal steps leave stray digits, and a divided integer has the same steps without", () => {
    const sweep = (draw) => times(49, (i) => draw(() => (i + 0.5) / 49));
    const stepped = sweep((prng) =>
      cumi.randomBetween(0.5, 0.99, { step: 0.01, prng })
    );
    const divided = sweep((prng) =>
      cumi.randomIntegerBetween(50, 98, { prng }) / 100
    );
    assert(stepped.includes(0.5700000000000001));
    assertEquals(divided, stepped.map((value) => Number(value.toFixed(2))));
  });

  it("only text with a character of two units is refused as a list", () => {
    assertThrows(() => cumi.shuffle("a😀"), TypeError, "Intl.Segmenter");
    assertEquals(cumi.shuffle("a⭐").length, 2);
    assertEquals(cumi.shuffle("e\u0301").length, 2);
  });

  it("bit k of an Lcg repeats every 2^(k+1) words", () => {
    const drawn = words(new cumi.Lcg(5), 512);
    for (let k = 0; k < 8; k++) {
      const bits = drawn.map((word) => word >> k & 1);
      const period = 2 ** (k + 1);
      assertEquals(bits.slice(period), bits.slice(0, -period));
    }
  });

  it("the top bit of a Pcg32's stream is unused", () =>
    assertEquals(
      words(new cumi.Pcg32(1, 5n + 2n ** 63n), 4),
      words(new cumi.Pcg32(1, 5n), 4),
    ));

  it("a draw by inversion takes one uniform number", () => {
    for (
      const [name, options] of Object.entries({
        cauchy: {},
        exponential: {},
        geometric: { probability: 0.1 },
        logistic: {},
        pareto: { shape: 2 },
        triangular: {},
        weibull: { shape: 2 },
      })
    ) {
      const [used, twin] = times(2, () => cumi.seededRandom(1));
      cumi[`${name}Distribution`](options)(used);
      twin.random();
      assertEquals(used.toJSON(), twin.toJSON(), name);
    }
  });
});
