import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { defineGame, GAMES, underAnyRules } from "../rules/games.ts";
import { isOfOtherRules, markOf } from "../rules/other_rules.ts";
import { couldDeal, dealPractice, DIFFICULTIES } from "../rules/practice.ts";
import { addDays, definePalette } from "../../mod.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import { holds } from "../../_test/support/holds.ts";
import { gameOf, paintsOf } from "./support/own_game.ts";
import { playOn, pour } from "./support/play.ts";

const DATE = "2026-02-20";
const gameWith = (rules) => defineGame(gameOf(4, rules), 0);
const withColors = (colors) => ({ palettes: [definePalette("Own", colors)] });

const game = gameWith({});
const puzzle = game.puzzleOn(DATE);
const won = pour(playOn(puzzle), puzzle.paletteCount).progress;
const marked = { ...won, puzzleMark: markOf(puzzle) };

const { Crimson, ...others } = paintsOf(4);
const CHANGES = {
  "a color's value": withColors({ ...paintsOf(4), Crimson: "#c8402e" }),
  "a color's name": withColors({ Cherry: Crimson, ...others }),
  "one more color": withColors(paintsOf(5)),
  "the model": { model: "paint" },
  "the range of par": { drops: { min: 6, max: 8 } },
};

describe("a saved day", () => {
  for (const [change, rules] of Object.entries(CHANGES)) {
    it(`is of other rules after a change of ${change}, as is a round of practice`, () => {
      const changed = gameWith(rules);
      assertEquals(changed.validate(marked, DATE), false);
      assertEquals(underAnyRules(changed).validate(marked, DATE), true);
      assertEquals(
        couldDeal(changed, "easy", dealPractice(game, "easy")),
        false,
      );
    });
  }

  it("is not after a change that leaves the puzzles alone", () => {
    const palettes = [definePalette("Renamed", paintsOf(4))];
    const same = gameWith({
      palettes,
      model: "rgb",
      minGap: 10,
      epoch: "2026-02-02",
    });
    assertEquals(same.validate(marked, DATE), true);
    for (const level of DIFFICULTIES) {
      assert(couldDeal(same, level, dealPractice(game, level)));
    }
  });

  it("has a mark that stays the same, since players have it stored", () =>
    assertEquals(markOf(GAMES[0].puzzleOn(DATE)), "1ghoaws"));

  it("is damaged, and not of other rules, if no rules could have saved it", () => {
    for (
      const data of [
        null,
        { ...marked, recipe: { Rust: 1 } },
        { ...won, recipe: { Rust: -1 } },
        { ...won, puzzleMark: "other", undo: [7] },
        { ...won, puzzleMark: "other", hints: "1" },
      ]
    ) assertEquals(isOfOtherRules(data, puzzle), false);
  });

  it("is told without a mark by its colors, or by the match that it ends in", () => {
    const begun = pour(playOn(puzzle), { Crimson: 1, Lemon: 9 }).progress;
    const nextDay = game.puzzleOn(addDays(DATE, 1));
    assertEquals(
      [
        isOfOtherRules({ recipe: {}, hints: 0, undo: [{ Rust: 1 }] }, puzzle),
        isOfOtherRules(won, nextDay),
        isOfOtherRules(begun, nextDay),
      ],
      [true, true, true],
    );
  });

  it("is never taken for one of other rules without a mark, however it was played", () =>
    holds(fc.property(
      fc.constantFrom(...GAMES),
      fc.nat(400),
      fc.array(fc.nat(8), { maxLength: 30 }),
      (game, day, actions) => {
        const puzzle = game.puzzleOn(addDays(DATE, day));
        const play = playOn(puzzle);
        for (const action of actions) {
          const color = puzzle.palette.colors[action];
          if (color) play.change(color.name, 1);
          else if (action % 2) play.undo();
          else play.reset();
          assert(!isOfOtherRules(play.progress, puzzle));
        }
        play.reset();
        assert(
          !isOfOtherRules(pour(play, puzzle.paletteCount).progress, puzzle),
        );
      },
    )));
});
