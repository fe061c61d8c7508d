import * as cumi from "../../../mod.ts";
import {
  day,
  emptyHistory,
  from,
  history,
  instant,
  list,
  recipe,
  times,
  zone,
} from "../inputs.ts";

// Hermes and QuickJS have no TextEncoder.
const asciiBytes = (text) =>
  new Uint8Array(Array.from(text, (letter) => letter.charCodeAt(0)));

// An instant whose day is the same in every machine's zone, and needs no Intl.
const localNoon = (days) => new Date(2020, 0, 1 + days, 12);

const outcome = (r) => r.nextItem([{}, { won: true }, { lost: true }]);

const historyWithLosses = (r, options) => {
  const storage = new cumi.MemoryStorage();
  const history = new cumi.GameHistory("game", { storage, ...options });
  times(20, () => {
    const date = cumi.addDays("2026-01-01", r.nextInt(0, 20));
    const today = cumi.addDays(date, r.nextInt(-3, 3));
    history.save(date, r.nextInt(1, 7), { ...outcome(r), today });
  });
  return history;
};

// No day is saved early, and an unfinished one only on its day. The first release
// gives the same digests for these.
const plainHistory = (r) => {
  const history = emptyHistory();
  times(30, () => {
    const date = cumi.addDays("2026-01-01", r.nextInt(0, 20));
    const won = r.chance(0.7);
    const today = cumi.addDays(date, r.nextInt(-1, won ? 3 : 1));
    history.save(date, r.random(), { won, today });
  });
  return history;
};

export const CASES = {
  dayKey: from(2000, cumi.dayKey, instant, zone),
  dayNumber: from(2000, cumi.dayNumber, instant, zone),
  "dayNumber/local": [500, (r) => {
    const date = localNoon(r.nextInt(0, 6000));
    return [
      cumi.dayKey(date),
      cumi.dayNumber(date, { epoch: day(r) }),
      cumi.dayKey(cumi.nextDayStart(date)),
    ];
  }],
  addDays: from(2000, cumi.addDays, day, (r) => r.nextInt(-7e5, 2e6)),
  nextDayStart: from(
    500,
    (...args) => cumi.nextDayStart(...args).getTime(),
    instant,
    zone,
  ),
  dailyRandom: [
    1000,
    (r) =>
      cumi.dailyRandom(day(r), { game: r.nextItem([undefined, "é"]) }).random(),
  ],
  dailyPick: from(
    1000,
    cumi.dailyPick,
    list,
    day,
    (r) => ({ game: r.nextItem([undefined, "words"]) }),
  ),
  GameHistory: from(
    50,
    (history) => [history.list(), history.stats("2026-01-15")],
    history,
  ),
  exportHistory: from(50, cumi.exportHistory, history),
  importHistory: from(
    50,
    (
      from,
      to,
    ) => [
      cumi.importHistory(
        to,
        asciiBytes(cumi.exportHistory(from)),
      ),
      to.list(),
    ],
    history,
    history,
  ),
  importClassicHistory: [50, (r) => {
    const history = emptyHistory();
    const { date, palette, paletteCount } = cumi.generateClassicPuzzle(day(r));
    const [year, month, dayOfMonth] = date.split("-").map(Number);
    const mixes = r.nextItem([paletteCount, recipe(r, palette)]);
    history.storage.setItem(
      `mix-history:${dayOfMonth}:${month - 1}:${year}`,
      JSON.stringify({ name: palette.name, mixes }),
    );
    return [cumi.importClassicHistory(history), history.list()];
  }],
  "GameHistory/uncorrected": from(
    20,
    (history) => [history.list(), history.stats("2026-01-15")],
    plainHistory,
  ),
  "exportHistory/uncorrected": from(20, cumi.exportHistory, plainHistory),
  "importHistory/uncorrected": from(
    20,
    (from, to) => [cumi.importHistory(to, cumi.exportHistory(from)), to.list()],
    plainHistory,
    plainHistory,
  ),
  "GameHistory/lost": from(
    20,
    (history) => [
      history.list(),
      history.stats("2026-01-15"),
      history.tally(({ won, data }) => won ? data : undefined),
    ],
    historyWithLosses,
  ),
  "GameHistory/carryOver": [20, (r) => {
    const carryOver = {
      played: r.nextInt(20, 40),
      won: r.nextInt(10, 20),
      currentStreak: r.nextInt(0, 5),
      bestStreak: r.nextInt(5, 10),
      asOf: cumi.addDays("2026-01-01", r.nextInt(0, 16)),
    };
    return historyWithLosses(r, { carryOver }).stats("2026-01-15");
  }],
  "importHistory/lost": [10, (r) => {
    const file = cumi.exportHistory(historyWithLosses(r));
    const to = historyWithLosses(r);
    return [file, cumi.importHistory(to, file), to.list()];
  }],
  DailyDeck: [100, (r) => {
    const items = list(r);
    const changes = times(r.nextInt(0, 8), (i) => ({
      from: 10 * i + r.nextInt(1, 11),
      add: times(r.nextInt(1, 6), (j) => `${i}.${j}`),
      remove: i > 0 ? [`${i - 1}.0`] : [r.nextItem(items)],
    }));
    const pins = { [r.nextInt(1, 90)]: r.nextInt(0, 50) };
    const deck = new cumi.DailyDeck(items, { epoch: day(r), changes, pins });
    return [times(150, (i) => deck.at(i - 5)), deck.pick(day(r))];
  }],
  "DailyDeck/ordered": [100, (r) => {
    const changes = times(r.nextInt(0, 8), (i) => ({
      from: r.nextInt(1, 60),
      add: times(r.nextInt(1, 6), (j) => `${i}.${j}`),
    }));
    const pins = { [r.nextInt(1, 90)]: r.nextInt(0, 50) };
    const deck = new cumi.DailyDeck(list(r), { shuffle: false, changes, pins });
    return times(150, (i) => deck.at(i - 5));
  }],
  DailySession: [5, (r) => {
    let time = instant(r).getTime();
    const session = new cumi.DailySession("game", {
      ...zone(r),
      initial: 0,
      storage: new cumi.MemoryStorage(),
      turnover: r.nextItem(["00:00", "01:30", "06:00"]),
      now: () => time,
    });
    return times(8, () => {
      time += r.nextInt(0, 5e7);
      if (r.chance(0.5)) session.open();
      const state = session.update(r.random(), outcome(r));
      const nextStart = state.nextStart.getTime();
      return [{ ...state, nextStart }, session.history.stats()];
    });
  }],
  "DailySession/local": [5, (r) => {
    let days = r.nextInt(0, 6000);
    const session = new cumi.DailySession("game", {
      initial: 0,
      storage: new cumi.MemoryStorage(),
      turnover: r.nextItem(["00:00", "06:00"]),
      now: () => localNoon(days),
    });
    return times(8, () => {
      days += r.nextInt(0, 3);
      if (r.chance(0.5)) session.open();
      const state = session.update(r.random(), outcome(r));
      const nextStart = cumi.dayKey(state.nextStart);
      return [{ ...state, nextStart }, session.history.stats()];
    });
  }],
  shareGrid: from(
    200,
    cumi.shareGrid,
    (r) =>
      times(
        r.nextInt(0, 7),
        () => times(5, () => r.nextItem(["hit", "near", "miss"])),
      ),
    (r) => ({
      title: r.nextItem([undefined, "Words"]),
      number: r.nextInt(1, 999),
      symbols: r.nextItem(["squares", "shapes"]),
    }),
  ),
};

/** The cases that name a time zone. An engine with no `Intl` skips them. */
export const NEED_INTL = [
  "dayKey",
  "dayNumber",
  "nextDayStart",
  "DailySession",
];

/** Exports that compute nothing, and why. */
export const EXEMPT = {
  MemoryStorage: "only holds text",
  shareOrCopy: "only hands text to the platform",
};
