// Tabs play, import and set aside over midnight, while storage fails and recovers.
// Whatever they do, a win that a player was shown ends up in storage.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { DailySession, GameHistory } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { FaultyStorage } from "../../support/storage.ts";

const DATES = ["2026-03-01", "2026-03-02"];
const HOUR = 3_600_000;

class Device {
  storage = new FaultyStorage();
  time = Date.parse(`${DATES[1]}T23:00Z`);
  moves = 0;
  /** Each win that a tab showed, and whether a loss could be there before it. */
  wins = [];
  /** The days that have held a loss. */
  lostDays = new Set();

  constructor(tabCount, start) {
    for (const [date, text] of Object.entries(start)) {
      if (text) this.storage.setItem(`cumi:words:${date}`, text);
    }
    this.history = new GameHistory("words", { storage: this.storage });
    this.tabs = times(tabCount, () =>
      new DailySession("words", {
        initial: [],
        storage: this.storage,
        timeZone: "UTC",
        now: () => this.time,
      }));
  }

  take(step) {
    this[step.action](this.tabs[step.tab % this.tabs.length], step);
    for (const date of DATES) {
      if (this.entryOn(date)?.lost) this.lostDays.add(date);
    }
  }

  entryOn(date) {
    const { isBlocked } = this.storage;
    this.storage.isBlocked = false;
    const { entry } = this.history.load(date);
    this.storage.isBlocked = isBlocked;
    return entry;
  }

  move(tab, { outcome }) {
    const { date, data, status } = tab.state;
    if (status !== "playing") return;
    const isOnTime = tab.isOnTime();
    const before = this.entryOn(date);
    const after = tab.update([...data, this.moves++], outcome);
    if (!outcome.won || after.status !== "won" || before?.won) return;
    const isBlind = this.storage.isBlocked;
    this.wins.push({ date, isOnTime, isBlind, wasLost: before?.lost });
  }

  open(tab, { date }) {
    tab.open(date);
  }

  refresh(tab) {
    tab.refresh();
  }

  setAside(tab) {
    tab.setAside();
  }

  merge(tab, { date, outcome, late }) {
    tab.history.merge([{ date, won: false, ...outcome, late, data: ["far"] }]);
  }

  save(tab, { date, outcome, late }) {
    const data = [this.moves++];
    const { saved } = tab.history.save(date, data, { ...outcome, late });
    const { won, lost, data: kept } = this.entryOn(date) ?? {};
    if (saved && !won && !lost) assertEquals(kept, data);
  }

  fail(_, { fault }) {
    Object.assign(this.storage, fault);
  }

  wait() {
    this.time += 13 * HOUR;
  }
}

const anyStep = fc.record({
  tab: fc.nat(5),
  // deno-fmt-ignore
  action: fc.constantFrom(
    "move", "move", "move", "fail", "fail", "open", "refresh", "setAside", "merge", "save", "wait",
  ),
  date: fc.constantFrom(...DATES),
  outcome: fc.constantFrom({}, {}, {}, { won: true }, { won: true }, {
    lost: true,
  }),
  late: fc.boolean(),
  fault: fc.record({ isFull: fc.boolean(), isBlocked: fc.boolean() }),
});

const anyText = fc.constantFrom(
  undefined,
  "{damaged",
  '{"version":1,"won":false,"late":false,"data":["old"]}',
);

function assertWinsAreKept(device) {
  Object.assign(device.storage, { isFull: false, isBlocked: false });
  for (const date of DATES) device.history.setAside(date);
  for (const tab of device.tabs) tab.refresh();
  for (const { date, isOnTime, isBlind, wasLost } of device.wins) {
    const entry = device.entryOn(date);
    // A tab that could not read cannot tell whether a loss came before its win.
    if (isBlind && (entry.lost || device.lostDays.has(date))) continue;
    assert(isBlind || !wasLost, `a lost day was shown as won on ${date}`);
    assert(entry.won, `the win on ${date} is gone`);
    assert(!isOnTime || !entry.late, `the win on ${date} is late`);
  }
}

describe("a win that the player was shown", () => {
  it("is in storage once that works again, and on time if it was", () => {
    let wins = 0;
    holds(
      fc.property(
        fc.integer({ min: 1, max: 3 }),
        fc.record({ [DATES[0]]: anyText, [DATES[1]]: anyText }),
        fc.array(anyStep, { maxLength: 25, size: "max" }),
        (tabCount, start, steps) => {
          const device = new Device(tabCount, start);
          try {
            for (const step of steps) device.take(step);
            assertWinsAreKept(device);
            wins += device.wins.length;
          } finally {
            for (const tab of device.tabs) tab.dispose();
          }
        },
      ),
      1000,
    );
    assert(wins > 300, `${wins}`);
  });
});
