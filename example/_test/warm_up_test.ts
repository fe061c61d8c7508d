import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { nameOfColor, nameOfMix } from "../rules/color_words.ts";
import { GAMES } from "../rules/games.ts";
import { lessonsFrom } from "../rules/lesson.ts";
import { NO_PROGRESS } from "../rules/progress.ts";
import { LIMITS } from "../rules/scoring.ts";
import { guide, warmUpFor } from "../rules/warm_up.ts";
import * as cumi from "../../mod.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { MODELS } from "../../_test/support/colors.ts";
import { paintsOf } from "./support/own_game.ts";
import { holds } from "../../_test/support/holds.ts";
import { playOn, pour } from "./support/play.ts";

const PALETTES = [
  cumi.RGB_PALETTE,
  cumi.CMY_PALETTE,
  cumi.PAINT_PALETTE,
  cumi.ARTIST_PALETTE,
  ...[3, 12].map((count) =>
    cumi.definePalette(`${count} paints`, paintsOf(count))
  ),
];

const puzzleOf = (palette, model) =>
  cumi.randomColorPuzzle({
    palettes: [palette],
    model,
    drops: { min: 1, max: 3 },
  });

/** Takes each step that the guide points at, and gives their actions. */
function followGuide(play) {
  const actions = [];
  for (let step; !play.isWon && (step = guide(play).step);) {
    assert(actions.push(step.action) < 60);
    play.change(step.color, step.action === "add" ? 1 : -1);
  }
  return actions;
}

describe("the warm-up", () => {
  for (const palette of PALETTES) {
    it(`is plainly a mix of ${palette.name}, and is taught in every model`, () => {
      for (const model of [...MODELS, "pigment"]) {
        const warmUp = warmUpFor(puzzleOf(palette, model));
        assertEquals([warmUp.palette, warmUp.model], [palette, model]);
        assert(cumi.rgbToLch(warmUp.target).c > 10, `${model} is gray`);
        for (const { value } of palette.colors) {
          assert(cumi.deltaE(warmUp.target, value) > 10, model);
        }
        let recipe = {};
        for (let step; (step = cumi.hint(warmUp, recipe, { tolerance: 1 }));) {
          recipe = cumi.addDrops(recipe, step.color);
        }
        assertEquals(cumi.scoreMix(warmUp, recipe).drops, warmUp.par);

        const play = playOn(warmUp);
        assertEquals(followGuide(play), ["add", "add", "add", "remove"]);
        const [one, two, tooFar] = play.progress.trail;
        assert(one < two && tooFar < two, `${model}: ${play.progress.trail}`);
        play.change(cumi.hint(warmUp, play.progress.recipe).color, 1);
        assert(play.isWon);
      }
    });
  }

  it("says what each step is for, and leaves the last to the player", () => {
    const play = playOn(warmUpFor(GAMES[0].puzzleOn("2026-02-22")));
    const texts = [["Green", 1], ["Red", 1], ["Green", 1], ["Green", -1], [
      "Red",
      1,
    ]]
      .map(([color, count]) => {
        const { text } = guide(play);
        play.change(color, count);
        return text;
      });
    assertEquals(texts, [
      "Just 3 drops make this color\nTap Green to add the first",
      "Now add Red, and watch them mix",
      "See what another drop of Green does",
      "That is too much Green. Tap its − to take a drop back.",
      "One more drop will make the match. Which one?",
    ]);
    assert(play.isWon);
  });

  it("follows a player who starts with the other color", () => {
    const warmUp = warmUpFor(GAMES[0].puzzleOn("2026-02-22"));
    const stepAfter = (...colors) => {
      const play = playOn(warmUp);
      for (const color of colors) play.change(color, 1);
      return guide(play).step;
    };
    assertEquals(stepAfter("Red"), { action: "add", color: "Green" });
    assertEquals(stepAfter("Red", "Green"), { action: "add", color: "Green" });
    // More of the only color in the pot would show nothing.
    assertEquals(stepAfter("Red", "Red"), undefined);
  });

  it("lists the drops that make its target", () => {
    const { mixes, model, target } = warmUpFor(GAMES[0].puzzleOn("2026-02-22"));
    assertEquals(cumi.mixColors(mixes, { model }), target);
  });

  it("passes over a lesson that two drops would win", () => {
    // Two of A and one of B average to the same as C and D.
    const colors = { A: "#ff0000", B: "#00ff00", C: "#ffaa00", D: "#550000" };
    const palette = cumi.definePalette("Own", colors);
    const day = { ...puzzleOf(cumi.RGB_PALETTE), palette };
    const [plainest] = lessonsFrom(day);
    assert(cumi.scoreMix(plainest.warmUp, { C: 1, D: 1 }).solved);
    assert(!cumi.scoreMix(warmUpFor(day), { C: 1, D: 1 }).solved);
  });

  it("is offered only if the pot holds its three drops", () => {
    const day = puzzleOf(cumi.RGB_PALETTE);
    const { maxDrops } = LIMITS;
    try {
      for (const [potSize, par] of [[2, undefined], [3, 3]]) {
        LIMITS.maxDrops = potSize;
        assertEquals(warmUpFor(day)?.par, par);
      }
    } finally {
      LIMITS.maxDrops = maxDrops;
    }
  });

  it("leads a player who strays back to one drop from the win", () => {
    const warmUp = warmUpFor(GAMES[0].puzzleOn("2026-02-22"));
    const strays = fc.dictionary(
      fc.constantFrom("Red", "Green", "Blue", "White"),
      fc.nat(4),
    );
    holds(
      fc.property(strays, (recipe) => {
        const play = pour(playOn(warmUp), recipe);
        followGuide(play);
        const wins = (name) =>
          cumi.scoreMix(warmUp, cumi.addDrops(play.progress.recipe, name))
            .solved;
        assert(play.isWon || wins("Red") || wins("Green"));
      }),
    );
  });

  it("says too much only of a color that is out of proportion", () => {
    const warmUp = warmUpFor(GAMES[0].puzzleOn("2026-02-22"));
    const play = playOn(warmUp, {
      ...NO_PROGRESS,
      recipe: { Green: 2, Red: 6 },
    });
    assertEquals(guide(play).step, { action: "remove", color: "Red" });
  });

  it("is not made of colors that are too alike, or of one", () => {
    for (const colors of [{ A: "#808080", B: "#828282" }, { A: "red" }]) {
      const palette = cumi.definePalette("Alike", colors);
      assertEquals(
        warmUpFor({ ...puzzleOf(cumi.RGB_PALETTE), palette }),
        undefined,
      );
    }
  });
});

describe("the help's example", () => {
  it("is red and green, which average to olive", () => {
    const [{ first, second, even }] = lessonsFrom(puzzleOf(cumi.RGB_PALETTE));
    assertEquals([first.name, second.name, even], [
      "Red",
      "Green",
      cumi.parseColor("olive"),
    ]);
  });

  it("never mixes a color with itself", () => {
    const lessons = lessonsFrom(puzzleOf(cumi.RGB_PALETTE));
    assert(lessons.every(({ first, second }) => first !== second));
  });

  it("passes over two colors that cancel to gray", () => {
    const palette = cumi.definePalette("Own", {
      Blue: "blue",
      Yellow: "yellow",
      Red: "red",
    });
    const [{ first, second }] = lessonsFrom(puzzleOf(palette));
    assertEquals([first.name, second.name], ["Yellow", "Red"]);
  });

  it("does not say that red and white make red", () =>
    assertEquals(
      [["red", "white"], ["black", "red"], ["black", "white"], [
        "red",
        "yellow",
      ]].map((pair) =>
        nameOfMix(
          cumi.mixColors(pair),
          pair.map((name) => cumi.parseColor(name)),
        )
      ),
      ["light red", "dark red", "gray", "orange"],
    ));

  it("calls a color what CSS calls it", () => {
    for (
      const name
        of "olive yellow orange saddlebrown gray green purple blue red cyan hotpink"
          .split(" ")
    ) {
      assert(name.endsWith(nameOfColor(cumi.parseColor(name))), name);
    }
  });
});
