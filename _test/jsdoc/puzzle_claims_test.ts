// What the JSDoc says of puzzles, where no test of the function itself holds it.
import { assert, assertEquals } from "@std/assert";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";

const TODAY = "2026-02-20";

const newHistory = () =>
  new cumi.GameHistory("game", { storage: new cumi.MemoryStorage() });

function shareOfDaysChangedBy(options) {
  const targetOn = (day, rules) =>
    cumi.toHex(cumi.generateColorPuzzle(day, rules).target);
  const days = times(365, (i) => cumi.addDays(TODAY, i));
  return days.filter((day) => targetOn(day, options) !== targetOn(day)).length /
    days.length;
}

describe("the JSDoc on puzzles is right that", () => {
  it("a day before the epoch opens, can be won, and counts toward a streak", () => {
    const session = new cumi.DailySession("game", {
      initial: 0,
      storage: new cumi.MemoryStorage(),
      timeZone: "UTC",
      epoch: cumi.addDays(TODAY, 10),
      now: () => new Date(`${TODAY}T12:00Z`),
    });
    const { number, status } = session.update(1, { won: true });
    assertEquals([number, status], [-9, "won"]);
    assertEquals(session.history.stats().currentStreak, 1);
  });

  it("only today and tomorrow are on time, unless yesterday was begun on its date", () => {
    const offsetsOnTime = (isBegun) =>
      [-2, -1, 0, 1, 2].filter((offset) => {
        const history = newHistory();
        const day = cumi.addDays(TODAY, offset);
        if (isBegun) history.save(day, 0, { today: day });
        return !history.save(day, 1, { won: true, today: TODAY }).entry.late;
      });
    assertEquals(offsetsOnTime(false), [0, 1]);
    assertEquals(offsetsOnTime(true), [-1, 0, 1]);
  });

  it("a second win or loss replaces the data of the first", () => {
    for (const result of [{ won: true }, { lost: true }]) {
      const history = newHistory();
      history.save(TODAY, "first", { ...result, today: TODAY });
      history.save(TODAY, "second", { ...result, today: TODAY });
      assertEquals(history.load(TODAY).entry.data, "second");
    }
  });

  it("another game deals the days anew, and another minGap changes only some", () => {
    assert(shareOfDaysChangedBy({ game: "other" }) > 0.95);
    const share = shareOfDaysChangedBy({ minGap: 0 });
    assert(share > 0 && share < 0.5, `${share}`);
  });
});
