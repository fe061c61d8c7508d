import { assert, assertEquals } from "@std/assert";
import { answerKeys } from "../../_tools/game_tour.ts";
import { GAMES } from "../../rules/games.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  inBrowser,
  press,
  sees,
  TODAY,
} from "../support/browser.ts";

const [answer, paintAnswer] = GAMES.map((game) =>
  dropsOf(game.puzzleOn(TODAY))
);

/** Wins with the page's timers stopped, so that a test can step through what follows. */
async function winInStoppedTime(page, context) {
  await context.clock.pauseAt(`${TODAY}T13:00+09:00`);
  for (const key of answerKeys(TODAY)) await page.keyboard.press(key);
}

function styleOf(page, selector, property) {
  return page.locator(selector).first().evaluate(
    (element, property) => getComputedStyle(element)[property],
    property,
  );
}

describe("a win", () => {
  it("shows the halves as one before the result, and stray taps do nothing", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      const address = page.url();
      const tapAllOver = async () => {
        for (let y = 20; y < 664; y += 40) {
          for (const x of [5, 100, 290]) await page.touchscreen.tap(x, y);
        }
      };
      const openDialogs = () =>
        page.locator("dialog[open]").evaluateAll((all) =>
          all.map(({ id }) => id)
        );
      await winInStoppedTime(page, context);

      await context.clock.runFor(150);
      await tapAllOver();
      assertEquals(await openDialogs(), []);
      assert(await page.isVisible("#joined") && await page.isVisible("#seal"));
      assertEquals(
        await styleOf(page, "#mix", "backgroundColor"),
        await styleOf(page, "#target", "backgroundColor"),
      );

      await context.clock.runFor(1400);
      await tapAllOver();
      assertEquals(await openDialogs(), ["win"]);
      assertEquals(await page.textContent("#share-status"), "");
      assertEquals(page.url(), address);

      await context.clock.runFor(500);
      await press(page, "Close");
      assertEquals(await openDialogs(), []);
    }, { viewport: { width: 390, height: 664 }, hasTouch: true }));

  it("moves only for a player who has not asked for less motion", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      await winInStoppedTime(page, context);
      const animations = () =>
        Promise.all(
          ["#target", "#mix", "#seal", "#splashes i"].map((selector) =>
            styleOf(page, selector, "animationName")
          ),
        );
      assertEquals(await animations(), ["none", "none", "none", "none"]);
      await page.emulateMedia({ reducedMotion: "no-preference" });
      assertEquals(await animations(), ["join", "join", "stamp", "splash"]);
    }));

  it("leads to the other game's puzzle, and after that to practice", () =>
    inBrowser(async (open) => {
      const page = await open();
      await add(page, answer);
      await sees(page, "#play-on", "Play today’s Paint");
      await page.click("#play-on");
      await add(page, paintAnswer);
      await sees(page, "#share-text", "CUMI Paint #51");
      await page.click("#play-on");
      await sees(page, "h1", "Medium practice");
    }));
});

describe("a dialog", () => {
  it("closes at a tap outside, but not at one on its edge or after a drag from within", () =>
    inBrowser(async (open) => {
      const page = await open();
      for (const id of ["help", "calendar", "stats"]) {
        await page.click(`#open-${id}`);
        const { x, y } = await page.locator(`#${id}`).boundingBox();
        await page.mouse.click(x + 4, y + 80);
        await page.mouse.down();
        await page.mouse.move(2, 2);
        await page.mouse.up();
        assertEquals(await page.isVisible(`#${id}`), true);
        await page.touchscreen.tap(x - 20, y + 80);
        await page.locator(`#${id}`).waitFor({ state: "hidden" });
      }
    }, { hasTouch: true }));
});
