// What docs/build_your_own.md says of changes after launch.
import { assert, assertEquals, assertNotEquals } from "@std/assert";
import {
  addDays,
  DailyDeck,
  DailySession,
  dayKey,
  MemoryStorage,
} from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";

const RULES = { game: "hues", epoch: "2026-01-01" };
const WORDS = ["amber", "coral", "ivory", "lilac", "sepia", "taupe", "umber"];
const EDITS = {
  changes: [{ from: "2026-01-04", add: ["ochre"], remove: ["coral"] }],
  pins: { "2026-01-20": "ochre" },
};

function answers(words, options) {
  const deck = new DailyDeck(words, { ...RULES, ...options });
  return times(60, (i) => deck.pick(addDays("2026-01-01", i)));
}

function sessionAt(time, options) {
  const now = () => new Date(time);
  return new DailySession("hues", {
    initial: [],
    timeZone: "UTC",
    now,
    ...options,
  });
}

describe("a game after launch", () => {
  it("keeps its order when a typo is fixed in the list, the changes and the pins", () => {
    for (const word of ["coral", "ivory", "ochre"]) {
      const misspell = (data) =>
        JSON.parse(JSON.stringify(data).replaceAll(word, "typo"));
      assertEquals(
        answers(misspell(WORDS), misspell(EDITS)),
        misspell(answers(WORDS, EDITS)),
      );
    }
  });

  it("moves its answers with the epoch only if it has changes, pins or a fixed order", () => {
    const epoch = "2025-12-29";
    assertEquals(answers(WORDS, { epoch }), answers(WORDS));
    for (
      const options of [{ changes: EDITS.changes }, {
        pins: { 20: "amber" },
      }, { shuffle: false }]
    ) {
      assertNotEquals(
        answers(WORDS, { ...options, epoch }),
        answers(WORDS, options),
      );
    }
  });

  it("loses its answers and its saved games with its name", () => {
    assertNotEquals(answers(WORDS, { game: "tints" }), answers(WORDS));
    const options = {
      initial: [],
      storage: new MemoryStorage(),
      day: "2020-01-01",
    };
    new DailySession("hues", options).update(["amber"]);
    assertEquals(new DailySession("hues", options).state.data, ["amber"]);
    assertEquals(new DailySession("tints", options).state.data, []);
  });

  it("keeps each date's saved game when today jumps with the zone or the turnover", () => {
    const storage = new MemoryStorage();
    const noon = "2026-02-20T12:00Z";
    sessionAt(noon, { storage }).update(["amber"]);
    for (
      const [options, today] of [
        [{ timeZone: "Pacific/Auckland" }, "2026-02-21"],
        [{ turnover: "18:00" }, "2026-02-19"],
      ]
    ) {
      const session = sessionAt(noon, { storage, ...options });
      assertEquals(session.today, today);
      assertEquals(session.history.load("2026-02-20").entry.data, ["amber"]);
    }
  });

  it("opens data of an old shape only if validate accepts it too", () => {
    const storage = new MemoryStorage();
    const noon = "2026-02-20T12:00Z";
    const isNewShape = (data) => Array.isArray(data.guesses);
    sessionAt(noon, { storage }).update(["amber"]);
    const stateWith = (validate) =>
      sessionAt(noon, { storage, initial: { guesses: [] }, validate }).state;
    assertEquals(stateWith(isNewShape).problem.kind, "damaged");
    assertEquals(
      stateWith((data) => isNewShape(data) || Array.isArray(data)).data,
      ["amber"],
    );
  });

  it("is safe with a change two days past the date in UTC, and not with one", () => {
    const lastMoment = new Date("2026-02-20T23:59:59Z");
    const latestDate = Intl.supportedValuesOf("timeZone")
      .map((timeZone) => dayKey(lastMoment, { timeZone })).sort().at(-1);
    assertEquals(latestDate, "2026-02-21");
  });
});

describe("a day before the epoch", () => {
  it("has a number below 1, and its win counts toward a streak", () => {
    const session = sessionAt("2025-12-31T12:00Z", {
      ...RULES,
      storage: new MemoryStorage(),
    });
    assert(session.update(["amber"], { won: true }).number < 1);
    assertEquals(session.history.stats().currentStreak, 1);
  });
});
