import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import {
  addDays,
  formatScore,
  generateColorPuzzle,
  scoreMix,
} from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  inBrowser,
  press,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";

const puzzle = generateColorPuzzle(TODAY);
const answer = dropsOf(puzzle);
const focused = (page) =>
  page.evaluate(() =>
    document.activeElement.ariaLabel ??
      document.activeElement.textContent.trim()
  );

describe("playing the game", () => {
  it("is solved by mouse, through mistakes and a reload", () =>
    inBrowser(async (open) => {
      const page = await open();
      await sees(page, "h1", "Today’s challenge #51");
      await add(page, ["White", "White", "Black"]);
      await press(page, "Remove White");
      await sees(
        page,
        "#score",
        formatScore(scoreMix(puzzle, { White: 1, Black: 1 })),
      );
      assertEquals(
        await page.locator("#mix").evaluate((mix) =>
          getComputedStyle(mix).backgroundColor
        ),
        "rgb(128, 128, 128)",
      );
      await press(page, "Reset");
      await page.reload();
      await sees(page, "#drops", /^0$/);
      await press(page, "Undo");
      await sees(page, "#drops", /^2$/);
      await press(page, "Reset");
      await add(page, answer.slice(1));
      await page.reload();
      await add(page, answer.slice(0, 1));
      await sees(page, "#win-moves", `in ${puzzle.par + 7} moves`);
      await sees(page, "#countdown", /^(11:5\d:\d\d|12:00:00)$/);
      await page.reload();
      await page.keyboard.press("1");
      await sees(page, "#score", "100%");
      assertEquals(await statsOn(page), [1, 1, 1, 1]);
    }));

  it("is solved with Tab and Enter alone, and dialogs hand the focus back", () =>
    inBrowser(async (open) => {
      const page = await open();
      const activate = async (name) => {
        for (let tabs = 0; await focused(page) !== name; tabs++) {
          assert(tabs < 60, name);
          await page.keyboard.press("Tab");
        }
        await page.keyboard.press("Enter");
      };
      await activate("How to play and score");
      assertEquals(await focused(page), "Close");
      await page.keyboard.press("1");
      await page.keyboard.press("Escape");
      assertEquals(await focused(page), "How to play and score");
      for (const key of ["2", "2", "Shift+Digit2", "u", "u", "u"]) {
        await page.keyboard.press(key);
      }
      await sees(page, "#drops", /^0$/);
      for (const name of answer) await activate(`Add ${name}`);
      await page.locator("#win").waitFor();
      assertEquals(await focused(page), "Share");
      await page.keyboard.press("Escape");
      assertEquals(await focused(page), "See your result");
      await sees(page, "[role=status] #score", "100%");
    }));

  it("takes its keys from a keyboard with no Latin letters", () =>
    inBrowser(async (open) => {
      const page = await open();
      const type = (key, code) =>
        page.dispatchEvent("body", "keydown", { key, code });
      await type("۱", "Digit1");
      await type("۲", "Digit2");
      await type("ع", "KeyU");
      // On a Dvorak keyboard, the letter counts and not its place.
      await type("g", "KeyU");
      assertEquals(await page.textContent("#drops"), "1");
      await type("ا", "KeyH");
      await sees(page, "#question[open]", "Take a hint?");
    }));

  it("is solved by hints in Paint, which has its own history", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.getByRole("link", { name: "Paint" }).click();
      await add(page, ["Yellow", "Blue"]);
      await page.getByRole("checkbox").check();
      await sees(page, "#advice", /^(Too|Not) /);
      let hints = 0;
      for (; await page.isVisible("#hint"); hints++) {
        assert(hints < 15);
        // Asking twice for one hint counts once.
        await page.click("#hint");
        if (!hints) {
          await press(page, "Take a hint");
          await page.reload();
        }
        await page.click("#hint");
        await page.click(".hinted");
      }
      await sees(
        page,
        "#share-text",
        new RegExp(
          `^CUMI Paint #51 in .*, ${hints} hints\\s.*game=paint$`,
          "s",
        ),
      );
      assertEquals(await statsOn(await open()), [0, 0, 0, 0]);
    }));

  it("offers the new puzzle at midnight, and keeps the old one", () =>
    inBrowser(async (open, context) => {
      await context.clock.setSystemTime(`${TODAY}T23:59+09:00`);
      const page = await open();
      await add(page, answer.slice(1));
      await context.clock.fastForward("02:00");
      await sees(page, ".notice", "A new puzzle is ready");
      await sees(page, "h1", /^Challenge #51/);
      await add(page, answer.slice(0, 1));
      assertEquals(Object.keys(await stored(page)), [`cumi:cumi:${TODAY}`]);
      await page.click("#play-on");
      await sees(page, "h1", "Today’s challenge #52");
      await sees(page, "#drops", /^0$/);
      assertEquals(await statsOn(page), [1, 1, 1, 1]);
      await press(page, "Past days and practice");
      await press(page, "Yesterday’s answer");
      await sees(page, "#played-score", "100% match");
      assertEquals(
        await page.locator("#answer-recipe li").allTextContents(),
        Object.entries(puzzle.paletteCount).map(([name, count]) =>
          `${count} ${name}`
        ),
      );
    }));

  for (const [name, dropsBefore] of [["a reload", 3], ["a first drop", 0]]) {
    it(`keeps the streak through ${name} just after midnight`, () =>
      inBrowser(async (open, context) => {
        await context.clock.setSystemTime(`${TODAY}T23:59+09:00`);
        const page = await open();
        await add(page, answer.slice(0, dropsBefore));
        await context.clock.fastForward("02:00");
        if (dropsBefore) {
          await page.reload();
          await page.getByRole("link", { name: "Finish it" }).click();
        }
        await add(page, answer.slice(dropsBefore));
        await page.keyboard.press("Escape");
        assertEquals(await statsOn(page), [1, 1, 1, 1]);
      }));
  }

  it("keeps past days out of the streak, and offers no future", () =>
    inBrowser(async (open) => {
      const page = await open();
      assertEquals(
        await page.getByRole("link", { name: "Next day" }).count(),
        0,
      );
      await page.getByRole("link", { name: "Previous day" }).click();
      await sees(page, "h1", "Challenge #50");
      await add(page, dropsOf(generateColorPuzzle(addDays(TODAY, -1))));
      await page.keyboard.press("Escape");
      assertEquals(await statsOn(page), [1, 1, 0, 0]);
    }));

  it("answers a bad address with a message, as text, and today's puzzle", () =>
    inBrowser(async (open) => {
      for (
        const [query, message] of [
          ["date=2026-02-21", "still to come"],
          ["date=2025-12-31", "before the first"],
          ["date=2026-02-30", "not a date"],
          ["date=<img src=x>", "“<img src=x>” is not"],
          ["practice=wild", "not a difficulty"],
          ["game=<b>x", "“<b>x” is not"],
        ]
      ) {
        const page = await open(`/?${query}`);
        await sees(page, ".notice", message);
        await sees(page, "h1", "Today’s challenge #51");
      }
    }));

  it("shares through Web Share, or else the clipboard", () =>
    inBrowser(async (open) => {
      const page = await open();
      await add(page, answer);
      const text = await page.textContent("#share-text");
      expect(text).toMatch(
        new RegExp(
          `^CUMI #51 in ${puzzle.par} moves \\(par ${puzzle.par}\\), perfect ⭐\n[🟥🟧🟨]{${
            Math.min(puzzle.par, 10) - 1
          }}🟩\n${page.url()}$`,
          "u",
        ),
      );
      for (
        const [button, webShare, status, shared, copied] of [
          ["Share", "works", "Shared.", text, "old"],
          ["Share", "AbortError", "", null, "old"],
          ["Share", "NotAllowedError", "Copied to the clipboard.", null, text],
          ["Share", "missing", "Copied to the clipboard.", null, text],
          ["Copy", "works", "Copied to the clipboard.", null, text],
        ]
      ) {
        await page.evaluate((webShare) => {
          globalThis.shared = null;
          document.querySelector("#share-status").textContent = "waiting";
          navigator.share = webShare === "missing"
            ? undefined
            : ({ text }) =>
              webShare === "works"
                ? Promise.resolve(globalThis.shared = text)
                : Promise.reject(new DOMException("", webShare));
          return navigator.clipboard.writeText("old");
        }, webShare);
        await press(page, button);
        await page.waitForFunction(
          (status) =>
            document.querySelector("#share-status").textContent === status,
          status,
        );
        assertEquals(
          await page.evaluate(
            async () => [
              globalThis.shared,
              await navigator.clipboard.readText(),
            ],
          ),
          [shared, copied],
        );
      }
    }, { permissions: ["clipboard-read", "clipboard-write"] }));
});
