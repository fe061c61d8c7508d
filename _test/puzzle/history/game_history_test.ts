import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { dayKey } from "../../../puzzle/day/mod.ts";
import { GameHistory, MemoryStorage } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { nested } from "../../support/history.ts";
import { FaultyStorage, snapshot } from "../../support/storage.ts";

const march = (day) => dayKey({ year: 2026, month: 3, day });

function open(storage = new FaultyStorage(), options = {}) {
  return new GameHistory("words", { storage, ...options });
}

function withWins(...days) {
  const history = open();
  for (const day of days) {
    history.save(march(day), "win", { won: true, today: march(day) });
  }
  return history;
}

describe("GameHistory", () => {
  it("keeps one key for each game and day", () => {
    const { storage } = withWins(1);
    new GameHistory("words:2026-03-01", { storage }).save(march(2), 0);
    new GameHistory("cards", { storage }).save(march(1), 0);
    assertEquals(
      storage.getItem("cumi:words:2026-03-01"),
      '{"version":1,"won":true,"late":false,"data":"win"}',
    );
    assertEquals(open(storage).list(), {
      entries: [{ date: march(1), won: true, late: false, data: "win" }],
      problems: [],
    });
    assertEquals(open(storage).load(march(2)), {});
  });

  it("counts streaks", () => {
    assertEquals(withWins(1, 2, 3, 4, 5).stats(march(1)).bestStreak, 2);
    assertEquals(withWins(5, 3, 2, 1).stats(march(5)), {
      played: 4,
      won: 4,
      currentStreak: 1,
      bestStreak: 3,
    });
    assertEquals(
      [3, 4, 5].map((today) =>
        withWins(1, 2, 3).stats(march(today)).currentStreak
      ),
      [3, 3, 0],
    );
    assertEquals(open().stats(), {
      played: 0,
      won: 0,
      currentStreak: 0,
      bestStreak: 0,
    });
  });

  it("counts a past day played later toward no streak", () => {
    const history = withWins(1, 3);
    history.save(march(2), "begun", { today: march(3) });
    history.save(march(2), "win", { won: true, today: march(3) });
    history.save(march(4), "begun", { today: march(4) });
    history.save(march(4), "win", { won: true, today: march(6) });
    history.save(march(5), "win", { won: true, today: march(5), late: true });
    assertEquals(history.stats(march(6)), {
      played: 5,
      won: 5,
      currentStreak: 0,
      bestStreak: 1,
    });
  });

  it("keeps a puzzle begun at 23:59 and solved at 00:01 on its own day", () => {
    const history = open(undefined, { timeZone: "Asia/Tokyo" });
    const [before, after] = ["2026-03-01T23:59+09:00", "2026-03-02T00:01+09:00"]
      .map((time) => new Date(time));
    history.save(before, "begun", { today: before });
    history.save(before, "win", { won: true, today: after });
    assertEquals(history.list().entries, [{
      date: march(1),
      won: true,
      late: false,
      data: "win",
    }]);
    assertEquals(history.stats(after).currentStreak, 1);
  });

  it("keeps a win, once, against a stale tab or a later replay", () => {
    const history = withWins(1);
    const stale = open(history.storage).save(march(1), "half", {
      today: march(1),
    });
    assertEquals(stale, {
      saved: false,
      entry: { date: march(1), won: true, late: false, data: "win" },
    });
    history.save(march(1), "better", { won: true, today: march(9) });
    assertEquals(history.load(march(1)).entry.data, "better");
    assertEquals(history.stats(march(1)), {
      played: 1,
      won: 1,
      currentStreak: 1,
      bestStreak: 1,
    });
  });

  it("loses no acknowledged win to two writers and failing storage", () => {
    const save = fc.record({
      tab: fc.nat(1),
      day: fc.integer({ min: 1, max: 4 }),
      won: fc.boolean(),
      isMerge: fc.boolean(),
      fault: fc.constantFrom("", "", "isFull", "isBlocked"),
    });
    holds(
      fc.property(fc.array(save, { maxLength: 40 }), (saves) => {
        const storage = new FaultyStorage();
        const tabs = [open(storage), open(storage)];
        const acknowledged = new Set();
        for (const { tab, day, won, isMerge, fault } of saves) {
          storage[fault] = true;
          const date = march(day);
          const isSaved = isMerge
            ? tabs[tab].merge([{ date, won, late: false, data: 0 }]).merged
            : tabs[tab].save(date, 0, { won }).saved;
          storage[fault] = false;
          if (isSaved && won) acknowledged.add(date);
          assertEquals(
            tabs[0].list().entries.filter(({ won }) => won).map(({ date }) =>
              date
            ),
            [...acknowledged].sort(),
          );
        }
      }),
      60,
    );
  });

  it("reports and keeps what it cannot read, and other days are untouched", () => {
    for (
      const [text, kind] of [
        ["", "damaged"],
        ['{"version":1,"won":tr', "damaged"],
        ["null", "damaged"],
        ['{"version":1,"won":"yes","late":false,"data":"a"}', "damaged"],
        ['{"version":1,"won":true,"late":false}', "damaged"],
        ['{"version":1,"won":true,"late":false,"data":7}', "damaged"],
        ['{"version":"2"}', "damaged"],
        ['{"version":1.1}', "damaged"],
        ...['false,"lost":1', 'true,"lost":true'].map((result) => [
          `{"version":1.1,"won":${result},"late":false,"data":"a"}`,
          "damaged",
        ]),
        ['{"version":0,"won":true,"late":false,"data":"a"}', "damaged"],
        ['{"version":2}', "newer"],
        ['{"version":1.2,"won":true,"late":false,"data":"a"}', "newer"],
      ]
    ) {
      const history = open(withWins(1).storage, {
        validate: (data) => data.trim() === data,
      });
      history.storage.setItem("cumi:words:2026-03-02", text);
      const before = snapshot(history.storage);
      const { saved, problem } = history.save(march(2), "new", { won: true });
      assertEquals([saved, problem.kind, problem.date, problem.text], [
        false,
        kind,
        march(2),
        text,
      ]);
      assertEquals(
        history.merge([{ date: march(2), won: true, late: false, data: "new" }])
          .problems,
        [problem],
      );
      assertEquals(history.list(), {
        entries: withWins(1).list().entries,
        problems: [problem],
      });
      assertEquals(snapshot(history.storage), before);
    }
  });

  it("says why an entry is damaged", () => {
    const history = open(undefined, {
      validate() {
        throw new Error("no such word");
      },
    });
    for (
      const [text, cause] of [
        ["null", "Cannot load: version is undefined"],
        ['{"version":1,"won":1}', "Cannot load: won on 2026-03-01 is 1"],
        [
          '{"version":1,"won":true,"late":true,"data":0}',
          "Error: no such word",
        ],
      ]
    ) {
      history.storage.setItem("cumi:words:2026-03-01", text);
      assert(history.load(march(1)).problem.message.includes(cause), cause);
    }
  });

  it("sets a damaged entry aside, and nothing else", () => {
    const history = withWins(1);
    const { storage } = history;
    storage.setItem("cumi:words:2026-03-03", '{"version":2}');
    const before = snapshot(storage);
    for (const text of ["first", "second"]) {
      storage.setItem("cumi:words:2026-03-02", text);
      storage.isFull = true;
      assertEquals(history.setAside(march(2)).problem.kind, "full");
      storage.isFull = false;
      for (const day of [1, 2, 3]) history.setAside(march(day));
    }
    assertEquals(snapshot(storage), {
      ...before,
      "cumi:words:2026-03-02:damaged:1": "first",
      "cumi:words:2026-03-02:damaged:2": "second",
    });
    assert(history.save(march(2), "new").saved);
  });

  it("reports full and blocked storage", () => {
    const history = withWins(1);
    history.storage.isFull = true;
    assertEquals(history.save(march(2), "new").problem.kind, "full");
    assertEquals(open(history.storage).stats().won, 1);
    history.storage.isBlocked = true;
    assertEquals([
      history.load(march(1)).problem.kind,
      history.list().problems[0].kind,
    ], ["blocked", "blocked"]);
  });

  it("plays on in memory where storage is blocked or missing, and says so", () => {
    const history = open(
      Object.assign(new FaultyStorage(), { isBlocked: true }),
    );
    assertEquals([
      history.persistent,
      open().persistent,
      history.save(march(1), "a").saved,
    ], [false, true, true]);
    assertEquals(history.list().entries.length, 1);
    history.storage.removeItem(history.storage.key(0));
    assertEquals([history.storage.length, history.storage.key(0)], [0, null]);
  });

  it("uses localStorage by default, if there is one", () => {
    const real = Object.getOwnPropertyDescriptor(globalThis, "localStorage");
    const value = { getItem: () => null };
    try {
      Object.defineProperty(globalThis, "localStorage", {
        value,
        configurable: true,
      });
      assert(new GameHistory("a").storage === value);
      delete globalThis.localStorage;
      assert(!new GameHistory("a").persistent);
    } finally {
      if (real) Object.defineProperty(globalThis, "localStorage", real);
    }
  });

  it("reads every instant in its zone", () => {
    // In UTC, and in every zone far from these two, it is March 3.
    const instant = new Date("2026-03-03T10:30Z");
    for (
      const [timeZone, day] of [["Pacific/Pago_Pago", 2], [
        "Pacific/Kiritimati",
        4,
      ]]
    ) {
      const history = open(undefined, { timeZone });
      history.save(instant, "win", { won: true, today: march(day) });
      assertEquals(history.load(instant).entry.date, march(day));
      const other = open(undefined, { timeZone });
      other.merge([{ date: instant, won: true, late: false, data: "win" }]);
      assertEquals(other.list(), history.list());
      const isLate = (date) =>
        history.save(date, 0, { today: instant }).entry.late;
      assertEquals([isLate(march(day - 1)), isLate(march(day + 1))], [
        true,
        false,
      ]);
      const dayBefore = open(withWins(day - 1).storage, { timeZone });
      assertEquals(dayBefore.stats(instant).currentStreak, 1);
      assertEquals(history.stats(instant).currentStreak, 1);
    }
  });

  it("takes the machine's day for today", () => {
    const history = open();
    history.save(new Date(), "win", { won: true });
    assertEquals(history.stats().currentStreak, 1);
  });

  it("tells validate the date, on save, load and merge", () => {
    const dates = [];
    const history = open(undefined, {
      validate: (_, date) => dates.push(date) > 0,
    });
    history.save("2026-3-1", 0);
    history.load("2026-3-1");
    history.merge([{ date: "2026-3-2", won: true, late: false, data: 0 }]);
    assertEquals(dates, [march(1), march(1), march(2)]);
  });

  it("gives what storage still holds after a failed write", () => {
    const history = open();
    const { entry } = history.save(march(1), "old");
    history.storage.isFull = true;
    assertEquals(history.save(march(1), "new"), {
      saved: false,
      entry,
      problem: {
        kind: "full",
        date: march(1),
        message: "Storage is full: QuotaExceededError: No room",
      },
    });
  });

  it("sets aside a key whose date is not on the calendar", () => {
    const history = open();
    history.storage.setItem("cumi:words:2026-02-30", "text");
    history.storage.setItem("cumi:words:2026-03-01", "text");
    assertEquals(history.setAside(history.list().problems[0].date), {});
    assertEquals(history.setAside("2026/3/1"), {});
    assertEquals(snapshot(history.storage), {
      "cumi:words:2026-02-30:damaged:1": "text",
      "cumi:words:2026-03-01:damaged:1": "text",
    });
    assertEquals(history.list(), { entries: [], problems: [] });
    assertThrows(() => history.setAside("2026-02-31"), RangeError, "calendar");
  });

  it("saves data as deep as the engine can write, and names the cause past that", () => {
    const history = open();
    assert(history.save(march(1), JSON.parse(nested(1500))).saved);
    assertEquals(
      JSON.stringify(history.load(march(1)).entry.data),
      nested(1500),
    );
    assertThrows(
      () => history.save(march(1), JSON.parse(nested(100_000))),
      RangeError,
      'the depth of data on 2026-03-01 is "too great"',
    );
  });

  it("merges a copy of each entry, and reads a day once however often it comes", () => {
    const history = open(undefined, { validate: (data) => data.push(1) > 0 });
    const entry = { date: march(1), won: true, late: false, data: [] };
    let reads = 0;
    history.storage.getItem = () => void reads++;
    const { merged, unchanged } = history.merge([entry, entry, entry]);
    assertEquals([merged, unchanged, reads, entry.data], [1, 2, 1, []]);
  });

  it("merges a day that fits, after one for the same date that did not", () => {
    const storage = new MemoryStorage();
    storage.setItem = (key, text) => {
      if (text.length > 99) throw new Error("Over quota");
      MemoryStorage.prototype.setItem.call(storage, key, text);
    };
    const entries = ["a".repeat(99), "b"].map((data) => ({
      date: march(1),
      won: true,
      late: false,
      data,
    }));
    const { merged, problems } = open(storage).merge(entries);
    assertEquals([merged, problems.length], [1, 1]);
  });

  it("sets a day aside in storage that gives undefined for a missing key", () => {
    const history = open();
    const { storage } = history;
    storage.getItem = (key) =>
      FaultyStorage.prototype.getItem.call(storage, key) ?? undefined;
    storage.setItem("cumi:words:2026-03-01", "{oops");
    history.setAside(march(1));
    assertEquals(snapshot(storage), {
      "cumi:words:2026-03-01:damaged:1": "{oops",
    });
  });

  it("keeps every kind of JSON, and drops only a field that is undefined", () => {
    const data = { text: "a", flag: true, none: null, list: [1.5] };
    assertEquals(
      open().save(march(1), { ...data, gone: undefined }).entry.data,
      data,
    );
  });

  it("refuses mistaken options by the right name", () => {
    const named = (table, call) =>
      Object.entries(table).flatMap(([meant, keys]) =>
        keys.map((
          key,
        ) => [
          () => call({ [key]: true }),
          TypeError,
          `"${key}", expected "${meant}"`,
        ])
      );
    assertRefusals([
      ...named({
        won: ["win"],
        today: ["Today"],
      }, (options) => open().save(march(1), 0, options)),
      ...named({
        carryOver: ["carryover"],
        timeZone: ["timezone"],
      }, (options) => new GameHistory("words", options)),
    ]);
  });

  it("refuses data that JSON would lose, and bad arguments", () =>
    assertRefusals([
      [() => open().save(march(1), undefined), TypeError, "undefined"],
      [() => open().save(march(1), { score: NaN }), TypeError, "NaN"],
      [() => open().save(march(1), [new Set([1])]), TypeError, "Set"],
      [
        () => open(undefined, { validate: Array.isArray }).save(march(1), 7),
        TypeError,
        "data on 2026-03-01 is 7",
      ],
      [
        () => open().save(march(1), 0, { won: 1 }),
        TypeError,
        "won on 2026-03-01 is 1",
      ],
      [
        () => open().save(march(1), 0, true),
        TypeError,
        "save: options is true",
      ],
      ...[new Uint8Array(1), [undefined], /a/, { run() {} }].map((
        data,
      ) => [
        () => open().save(march(1), data),
        TypeError,
        "what JSON can hold",
      ]),
      [
        () =>
          open(undefined, { validate: (data) => data.a.b }).save(march(1), {}),
        TypeError,
        "data on 2026-03-01",
      ],
      [
        () =>
          open(undefined, { validate: () => Promise.resolve(false) }).save(
            march(1),
            0,
          ),
        TypeError,
        "Promise",
      ],
      [() => open(undefined, { validate: {} }), TypeError, "validate is {}"],
      [() => open(undefined, { timeZone: "Mars/X" }), RangeError, "Mars/X"],
      [
        () => open({ getItem() {}, setItem() {} }),
        TypeError,
        "like localStorage",
      ],
      [() => new GameHistory(), TypeError, "open a history: game is undefined"],
      [() => open(null), TypeError, "storage is null"],
      [
        () =>
          open(Object.assign(new MemoryStorage(), {
            getItem: () => Promise.resolve(null),
          })),
        TypeError,
        'storage is "asynchronous"',
      ],
      [() => open().merge({}), TypeError, "merge: entries is {}"],
      [() => open().merge([7]), TypeError, "merge: an entry is 7"],
      [() => open(new Map()), TypeError, "like localStorage"],
    ]));
});

describe("MemoryStorage", () => {
  it("lists its keys as they come and go", () => {
    const storage = new MemoryStorage();
    assertEquals([storage.key(0), storage.getItem("a")], [null, null]);
    storage.setItem("a", "1");
    storage.setItem("b", "2");
    assertEquals(snapshot(storage), { a: "1", b: "2" });
    storage.removeItem("a");
    assertEquals(snapshot(storage), { b: "2" });
  });
});
