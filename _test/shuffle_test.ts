import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Lcg, seededRandom, shuffle, shuffleInPlace } from "../mod.ts";
import { describe, it } from "./support/bdd.ts";
import { assertRefusals, times } from "./support/common.ts";
import { holds } from "./support/holds.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "./support/statistics.ts";

function evennessOfOrders(shuffled) {
  const orders = new Map();
  return chiSquare(tally(24, 48_000, () => {
    const order = shuffled([0, 1, 2, 3]).join();
    if (!orders.has(order)) orders.set(order, orders.size);
    return orders.get(order);
  }));
}

/** Fisher–Yates that takes two picks from one `nextInt`, by division. */
function plainShuffle(items, random) {
  const swap = (a, b) => [items[a], items[b]] = [items[b], items[a]];
  for (let count = items.length; count > 1;) {
    if (count > 4096) swap(random.nextInt(0, count), --count);
    else {
      const pair = random.nextInt(0, count * (count - 1));
      swap(Math.floor(pair / (count - 1)), count - 1);
      swap(pair % (count - 1), count - 2);
      count -= 2;
    }
  }
  return items;
}

describe("shuffle", () => {
  it("gives all 24 orders of four items alike, as a naive shuffle does not", () => {
    const random = seededRandom("orders");
    for (const prng of [random, random.toPrng(), Lcg.fromSeed("orders")]) {
      assertFits(evennessOfOrders((items) => shuffle(items, { prng })));
    }
    assertCaught(evennessOfOrders((items) => {
      for (let i = 0; i < 4; i++) {
        const j = random.nextInt(0, 4);
        [items[i], items[j]] = [items[j], items[i]];
      }
      return items;
    }));
  });

  it("equals the plain method, copy or in place, and leaves its input alone", () =>
    holds(fc.property(fc.nat(), fc.nat(5000), (seed, length) => {
      const items = Object.freeze(times(length, (i) => i));
      const plain = seededRandom(seed);
      const expected = plainShuffle([...items], plain);
      const prng = seededRandom(seed);
      assertEquals(shuffle(items, { prng }), expected);
      assertEquals(prng.toJSON(), plain.toJSON());
      assertEquals([
        ...shuffleInPlace(Uint16Array.from(items), {
          prng: seededRandom(seed),
        }),
      ], expected);
    })));

  it("takes a Set as the array of its items", () => {
    const items = times(9, (i) => i);
    assertEquals(
      shuffle(new Set(items), { prng: seededRandom(1) }),
      shuffle(items, { prng: seededRandom(1) }),
    );
  });

  it("refuses what cannot be indexed", () =>
    assertRefusals([
      [() => shuffleInPlace(new Set([1])), TypeError, "items is of type Set"],
      [() => shuffle(new Map()), TypeError, "items is of type Map"],
      [() => shuffle("🍎🍌"), TypeError, "an array"],
      [() => shuffleInPlace(undefined), TypeError, "items is undefined"],
    ]));
});
