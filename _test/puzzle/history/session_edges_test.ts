import { assertEquals, assertThrows } from "@std/assert";
import { DailySession, MemoryStorage } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { evaluateInChild } from "../../support/common.ts";
import { itInOtherZones } from "../../support/machine_zone.ts";

const newSession = (options) =>
  new DailySession("words", {
    initial: [],
    storage: new MemoryStorage(),
    timeZone: "UTC",
    now: () => new Date("2026-03-02T12:00Z"),
    ...options,
  });

describe("DailySession", () => {
  itInOtherZones(
    "follows the machine into another zone, unless it has its own",
    () => {
      const code = `import { DailySession, MemoryStorage } from "./mod.ts";
      const sessions = [undefined, "UTC"].map((timeZone) => new DailySession("words", {
        initial: [], storage: new MemoryStorage(), timeZone, now: () => new Date("2026-03-02T20:00Z"),
      }));
      process.env.TZ = "Asia/Tokyo";
      console.log(JSON.stringify(sessions.map(({ today, state }) => [today, state.isOver, state.nextStart])));`;
      assertEquals(evaluateInChild(code, { TZ: "America/Los_Angeles" }), [
        ["2026-03-03", true, "2026-03-03T15:00:00.000Z"],
        ["2026-03-02", false, "2026-03-03T00:00:00.000Z"],
      ]);
    },
  );

  it("reads the instant of carried totals by its turnover", () => {
    const totals = { played: 5, won: 5, currentStreak: 5, bestStreak: 5 };
    const session = newSession({
      turnover: "06:00",
      carryOver: { ...totals, asOf: new Date("2026-03-02T02:00Z") },
    });
    session.update(["cloud"], { won: true });
    assertEquals(Object.values(session.history.stats()), [6, 6, 6, 6]);
  });

  it("reads the instant of a merged entry by its turnover", () => {
    const { history } = newSession({ turnover: "06:00" });
    const date = new Date("2026-03-02T02:00Z");
    history.merge([{ date, won: true, late: false, data: [] }]);
    assertEquals(history.list().entries[0].date, "2026-03-01");
  });

  it("takes a win on the last guess for a win, and no number for a loss", () => {
    const { update } = newSession();
    assertThrows(() => update([], { lost: 1 }), TypeError, "lost is 1");
    assertEquals(update([], { won: true, lost: true }).status, "won");
  });

  it("saves and tells every listener, though some throw", () => {
    const session = newSession();
    const heard = [];
    for (const name of ["first", "second"]) {
      session.subscribe(() => {
        heard.push(name);
        throw new Error(name);
      });
    }
    assertThrows(() => session.update(["cloud"]), Error, "first");
    session.dispose();
    assertEquals(heard, ["first", "second"]);
    assertEquals(session.history.load("2026-03-02").entry.data, ["cloud"]);
  });
});

describe("a session's methods", () => {
  it("work apart from it, and are not among its keys", () => {
    const session = newSession();
    const { update, open, isOnTime, refresh, setAside, dispose } = session;
    assertEquals(update(["a"]).data, ["a"]);
    assertEquals([isOnTime(), open("2026-02-01").data, isOnTime()], [
      true,
      [],
      false,
    ]);
    assertEquals([refresh().date, setAside()], ["2026-02-01", {}]);
    // A handler's `this` is its element.
    assertEquals({ open }.open().data, ["a"]);
    const heard = [];
    session.subscribe((state) => heard.push(state));
    dispose();
    update(["b"]);
    assertEquals(heard, []);
    const functions = Object.keys(session).filter((key) =>
      key in DailySession.prototype
    );
    assertEquals(functions, []);
  });

  it("can be overridden by a subclass, as methods or as fields", () => {
    class Shouting extends DailySession {
      update(words, outcome) {
        return super.update(words.map((word) => word.toUpperCase()), outcome);
      }
      isOnTime = () => `${super.isOnTime()}!`;
    }
    const storage = new MemoryStorage();
    const { update, isOnTime } = new Shouting("words", {
      initial: [],
      storage,
    });
    assertEquals([update(["a"]).data, isOnTime()], [["A"], "true!"]);
  });

  it("name an event that is given for a day", () => {
    const { open, isOnTime } = newSession();
    const fromReact = { type: "click", preventDefault() {} };
    for (const event of [new Event("click"), fromReact]) {
      for (const method of [open, isOnTime]) {
        assertThrows(
          () => method(event),
          TypeError,
          'the day is "click event", expected a day: wrap the call',
        );
      }
    }
  });
});
