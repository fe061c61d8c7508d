import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  inBrowser,
  press,
  savedDay,
  sees,
  statsOn,
  TODAY,
} from "../support/browser.ts";
import { buildWith, gameOf } from "../support/own_game.ts";

const noonOn = (date) => `${date}T12:00+09:00`;

async function openYesterday(page) {
  await press(page, "Past days and practice");
  await press(page, "Yesterday’s answer");
}

describe("a fair game", () => {
  it("gives the win to a mix that looks the same", () =>
    inBrowser(async (open) => {
      const page = await open("/?game=paint");
      await add(
        page,
        dropsOf({ paletteCount: { Yellow: 4, Black: 4, White: 3 } }),
      );
      await sees(page, "#win", "No move wasted");
      await page.reload();
      await sees(page, "#score", "100%");
      assertEquals(await statsOn(page), [1, 1, 1, 1]);
    }, { time: noonOn("2026-08-02") }));

  it("hides yesterday's answer for as long as that day can count", () =>
    inBrowser(async (open) => {
      const page = await open();
      await openYesterday(page);
      await sees(page, "#yesterday", "its answer stays hidden");
      assertEquals(await page.locator("#answer-recipe li").count(), 0);
      await page.click("#answer-finish");
      await add(page, dropsOf(generateColorPuzzle(TODAY)));
      await sees(page, "#play-on", "Play today’s puzzle");
      await page.click("#play-on");
      assertEquals(await statsOn(page), [1, 1, 1, 1]);
      await openYesterday(page);
      await sees(page, "#answer-recipe", /\d/);
    }, { time: noonOn("2026-02-21"), storage: savedDay("cumi", TODAY, {}) }));

  it("gives no streak to a day whose answer it has shown", () =>
    inBrowser(async (open) => {
      const page = await open();
      await openYesterday(page);
      await sees(page, "#answer-recipe", /\d/);
      await page.goto(`/?date=${TODAY}`);
      await add(page, dropsOf(generateColorPuzzle(TODAY)));
      await page.keyboard.press("Escape");
      assertEquals(await statsOn(page), [1, 1, 0, 0]);
    }, { time: noonOn("2026-02-21") }));

  it("calls no win perfect after its answer was shown, on any device", () =>
    inBrowser(async (open) => {
      const page = await open();
      await openYesterday(page);
      await page.goto(`/?date=${TODAY}`);
      const [first, ...rest] = dropsOf(generateColorPuzzle(TODAY));
      await add(page, [first]);
      // Another device has the day, and nothing else.
      await page.evaluate(() =>
        localStorage.removeItem("cumi-answers-seen:cumi")
      );
      await add(page, rest);
      await sees(page, "#win-summary", /^Solved after seeing the answer\.$/);
      await sees(page, "#share-text", "after seeing the answer");
      await page.click("#see-stats");
      await sees(page, "#against-par [aria-current]", "Other wins");
      await page.reload();
      await press(page, "See your result");
      await page.keyboard.press("Escape");
      await press(page, "Past days and practice");
      await sees(page, `[data-date="${TODAY}"]`, "seen");
      await sees(page, "#legend", "seen won after seeing the answer");
      expect(await page.innerHTML("body")).not.toMatch(/perfect|wasted/i);
    }, { time: noonOn("2026-02-21") }));

  it("leaves a win perfect when its answer is shown afterward", () =>
    inBrowser(async (open) => {
      const page = await open(`/?date=${TODAY}`);
      await add(page, dropsOf(generateColorPuzzle(TODAY)));
      await page.goto("/");
      await openYesterday(page);
      await sees(page, "#answer-recipe", /\d/);
      await page.goto(`/?date=${TODAY}`);
      await sees(page, "#joined", "Perfect!");
    }, { time: noonOn("2026-02-21") }));

  it("gives a hint that a full pot can follow", () =>
    inBrowser(async (open) => {
      const page = await open();
      // This one is near enough to win, so there is no hint to pay for.
      await press(page, "Hint");
      await sees(page, ".notice", "close enough to win");
      await sees(page, "#hint", /^Hint$/);
      await page.evaluate(
        (items) => void Object.assign(localStorage, items),
        savedDay("cumi", "2026-12-23", { Blue: 19, Black: 31 }),
      );
      await page.reload();
      await sees(page, "#advice", "The pot is full at 50 drops");
      await press(page, "Hint");
      await press(page, "Take a hint");
      await sees(page, "#advice", "Hint: remove");
      await page.click(".hinted");
      await sees(page, "#drops", /^49$/);
    }, {
      time: noonOn("2026-12-23"),
      storage: savedDay("cumi", "2026-12-23", { Blue: 23, Black: 27 }),
    }));

  it("starts its days in the zone of its rules, and waits for the first", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      await sees(page, "h1", "The first puzzle starts tomorrow");
      assertEquals(await page.isVisible("#palette"), false);
      await context.clock.fastForward("01:00:00");
      await sees(page, "h1", "Today’s challenge #1");
      await sees(page, "#subtitle", "February 21, 2026");
    }, {
      // In Tokyo, the first day is well under way.
      time: "2026-02-20T23:30Z",
      site: buildWith({
        epoch: "2026-02-21",
        games: [gameOf(3, { timeZone: "UTC" })],
      }),
    }));
});
