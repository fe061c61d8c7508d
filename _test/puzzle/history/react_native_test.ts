// The manual's storage for React Native, on a stand-in for MMKV's four methods.
import { assert, assertEquals } from "@std/assert";
import { DailySession } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { fileInManual } from "../../support/examples.ts";

const { storageOn } = await import(
  `data:text/javascript,${encodeURIComponent(fileInManual("storage.js"))}`
);

function mmkvOn(file) {
  return {
    getAllKeys: () => [...file.keys()],
    getString: (key) => file.get(key),
    set: (key, text) => void file.set(key, text),
    remove: (key) => file.delete(key),
  };
}

describe("the manual's storage for React Native", () => {
  it("keeps a streak from one start of the app to the next", () => {
    const file = new Map();
    for (const streak of [1, 2, 3]) {
      const session = new DailySession("hues", {
        initial: [],
        storage: storageOn(mmkvOn(file)),
        now: () => new Date(2026, 1, streak, 12),
      });
      assert(session.history.persistent);
      assertEquals(session.history.stats().won, streak - 1);
      session.update(["red"], { won: true });
      assertEquals(session.history.stats().currentStreak, streak);
    }
  });

  it("forgets a key that was removed", () => {
    const storage = storageOn(mmkvOn(new Map([["a", "1"]])));
    assertEquals([storage.length, storage.key(0)], [1, "a"]);
    storage.removeItem("a");
    assertEquals(
      [storage.length, storage.key(0), storage.getItem("a")],
      [0, null, null],
    );
  });
});
