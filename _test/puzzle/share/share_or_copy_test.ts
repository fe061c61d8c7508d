import { assertEquals } from "@std/assert";
import { shareOrCopy } from "../../../puzzle/share/mod.ts";
import { describe, it } from "../../support/bdd.ts";

describe("shareOrCopy", () => {
  const failing = (name) => () => Promise.reject(new DOMException("", name));

  it("shares, or else copies the whole text, but not after a cancel", async () => {
    for (
      const [share, outcome, copies] of [
        [() => Promise.resolve(), "shared", []],
        [undefined, "copied", ["a\nb"]],
        [failing("NotAllowedError"), "copied", ["a\nb"]],
        [failing("AbortError"), "canceled", []],
        [() => Promise.reject(), "copied", ["a\nb"]],
      ]
    ) {
      const copied = [];
      const clipboard = {
        writeText: (text) => Promise.resolve(copied.push(text)),
      };
      assertEquals([await shareOrCopy("a\nb", { share, clipboard }), copied], [
        outcome,
        copies,
      ]);
    }
  });

  /** A browser by the Web Share specification, just after a click. */
  function browser({ isAllowed = true, isSheetOpen = false }) {
    let hasClick = true;
    const copied = [];
    return {
      copied,
      canShare: ({ text }) => isAllowed && text !== undefined,
      share() {
        if (isSheetOpen) return failing("InvalidStateError")();
        hasClick = false;
        return isAllowed ? Promise.resolve() : failing("NotAllowedError")();
      },
      clipboard: {
        writeText: (text) =>
          hasClick
            ? Promise.resolve(copied.push(text))
            : failing("NotAllowedError")(),
      },
    };
  }

  it("does nothing while a sheet is open", async () => {
    const target = browser({ isSheetOpen: true });
    assertEquals([await shareOrCopy("a", target), target.copied], [
      "canceled",
      [],
    ]);
  });

  it("keeps the click for the clipboard where sharing is not allowed", async () => {
    const target = browser({ isAllowed: false });
    assertEquals([await shareOrCopy("a", target), target.copied], ["copied", [
      "a",
    ]]);
  });

  it("opens the sheet within the click, before any await", () => {
    const shared = [];
    shareOrCopy("a", {
      canShare: () => true,
      share: (data) => shared.push(data),
    });
    assertEquals(shared, [{ text: "a" }]);
  });

  it("refuses what is not text", async () => {
    const error = await shareOrCopy(7, {}).catch((error) => error);
    assertEquals(
      `${error}`,
      "TypeError: Cannot share: the text is 7, expected a string",
    );
  });

  it("says when nothing works", async () => {
    assertEquals(await shareOrCopy("a", {}), "failed");
    assertEquals(
      await shareOrCopy("a", {
        clipboard: { writeText: failing("NotAllowedError") },
      }),
      "failed",
    );
  });
});
