import { assertEquals, assertThrows } from "@std/assert";
import { cached } from "../../../puzzle/schedule/_cache.ts";
import { rulesOf, targetRulesOf } from "../../../puzzle/schedule/_rules.ts";
import { describe, it } from "../../support/bdd.ts";
import { paletteOf } from "../../support/recipes.ts";

/** Looks some rules up, and tells whether they had to be built. */
function builds(rules, recipeCount = 1) {
  let isBuilt = false;
  cached(rules, () => {
    isBuilt = true;
    return { targets: { recipeCount } };
  });
  return isBuilt;
}

const game = (name) => rulesOf({ game: `cache ${name}` });

describe("the cache of schedules", () => {
  it("tells apart rules that differ in any one thing but names", () => {
    const [two, three] = [["red", "blue"], ["red", "blue", "gold"]].map(
      paletteOf,
    );
    const base = { game: "keys", palettes: [two, three] };
    const variants = [
      {},
      { game: "other keys" },
      { model: "lab" },
      { minGap: 9 },
      { drops: { min: 3 } },
      { drops: { max: 10 } },
      { palettes: [three, two] },
      { palettes: [two] },
      { palettes: [two, two] },
      { palettes: [two, paletteOf(["red", "blue", "tan"])] },
    ].map((change) => rulesOf({ ...base, ...change }));
    variants.push(targetRulesOf("test", base));
    assertEquals(variants.filter((rules) => !builds(rules)), []);
    assertEquals(variants.filter((rules) => builds(rules)), []);
    const renamed = {
      name: "Other",
      colors: two.colors.map(({ value }, i) => ({ name: `n${i}`, value })),
    };
    assertEquals(
      builds(rulesOf({ ...base, palettes: [renamed, three] })),
      false,
    );
  });

  it("keeps the 32 that were used last", () => {
    for (let i = 0; i < 32; i++) builds(game(i));
    assertEquals([0, 0, 5, 0].map((i) => builds(game(i))), [
      false,
      false,
      false,
      false,
    ]);
    builds(game(32));
    assertEquals([0, 2, 1].map((i) => builds(game(i))), [false, false, true]);
  });

  it("keeps up to 6,000,000 recipes", () => {
    builds(game("large"), 5_000_000);
    builds(game("fits"), 1_000_000);
    assertEquals([builds(game("large")), builds(game("fits"))], [false, false]);
    builds(game("one more"), 1);
    assertEquals([builds(game("fits")), builds(game("large"))], [false, true]);
  });

  it("keeps nothing of a build that fails", () => {
    const fail = () => {
      throw new RangeError("too few");
    };
    assertThrows(() => cached(game("bad"), fail), RangeError, "too few");
    assertEquals(builds(game("bad")), true);
  });
});
