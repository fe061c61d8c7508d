import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { GAMES } from "../rules/games.ts";
import { effortOf, isPerfect } from "../rules/moves.ts";
import { NO_PROGRESS, potColorsOf } from "../rules/progress.ts";
import { scoreMix } from "../../mod.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { holds } from "../../_test/support/holds.ts";
import { playOn, pour } from "./support/play.ts";
import { findUnderPar } from "./support/under_par.ts";

const DATE = "2026-02-22";
const [game] = GAMES;
const puzzle = game.puzzleOn(DATE);
const names = puzzle.palette.colors.map(({ name }) => name);

const anyAction = fc.oneof(
  fc.tuple(
    fc.constant("change"),
    fc.constantFrom(...names),
    fc.constantFrom(1, 1, -1),
  ),
  fc.constantFrom(["undo"], ["reset"]),
);

/** Plays some actions, and counts those that changed the pot. */
function playOut(play, actions) {
  let changes = 0;
  for (const [method, ...values] of actions) {
    const before = JSON.stringify(play.progress.recipe);
    play[method](...values);
    if (JSON.stringify(play.progress.recipe) !== before) changes++;
  }
  return changes;
}

function dither(play, moves) {
  for (let i = 0; i < moves; i++) play.change("White", i % 2 ? -1 : 1);
  return play;
}

const asSavedBy1_2 = ({ moveCount: _count, potColors: _colors, ...rest }) =>
  rest;
const asSavedBy1_0 = ({ recipe, hints, undo }) => ({ recipe, hints, undo });
const movesIn = (progress, day = puzzle) => effortOf(day, progress).moves;

describe("the count of moves", () => {
  it("is the number of times that the pot changed, with a trail to match", () =>
    holds(
      fc.property(
        fc.array(anyAction, { maxLength: 60, size: "max" }),
        (actions) => {
          const play = playOn(puzzle);
          const changes = playOut(play, actions);
          assertEquals(play.effort.moves, changes);
          assertEquals(potColorsOf(play.progress).length, changes);
          if (changes) {
            assertEquals(movesIn(asSavedBy1_2(play.progress)), changes);
          }
        },
      ),
    ));

  it("tells 24 wrong drops, a reset and the recipe from a perfect game", () => {
    const wasteful = pour(playOn(puzzle), { White: 24 });
    wasteful.reset();
    pour(wasteful, puzzle.paletteCount);
    const clean = pour(playOn(puzzle), puzzle.paletteCount);
    assertEquals(
      [wasteful, clean].map((
        { isWon, effort },
      ) => [isWon, effort.moves, isPerfect(effort)]),
      [[true, 25 + puzzle.par, false], [true, puzzle.par, true]],
    );
  });

  it("is perfect only with nothing taken back, no spare drop and no hint", () =>
    assertEquals(
      [[8, 8, 0], [9, 7, 0], [18, 18, 0], [9, 9, 1], [undefined, 9, 0]]
        .map(([moves, drops, hints]) =>
          isPerfect({ moves, drops, hints, par: 9 })
        ),
      [true, false, false, false, false],
    ));

  it("leaves out a hint and giving up, and goes on past the trail's limit", () => {
    const play = dither(playOn(puzzle), 451);
    play.takeHint();
    play.giveUp();
    assertEquals(play.effort.moves, 451);
    const { trail, potColors } = play.progress;
    assertEquals(potColors, trail.map((match) => match ? "#ffffff" : null));
  });

  it("keeps the color that the pot had after each move", () => {
    const play = pour(playOn(puzzle), { Red: 1, Green: 1 });
    play.reset();
    play.undo();
    assertEquals(potColorsOf(play.progress), [
      "#ff0000",
      "#808000",
      null,
      "#808000",
    ]);
  });

  it("is unknown, like a color, if it cannot be read, and the day still opens", () => {
    const { progress } = pour(playOn(puzzle), { Red: 2 });
    for (const moveCount of [null, -1, 1, 2.5, "2", [2]]) {
      const data = { ...progress, moveCount, potColors: ["url(a)", 7] };
      assert(game.validate(data, DATE));
      assertEquals([movesIn(data), potColorsOf(data)], [undefined, [
        null,
        null,
      ]]);
    }
  });

  it("keeps no color that is more than a hex code", () => {
    const potColors = ["url(a) #ff0000", "#ff0000 url(a)", ["#ff0000"]];
    assertEquals(potColorsOf({ trail: [1, 2, 3], potColors }), [
      null,
      null,
      null,
    ]);
  });
});

describe("a dip", () => {
  const lowers = (recipe, color, count) => {
    const play = playOn(puzzle, { ...NO_PROGRESS, recipe });
    const before = play.score.similarity;
    play.change(color, count);
    assert(play.score.similarity < before);
    return play.hasDipped;
  };

  it("is a fall on the way to the answer, and not a mistake or an empty pot", () => {
    assertEquals(puzzle.paletteCount, { Green: 5, Black: 5, White: 1 });
    assertEquals(lowers({ Green: 2, Black: 2 }, "White", 1), true);
    assertEquals(lowers({ Green: 2, Black: 2 }, "Red", 1), false);
    assertEquals(lowers({ Green: 2, Black: 2 }, "Green", -1), false);
    assertEquals(lowers({ Red: 1 }, "Red", -1), false);
  });

  it("is not a rise, or a match that stays the same", () => {
    for (const recipe of [{ Black: 2 }, { Green: 1 }]) {
      const play = playOn(puzzle, { ...NO_PROGRESS, recipe });
      const before = play.score.similarity;
      play.change("Green", 1);
      assert(play.score.similarity >= before);
      assertEquals(play.hasDipped, false);
    }
  });

  it("is not a fall that comes of doing the opposite of a hint", () => {
    for (
      const [recipe, action, count] of [
        [{ Green: 3, Black: 5, White: 1 }, "add", -1],
        [{ Green: 5, Black: 5, White: 1, Red: 1 }, "remove", 1],
      ]
    ) {
      const play = playOn(puzzle, { ...NO_PROGRESS, recipe });
      play.takeHint();
      const { hint, score } = play;
      assertEquals(hint.action, action);
      play.change(hint.color, count);
      assert(play.score.similarity < score.similarity - 0.1);
      assertEquals(play.hasDipped, false);
    }
  });

  it("is also a fall that a hint leads into, toward a larger mix that wins", () => {
    const recipe = { Green: 8, Black: 8, White: 2 };
    assertEquals(lowers(recipe, "Green", 1), false);
    const play = playOn(puzzle, { ...NO_PROGRESS, recipe });
    play.takeHint();
    assertEquals(play.hint, { action: "add", color: "Green" });
    play.change("Green", 1);
    assert(play.hasDipped);
  });
});

describe("a day that an older version saved", () => {
  it("has its trail's count for as long as that cannot have been thinned", () =>
    assertEquals(
      [99, 100, 201].map((moves) =>
        movesIn(asSavedBy1_2(dither(playOn(puzzle), moves).progress))
      ),
      [99, undefined, undefined],
    ));

  it("goes on counting from its trail, whose colors stay unknown", () => {
    const before = pour(playOn(puzzle), { Red: 2 }).progress;
    const play = pour(playOn(puzzle, asSavedBy1_2(before)), { Red: 1 });
    assertEquals(play.effort.moves, 3);
    assertEquals(potColorsOf(play.progress), [null, null, "#ff0000"]);
  });

  it("stays uncounted if it has no trail, however it goes on", () => {
    const play = playOn(
      puzzle,
      asSavedBy1_0(dither(playOn(puzzle), 2).progress),
    );
    pour(play, puzzle.paletteCount);
    assertEquals([play.isWon, play.effort.moves], [true, undefined]);
    assertEquals(play.progress.moveCount, null);
  });

  it("is uncounted if its trail began after its first moves", () => {
    const carryOn = (begun, recipe) =>
      asSavedBy1_2(
        pour(playOn(puzzle, asSavedBy1_0(begun.progress)), recipe).progress,
      );
    const twoDrops = () => pour(playOn(puzzle), { Green: 1, Black: 1 });
    // Only the undo list shows this one, and only the first match the next.
    assertEquals(
      movesIn(carryOn(dither(playOn(puzzle), 2), { Red: 3 })),
      undefined,
    );
    const play = playOn(puzzle, asSavedBy1_0(twoDrops().progress));
    play.change("Green", 1);
    play.reset();
    pour(play, puzzle.paletteCount);
    assert(play.isWon);
    assertEquals(movesIn(asSavedBy1_2(play.progress)), undefined);
  });

  describe("with a mix that has since become close enough", () => {
    const { date, recipe } = findUnderPar();
    const day = game.puzzleOn(date);
    const won = asSavedBy1_2(pour(playOn(day), recipe).progress);
    const { similarity, drops } = scoreMix(day, recipe);
    const trail = won.trail.with(-1, Math.floor(similarity));

    it("takes the win without a move", () => {
      const play = playOn(day, { ...won, trail });
      play.claimWin();
      assertEquals([play.isWon, play.effort.moves], [true, drops]);
      assertEquals(play.progress.trail, won.trail);
      const long = playOn(day, { ...won, trail, moveCount: 300 });
      long.claimWin();
      assertEquals(long.effort.moves, 300);
    });

    it("has nothing to undo after that win, and gives none for another mix", () => {
      const play = playOn(day, { ...won, trail, undo: [{}] });
      play.claimWin();
      assertEquals(play.progress.undo, []);
      const empty = playOn(day);
      empty.claimWin();
      assertEquals(empty.isWon, false);
    });

    it("has a story of one square if it had no trail", () => {
      const play = playOn(day, asSavedBy1_0(won));
      play.claimWin();
      assertEquals(play.progress.trail, [100]);
    });

    it("is uncounted if that version took the win, which lengthened the trail", () => {
      assertEquals(movesIn(won, day), drops);
      assertEquals(movesIn({ ...won, trail: [...trail, 100] }, day), undefined);
    });
  });
});
