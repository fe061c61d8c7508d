import { assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  Lcg,
  Pcg32,
  randomBetween,
  randomIntegerBetween,
  sample,
  shuffle,
} from "../mod.ts";
import reference from "./reference/pcg32.json" with { type: "json" };
import std from "./reference/std_random.json" with { type: "json" };
import { describe, it } from "./support/bdd.ts";
import {
  assertRefusals,
  evaluateInChild,
  scripted,
  times,
  words,
} from "./support/common.ts";
import { holds } from "./support/holds.ts";
import { PlainPcg32 } from "./support/plain_pcg32.ts";

const uint64 = fc.bigInt(0n, 2n ** 64n - 1n);

/** Draws far enough to want the kernel, after `setUp` has had its way with it. */
function drawInChild(setUp) {
  return evaluateInChild(`
    import { Pcg32 } from "./pcg32.ts";
    let attempts = 0;
    ${setUp}
    const generator = new Pcg32(42, 54);
    const filled = generator.fill(new Uint32Array(50_000)).at(-1);
    let drawn;
    for (let i = 0; i < 5000; i++) drawn = generator.nextUint32();
    const next = Pcg32.fromJSON(generator.toJSON()).nextUint32();
    console.log(JSON.stringify({ attempts, values: [filled, drawn, next] }));`);
}

describe("Pcg32", () => {
  it("asks a subclass's nextUint32 for every word", () => {
    class Inverted extends Pcg32 {
      nextUint32() {
        return ~super.nextUint32() >>> 0;
      }
    }
    for (const count of [8, 2000]) {
      const list = words(new Inverted(1, 2), count);
      assertEquals([...new Inverted(1, 2).fill(new Uint32Array(count))], list);
      const items = times(count, (i) => i);
      assertEquals(
        shuffle(items, { prng: new Inverted(1, 2) }),
        shuffle(items, { prng: scripted(...list) }),
      );
    }
  });

  it("matches the C++ reference", () => {
    for (const { seed, stream, first, advance, afterAdvance } of reference) {
      const make = () => new Pcg32(BigInt(seed), BigInt(stream));
      assertEquals(words(make(), 6), first);
      assertEquals(make().advance(BigInt(advance)).nextUint32(), afterAdvance);
    }
  });

  it("matches @std/random", () => {
    const digits = times(10, (i) => i);
    for (const { seed, ...expected } of std) {
      const five = (draw) => {
        const prng = Pcg32.fromSeed(BigInt(seed)).toPrng();
        return times(5, () => draw(prng));
      };
      assertEquals({
        floats: five((prng) => prng()),
        shuffle0to9: five((prng) => shuffle(digits, { prng }))[0],
        sample0to9: five((prng) => sample(digits, { prng })),
        sampleABC532: five((prng) =>
          sample(["a", "b", "c"], { prng, weights: [5, 3, 2] })
        ),
        integer1to100: five((prng) => randomIntegerBetween(1, 100, { prng })),
      }, expected);
    }
  });

  it("matches @std/random's formula for randomBetween, on its floats", () => {
    for (const { seed, floats } of std) {
      for (
        const [min, max] of [[0, 1], [1, 10], [-0.1, 0.7], [-1e308, 1e308]]
      ) {
        const prng = Pcg32.fromSeed(BigInt(seed)).toPrng();
        assertEquals(
          floats.map(() => randomBetween(min, max, { prng })),
          floats.map((x) => min * (1 - x) + max * x),
        );
      }
    }
  });

  it("matches plain BigInt arithmetic, with two generators taking turns", () =>
    holds(fc.property(uint64, uint64, (seed, stream) => {
      const fast = [new Pcg32(seed, stream), new Pcg32(stream, seed)];
      const plain = [
        new PlainPcg32(seed, stream),
        new PlainPcg32(stream, seed),
      ];
      for (let turn = 0; turn < 8; turn++) {
        assertEquals(words(fast[turn % 2], 400), words(plain[turn % 2], 400));
      }
    })));

  it("takes a number as the bigint of the same value", () => {
    for (const n of [0, 2 ** 31, 2 ** 32 + 5, 2 ** 53, 2 ** 64 - 2048]) {
      assertEquals(
        new Pcg32(n, n).toJSON(),
        new Pcg32(BigInt(n), BigInt(n)).toJSON(),
      );
    }
  });

  it("gives the same words with WebAssembly, without it, and where it is forbidden", () => {
    const plain = words(new PlainPcg32(42n, 54n), 55_001);
    const values = [plain[49_999], plain[54_999], plain[55_000]];
    const counting = (body) =>
      `const Real = WebAssembly.Instance;
      WebAssembly.Instance = function (module) { ${body} };`;
    assertEquals(
      drawInChild(
        counting("const made = new Real(module); attempts++; return made;"),
      ),
      { attempts: 1, values },
    );
    assertEquals(drawInChild(counting("attempts++; throw new EvalError();")), {
      attempts: 1,
      values,
    });
    // What a big-endian machine answers when asked for its byte order.
    assertEquals(
      drawInChild(
        counting("attempts++;") +
          "Uint16Array.of = () => Uint16Array.from([0x100]);",
      ),
      { attempts: 0, values },
    );
    assertEquals(drawInChild("delete globalThis.WebAssembly;"), {
      attempts: 0,
      values,
    });
  });

  it("refuses what is not a 64-bit seed, stream or increment", () =>
    assertRefusals([
      [() => new Pcg32(-1, 0), RangeError, "the seed is -1"],
      [
        () => new Pcg32(0, 2n ** 64n),
        RangeError,
        "the stream is 18446744073709551616",
      ],
      [() => new Pcg32(0.5, 0), RangeError, "0.5"],
      [() => new Pcg32("1", 0), TypeError, '"1"'],
      [
        () =>
          Pcg32.fromJSON({
            ...new Pcg32(0, 0).toJSON(),
            increment: "0".repeat(16),
          }),
        RangeError,
        "odd",
      ],
      [() => Pcg32.fromJSON(new Lcg(0).toJSON()), RangeError, '"lcg"'],
    ]));
});
