// A day that was opened before midnight, and what is saved of it afterwards.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { DailySession, MemoryStorage } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";
import { snapshot } from "../../support/storage.ts";

const DATE = "2026-03-01";
const DAY = 86_400_000;
const WIN_KEY = `cumi:words:${DATE}`;
const NOTE_KEY = "cumi:words:opened";
const WIN = '{"version":1,"won":true,"late":false,"data":["cloud"]}';
const WIN_SIZE = WIN_KEY.length + WIN.length;

/** Holds at most `quota` characters of keys and values, as browsers count them. */
class SmallStorage extends MemoryStorage {
  quota = 0;

  setItem(key, value) {
    const items = Object.entries({ ...snapshot(this), [key]: value });
    if (items.flat().join("").length > this.quota) {
      throw new DOMException("No room", "QuotaExceededError");
    }
    super.setItem(key, value);
  }
}

function openAt2359(storage = new MemoryStorage()) {
  const clock = { time: Date.parse(`${DATE}T23:59Z`) };
  const options = {
    initial: [],
    storage,
    timeZone: "UTC",
    now: () => clock.time,
  };
  return { session: new DailySession("words", options), clock, options };
}

describe("a session's history, for a day that was only opened on time", () => {
  it("saves a win at 00:01 as on time, even after a reload", () => {
    for (const isReloaded of [false, true]) {
      const { session, clock, options } = openAt2359();
      clock.time += 120_000;
      const { history } = isReloaded
        ? new DailySession("words", options)
        : session;
      assertEquals(history.save(DATE, [], { won: true }).entry.late, false);
      assertEquals(history.stats().currentStreak, 1);
    }
  });

  it("stores what update would, on whichever days the moves are made", () => {
    const anyMove = fc.record({
      wait: fc.nat(2),
      outcome: fc.constantFrom({}, { won: true }, { lost: true }),
    });
    holds(fc.property(fc.array(anyMove, { maxLength: 4 }), (moves) => {
      const [updated, saved] = [openAt2359(), openAt2359()];
      for (const { wait, outcome } of moves) {
        for (const { clock } of [updated, saved]) clock.time += wait * DAY;
        updated.session.update([], outcome);
        saved.session.history.save(DATE, [], outcome);
        assertEquals(
          saved.session.history.list(),
          updated.session.history.list(),
        );
        if (outcome.won || outcome.lost) break;
      }
    }));
  });

  it("keeps a win late that was saved as late", () => {
    const { session: { history }, clock } = openAt2359();
    clock.time += 120_000;
    for (const options of [{ won: true, late: true }, { won: true }]) {
      assertEquals(history.save(DATE, [], options).entry.late, true);
    }
  });

  it("gives no other day that start", () => {
    const { history } = openAt2359().session;
    assertEquals(history.save("2026-02-28", []).entry.late, true);
  });
});

describe("a win that waits for room", () => {
  const NEXT_STEPS = {
    "a refresh": (session) => session.refresh(),
    "the next day's opening": (session) => session.open(),
    "a move on another day": (session) => session.update([]),
    "the session's end": (session) => session.dispose(),
  };

  for (const [name, step] of Object.entries(NEXT_STEPS)) {
    it(`gets the room first, at ${name}`, () => {
      const storage = new SmallStorage();
      const { session, clock } = openAt2359(storage);
      session.open("2026-02-27");
      session.update(["older"]);
      session.open();
      session.update(["cloud"], { won: true });
      session.open("2026-02-28");
      clock.time += 120_000;
      storage.quota = 100;
      step(session);
      const stored = snapshot(storage);
      session.dispose();
      assertEquals(stored, { [WIN_KEY]: WIN });
    });
  }

  it("is saved as soon as it fits, and the note of opened days after it", () => {
    const storage = new SmallStorage();
    const { session } = openAt2359(storage);
    session.update(["cloud"], { won: true });
    for (; storage.quota < 200; storage.quota++) {
      session.refresh();
      assertEquals(
        storage.getItem(WIN_KEY),
        storage.quota < WIN_SIZE ? null : WIN,
      );
    }
    session.dispose();
    assertEquals(JSON.parse(storage.getItem(NOTE_KEY)).dates, [DATE]);
  });

  it("holds the note back only for room, and not for a damaged entry", () => {
    const storage = new SmallStorage();
    storage.quota = 30;
    storage.setItem(WIN_KEY, "{oops");
    const { session } = openAt2359(storage);
    session.update(["cloud"], { won: true });
    storage.quota = 200;
    session.dispose();
    assertEquals(JSON.parse(storage.getItem(NOTE_KEY)).dates, [DATE]);
  });
});
