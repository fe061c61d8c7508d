import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  BATCH_SIZE,
  requestKernel,
  searchInKernel,
  toCandidates,
  UNSURE,
} from "../../../../color/palette/kernels/_search_kernel.ts";
import { unpackRgb } from "../../../../color/space/_channel.ts";
import {
  closestColor,
  deltaE2000,
  rgbToLab,
  seededRandom,
} from "../../../../mod.ts";
import { describe, it } from "../../../support/bdd.ts";
import { times } from "../../../support/common.ts";
import { holds } from "../../../support/holds.ts";

const kernel = requestKernel(Infinity);

const labOf = (packed) => rgbToLab(unpackRgb(packed));
const anyPacked = (random) => random.nextInt(0, 1 << 24);
const anyGenerator = fc.integer().map((seed) => seededRandom(seed));

/** Checks each answer against `closestColor`, and counts the pixels that got none. */
function countUnsure(palette, pixels) {
  const sorted = palette.toSorted((a, b) => a.l - b.l);
  const answers = searchInKernel(
    kernel,
    toCandidates(sorted),
    Int32Array.from(pixels),
  );
  pixels.forEach((packed, i) => {
    if (answers[i] === UNSURE) return;
    assertEquals(answers[i], closestColor(unpackRgb(packed), sorted).index);
  });
  return answers.filter((answer) => answer === UNSURE).length;
}

/** The color at this ΔE from `center`, in some direction. */
function atDistance(center, distance, random) {
  const [l, a, b] = [0.3, 1, 1].map((size) => random.nextFloat(-size, size));
  const at = (t) => ({
    l: center.l + t * l,
    a: center.a + t * a,
    b: center.b + t * b,
  });
  let [near, far] = [0, 90];
  for (let step = 0; step < 50; step++) {
    const middle = (near + far) / 2;
    if (deltaE2000(center, at(middle)) < distance) near = middle;
    else far = middle;
  }
  return at(far);
}

describe("the kernel of the palette search", () => {
  const KINDS = {
    "any colors": (random) => labOf(anyPacked(random)),
    "blues, where the formula rotates": (random) =>
      labOf(anyPacked(random) & 0x7f7fff | 0x80),
    "grays": (random) => ({ l: random.nextFloat(0, 100), a: 0, b: 0 }),
    "colors that are nearly gray": (random) => ({
      l: random.nextFloat(0, 100),
      a: random.nextFloat(-3, 3) * 10 ** -random.nextInt(0, 40),
      b: random.nextFloat(-3, 3) * 10 ** -random.nextInt(0, 40),
    }),
    "colors far out of gamut": (random) => ({
      l: random.nextFloat(-200, 200),
      a: random.nextFloat(-200, 200),
      b: random.nextFloat(-200, 200),
    }),
  };

  for (const [kind, draw] of Object.entries(KINDS)) {
    it(`answers as closestColor does, among ${kind}`, () =>
      holds(
        fc.property(
          anyGenerator,
          fc.integer({ min: 1, max: 40 }),
          (random, count) => {
            const pixels = [
              ...times(200, () => anyPacked(random)),
              ...times(21, () => 0x010101 * random.nextInt(0, 256)),
            ];
            countUnsure(times(count, () => draw(random)), pixels);
          },
        ),
        12,
      ));
  }

  it("nearly always answers, with as many colors and pixels as it takes", () => {
    const random = seededRandom("full");
    const palette = times(1024, () => labOf(anyPacked(random)));
    const pixels = times(BATCH_SIZE, () => anyPacked(random));
    assert(countUnsure(palette, pixels) < 0.02 * BATCH_SIZE);
  });

  it("is right or silent where two colors nearly tie", () =>
    holds(
      fc.property(anyGenerator, (random) => {
        const pixel = anyPacked(random);
        const distance = random.nextFloat(0, 25);
        const lead = 10 ** -random.nextFloat(2, 9);
        const rivals = [distance, distance * (1 + lead)].map((own) =>
          atDistance(labOf(pixel), own, random)
        );
        countUnsure(rivals, [pixel]);
      }),
      3000,
    ));

  it("is right or silent where the formula jumps, at opposite hues", () =>
    holds(
      fc.property(anyGenerator, (random) => {
        const pixel = anyPacked(random);
        const { l, a, b } = labOf(pixel);
        const scale = random.nextFloat(0.1, 1);
        // Their distances differ widely, though 32-bit floats can hardly tell them apart.
        const [one, other] = [1e-9, -1e-9].map((turn) => ({
          l,
          a: -scale * (a - turn * b),
          b: -scale * (b + turn * a),
        }));
        const distances = [one, other].map((own) =>
          deltaE2000({ l, a, b }, own)
        );
        const between = (distances[0] + distances[1]) / 2;
        const rival = atDistance({ l, a, b }, between, random);
        countUnsure([one, rival], [pixel]);
      }),
      1000,
    ));

  it("takes no palette that is too large, or too far out", () => {
    const black = { l: 0, a: 0, b: 0 };
    assertEquals(toCandidates(times(1025, () => black)), undefined);
    for (const field of "lab") {
      assertEquals(
        toCandidates([black, { ...black, [field]: -201 }]),
        undefined,
      );
    }
  });
});
