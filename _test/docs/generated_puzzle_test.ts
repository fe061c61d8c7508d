// The generator in docs/generated_puzzle.md, as it stands there.
import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { addDays } from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";
import {
  CHANGE_DAY,
  CHANGED_ICE,
  iceWith,
  importIce,
  solve,
} from "./ice_guide.ts";

const { boardOn, GAME } = await importIce();
const daysFrom = (first, count) => times(count, (i) => addDays(first, i));

const MONDAY = "2026-01-05";

/** Holds a generator to 3 moves on Monday, and one more on each day up to Sunday. */
function assertFollowsWeekday(generate, dates) {
  for (const date of dates) {
    const board = generate(date);
    const days = (Date.parse(date) - Date.parse(MONDAY)) / 86_400_000;
    const par = 3 + (days + 7) % 7;
    assertEquals([solve(board)?.length, board.par], [par, par], date);
    expect(board.rocks).not.toContain(board.start);
  }
}

describe("the guide's generator", () => {
  it("gives four years of boards that another solver solves in the weekday's par", () =>
    assertFollowsWeekday(boardOn, daysFrom(GAME.epoch, 4 * 366)));

  it("gives each day a board of its own, and the same one each time", () => {
    const dates = daysFrom(GAME.epoch, 60);
    const boards = dates.map(boardOn);
    assertEquals(new Set(boards.map(({ rocks }) => `${rocks}`)).size, 60);
    assertEquals(dates.toReversed().map(boardOn).toReversed(), boards);
  });

  it("draws nearly two in three boards that cannot be solved", async () => {
    const unchecked = await importIce(
      iceWith("fewestMoves(board) === par", "true"),
    );
    const unsolvable = daysFrom(GAME.epoch, 1000)
      .filter((date) => !solve(unchecked.boardOn(date)));
    expect(unsolvable.length).toBeGreaterThan(600);
    expect(unsolvable.length).toBeLessThan(667);
  });

  it("gives up on rules that no board can meet", async () => {
    const allRocks = await importIce(
      iceWith("rockChance = 0.2", "rockChance = 1"),
    );
    assertThrows(() => allRocks.boardOn(MONDAY), Error, MONDAY);
  });

  it("moves no rock when snow has its own fork, and does when it has not", async () => {
    const dates = daysFrom(MONDAY, 7);
    const boardsWithSnowFrom = async (stream) => {
      const code = iceWith(
        "const start =",
        `${stream}.random(); const start =`,
      );
      return dates.map((await importIce(code)).boardOn);
    };
    const boards = dates.map(boardOn);
    assertEquals(await boardsWithSnowFrom('random.fork("snow")'), boards);
    assertNotEquals(await boardsWithSnowFrom("forRocks"), boards);
  });
});

describe("the guide's change after launch", () => {
  it("keeps every earlier day", async () => {
    const changed = await importIce(CHANGED_ICE);
    const dates = daysFrom(GAME.epoch, 1000).filter((date) =>
      date < CHANGE_DAY
    );
    assertEquals(addDays(dates.at(-1), 1), CHANGE_DAY);
    assertEquals(dates.map(changed.boardOn), dates.map(boardOn));
  });

  it("changes the later days, which still follow the weekday", async () => {
    const changed = await importIce(CHANGED_ICE);
    const dates = daysFrom(CHANGE_DAY, 70);
    const unchanged = dates.filter((date) =>
      `${changed.boardOn(date).rocks}` === `${boardOn(date).rocks}`
    );
    // By chance, the higher share of rocks may add none to a board.
    expect(unchanged.length).toBeLessThan(7);
    assertFollowsWeekday(changed.boardOn, dates);
  });
});
