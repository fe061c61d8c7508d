import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { addDays } from "../../../puzzle/day/mod.ts";
import {
  exportHistory,
  GameHistory,
  importHistory,
  MemoryStorage,
} from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const march = (day) => addDays("2026-02-28", day);
const WON = { won: true };
const LOST = { lost: true };

/** Each save is a day of March, an outcome, and the day it is made if another. */
function played(saves, options) {
  const storage = new MemoryStorage();
  const history = new GameHistory("words", { storage, ...options });
  for (const [day, outcome, today = day] of saves) {
    history.save(march(day), day, { ...outcome, today: march(today) });
  }
  return history;
}

const streaks = (history, day) => {
  const { currentStreak, bestStreak } = history.stats(march(day));
  return [currentStreak, bestStreak];
};

describe("a loss", () => {
  const threeWinsAndALoss = () =>
    played([[1, WON], [2, WON], [3, WON], [4, LOST]]);

  it("ends the streak that day, and no sooner", () => {
    const history = threeWinsAndALoss();
    assertEquals(history.stats(march(4)), {
      played: 4,
      won: 3,
      currentStreak: 0,
      bestStreak: 3,
    });
    assertEquals(streaks(history, 3), [3, 3]);
    assertEquals(streaks(played([[3, WON], [4, {}]]), 4), [1, 1]);
  });

  it("is final against a stale tab, as a win is against a loss", () => {
    for (const [first, second] of [[LOST, WON], [LOST, {}], [WON, LOST]]) {
      const history = played([[4, first]]);
      const { entry } = history.load(march(4));
      assertEquals(
        history.save(march(4), "stale", { ...second, today: march(4) }),
        { saved: false, entry },
      );
      assertEquals(history.load(march(4)), { entry });
    }
  });

  it("is carried by an export", () => {
    const to = played([[4, {}]]);
    importHistory(to, exportHistory(threeWinsAndALoss()));
    assertEquals(to.list(), threeWinsAndALoss().list());
    assertEquals(streaks(to, 4), [0, 3]);
  });

  it("alone has a version that the first release leaves untouched", () => {
    const history = threeWinsAndALoss();
    history.save(march(5), 5, { lost: false, today: march(5) });
    assertEquals(
      [4, 5].map((day) => history.storage.getItem(`cumi:words:${march(day)}`)),
      [
        '{"version":1.1,"won":false,"lost":true,"late":false,"data":4}',
        '{"version":1,"won":false,"late":false,"data":5}',
      ],
    );
    assertEquals(
      [history, played([[1, WON]])].map((each) =>
        JSON.parse(exportHistory(each)).version
      ),
      [1.1, 1],
    );
  });

  it("takes `lost: true` without a win, and any other `lost` is the game's own", () => {
    const outcomes = [0, 1, 2, null, "no", ["hat"]].flatMap((lost) =>
      [true, false].map((won) => ({ won, lost }))
    );
    for (const { won, lost } of [...outcomes, { won: true, lost: true }]) {
      const plain = { date: march(1), won, late: false, data: 1 };
      const merged = played([]);
      merged.merge([{ ...plain, lost }]);
      for (const history of [played([[1, { won, lost }]]), merged]) {
        assertEquals(history.list().entries, [plain]);
      }
    }
    const begun = played([[1, {}], [1, { lost: 2 }, 9]]);
    assertEquals(begun.load(march(1)).entry.late, false);
  });
});

describe("lateness", () => {
  it("gives days past tomorrow no streak", () => {
    const saves = Array.from({ length: 30 }, (_, i) => [i + 2, WON, 1]);
    assertEquals(streaks(played(saves), 31), [0, 1]);
  });

  it("is not caused by one save with the clock a year ahead", () => {
    const history = played([[1, {}], [1, {}, 366], [1, WON, 2]]);
    assertEquals(streaks(history, 2), [1, 1]);
  });

  it("is judged when a day is finished, by a win or a loss", () => {
    for (const outcome of [WON, LOST]) {
      assertEquals(
        [1, 2, 3].map((today) =>
          played([[1, {}], [1, outcome, today]]).load(march(1)).entry.late
        ),
        [false, false, true],
      );
    }
  });

  it("is refused for a result that was on time, and the result says so", () => {
    for (const outcome of [WON, LOST]) {
      const history = played([[1, outcome]]);
      const { entry } = history.load(march(1));
      assertEquals(history.save(march(1), 0, { ...outcome, late: true }), {
        saved: false,
        entry,
      });
    }
  });
});

describe("merging", () => {
  const merged = (...histories) => {
    const into = played([]);
    for (const history of histories) into.merge(history.list().entries);
    return into;
  };

  it("counts a day begun on time elsewhere, whether opened or imported first", () => {
    const file = exportHistory(played([[1, {}]]));
    const opened = played([]);
    opened.save(march(1), "mine", { today: march(2) });
    for (const [history, data] of [[opened, "mine"], [played([]), 1]]) {
      assertEquals(importHistory(history, file).merged, 1);
      assertEquals(history.load(march(1)).entry.data, data);
      history.save(march(1), 0, { won: true, today: march(2) });
      assertEquals(streaks(history, 2), [1, 1]);
    }
  });

  it("keeps the better result, and on a tie the one here", () => {
    const rising = [{}, LOST, WON].flatMap((outcome) =>
      [true, false].map((late) => ({ won: false, late, ...outcome }))
    );
    rising.forEach((here, i) =>
      rising.forEach((there, j) => {
        const history = played([]);
        history.merge([{ date: march(1), ...here, data: "here" }]);
        assertEquals(
          history.merge([{ date: march(1), ...there, data: "there" }]),
          { merged: j > i ? 1 : 0, unchanged: j > i ? 0 : 1, problems: [] },
        );
        assertEquals(history.load(march(1)).entry, {
          date: march(1),
          ...rising[Math.max(i, j)],
          data: j > i && j > 1 ? "there" : "here",
        });
      })
    );
  });

  it("is commutative, associative and idempotent in results and streaks", () => {
    const device = fc.array(
      fc.tuple(
        fc.integer({ min: 1, max: 4 }),
        fc.constantFrom({}, WON, LOST),
        fc.constantFrom(0, 0, 1, 2, -2),
      ).map(([day, outcome, age]) => [day, outcome, day + age]),
    ).map((saves) => played(saves));
    const results = (history) => [
      history.list().entries.map((entry) => ({ ...entry, data: 0 })),
      [3, 4, 5].map((day) => history.stats(march(day))),
    ];
    holds(
      fc.property(device, device, device, (a, b, c) => {
        assertEquals(results(merged(a, b)), results(merged(b, a)));
        assertEquals(
          results(merged(merged(a, b), c)),
          results(merged(a, merged(b, c))),
        );
        assertEquals(merged(a, b, a, b).list(), merged(a, b).list());
      }),
      60,
    );
  });
});

describe("tally", () => {
  const history = played([[2, WON], [3, LOST], [4, {}], [10, WON], [11, WON]]);

  it("counts days by a number, in rising order, and leaves undefined out", () => {
    const guesses = { 2: 10, 10: 9, 11: 10, 3: 0 };
    assertEquals(
      [...history.tally(({ data }) => guesses[data])],
      [[0, 1], [9, 1], [10, 2]],
    );
  });

  it("keeps other values in the order of their first days", () => {
    assertEquals(
      [...history.tally(({ won, lost }) => won ? 7 : lost ? "0" : null)],
      [[7, 3], ["0", 1], [null, 1]],
    );
    assertRefusals([[() => history.tally(), TypeError, "tally: valueOf is"]]);
  });
});

describe("carryOver", () => {
  const totals = { played: 50, won: 40, currentStreak: 5, bestStreak: 6 };
  const carryOver = { ...totals, asOf: march(2) };

  it("stands until a day is missed or lost", () => {
    assertEquals(played([], { carryOver }).stats(march(2)), totals);
    assertEquals(streaks(played([], { carryOver }), 3), [5, 6]);
    assertEquals(streaks(played([], { carryOver }), 4), [0, 6]);
    assertEquals(streaks(played([[3, LOST]], { carryOver }), 3), [0, 6]);
    assertEquals(streaks(played([[4, WON]], { carryOver }), 4), [1, 6]);
  });

  it("is continued by later days, and counts no day twice", () => {
    const history = played([[2, WON], [3, WON], [4, WON]], { carryOver });
    assertEquals(history.stats(march(4)), {
      played: 52,
      won: 42,
      currentStreak: 7,
      bestStreak: 7,
    });
  });

  it("takes a best streak below the current one, and an instant in the zone", () => {
    const history = played([], {
      timeZone: "Asia/Tokyo",
      carryOver: {
        ...totals,
        bestStreak: 0,
        asOf: new Date("2026-03-01T15:00Z"),
      },
    });
    assertEquals(streaks(history, 3), [5, 5]);
  });

  it("is the game's own if it has no totals", () => {
    for (const carryOver of [true, false, null, 7, "all", [], { coins: 3 }]) {
      assertEquals(streaks(played([[1, WON]], { carryOver }), 1), [1, 1]);
    }
  });

  it("is refused without every total and its day", () =>
    assertRefusals([
      [{ ...carryOver, won: -1 }, RangeError, "carryOver.won is -1"],
      [{ won: 1, asOf: march(1) }, TypeError, "carryOver.played is undefined"],
      [totals, TypeError, "carryOver.asOf is undefined, expected a day"],
    ].map((
      [carryOver, ...error],
    ) => [() => played([], { carryOver }), ...error])));
});
