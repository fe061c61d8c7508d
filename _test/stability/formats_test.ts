// Samples of what each release stored. Every later release has to open them whole.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  exportHistory,
  GameHistory,
  importHistory,
  Lcg,
  MemoryStorage,
  Pcg32,
  SeededRandom,
} from "../../mod.ts";
import version1 from "./version_1.json" with { type: "json" };
import { words } from "../support/common.ts";
import { snapshot } from "../support/storage.ts";

describe("format version 1", () => {
  it("restores generators", () => {
    for (const { type, saved, next, fork } of version1.generators) {
      const generator = { Pcg32, Lcg, SeededRandom }[type].fromJSON(saved);
      assertEquals(generator.toJSON(), saved);
      assertEquals(words(generator, next.length), next);
      assertEquals(generator.fork?.("loot").nextUint32(), fork);
    }
  });

  it("opens history entries, and exports them as before", () => {
    const history = new GameHistory("words", { storage: new MemoryStorage() });
    for (const [key, text] of Object.entries(version1.storage)) {
      history.storage.setItem(key, text);
    }
    assertEquals(history.list(), {
      entries: version1.export.games[0].entries,
      problems: [],
    });
    assertEquals(JSON.parse(exportHistory(history)), version1.export);
  });

  it("imports an export", () => {
    const history = new GameHistory("words", { storage: new MemoryStorage() });
    importHistory(history, JSON.stringify(version1.export));
    assertEquals(snapshot(history.storage), version1.storage);
  });
});
