import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "../../_test/support/bdd.ts";
import { holds } from "../../_test/support/holds.ts";
import { MemoryStorage } from "../../mod.ts";
import { GAMES, openHistory } from "../rules/games.ts";
import { dropsIn, isPossibleCount, joinDays } from "../rules/joining.ts";
import { playOn } from "./support/play.ts";

const [GAME] = GAMES;
const DATE = "2026-02-20";
const PUZZLE = GAME.puzzleOn(DATE);
const [FIRST, SECOND] = PUZZLE.palette.colors.map(({ name }) => name);

const OUTCOMES = {
  won: { won: true },
  lost: { won: false, lost: true },
  begun: { won: false },
};

function day(outcome, moveCount, { hints = 0, late = false, ...fields } = {}) {
  const data = {
    recipe: { [FIRST]: 2 },
    hints,
    undo: [],
    moveCount,
    ...fields,
  };
  return { date: DATE, ...OUTCOMES[outcome], late, data };
}

const anyDay = fc.tuple(
  fc.constantFrom("won", "lost", "begun"),
  fc.constantFrom(2, 4, 5, 9),
  fc.record({ hints: fc.nat(2), late: fc.boolean(), note: fc.nat(1) }),
).map((parts) => day(...parts));

describe("two devices' forms of a day", () => {
  const EXAMPLES = {
    "go on from the one that got further, with the other's hint": [
      day("begun", 2, { hints: 1, note: "phone" }),
      day("begun", 9, { note: "laptop" }),
      day("begun", 9, { hints: 1, note: "laptop" }),
    ],
    "give a win the moves and hints of an unfinished game": [
      day("won", 4),
      day("begun", 9, { hints: 1 }),
      day("won", 9, { hints: 1 }),
    ],
    "give a win no count that its recipe cannot have": [
      day("won", 2),
      day("begun", 3),
      day("won", 4),
    ],
    "leave a win with no count without one": [
      day("won", null),
      day("begun", 9),
      day("won", null),
    ],
    "add nothing of a late attempt to a win on time": [
      day("won", 4),
      day("lost", 9, { hints: 2, late: true }),
      day("won", 4),
    ],
    "remember a look at the answer": [
      day("won", 4),
      day("begun", 2, { sawAnswer: true }),
      day("won", 4, { sawAnswer: true }),
    ],
    "go by the trail where there is no count": [
      day("begun", null, { trail: [1, 2, 3] }),
      day("begun", 2),
      day("begun", null, { trail: [1, 2, 3] }),
    ],
  };
  for (const [name, [a, b, joined]] of Object.entries(EXAMPLES)) {
    it(`${name}, in either order`, () =>
      assertEquals([joinDays(a, b), joinDays(b, a)], [joined, joined]));
  }

  it("keep the count of the first win, be it higher or lower", () => {
    const [long, short] = [day("won", 16), day("won", 10)];
    assertEquals([joinDays(long, short), joinDays(short, long)], [long, short]);
  });

  it("take the later of two games that are equally far, so that other fields sync", () => {
    const later = day("begun", 4, { note: "later" });
    assertEquals(joinDays(day("begun", 4, { note: "earlier" }), later), later);
  });

  it("have the result that the library's merge gives", () =>
    holds(fc.property(anyDay, anyDay, (a, b) => {
      const history = openHistory(GAME, new MemoryStorage());
      history.merge([a, b]);
      const { data: _, ...merged } = history.load(DATE).entry;
      const { data: __, ...joined } = joinDays(a, b);
      assertEquals(joined, merged);
    })));

  it("change no more when the second is sent again", () =>
    holds(fc.property(anyDay, anyDay, (a, b) => {
      const joined = joinDays(a, b);
      assertEquals(joinDays(joined, b), joined);
    })));
});

describe("a possible count of moves", () => {
  it("is one that some game reaches, by a search of every game of up to 7 moves", () => {
    const MOVES = [
      (play) => play.change(FIRST, 1),
      (play) => play.change(SECOND, 1),
      (play) => play.change(FIRST, -1),
      (play) => play.reset(),
      (play) => play.undo(),
    ];
    let games = [playOn(PUZZLE).progress];
    for (let moves = 1; moves <= 7; moves++) {
      games = games.flatMap((progress) =>
        MOVES.map((move) => {
          const play = playOn(PUZZLE, progress);
          move(play);
          return play.progress;
        })
      ).filter(({ moveCount }) => moveCount === moves);
      const reached = new Set(games.map(({ recipe }) => dropsIn(recipe)));
      for (let drops = 1; drops <= 9; drops++) {
        assertEquals(
          isPossibleCount(moves, drops),
          reached.has(drops),
          `${moves} for ${drops}`,
        );
      }
    }
    assert(!isPossibleCount(12.5, 4));
  });
});
