import { assertEquals } from "@std/assert";
import { computed, reactive, ref } from "@vue/reactivity";
import {
  DailyDeck,
  DailySession,
  exportHistory,
  GameHistory,
  importHistory,
  MemoryStorage,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { evaluateInChild } from "../../support/common.ts";

const date = "2026-03-01";
const newSession = () =>
  new DailySession("words", {
    initial: [],
    storage: new MemoryStorage(),
    timeZone: "UTC",
    now: () => new Date(date),
  });

describe("histories, sessions and decks", () => {
  it("work in Vue's ref and reactive, in any Proxy, and frozen", () => {
    for (
      const wrap of [
        reactive,
        (value) => ref(value).value,
        (value) => new Proxy(value, {}),
        Object.freeze,
      ]
    ) {
      const session = wrap(newSession());
      const statuses = [];
      const stop = session.subscribe(({ status }) => statuses.push(status));
      session.update(wrap(["a"]));
      session.update(wrap(["a", "b"]), { won: true });
      session.refresh();
      stop();
      assertEquals(statuses, ["playing", "won"]);

      const storage = wrap(new MemoryStorage());
      const history = wrap(new GameHistory("words", { storage }));
      importHistory(history, exportHistory(session.history));
      assertEquals(history.load(date).entry.data, ["a", "b"]);
      assertEquals([history.stats(date).won, history.persistent], [1, false]);

      const changes = wrap([{ from: 2, add: ["b"] }]);
      assertEquals(wrap(new DailyDeck(wrap(["a"]), { changes })).at(2), "b");
    }
  });

  it("give Vue a state to compute from", () => {
    const session = reactive(newSession());
    const count = computed(() => session.state.data.length);
    assertEquals(count.value, 0);
    session.update(["a"]);
    assertEquals(count.value, 1);
  });
});

describe("DailySession", () => {
  it("renders once for each change through React's useSyncExternalStore", () => {
    // A component that returns null needs only this much of a page.
    const code = `import { DailySession, MemoryStorage } from "./mod.ts";
      import { act, createElement, useSyncExternalStore } from "react";
      import { createRoot } from "react-dom/client";
      Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, window: globalThis, HTMLIFrameElement: class {} });
      const page = Object.assign(new EventTarget(), { nodeType: 9 });
      const element = Object.assign(new EventTarget(), { nodeType: 1, tagName: "DIV", ownerDocument: page });
      const seen = [];
      console.error = (warning) => seen.push(warning);

      const session = new DailySession("words", { initial: [], storage: new MemoryStorage() });
      function Board() {
        const { data, status } = useSyncExternalStore(session.subscribe, () => session.state);
        seen.push(data.join("") + " " + status);
        return null;
      }
      const root = createRoot(element);
      await act(() => root.render(createElement(Board)));
      await act(() => session.update(["a"]));
      await act(() => session.refresh());
      await act(() => session.update(["a", "b"], { won: true }));
      await act(() => root.unmount());
      console.log(JSON.stringify(seen));
      Deno.exit();`;
    assertEquals(evaluateInChild(code), [" playing", "a playing", "ab won"]);
  });

  it("keeps no process alive, with or without events", () => {
    const code = `import { DailySession, MemoryStorage } from "./mod.ts";
      const open = () => new DailySession("words", { initial: 0, storage: new MemoryStorage() });
      open().subscribe(() => {});
      globalThis.addEventListener = globalThis.removeEventListener = undefined;
      open().subscribe(() => {})();
      open().subscribe(() => {});
      setTimeout(() => Deno.exit(1), 5000).unref();
      console.log("true");`;
    assertEquals(evaluateInChild(code), true);
  });
});
