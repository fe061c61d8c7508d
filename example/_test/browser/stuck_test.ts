import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  follow,
  inBrowser,
  press,
  savedDay,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";
import { findUnderPar } from "../support/under_par.ts";

async function barsOn(page) {
  await press(page, "Statistics");
  const bars = await page.locator("#against-par li").allTextContents();
  await page.keyboard.press("Escape");
  return bars.filter((text) => !text.endsWith("0"));
}

describe("the aid", () => {
  it("says what it does, then only describes, and is not counted", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.getByRole("checkbox", { name: "Describe" }).check();
      await sees(page, "#advice", "do not count as hints");
      for (const name of ["White", "Black", "Black", "Black"]) {
        await add(page, [name]);
        expect(await page.textContent("#advice")).toMatch(
          /^(too \w+|not \w+ enough)(, (too \w+|not \w+ enough))?$/i,
        );
      }
      assertEquals(await page.locator(".hinted").count(), 0);
      await sees(page, "#hint", /^Hint$/);
    }, { storage: { "cumi-help-seen": "true", "cumi-dip-seen": "true" } }));
});

describe("a hint", () => {
  it("says that it is counted before the first one, which can be declined", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.keyboard.press("h");
      await sees(page, "#question", "Hints are counted");
      await press(page, "Not now");
      assertEquals(await stored(page), {});
      await press(page, "Hint");
      await press(page, "Take a hint");
      await sees(page, "#advice", /^Hint: add a drop of/);
      await follow(page, "Paint");
      await press(page, "Hint");
      await sees(page, "#hint", "Hint (1)");
    }));

  const { date, recipe } = findUnderPar();
  it("makes a win a hinted one everywhere, however few its drops", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "See your result");
      await sees(page, "#win-summary", /^Solved with 7 hints\.$/);
      await sees(page, "#share-text", ", 7 hints");
      await page.keyboard.press("Escape");
      assertEquals(await barsOn(page), ["With hints1Today"]);
      await press(page, "Past days and practice");
      await sees(page, "#weeks [aria-current]", /^\d+ hints$/);
    }, {
      time: `${date}T12:00+09:00`,
      storage: savedDay("cumi", date, recipe, true, 7),
    }));
});

describe("giving up", () => {
  const before = generateColorPuzzle("2026-02-19");
  const recipe = Object.entries(generateColorPuzzle(TODAY).paletteCount)
    .map(([name, count]) => `${count} ${name}`);

  it("is confirmed, shows the recipe, and is a loss everywhere and for good", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      await page.evaluate(() => {
        globalThis.heard = [];
        for (const name of ["win", "result", "loss", "answer"]) {
          document.addEventListener(
            `cumi:${name}`,
            () => globalThis.heard.push(name),
          );
        }
      });
      await add(page, ["White"]);
      await press(page, "Give up");
      // The safe answer has the focus.
      await page.keyboard.press("Enter");
      assertEquals(await statsOn(page), [2, 1, 1, 1]);

      await press(page, "Give up");
      await press(page, "Show the recipe");
      await sees(page, "#win #played-recipe", "1 White");
      assertEquals(
        await page.locator("#answer-recipe li").allTextContents(),
        recipe,
      );
      await sees(
        page,
        "#share-text",
        /^CUMI #51: gave up at [\d.]+%\s[🟥🟧🟨]⬛\s/u,
      );
      assertEquals(await page.evaluate("heard"), ["loss", "answer"]);

      await page.reload();
      await page.keyboard.press("1");
      await sees(page, "#drops", /^1$/);
      assertEquals(await statsOn(page), [2, 1, 0, 1]);
      assertEquals(await barsOn(page), ["Other wins1", "Gave up1Today"]);

      await context.clock.fastForward("24:00:00");
      await page.reload();
      assertEquals(await page.locator(".notice").count(), 0);
      await press(page, "Past days and practice");
      await page.getByRole("link", { name: "February 20, lost" }).waitFor();
      await press(page, "Yesterday’s answer");
      await sees(page, "#yesterday #answer-recipe", recipe[0]);
    }, { storage: savedDay("cumi", before.date, before.paletteCount, true) }));

  it("keeps the recipe in view after a double tap on the confirmation", () =>
    inBrowser(async (open, context) => {
      const page = await open("/?practice=hard");
      await press(page, "Give up");
      await context.clock.pauseAt(`${TODAY}T13:00+09:00`);
      await page.locator("#question-accept").tap();
      await context.clock.runFor(150);
      // At this size, the link to the next puzzle opens under the finger.
      const { x, y } = await page.locator("#play-on").boundingBox();
      await page.evaluate(() =>
        addEventListener("click", ({ target }) => globalThis.hit = target.id)
      );
      await page.touchscreen.tap(x + 20, y + 20);
      await page.touchscreen.tap(2, 2);
      assertEquals(await page.evaluate("hit"), "");
      assertEquals(await page.isVisible("#win #answer-recipe"), true);

      await context.clock.runFor(400);
      await page.touchscreen.tap(x + 20, y + 20);
      await sees(page, "#tools:visible", "Give up");
    }, { viewport: { width: 750, height: 340 }, hasTouch: true }));

  it("costs nothing in practice, which goes on to another puzzle", () =>
    inBrowser(async (open) => {
      const page = await open("/?practice=hard");
      await add(page, ["White"]);
      await press(page, "Give up");
      await sees(page, "#question", "never counted");
      await press(page, "Show the recipe");
      await sees(page, "#win #answer-recipe", /\d/);
      await page.click("#play-on");
      await sees(page, "#drops", /^0$/);
      assertEquals(await stored(page), {});
    }));
});
