import { assert, assertEquals, assertNotEquals } from "@std/assert";
import {
  addDays,
  CMY_PALETTE,
  deltaE,
  GameHistory,
  generateClassicPuzzle,
  importClassicHistory,
  MemoryStorage,
  RGB_PALETTE,
  scoreMix,
  toHex,
} from "../../../mod.ts";
import reference from "../../reference/classic_puzzles.json" with {
  type: "json",
};
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { allMixes, total } from "../../support/recipes.ts";
import { FaultyStorage, snapshot } from "../../support/storage.ts";

describe("generateClassicPuzzle", () => {
  it("matches the original game", () => {
    for (const expected of reference) {
      const puzzle = generateClassicPuzzle(expected.date);
      const { date, palette, paletteCount, target } = puzzle;
      assertEquals(
        { date, palette: palette.name, paletteCount, target },
        expected,
      );
      assertEquals(puzzle.mixes.length, total(Object.values(paletteCount)));
      assertEquals(
        puzzle.par,
        Math.min(
          ...allMixes(palette, 11).filter(({ color }) =>
            toHex(color) === toHex(target)
          ).map(({ drops }) => drops),
        ),
      );
      assertEquals(
        scoreMix(puzzle, { Black: 1 }).deltaE,
        deltaE(target, "black", { method: "cie94" }),
      );
    }
  });

  it("shows the original's 50 targets in 2026", () => {
    assertEquals(
      new Set(
        times(
          365,
          (i) => toHex(generateClassicPuzzle(addDays("2026-01-01", i)).target),
        ),
      ).size,
      50,
    );
  });

  it("counts days since 2025-04-17, and depends on the locale", () => {
    assertEquals(
      ["2025-04-17", "2025-05-01"].map((day) =>
        generateClassicPuzzle(day).number
      ),
      [0, 14],
    );
    assertNotEquals(
      generateClassicPuzzle("2026-02-20", { locale: "en-US" }).target,
      generateClassicPuzzle("2026-02-20").target,
    );
  });
});

describe("importClassicHistory", () => {
  it("brings entries in, reports the unreadable, and deletes nothing", () => {
    const old = new MemoryStorage();
    const store = (key, name, mixes) =>
      old.setItem(`mix-history:${key}`, JSON.stringify({ name, mixes }));
    store("20:1:2026", RGB_PALETTE.name, reference[2].paletteCount);
    store("21:1:2026", CMY_PALETTE.name, { Cyan: 2, Yellow: 6, Black: 0 });
    store("1:0:2026", CMY_PALETTE.name, { Cyan: 1 });
    store("1:10:2026", CMY_PALETTE.name, { Cyan: 1 });
    store("31:1:2026", RGB_PALETTE.name, {});
    old.setItem("mix-history:31:11:2026", "{");
    old.setItem("theme", "dark");
    const before = snapshot(old);

    const history = new GameHistory("classic", {
      storage: new MemoryStorage(),
    });
    const { merged, problems } = importClassicHistory(history, {
      storage: old,
    });
    assertEquals(merged, 3);
    assertEquals(problems.map(({ date }) => date), [
      "2026-11-01",
      "2026-02-31",
      "2026-12-31",
    ]);
    assert(problems[0].message.includes("locale en-GB"));
    assertEquals(history.stats("2026-02-22"), {
      played: 3,
      won: 2,
      currentStreak: 2,
      bestStreak: 2,
    });
    assertEquals(history.load("2026-01-01").entry.data, { Cyan: 1 });
    assertEquals(importClassicHistory(history, { storage: old }).merged, 0);
    assertEquals(snapshot(old), before);
  });

  it("refuses mistaken options, and what is no history", () => {
    const history = new GameHistory("classic", {
      storage: new MemoryStorage(),
    });
    const importWith = (options) => () =>
      importClassicHistory(history, options);
    assertRefusals([
      [() => importClassicHistory(), TypeError, "a GameHistory"],
      [importWith({ Storage: {} }), TypeError, '"storage"'],
      [importWith({ Locale: "en-US" }), TypeError, '"locale"'],
      [
        () => generateClassicPuzzle("2026-02-20", { locale: 1 }),
        TypeError,
        "locale is 1",
      ],
    ]);
  });

  it("needs only to read the old storage, and only to merge into the history", () => {
    const mixes = { Cyan: 1, Yellow: 3 };
    const name = "Cyan Yellow Magenta + Black White";
    const storage = {
      length: 1,
      key: () => "mix-history:21:1:2026",
      getItem: () => JSON.stringify({ name, mixes }),
    };
    const history = new GameHistory("classic", {
      storage: new MemoryStorage(),
    });
    const merge = (entries) => history.merge(entries);
    assertEquals(importClassicHistory({ merge }, { storage }).merged, 1);
    const { problems } = importClassicHistory(history, { storage: null });
    assertEquals(problems[0].kind, "blocked");
  });

  it("reports blocked storage", () => {
    const storage = new FaultyStorage();
    storage.setItem("mix-history:1:0:2026", "{}");
    const history = new GameHistory("classic", { storage });
    storage.isBlocked = true;
    assertEquals(
      importClassicHistory(history).problems.map(({ kind }) => kind),
      ["blocked"],
    );
  });
});
