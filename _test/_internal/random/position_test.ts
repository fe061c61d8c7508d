// The evidence for the hash behind `at`, each test beside a hash that it catches.
import { assert, assertEquals } from "@std/assert";
import { SeededRandom, seededRandom } from "../../../mod.ts";
import { hashPosition } from "../../../_internal/random/position.ts";
import { hashSeed } from "../../../_internal/random/seed.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import {
  assertCaught,
  assertFits,
  chiSquare,
  tally,
} from "../../support/statistics.ts";

const MAX = Number.MAX_SAFE_INTEGER;
const world = seededRandom("world");
const at = (x, y, z) => world.at(x, y, z);

/** What authors write themselves: the coordinates folded, then one round. */
function weakAt(x, y, z = 0) {
  const word = Math.imul(x * 374761393 + y * 668265263 + z | 0, 0x85ebca6b);
  return ((word ^ word >>> 15) >>> 0) / 2 ** 32;
}

/** How far, in standard deviations, the worst of 53 bits is from flipping half the time. */
function worstAvalanche(drawPair) {
  const trials = 1000;
  const flips = new Array(53).fill(0);
  for (let i = 0; i < trials; i++) {
    const [a, b] = drawPair();
    const top = a * 2 ** 32 ^ b * 2 ** 32;
    const bottom = a * 2 ** 53 ^ b * 2 ** 53;
    for (let bit = 0; bit < 32; bit++) flips[bit] += top >>> bit & 1;
    for (let bit = 0; bit < 21; bit++) flips[32 + bit] += bottom >>> bit & 1;
  }
  return Math.max(...flips.map((count) => Math.abs(2 * count - trials))) /
    Math.sqrt(trials);
}

/** Among the 15,000 bits tested, a sound hash passes this but once in 2,000 tries. */
const AVALANCHE_LIMIT = 5.5;

/** Whether two values are even and independent, over a square about the origin. */
function independence(first, second) {
  return chiSquare(tally(64, 96 * 96, (i) => {
    // Threes, so that no tile is in two pairs.
    const x = 3 * (i % 96 - 48) + 1;
    const y = 3 * (Math.floor(i / 96) - 48) + 1;
    return 8 * Math.floor(8 * first(x, y)) + Math.floor(8 * second(x, y));
  }));
}

describe("at", () => {
  it("depends on the seed and the position only, and draws nothing", () => {
    const random = seededRandom("world");
    const saved = random.toJSON();
    assertEquals(random.at(3, -4, 5), at(3, -4, 5));
    assertEquals(random.toJSON(), saved);
    random.random();
    const same = [
      random,
      random.clone(),
      SeededRandom.fromJSON(saved),
      seededRandom("world", { algorithm: "lcg" }),
    ];
    for (const each of same) assertEquals(each.at(3, -4, 5), at(3, -4, 5));
    assertEquals([world.at(7), world.at(7, -0)], [at(7, 0, 0), at(7, 0, 0)]);
  });

  it("tells apart all positions made of awkward integers", () => {
    const edges = [
      1,
      2 ** 31 - 1,
      2 ** 31,
      2 ** 31 + 1,
      2 ** 32 - 1,
      2 ** 32,
      2 ** 32 + 1,
      MAX - 1,
      MAX,
    ];
    const axis = [0, ...edges, ...edges.map((edge) => -edge)];
    const values = axis.flatMap((x) =>
      axis.flatMap((y) => axis.map((z) => at(x, y, z)))
    );
    assertEquals(new Set(values).size, axis.length ** 3);
    assert(values.every((value) => value >= 0 && value < 1));
  });

  it("flips each of its 53 bits half the time, for any bit of a coordinate", () => {
    const random = seededRandom("avalanche");
    const worst = (hash, axis, bit) =>
      worstAvalanche(() => {
        const position = times(3, () => random.nextInt(-1e6, 1e6));
        return [
          hash(...position),
          hash(...position.with(axis, position[axis] + 2 ** bit)),
        ];
      });
    for (let axis = 0; axis < 3; axis++) {
      for (let bit = 0; bit < 53; bit++) {
        assert(
          worst(at, axis, bit) < AVALANCHE_LIMIT,
          `axis ${axis}, bit ${bit}`,
        );
      }
    }
    assert(worst(weakAt, 0, 30) > AVALANCHE_LIMIT);
  });

  it("does so for any bit of the key", () => {
    const random = seededRandom("keys");
    for (let bit = 0; bit < 128; bit++) {
      const key = times(4, () => random.nextUint32() | 0);
      const other = key.with(bit >> 5, key[bit >> 5] ^ 1 << bit % 32);
      const worst = worstAvalanche(() => {
        const position = times(3, () => random.nextInt(-1000, 1000));
        return [
          hashPosition(key, ...position),
          hashPosition(other, ...position),
        ];
      });
      assert(worst < AVALANCHE_LIMIT, `bit ${bit}`);
    }
  });

  it("has independent neighbors along axes and diagonals, at every power-of-two stride", () => {
    const directions = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [1, 1, 0],
      [1, -1, 0],
      [1, 1, 1],
    ];
    const fits = directions.flatMap(([dx, dy, dz]) =>
      times(53, (power) => {
        const stride = 2 ** power;
        return independence(at, (x, y) =>
          at(x + dx * stride, y + dy * stride, dz * stride));
      })
    );
    assertFits(Math.min(...fits) * fits.length);
    assertCaught(independence(weakAt, (x, y) => weakAt(x + 1, y)));
  });

  it("has no symmetry under swapping or negating", () => {
    // One axis is moved, so that no tile is its own image or its image's image.
    const far = (x, y) => at(x, y + 1000);
    for (
      const image of [
        (x, y) => at(y, x),
        (x, y) => at(x, 0, y),
        (x, y) => at(0, x, y),
        (x, y) => at(-x, y),
        (x, y) => at(x, -y),
        (x, y) => at(-x, -y),
        (x, y) => at(~x, ~y),
      ]
    ) {
      assertFits(independence(far, (x, y) => image(x, y + 1000)));
    }
  });

  it("gives no seed or fork a moved copy of another's field", () => {
    const fields = [
      ...times(8, seededRandom),
      ...times(8, (i) => world.fork(i)),
    ];
    const values = fields.flatMap((field) =>
      times(4096, (i) => field.at(i % 64, i >> 6))
    );
    assertEquals(new Set(values).size, values.length);
    // If the key only masked the position, a far move would undo a change of key.
    const key = hashSeed("world");
    for (const other of [...times(4, hashSeed), hashSeed("a", key)]) {
      const masked = (key) => (x, y) =>
        hashPosition(key, x ^ key[0], y ^ key[1], key[2]);
      assertFits(independence(masked(key), masked(other)));
    }
  });

  it("refuses what is no position", () =>
    assertRefusals([
      [() => world.at(0.5), RangeError, "x is 0.5"],
      [() => world.at(0, MAX + 1), RangeError, "y is 9007199254740992"],
      [() => world.at(0, 0, -MAX - 1), RangeError, "z is -9007199254740992"],
      [() => world.at(NaN), RangeError, "x is NaN"],
      [() => world.at(1n), RangeError, "x is 1"],
      [() => world.at("1"), TypeError, 'x is "1"'],
      [() => world.at(1, null), TypeError, "y is null"],
      [() => world.at(), TypeError, "x is undefined"],
      [() => world.at(2 ** 53), RangeError, "to 9007199254740991"],
    ]));
});
