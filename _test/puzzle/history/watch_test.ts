import { assertEquals } from "@std/assert";
import { watch } from "../../../puzzle/history/_watch.ts";
import { describe, it } from "../../support/bdd.ts";

/** Starts and stops a watch on a runtime that has these globals, and no events. */
function watchOn(globals) {
  const fakes = {
    clearInterval() {},
    addEventListener: undefined,
    removeEventListener: undefined,
    ...globals,
  };
  const real = Object.keys(fakes).map((name) => [name, globalThis[name]]);
  const define = ([name, value]) =>
    Object.defineProperty(globalThis, name, {
      value,
      configurable: true,
      writable: true,
    });
  Object.entries(fakes).forEach(define);
  try {
    watch(() => {})();
  } finally {
    real.forEach(define);
  }
}

describe("a session's timer", () => {
  it("is let go on Node and on an older Deno, and is no trouble in a browser", () => {
    const released = [];
    const release = (name) => released.push(name);
    watchOn({
      setInterval: () => ({ unref: () => release("object") }),
      Deno: undefined,
    });
    watchOn({ setInterval: () => 7, Deno: { unrefTimer: release } });
    watchOn({ setInterval: () => 8, Deno: undefined });
    assertEquals(released, ["object", 7]);
  });
});
