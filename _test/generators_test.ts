// The one suite that every generator passes.
import { assert, assertEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Lcg, Pcg32, SeededRandom, seededRandom, Sfc32 } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { assertRefusals, times, words } from "./support/common.ts";
import { holds } from "./support/holds.ts";

const seed = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.bigInt(),
  fc.nat(),
  fc.uint8Array(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

// Long enough to stop before, inside and at the edges of Pcg32's blocks.
const count = fc.oneof(
  fc.nat(2500),
  fc.constantFrom(511, 512, 513, 1023, 1024, 1025),
);

// Enough demand that Pcg32 starts its kernel. pcg32_test.ts covers the plain path.
Pcg32.fromSeed(0).fill(new Uint32Array(1 << 16));

for (
  const [name, Generator, make] of [
    ["Pcg32", Pcg32, (seed) => Pcg32.fromSeed(seed)],
    ["Lcg", Lcg, (seed) => Lcg.fromSeed(seed)],
    ["Sfc32", Sfc32, (seed) => Sfc32.fromSeed(seed)],
    ["SeededRandom on PCG32", SeededRandom, (seed) => seededRandom(seed)],
    [
      "SeededRandom on the LCG",
      SeededRandom,
      (seed) => seededRandom(seed, { algorithm: "lcg" }),
    ],
  ]
) {
  /** Checks a property of two equal generators, some way into their stream. */
  const midStream = (check) =>
    holds(
      fc.property(seed, count, count, (seed, skipped, n) => {
        const pair = [make(seed), make(seed)];
        for (const generator of pair) words(generator, skipped);
        check(...pair, n);
      }),
      60,
    );

  describe(name, () => {
    it("clones to a separate, equal generator", () =>
      midStream((generator, twin, n) => {
        const expected = words(twin, n);
        assertEquals(words(generator.clone(), n), expected);
        assertEquals(words(generator, n), expected);
      }));

    it("survives JSON, and is not disturbed by saving", () =>
      midStream((generator, twin, n) => {
        const text = JSON.stringify(generator);
        const expected = words(twin, n);
        assert(text.length < 150);
        assertEquals(words(Generator.fromJSON(JSON.parse(text)), n), expected);
        assertEquals(words(Generator.fromJSON(text), n), expected);
        assertEquals(words(generator, n), expected);
      }));

    if (Generator !== Sfc32) {
      it("advances as n draws do", () =>
        midStream((generator, twin, n) => {
          words(twin, n);
          assertEquals(generator.advance(n).toJSON(), twin.toJSON());
          assertEquals(words(generator, 3), words(twin, 3));
        }));

      it("undoes draws by advancing backward", () =>
        midStream((generator, _, n) => {
          const drawn = words(generator, n);
          assertEquals(words(generator.advance(-n), n), drawn);
        }));

      it("undoes a jump of any size", () =>
        holds(fc.property(seed, fc.bigInt(), (seed, delta) => {
          assertEquals(
            make(seed).advance(delta).advance(-delta).toJSON(),
            make(seed).toJSON(),
          );
        })));

      it("refuses to advance by a fraction", () =>
        assertRefusals([[
          () => make(1).advance(0.5),
          RangeError,
          "delta is 0.5",
        ]]));
    }

    it("takes bytes and arrays from another realm", () => {
      const [bytes, target] = runInNewContext(
        "[Uint8Array.of(1, 2), new Uint32Array(600)]",
      );
      assertEquals(
        [...make(bytes).fill(target)],
        words(make(Uint8Array.of(1, 2)), 600),
      );
    });

    it("restores any input to a generator that saves it back, or refuses it in its own words", () => {
      const saved = make(1).toJSON();
      const text = JSON.stringify(saved);
      const hex = fc.stringMatching(/^([\da-f]{8}){1,4}$/);
      const input = fc.oneof(
        fc.anything({
          withBigInt: true,
          withMap: true,
          withNullPrototype: true,
          withTypedArray: true,
        }),
        fc.json(),
        fc.tuple(
          fc.constantFrom(...Object.keys(saved)),
          fc.oneof(hex, fc.anything()),
        ).map(([key, value]) => ({ ...saved, [key]: value })),
        fc.tuple(fc.nat(text.length), fc.nat(2), fc.string({ maxLength: 2 }))
          .map(([at, cut, added]) =>
            text.slice(0, at) + added + text.slice(at + cut)
          ),
      );
      holds(
        fc.property(input, (input) => {
          let restored;
          try {
            restored = Generator.fromJSON(input);
          } catch (error) {
            assert(
              /^Cannot restore a generator: .{1,200}$/s.test(error.message),
              error.message,
            );
            return;
          }
          assertEquals(
            restored.toJSON(),
            typeof input === "string" ? JSON.parse(input) : input,
          );
        }),
        1500,
      );
    });

    it("fills as single draws do", () =>
      midStream((generator, twin, n) => {
        assertEquals(
          [...generator.fill(new Uint32Array(n + 1).subarray(1))],
          words(twin, n),
        );
        assertEquals(words(generator, 3), words(twin, 3));
      }));

    it("gives a Prng of its words over 2^32", () =>
      midStream((generator, twin) => {
        assertEquals(
          times(5, generator.toPrng()),
          words(twin, 5).map((word) => word / 2 ** 32),
        );
      }));

    it("refuses bad arguments and damaged state, with the reason", () => {
      const saved = make(1).toJSON();
      const restoring = (change) => () =>
        Generator.fromJSON({ ...saved, ...change });
      assertRefusals([
        [() => make(NaN), RangeError, "the seed is NaN"],
        [() => make(-Infinity), RangeError, "-Infinity"],
        [() => make(undefined), TypeError, "undefined"],
        [() => make(null), TypeError, "null"],
        [() => make([1, 2]), TypeError, "[1,2]"],
        [() => make(1).fill([0]), TypeError, "Uint32Array"],
        [() => Generator.fromJSON(null), TypeError, "null"],
        [() => Generator.fromJSON("{"), SyntaxError, "JSON"],
        [restoring({ version: 2 }), RangeError, "version is 2"],
        [restoring({ algorithm: "mt" }), RangeError, 'algorithm is "mt"'],
        [restoring({ state: saved.state.slice(1) }), RangeError, "hex digits"],
        [
          restoring({ state: `g${saved.state.slice(1)}` }),
          RangeError,
          'state is "g',
        ],
        [restoring({ state: undefined }), RangeError, "state is undefined"],
      ]);
    });
  });
}
