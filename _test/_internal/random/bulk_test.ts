import { assertEquals } from "@std/assert";
import {
  Pcg32,
  seededRandom,
  Sfc32,
  shuffle,
  shuffleInPlace,
  uniformDistribution,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";

const deck = times(1000, (i) => i);
const use = (
  prng,
) => [
  shuffle(deck, { prng }),
  uniformDistribution().fill(new Float64Array(600), prng),
];

describe("drawing in bulk", () => {
  it("is not done past a nextUint32 that was replaced, or by a stranger's fill", () => {
    const other = () => {
      const generator = Pcg32.fromSeed("other");
      return () => generator.nextUint32();
    };
    const next = other();
    class Subclass extends Pcg32 {
      nextUint32() {
        return next();
      }
    }
    const expected = use(Pcg32.fromSeed("other"));
    assertEquals(use(new Subclass(1, 1)), expected);
    assertEquals(
      use(Object.assign(seededRandom(1), { nextUint32: other() })),
      expected,
    );
    assertEquals(
      use({ nextUint32: other(), fill: (words) => words }),
      expected,
    );
  });

  it("draws words into a view of numbers, and nowhere else in its buffer", () => {
    const uniform = uniformDistribution();
    const whole = new Float64Array(8).fill(9);
    uniform.fill(whole.subarray(2, 7), Sfc32.fromSeed(1));
    const twin = Sfc32.fromSeed(1);
    assertEquals([...whole], [9, 9, ...times(5, () => uniform(twin)), 9]);
  });

  it("is not disturbed by a shuffle inside a shuffle", () => {
    const expected = shuffle(deck, { prng: seededRandom(1) });
    let writes = 0;
    const watched = new Proxy([...deck], {
      set(...write) {
        if (writes++ === 9) shuffle(deck, { prng: seededRandom(2) });
        return Reflect.set(...write);
      },
    });
    assertEquals(
      [...shuffleInPlace(watched, { prng: seededRandom(1) })],
      expected,
    );
  });
});
