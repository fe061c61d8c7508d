import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  DailySession,
  exportHistory,
  GameHistory,
  importHistory,
} from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { FaultyStorage, snapshot } from "../../support/storage.ts";

const WON = { won: true };
const ENTRY = "cumi:words:2026-03-01";
const OPENED = "cumi:words:opened";

/** A browser in Tokyo, whose tabs share a clock and a storage. */
function device(start = "03-01T12:00") {
  let time;
  const storage = new FaultyStorage();
  const setClock = (text) => time = Date.parse(`2026-${text}+09:00`);
  setClock(start);
  const tab = (options) =>
    new DailySession("words", {
      initial: [],
      storage,
      timeZone: "Asia/Tokyo",
      now: () => time,
      ...options,
    });
  return { storage, setClock, tab };
}

function listen(session) {
  const states = [];
  session.subscribe((state) => states.push(state));
  return states;
}

/** Runs a test with timers that only `tick` fires. */
function withTimers(test) {
  const real = { setInterval, clearInterval };
  const timers = new Set();
  globalThis.setInterval = (fire, delay) => {
    const timer = { fire, delay };
    timers.add(timer);
    return timer;
  };
  globalThis.clearInterval = (timer) => timers.delete(timer);
  try {
    test(timers, () => [...timers].forEach(({ fire }) => fire()));
  } finally {
    Object.assign(globalThis, real);
  }
}

const streakOf = (session) => session.history.stats().currentStreak;

describe("DailySession", () => {
  it("opens today, unplayed", () => {
    const session = device("03-01T08:00").tab({ epoch: "2026-02-20" });
    assertEquals(session.state, {
      date: "2026-03-01",
      number: 10,
      data: [],
      status: "playing",
      isOver: false,
      nextStart: new Date("2026-03-02T00:00+09:00"),
      problem: undefined,
    });
    assertEquals(session.history.stats().played, 0);
  });

  it("goes by the machine's clock by default", () => {
    const session = device().tab({ now: undefined, timeZone: "UTC" });
    const ahead = session.state.nextStart - Date.now();
    assert(ahead > -60_000 && ahead <= 86_400_000);
  });

  it("saves each change, and takes none after a win or a loss", () => {
    for (const status of ["won", "lost"]) {
      const { tab } = device();
      const session = tab();
      assertEquals(session.update(["a"]).status, "playing");
      assertEquals(tab().state.data, ["a"]);
      const state = session.update(["a"], { [status]: true });
      assertEquals([state.status, state.data], [status, ["a"]]);
      for (const outcome of [{}, WON, { lost: true }]) {
        assert(session.update(["b"], outcome) === state);
      }
      assertEquals(tab().state, state);
    }
  });

  it("gives each day its own copy of the initial data", () => {
    const { tab } = device();
    const session = tab();
    session.state.data.push("a");
    const before = session.state;
    assert(session.update(before.data) !== before);
    assertEquals(session.open("2026-02-28").data, []);
    session.state.data.push("b");
    assertEquals(session.open("2026-02-27").data, []);

    let calls = 0;
    const dated = device().tab({ initial: (date) => [date, ++calls] });
    dated.refresh();
    assertEquals(dated.state.data, ["2026-03-01", 1]);
  });

  it("counts a day opened at 23:59 and won at 00:01, across a reload too", () => {
    for (const isReloaded of [false, true]) {
      const { tab, setClock } = device("03-01T23:59");
      let session = tab();
      setClock("03-02T00:01");
      if (isReloaded) {
        session = tab();
        session.open("2026-03-01");
      }
      assert(session.isOnTime());
      assertEquals(session.update(["a"], WON).date, "2026-03-01");
      assertEquals(streakOf(session), 1);
      setClock("03-09T12:00");
      assert(session.isOnTime());
    }
  });

  it("counts no day that was opened late, or finished after the next", () => {
    const { tab, setClock } = device();
    const session = tab({ day: "2026-02-28" });
    assert(!session.isOnTime());
    session.update(["a"]);
    assertEquals([session.isOnTime(), session.isOnTime("2026-03-01")], [
      false,
      true,
    ]);
    session.update(["b"], WON);
    assert(!session.isOnTime());

    session.open();
    session.update(["a"]);
    setClock("03-03T00:00");
    session.update(["b"], { lost: true });
    session.open();
    setClock("03-05T00:00");
    session.update(["b"], WON);
    assertEquals(
      session.history.list().entries.map(({ late }) => late),
      [true, true, true],
    );
  });

  it("leaves a day begun on time unmarked by a move days later", () => {
    const { tab, setClock } = device();
    const session = tab();
    session.update(["a"]);
    setClock("03-05T12:00");
    session.update(["b"]);
    const lateOn = (date) => session.history.load(date).entry.late;
    assertEquals(lateOn("2026-03-01"), false);
    setClock("03-02T12:00");
    session.open();
    setClock("03-05T12:00");
    session.update(["a"]);
    assertEquals(lateOn("2026-03-02"), false);
  });

  it("counts a day begun on another device, and survives a wrong clock", () => {
    const { tab, setClock } = device("03-02T08:00");
    const session = tab({ day: "2026-03-01" });
    const other = device().tab();
    other.update(["a"]);
    importHistory(session.history, exportHistory(other.history));
    setClock("12-31T08:00");
    session.update(["a", "b"]);
    setClock("03-02T08:00");
    session.update(["a", "b", "c"], WON);
    assertEquals(streakOf(session), 1);
  });

  it("remembers the last seven days opened, and leaves a newer record alone", () => {
    const { tab, setClock, storage } = device();
    for (const damaged of ["{", '{"version":1,"dates":7}', '{"dates":["x"]}']) {
      storage.setItem(OPENED, damaged);
      tab();
      tab();
      assertEquals(snapshot(storage), {
        [OPENED]: '{"version":1,"dates":["2026-03-01"]}',
      });
    }
    for (let day = 2; day <= 9; day++) {
      setClock(`03-0${day}T12:00`);
      tab();
    }
    assertEquals(
      JSON.parse(storage.getItem(OPENED)).dates,
      times(7, (i) => `2026-03-0${i + 3}`),
    );
    storage.setItem(OPENED, '{"version":2}');
    tab();
    assertEquals(storage.getItem(OPENED), '{"version":2}');
  });

  it("tells its history the zone and the turnover", () => {
    const { tab, setClock } = device("03-02T05:59");
    const session = tab({ turnover: "06:00" });
    assertEquals(session.today, "2026-03-01");
    assertEquals(session.state.nextStart, new Date("2026-03-02T06:00+09:00"));
    session.history.save(new Date("2026-03-02T05:00+09:00"), [], WON);
    setClock("03-03T05:59");
    assertEquals(streakOf(session), 1);
    setClock("03-03T06:00");
    assertEquals(streakOf(session), 0);
  });

  it("notices the new day in a tab that slept, and stays until opened", () =>
    withTimers((timers, tick) => {
      const { tab, setClock } = device();
      const session = tab();
      const { data } = session.update(["a"]);
      const states = listen(session);
      assertEquals([...timers].map(({ delay }) => delay), [1000]);
      tick();
      for (const time of ["03-02T00:00", "03-04T09:00"]) {
        setClock(time);
        assertEquals(
          session.state.nextStart < new Date(`2026-${time}:01+09:00`),
          true,
        );
        tick();
      }
      assert(session.state.data === data);
      session.open();
      assertEquals(
        states.map(({ date, isOver, nextStart }) => [date, isOver, nextStart]),
        [
          ["2026-03-01", true, new Date("2026-03-03T00:00+09:00")],
          ["2026-03-01", true, new Date("2026-03-05T00:00+09:00")],
          ["2026-03-04", false, new Date("2026-03-05T00:00+09:00")],
        ],
      );
      session.dispose();
    }));

  it("follows other tabs at each event, and with no listener when asked", () => {
    const { tab } = device();
    const [writer, watched, unwatched] = times(3, () => tab());
    const states = listen(watched);
    const events = ["storage", "pageshow", "visibilitychange"];
    for (const type of events) {
      writer.update([type]);
      dispatchEvent(new Event(type));
      assertEquals(unwatched.state.data, [type]);
    }
    assertEquals(states.map(({ data }) => data[0]), events);
    writer.update(["lost"], { lost: true });
    assertEquals(watched.update(["stale"], { lost: true }).data, ["lost"]);
    assertEquals(watched.update(["stale"], WON).status, "lost");
    watched.dispose();
  });

  it("shows what is written through its history at once", () => {
    const session = device().tab();
    const states = listen(session);
    const date = "2026-03-01";
    assert(session.history.save(date, ["a"]).saved);
    session.history.merge([{ date, won: true, late: false, data: ["b"] }]);
    assertEquals(states.map(({ data }) => data[0]), ["a", "b"]);
    session.dispose();
  });

  it("keeps what could not be saved, and saves it days later as on time", () =>
    withTimers((timers, tick) => {
      const { tab, setClock, storage } = device();
      storage.isFull = true;
      const session = tab();
      setClock("03-02T00:01");
      const { data, status, problem } = session.update(["a"], WON);
      assertEquals([data, status, problem.kind], [["a"], "won", "full"]);
      setClock("03-09T12:00");
      assertEquals(session.open().data, []);
      tick();
      assertEquals(session.state.problem.date, "2026-03-01");
      storage.isFull = false;
      tick();
      assertEquals([session.state.problem, timers.size], [undefined, 0]);
      assertEquals(session.history.list().entries, [
        { date: "2026-03-01", won: true, late: false, data: ["a"] },
      ]);
    }));

  it("gives up an unsaved change for another tab's result", () => {
    const { tab, storage } = device();
    const session = tab();
    storage.isFull = true;
    session.update(["mine"]);
    storage.isFull = false;
    tab().update(["theirs"], WON);
    const { data, problem } = session.refresh();
    assertEquals([data, problem], [["theirs"], undefined]);
  });

  it("gives up an unsaved win for another tab's win", () => {
    const { tab, storage } = device();
    const session = tab();
    storage.isFull = true;
    session.update(["mine"], WON);
    storage.isFull = false;
    tab().update(["theirs"], WON);
    assertEquals([session.refresh().data, tab().state.data], [["theirs"], [
      "theirs",
    ]]);
  });

  it("saves an unsaved change over another tab's unfinished day", () => {
    const { tab, storage } = device();
    const session = tab();
    storage.isFull = true;
    session.update(["mine"], WON);
    storage.isFull = false;
    tab().update(["theirs"]);
    session.refresh();
    assertEquals(tab().state.data, ["mine"]);
  });

  it("keeps a win made while reads failed, over a move but not over a loss", () => {
    for (const [outcome, status] of [[{}, "won"], [{ lost: true }, "lost"]]) {
      const { tab, storage } = device();
      tab().update(["old"], outcome);
      const session = tab({ day: "2026-02-28" });
      storage.isBlocked = true;
      session.open();
      assertEquals(session.update(["new"], WON).status, "won");
      storage.isBlocked = false;
      assertEquals([session.refresh().status, tab().state.status], [
        status,
        status,
      ]);
    }
  });

  it("keeps one tab's win over a damaged day that another tab sets aside", () => {
    const { tab, storage } = device();
    storage.setItem(ENTRY, "{oops");
    const [first, second] = [tab(), tab()];
    first.update(["a"]);
    second.update(["b"], WON);
    first.setAside();
    second.refresh();
    assertEquals([first.state.data, streakOf(first)], [["b"], 1]);
  });

  it("keeps an unsaved win on time, over a late win or a loss that comes meanwhile", () => {
    for (
      const result of [{ won: true, late: true }, {
        won: false,
        lost: true,
        late: false,
      }]
    ) {
      const { tab, storage } = device();
      const session = tab();
      storage.isFull = true;
      session.update(["mine"], WON);
      storage.isFull = false;
      tab().history.merge([{
        date: "2026-03-01",
        data: ["theirs"],
        ...result,
      }]);
      session.refresh();
      assertEquals([tab().state.data, streakOf(session)], [["mine"], 1]);
    }
  });

  it("saves the opening of a day once storage has room, for a reload after midnight", () =>
    withTimers((timers, tick) => {
      const { tab, setClock, storage } = device();
      storage.isFull = true;
      assertEquals(tab().state.problem, undefined);
      storage.isFull = false;
      tick();
      assertEquals(timers.size, 0);
      setClock("03-02T00:01");
      const reloaded = tab({ day: "2026-03-01" });
      reloaded.update(["a"], WON);
      assertEquals(streakOf(reloaded), 1);
    }));

  it("counts a win as on time once it can read that the day was begun so", () => {
    const { tab, setClock, storage } = device();
    tab().update(["a"]);
    setClock("03-02T00:01");
    const session = tab();
    storage.isBlocked = true;
    session.open("2026-03-01");
    session.update(["b"], WON);
    storage.isBlocked = false;
    session.refresh();
    assertEquals(streakOf(session), 1);
  });

  it("gives up an unsaved move for a later save, by any history", () => {
    for (
      const [data, isOwn] of [["later", true], ["later", false], [
        "first",
        true,
      ]]
    ) {
      const { tab, storage } = device();
      const session = tab();
      session.update(["first"]);
      storage.isFull = true;
      session.update(["waiting"]);
      storage.isFull = false;
      const { history } = isOwn ? session : tab();
      assert(history.save("2026-03-01", [data]).saved);
      assertEquals([session.refresh().data, tab().state.data], [[data], [
        data,
      ]]);
    }
  });

  it("gives up a move that does not fit for a save that does, even of the same board", () => {
    const { tab, storage } = device();
    const session = tab();
    session.update(["first"]);
    const { setItem } = storage;
    storage.setItem = (key, text) => {
      if (text.includes("large")) throw new Error("Over quota");
      setItem.call(storage, key, text);
    };
    session.update(["large"]);
    assert(session.history.save("2026-03-01", ["first"]).saved);
    delete storage.setItem;
    assertEquals(session.refresh().data, ["first"]);
  });

  it("does not give up a win that does not fit for a save that does", () => {
    const { tab, storage } = device();
    const session = tab();
    const { setItem } = storage;
    storage.setItem = (key, text) => {
      if (text.includes("large")) throw new Error("Over quota");
      setItem.call(storage, key, text);
    };
    session.update(["large"], WON);
    assert(session.history.save("2026-03-01", ["small"]).saved);
    delete storage.setItem;
    session.refresh();
    assertEquals([tab().state.status, tab().state.data], ["won", ["large"]]);
  });

  it("saves a win that waits at the next update, which changes nothing else", () => {
    const { tab, storage } = device();
    const session = tab();
    storage.isFull = true;
    session.update(["a"], WON);
    storage.isFull = false;
    session.update(["b"]);
    assertEquals([tab().state.status, tab().state.data], ["won", ["a"]]);
  });

  it("tries a move again by itself, with no listener, once storage has room", () =>
    withTimers((timers, tick) => {
      const { tab, storage } = device();
      const session = tab();
      storage.isFull = true;
      session.update(["a"]);
      storage.isFull = false;
      tick();
      assertEquals([tab().state.data, timers.size], [["a"], 0]);
    }));

  it("saves a win that waits before its own history takes in a loss", () => {
    const { tab, storage } = device();
    const session = tab();
    storage.isBlocked = true;
    session.update(["mine"], WON);
    storage.isBlocked = false;
    session.history.save("2026-03-01", [], { lost: true });
    assertEquals(tab().state.status, "won");
  });

  it("keeps a win on time, made while reads failed, over a loss days later", () => {
    const { tab, setClock, storage } = device();
    const session = tab();
    storage.isBlocked = true;
    session.update(["mine"], WON);
    storage.isBlocked = false;
    setClock("03-04T12:00");
    tab({ day: "2026-03-01" }).update([], { lost: true });
    assertEquals(session.refresh().status, "won");
  });

  it("throws for a clock that gives NaN, and writes nothing", () => {
    const { tab, setClock, storage } = device();
    const { history, update } = tab();
    storage.setItem("cumi:words:2026-02-01", "{oops");
    const before = snapshot(storage);
    setClock("never");
    const date = "2026-03-01";
    assertRefusals([
      () => history.stats(),
      () => history.save(date, [], WON),
      () => history.merge([{ date, won: true, late: false, data: [] }]),
      () => history.setAside("2026-02-01"),
      () => update(["a"]),
    ].map((call) => [call, RangeError, "now() is NaN"]));
    assertEquals(snapshot(storage), before);
  });

  it("never writes over a day that it could not read, whenever storage recovers", () => {
    const five = [..."abcde"];
    for (const recoversFirst of [false, true]) {
      const { tab, storage } = device();
      tab().update(five);
      const session = tab({ day: "2026-02-28" });
      storage.isBlocked = true;
      const { data } = session.open();
      storage.isBlocked = !recoversFirst;
      session.update([...data, "x"]);
      storage.isBlocked = false;
      assertEquals([session.refresh().data, tab().state.data], [five, five]);
      assertEquals(session.update([...five, "f"]).data.length, 6);
    }
  });

  it("saves moves made while storage was blocked, if the day is as it left it", () => {
    const { tab, storage } = device();
    const session = tab();
    session.update(["a"]);
    storage.isBlocked = true;
    session.update([...session.state.data, "b"]);
    storage.isBlocked = false;
    session.refresh();
    assertEquals(tab().state.data, ["a", "b"]);
  });

  it("keeps the days opened when their record cannot be read", () => {
    const { tab, setClock, storage } = device();
    const session = tab();
    const before = snapshot(storage);
    setClock("03-02T12:00");
    storage.getItem = () => assert(false);
    session.open();
    delete storage.getItem;
    assertEquals(snapshot(storage), before);
  });

  it("keeps the board when storage fails, and clears it when storage is cleared", () => {
    const { tab, storage } = device();
    const session = tab();
    session.update(["a"], { lost: true });
    storage.isBlocked = true;
    const { data, status, problem } = session.update(["b"], WON);
    assertEquals([data, status, problem.kind], [["a"], "lost", "blocked"]);
    assertEquals(session.open("2026-02-28").data, []);
    storage.isBlocked = false;
    assertEquals(session.open().status, "lost");
    storage.removeItem(ENTRY);
    assertEquals([session.state.data, session.state.status], [[], "playing"]);
  });

  it("plays over a damaged day, and saves once that is set aside", () => {
    const { tab, storage } = device();
    storage.setItem(ENTRY, "{oops");
    const session = tab();
    assertEquals(session.state.problem.kind, "damaged");
    assertEquals(session.update(["a"]).data, ["a"]);
    assertEquals(storage.getItem(ENTRY), "{oops");
    assertEquals(session.setAside(), {});
    assertEquals(storage.getItem(`${ENTRY}:damaged:1`), "{oops");
    assertEquals([tab().state.data, session.state.problem], [["a"], undefined]);
  });

  it("watches only while it has a listener or an unsaved change", () =>
    withTimers((timers) => {
      const { tab, storage } = device();
      const session = tab();
      const { subscribe } = session;
      session.update(["a"]);
      assertEquals(timers.size, 0);
      const states = [];
      const listener = (state) => states.push(state);
      tab().update(["b"]);
      const [first, second] = [subscribe(listener), subscribe(listener)];
      assertEquals(session.state.data, ["b"]);
      first();
      session.update(["c"]);
      assertEquals([states.length, timers.size], [1, 1]);
      second();
      assertEquals(timers.size, 0);

      subscribe(listener);
      storage.isFull = true;
      session.update(["d"]);
      session.dispose();
      session.refresh();
      storage.isFull = false;
      dispatchEvent(new Event("storage"));
      assertEquals([timers.size, tab().state.data], [0, ["c"]]);
      session.dispose();
      assertEquals(tab().state.data, ["d"]);
      session.update(["e"]);
      assertEquals(states.length, 2);
    }));

  it("lets a listener change the state, or end another's subscription", () => {
    const session = device().tab();
    session.subscribe(({ data }) => {
      stop();
      if (data.length === 1) session.update([...data, "reply"]);
    });
    const stop = session.subscribe(() => assert(false));
    const states = listen(session);
    assertEquals(session.update(["a"]).data, ["a", "reply"]);
    assertEquals(states.at(-1).data, ["a", "reply"]);
    session.dispose();
  });

  it("stores what a plain history reads, and is unchanged by bad data", () => {
    const { tab, storage } = device();
    const session = tab({ validate: Array.isArray });
    const state = session.update(["a"]);
    assertThrows(() => session.update(7), TypeError, "save: data on");
    assert(session.state === state);
    assertEquals(new GameHistory("words", { storage }).list().problems, []);
  });

  it("refuses a day to come, and bad arguments", () => {
    const { tab } = device();
    assertRefusals([
      [
        () => tab().open("2026-03-02"),
        RangeError,
        'open a day: the day is "2026-03-02", expected 2026-03-01 or earlier',
      ],
      [() => tab({ initial: undefined }), TypeError, "open a session: initial"],
      [() => tab({ now: 5 }), TypeError, "now is 5"],
      [() => tab().subscribe(), TypeError, "subscribe: the listener is"],
      [() => tab().update([], { won: 1 }), TypeError, "won on 2026-03-01 is 1"],
      [
        () => tab().update([], { win: true }),
        TypeError,
        `save: an option's name is "win"`,
      ],
    ]);
  });
});
