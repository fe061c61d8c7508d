// Several tabs play on one storage, any of whose reads and writes may fail. Each
// move has its own number and is added to the board that its tab last showed.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { DailySession } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

const DATES = ["2026-03-02", "2026-03-01"];

/** What storage holds, and what the test knows of each move. */
class Device {
  items = new Map();
  moves = [];
  /** Whether each of the next reads, and of the next writes, of a day fails. */
  faults = { reads: [], writes: [] };
  /** Kept for later, since a session takes an error in storage for a problem. */
  violations = [];

  entryOn(date) {
    return JSON.parse(this.items.get(`cumi:words:${date}`) ?? "null");
  }

  write(key, text) {
    const oldText = this.items.get(key);
    const { data, won, lost } = JSON.parse(text);
    if (oldText) {
      const old = JSON.parse(oldText);
      // Only a win that was made before a loss was stored may take its place.
      const { wasLost } = this.moves[data.at(-1)];
      if (old.won || (old.lost && (!won || wasLost))) {
        this.violations.push(`${oldText} was final`);
      }
      const mayNotReplace = ({ wasStored, isBlind, known }) =>
        !wasStored && isBlind && !known.has(oldText);
      if (
        !won && !lost && data.some((move) => mayNotReplace(this.moves[move]))
      ) {
        this.violations.push(`${oldText} was replaced unread by ${text}`);
      }
    }
    for (const move of data) this.moves[move].wasStored = true;
    this.items.set(key, text);
  }
}

class Tab {
  /** Every text that this tab has read or written. */
  known = new Set();
  lastReadFailed = false;

  constructor(device, listens) {
    this.device = device;
    this.session = new DailySession("words", {
      initial: [],
      timeZone: "UTC",
      now: () => new Date(DATES[0]),
      storage: this.storage(),
    });
    if (listens) this.session.subscribe(() => {});
    this.look();
  }

  storage() {
    const { device } = this;
    const isDay = (key) => /\d$/.test(key);
    return {
      length: 0,
      key: () => null,
      removeItem: (key) => device.violations.push(`${key} was removed`),
      getItem: (key) => {
        if (!isDay(key)) return null;
        this.lastReadFailed = device.faults.reads.shift();
        if (this.lastReadFailed) throw new Error("Access is denied");
        this.known.add(device.items.get(key));
        return device.items.get(key) ?? null;
      },
      setItem: (key, text) => {
        if (!isDay(key)) return;
        if (device.faults.writes.shift()) throw new Error("Over quota");
        device.write(key, text);
        this.known.add(text);
      },
    };
  }

  look() {
    this.board = this.session.state;
  }

  refresh() {
    this.board = this.session.refresh();
  }

  open({ date }) {
    this.board = this.session.open(date);
  }

  move({ outcome }) {
    const { moves, faults } = this.device;
    const { date, data, status } = this.board;
    if (status !== "playing") return;
    const next = [...data, moves.length];
    moves.push({
      tab: this,
      date,
      isBlind: this.lastReadFailed || faults.reads[0],
      known: new Set(this.known),
      wasLost: this.device.entryOn(date)?.lost,
    });
    this.board = this.session.update(next, outcome);
  }
}

const anyFaults = fc.array(fc.boolean(), { maxLength: 3 });

const anyCommand = fc.record({
  tab: fc.nat(5),
  action: fc.constantFrom("move", "move", "move", "look", "refresh", "open"),
  date: fc.constantFrom(...DATES),
  outcome: fc.constantFrom({}, {}, {}, {}, {}, { won: true }, { lost: true }),
  reads: anyFaults,
  writes: anyFaults,
}).map((step) => ({
  check: () => true,
  toString: () => JSON.stringify(step),
  run(device, tabs) {
    device.faults = { reads: [...step.reads], writes: [...step.writes] };
    tabs[step.tab % tabs.length][step.action](step);
    assertEquals(device.violations, []);
  },
}));

/** Once storage works again, all agree with it, and a lone player has lost nothing. */
function assertRecovers(device, tabs) {
  device.faults = { reads: [], writes: [] };
  for (const tab of tabs) tab.refresh();
  assertEquals(device.violations, []);
  for (const date of DATES) {
    const stored = device.entryOn(date)?.data ?? [];
    for (const { session } of tabs) {
      const { data, problem } = session.open(date);
      assertEquals([data, problem], [stored, undefined]);
    }
    const moves = device.moves.filter((move) => move.date === date);
    if (moves.length === 0) continue;
    assert(stored.length > 0, "some tab's play was saved");
    if (moves.every(({ tab }) => tab === moves[0].tab)) {
      assertEquals(stored.length, moves.length);
    }
  }
}

describe("sessions on one failing storage", () => {
  it("change no day that was finished first, and put no move over progress that they could not read", () =>
    holds(
      fc.property(
        fc.integer({ min: 2, max: 3 }),
        fc.nat(3),
        fc.commands([anyCommand], { maxCommands: 40, size: "max" }),
        (count, listeners, commands) => {
          const device = new Device();
          const tabs = times(count, (i) => new Tab(device, i < listeners));
          try {
            fc.modelRun(() => ({ model: device, real: tabs }), commands);
            assertRecovers(device, tabs);
          } finally {
            for (const { session } of tabs) session.dispose();
          }
        },
      ),
      400,
    ));
});
