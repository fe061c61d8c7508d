import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { currentPuzzle, defineGame, GAMES, todayOf } from "../rules/games.ts";
import { bandOf, PAR_BANDS, parInBrief, winInWords } from "../rules/par.ts";
import { DIFFICULTIES, isHard, parRangeOf } from "../rules/practice.ts";
import { NO_PROGRESS, outcomeOf } from "../rules/progress.ts";
import { extendTrail, storyOf, storyOfLoss } from "../rules/story.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { playOn } from "./support/play.ts";

const [color, paint] = GAMES;

const playFrom = (puzzle, recipe, status) =>
  playOn(puzzle, { ...NO_PROGRESS, recipe }, status);

describe("a game", () => {
  it("has its own zone and first day, in place of those that all games share", () => {
    const own = { id: "own", label: "Own", drops: { min: 3, max: 5 } };
    const [timeZone, epoch] = ["Pacific/Kiritimati", "2026-02-11"];
    const game = defineGame({ ...own, timeZone, epoch }, 0);
    assertEquals([game.timeZone, game.epoch], [timeZone, epoch]);
    assertEquals(game.puzzleOn("2026-02-20").number, 10);
    assertEquals(defineGame(own, 0).puzzleOn("2026-02-20").number, 51);
    // These two zones are 25 hours apart, so they never share a date.
    const west = defineGame({ ...own, timeZone: "Pacific/Pago_Pago" }, 0);
    assert(todayOf(west) < todayOf(game));
  });

  it("shows today's puzzle, or its first if it has not started", () => {
    const own = { id: "own", label: "Own", drops: { min: 3, max: 5 } };
    const numberFrom = (epoch) =>
      currentPuzzle(defineGame({ ...own, epoch }, 0)).number;
    assertEquals(numberFrom("2999-01-01"), 1);
    assert(numberFrom("2026-01-01") > 1);
  });
});

describe("Play", () => {
  it("searches for a hint once, however often it is drawn or read back", () => {
    const play = playFrom(paint.puzzleOn("2026-02-20"), { Red: 30 });
    play.takeHint();
    const first = play.hint;
    play.keeper.state = structuredClone(play.keeper.state);
    play.takeHint();
    assert(first && play.hint === first);
    assertEquals(play.progress.hints, 1);
    play.change("White", 1);
    assertEquals(play.hint, undefined);
    play.takeHint();
    assert(play.hint !== first);
  });

  it("is led to a win by hints from a full pot", () => {
    const puzzle = color.puzzleOn("2026-12-23");
    const play = playFrom(puzzle, { Blue: 19, Black: 31 });
    play.change("White", 1);
    assertEquals(play.score.drops, 50);
    for (let moves = 1; !play.isWon; moves++) {
      play.takeHint();
      play.change(play.hint.color, play.hint.action === "add" ? 1 : -1);
      assertEquals(play.progress.trail.length, moves);
      assert(moves < 60);
    }
  });

  it("keeps a saved win that today's tolerance would not give", () => {
    const play = playFrom(color.puzzleOn("2026-02-20"), { White: 1 }, "won");
    play.change("White", 1);
    play.reset();
    play.takeHint();
    assertEquals(play.progress, { ...NO_PROGRESS, recipe: { White: 1 } });
  });

  it("undoes its latest fifty moves, the latest first", () => {
    const play = playFrom(color.puzzleOn("2026-02-20"), {});
    const recipes = [];
    for (
      const [name, count, moves] of [["White", 1, 40], ["White", -1, 25], [
        "Black",
        1,
        5,
      ]]
    ) {
      for (let move = 0; move < moves; move++) {
        recipes.push(play.progress.recipe);
        play.change(name, count);
      }
    }
    for (const recipe of recipes.reverse().slice(0, 50)) {
      play.undo();
      assertEquals(play.progress.recipe, recipe);
    }
    play.undo();
    assertEquals(play.progress.recipe, recipes[49]);
  });

  it("keeps the last mix and the hints of a loss, and takes no more moves", () => {
    const play = playFrom(color.puzzleOn("2026-02-20"), {});
    play.change("White", 1);
    play.takeHint();
    const { trail, potColors } = play.progress;
    play.giveUp();
    play.change("White", 1);
    play.change("White", -1);
    play.reset();
    play.undo();
    play.takeHint();
    assertEquals(play.keeper.state, {
      data: {
        recipe: { White: 1 },
        hints: 1,
        undo: [],
        trail,
        potColors,
        moveCount: 1,
      },
      status: "lost",
    });
    assertEquals(color.validate(play.progress, "2026-02-20"), true);
  });

  it("saves only what its game accepts, and no more as play goes on", () => {
    const play = playFrom(color.puzzleOn("2026-02-20"), {});
    for (let i = 0; i < 500; i++) play.change("White", i % 2 ? -1 : 1);
    assertEquals(color.validate(play.progress, "2026-02-20"), true);
    assertEquals(play.progress.undo.length, 50);
    assert(play.progress.trail.length <= 200);
    for (const fault of [{ trail: [-1] }, { trail: "" }, { hints: "1" }]) {
      const data = { ...play.progress, ...fault };
      assertEquals(color.validate(data, "2026-02-20"), false);
    }
  });
});

describe("the story of an attempt", () => {
  it("has a square a move, and is green only for the win", () => {
    assertEquals(
      storyOf([0, 29, 30, 59, 60, 99, 100]),
      "cold cold warm warm hot hot won".split(" "),
    );
    assertEquals(storyOf(undefined), ["won"]);
  });

  it("ends a loss in a square of its own, within the ten", () => {
    assertEquals(storyOfLoss(undefined), ["lost"]);
    assertEquals(storyOfLoss([0, 99]), ["cold", "hot", "lost"]);
    assertEquals(storyOfLoss(Array(50).fill(0)).length, 10);
  });

  it("has a trail of every move up to 200, which is then thinned", () =>
    assertEquals(
      [199, 200].map((length) => extendTrail(Array(length).fill(0), 1).length),
      [200, 100],
    ));

  it("keeps the start and the end of a long one, in ten squares", () => {
    const storyOfRise = (moves) => {
      let trail = [];
      for (let move = 1; move <= moves; move++) {
        trail = extendTrail(trail, Math.floor(100 * move / moves));
      }
      return storyOf(trail).join(" ");
    };
    assertEquals(
      storyOfRise(100),
      "cold cold cold warm warm warm hot hot hot won",
    );
    expect(storyOfRise(1000)).toMatch(/^cold( cold| warm| hot){8} won$/);
  });
});

describe("par", () => {
  it("is told from both sides, in moves", () => {
    const efforts = [8, 9, 10, 13, 14, 23, 24].map((moves) => ({
      moves,
      drops: 6,
      par: 9,
      hints: 0,
    }));
    assertEquals(efforts.slice(0, 4).map(winInWords), [
      "1 move under par",
      "Right on par",
      "1 move over par",
      "4 moves over par",
    ]);
    assertEquals(efforts.slice(0, 3).map(parInBrief), ["−1", "par", "+1"]);
    assertEquals(efforts.map(bandOf), [0, 1, 2, 2, 3, 3, 4]);
  });

  it("labels each bar with the moves over par that it holds", () => {
    const labelOf = (over) =>
      PAR_BANDS[bandOf({ moves: 9 + over, par: 9 })].label;
    assertEquals([4, 5, 15].map(labelOf), [
      "1–4 over",
      "5–14 over",
      "15+ over",
    ]);
  });

  it("gives way to praise for a perfect game", () =>
    assertEquals(
      winInWords({ moves: 9, drops: 9, par: 9, hints: 0 }),
      "No move wasted",
    ));

  it("is told in drops, and has no bar, where moves were not counted", () => {
    const efforts = [7, 9, 10].map((drops) => ({ drops, par: 9, hints: 0 }));
    assertEquals(efforts.map(winInWords), [
      "2 drops under par",
      "On par in drops",
      "1 drop over par",
    ]);
    assertEquals(efforts.map(parInBrief), ["won", "won", "won"]);
    assertEquals(efforts.map(bandOf), [undefined, undefined, undefined]);
  });

  it("makes a day hard in the top third of its range, if there is an easier one", () => {
    const hard = (min, max, par) => isHard({ drops: { min, max } }, { par });
    assertEquals([hard(4, 11, 8), hard(4, 11, 9), hard(5, 5, 5)], [
      false,
      true,
      false,
    ]);
  });

  it("is not claimed for a win with hints", () => {
    assertEquals(
      winInWords({ moves: 6, drops: 6, par: 9, hints: 7 }),
      "Solved with 7 hints",
    );
    assertEquals(
      winInWords({ moves: 9, drops: 9, par: 9, hints: 1 }),
      "Solved with 1 hint",
    );
    assertEquals(
      [[true, false, 0], [true, false, 1], [false, true, 7], [false, false, 7]]
        .map(([won, lost, hints]) => outcomeOf({ won, lost, data: { hints } })),
      ["won", "hinted", "lost", "begun"],
    );
  });

  it("is shared out among the difficulties, however narrow its range", () => {
    const ranges = (min, max) =>
      DIFFICULTIES.map((each) =>
        Object.values(parRangeOf({ drops: { min, max } }, each))
      );
    expect(ranges(4, 11)).toEqual([[4, 5], [6, 8], [9, 11]]);
    expect(ranges(3, 4)).toEqual([[3, 3], [3, 3], [4, 4]]);
    expect(ranges(5, 5)).toEqual([[5, 5], [5, 5], [5, 5]]);
  });
});
