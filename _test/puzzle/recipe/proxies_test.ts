import { assertEquals, assertNotEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import { computed, reactive, readonly, ref } from "@vue/reactivity";
import * as cumi from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

const copyOf = (value) => JSON.parse(JSON.stringify(value));

const rules = {
  palettes: [cumi.PAINT_PALETTE],
  model: "paint",
  drops: { min: 3, max: 5 },
};
const puzzle = cumi.generateColorPuzzle("2026-02-20", rules);
const recipe = { Red: 2, White: 1 };
const options = { tolerance: 1, maxDrops: 9 };

const CALLS = {
  generateColorPuzzle: ["2026-02-21", rules],
  scoreMix: [puzzle, recipe, options],
  hint: [puzzle, recipe, options],
  advise: [puzzle, recipe, options],
  addDrops: [recipe, "Blue"],
  solveMix: [puzzle.palette, puzzle.target, rules],
  definePalette: ["List", [
    "red",
    ["Sky", puzzle.target],
    puzzle.palette.colors[1],
  ]],
  shareText: [puzzle, cumi.scoreMix(puzzle, recipe), { hints: 1 }],
};

// Vue leaves frozen objects alone, so copies are wrapped too.
const WRAPPERS = {
  "Vue's ref": (value) => ref(value).value,
  "Vue's ref, from JSON": (value) => ref(copyOf(value)).value,
  "Vue's readonly": (value) => readonly([copyOf(value)])[0],
  "a bare Proxy": (value) =>
    typeof value === "object" ? new Proxy(value, {}) : value,
  "another realm": (value) => runInNewContext(`(${JSON.stringify(value)})`),
};

describe("puzzles, palettes and recipes", () => {
  for (const [where, wrap] of Object.entries(WRAPPERS)) {
    it(`work in ${where}, and give results that hold no proxy`, () => {
      for (const [name, args] of Object.entries(CALLS)) {
        assertEquals(
          structuredClone(cumi[name](...args.map(wrap))),
          cumi[name](...args),
          name,
        );
      }
      const practice = (rules) =>
        cumi.randomColorPuzzle({ ...rules, prng: () => 0.5 });
      assertEquals(structuredClone(practice(wrap(rules))), practice(rules));
    });
  }

  it("are read afresh when Vue changes them in place", () => {
    const state = reactive(copyOf({ rules, recipe }));
    const today = computed(() =>
      cumi.generateColorPuzzle("2026-02-20", state.rules)
    );
    const drops = computed(() =>
      cumi.scoreMix(today.value, state.recipe).drops
    );
    assertEquals([today.value, drops.value], [puzzle, 3]);
    state.recipe.Blue = 2;
    state.rules.palettes[0].colors[0].value.g = 99;
    assertEquals(drops.value, 5);
    assertNotEquals(today.value, puzzle);
    assertEquals(
      today.value,
      cumi.generateColorPuzzle("2026-02-20", copyOf(state.rules)),
    );
    assertEquals(cumi.generateColorPuzzle("2026-02-20", rules), puzzle);
  });
});
