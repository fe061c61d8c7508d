// Samples of what each release stored. Every later release has to open them whole.
import { assertEquals } from "@std/assert";
import {
  exportHistory,
  GameHistory,
  importHistory,
  Lcg,
  MemoryStorage,
  Pcg32,
  SeededRandom,
  Sfc32,
} from "../../mod.ts";
import version1 from "./version_1.json" with { type: "json" };
import version1_1 from "./version_1_1.json" with { type: "json" };
import { describe, it } from "../support/bdd.ts";
import { words } from "../support/common.ts";
import { snapshot } from "../support/storage.ts";

const RELEASES = { "1.0": version1, "1.1": version1_1 };

for (const [release, stored] of Object.entries(RELEASES)) {
  describe(`what release ${release} stored`, () => {
    it("restores generators", () => {
      for (const { type, saved, next, fork } of stored.generators) {
        const generator = { Pcg32, Lcg, SeededRandom, Sfc32 }[type].fromJSON(
          saved,
        );
        assertEquals(generator.toJSON(), saved);
        assertEquals(words(generator, next.length), next);
        assertEquals(generator.fork?.("loot").nextUint32(), fork);
      }
    });

    it("opens history entries, and exports them as before", () => {
      const history = new GameHistory("words", {
        storage: new MemoryStorage(),
      });
      for (const [key, text] of Object.entries(stored.storage)) {
        history.storage.setItem(key, text);
      }
      assertEquals(history.list(), {
        entries: stored.export.games[0].entries,
        problems: [],
      });
      assertEquals(JSON.parse(exportHistory(history)), stored.export);
    });

    it("imports an export", () => {
      const history = new GameHistory("words", {
        storage: new MemoryStorage(),
      });
      importHistory(history, JSON.stringify(stored.export));
      assertEquals(snapshot(history.storage), stored.storage);
    });
  });
}
