import { assert, assertEquals } from "@std/assert";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  follow,
  followHints,
  inBrowser,
  press,
  savedDay,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";
import { playOn, pour } from "../support/play.ts";
import { findUnderPar } from "../support/under_par.ts";

/** A day that was won by pouring in this recipe, with no other move. */
function wonDay(date, recipe) {
  const { progress: data } = pour(playOn(generateColorPuzzle(date)), recipe);
  const entry = { version: 1, won: true, late: false, data };
  return { [`cumi:cumi:${date}`]: JSON.stringify(entry) };
}

describe("past days", () => {
  const under = findUnderPar();
  const doubled = Object.fromEntries(
    Object.entries(generateColorPuzzle("2026-12-02").paletteCount)
      .map(([name, count]) => [name, 2 * count]),
  );
  const over = generateColorPuzzle("2026-12-02").par;
  const onPar = generateColorPuzzle("2026-12-01").paletteCount;
  const options = {
    time: "2026-12-31T12:00+09:00",
    storage: {
      ...wonDay(under.date, under.recipe),
      ...wonDay("2026-12-01", onPar),
      ...wonDay("2026-12-02", doubled),
      ...savedDay(
        "cumi",
        "2026-12-04",
        generateColorPuzzle("2026-12-04").paletteCount,
        true,
      ),
      ...savedDay("cumi", "2026-12-03", { White: 1 }),
    },
  };

  it("are in a calendar with their results, from the first to today", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Past days and practice");
      const labels = await page.locator("#weeks a").evaluateAll((links) =>
        links.map(({ ariaLabel }) => ariaLabel)
      );
      assertEquals(labels.length, 31);
      assertEquals(labels.slice(0, 5), [
        "December 1, par",
        `December 2, +${over}`,
        "December 3, begun",
        "December 4, won",
        "December 5",
      ]);
      // It was a Tuesday.
      await sees(page, "#weeks tr:first-child td:nth-child(2)", /^1 par$/);
      assertEquals(await page.isDisabled("#next-month"), true);
      for (let i = 0; i < 11; i++) await press(page, "Previous month");
      await sees(page, "#month", "January 2026");
      assertEquals(await page.isDisabled("#previous-month"), true);
      await follow(page, "January 1");
      await sees(page, "h1", /^Challenge #1$/);
    }, options));

  it("have a legend for the month's signs, and a late win has a sign of its own", () =>
    inBrowser(async (open) => {
      const page = await open("/?date=2026-12-05");
      await add(page, dropsOf(generateColorPuzzle("2026-12-05")));
      await page.keyboard.press("Escape");
      await press(page, "Past days and practice");
      const legend = () => page.locator("#legend li").allTextContents();
      assertEquals(await legend(), [
        "+2 moves over par",
        "* won late, not in streaks",
      ]);
      const late = page.getByRole("link", {
        name: "December 5, par, won late",
      });
      assertEquals(await late.textContent(), "5* par");
      for (let month = 12; month > Number(under.date.slice(5, 7)); month--) {
        await press(page, "Previous month");
      }
      assertEquals(await legend(), ["−2 moves under par"]);
    }, options));

  it("are walked with the arrow keys, across months, from the first to today", () =>
    inBrowser(async (open) => {
      const page = await open("/?date=2026-02-02");
      await press(page, "Past days and practice");
      const visited = [];
      for (
        const key
          of "Down Left Left Up Up Up Up Up Left Left Left Down Down Down Down Down Down Down Down Right Right"
            .split(" ")
      ) {
        await page.keyboard.press(`Arrow${key}`);
        visited.push(await page.getAttribute(":focus", "data-date"));
      }
      assertEquals(
        visited.map((date) => date.slice(5)).join(" "),
        "02-02 02-01 01-31 01-24 01-17 01-10 01-03 01-03 01-02 01-01 01-01 " +
          "01-08 01-15 01-22 01-29 02-05 02-12 02-19 02-19 02-20 02-20",
      );
      await page.keyboard.press("Enter");
      await sees(page, "h1", "Today’s challenge #51");
    }));

  it("are counted against par, and a win in fewer moves is under it", () =>
    inBrowser(async (open) => {
      const page = await open(`/?date=${under.date}`);
      await press(page, "See your result");
      await sees(page, "#win-summary", /^No move wasted/);
      await page.keyboard.press("Escape");
      await press(page, "Statistics");
      assert(over > 5);
      assertEquals(
        await page.locator("#against-par b").allTextContents(),
        ["1", "1", "0", "1", "0", "1", "0", "0"],
      );
      await sees(page, "#against-par [aria-current]", "Under par");
    }, options));
});

describe("practice", () => {
  it("goes on at the chosen difficulty, through a reload, and is counted nowhere", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Past days and practice");
      assertEquals(await page.locator("#weeks a").count(), 20);
      await follow(page, "Easy");
      await sees(page, "#par", /par [45]$/);
      await add(page, ["White"]);
      const target = await page.getAttribute("#target", "style");
      await page.reload();
      await sees(page, "#drops", /^1$/);
      assertEquals(await page.getAttribute("#target", "style"), target);
      await follow(page, "Another puzzle");
      await sees(page, "#drops", /^0$/);
      await followHints(page);
      assertEquals(await page.isVisible("#share"), false);
      await page.click("#play-on");
      await sees(page, "#drops", /^0$/);
      await sees(page, "h1", "Easy practice");
      assertEquals(await statsOn(page), [0, 0, 0, 0]);
      assertEquals(await stored(page), {});
    }));

  it("deals anew when its saved round cannot be read", () =>
    inBrowser(async (open) => {
      await sees(await open("/?practice=hard"), "#par", /par (9|10|11)$/);
    }, { storage: { "cumi-practice:cumi:hard": '{"progress":7}' } }));
});

describe("a script added to the page", () => {
  it("hears of a win once, and has the game read what it stored", () =>
    inBrowser(async (open) => {
      const page = await open();
      const { paletteCount: recipe } = generateColorPuzzle(TODAY);
      await page.evaluate((items) => {
        document.querySelector("#account-slot").append("Me");
        globalThis.heard = [];
        for (const name of ["cumi:win", "cumi:result"]) {
          document.addEventListener(
            name,
            ({ detail }) => globalThis.heard.push([name, ...detail]),
          );
        }
        Object.assign(localStorage, items);
        document.dispatchEvent(new CustomEvent("cumi:synced", { detail: [] }));
        globalThis.heard.push(document.querySelector("#drops").textContent);
      }, savedDay("cumi", TODAY, { White: 2 }));
      await press(page, "Reset");
      await add(page, dropsOf({ paletteCount: recipe }));
      await page.keyboard.press("Escape");
      await press(page, "See your result");
      await sees(page, "#share-text", `/?card=${TODAY}`);
      // The day was stored with no count of its moves.
      const win = {
        game: "cumi",
        date: TODAY,
        recipe,
        hints: 0,
        moves: undefined,
        late: false,
      };
      assertEquals(await page.evaluate("heard"), [
        "2",
        ["cumi:win", win],
        ["cumi:result", win],
        ["cumi:result", win],
      ]);
    }));
});
