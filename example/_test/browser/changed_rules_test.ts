// An author publishes other rules, under players who have saved games.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { defineGame } from "../../rules/games.ts";
import { addDays, definePalette } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  exportFile,
  importFile,
  inBrowser,
  press,
  savedDay,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";
import { buildWith, gameOf } from "../support/own_game.ts";

const CHANGED = "The rules have changed";
const TOMORROW = addDays(TODAY, 1);

const SUNSET = definePalette("Sunset", {
  Coral: "#ff6f59",
  Gold: "#ffc233",
  Dusk: "#3d348b",
});
const [first, repainted, remixed] = [{}, { palettes: [SUNSET] }, {
  model: "paint",
}]
  .map((rules) => gameOf(3, rules))
  .map((settings) => ({
    files: buildWith({ games: [settings] }),
    answerOn: (date) => dropsOf(defineGame(settings, 0).puzzleOn(date)),
  }));

/** Plays on a site that starts with the first rules, and on which others can be published. */
function withAuthor(test, options) {
  const site = new Map(first.files);
  const publish = ({ files }) =>
    files.forEach((file, path) => site.set(path, file));
  return inBrowser(
    async (open, context) => test(await open(), publish, context),
    { site, ...options },
  );
}

const noticesOn = (page) => page.locator(".notice span").allTextContents();

async function win(page, rules, date) {
  await add(page, rules.answerOn(date));
  await sees(page, "#win[open]", "No move wasted");
  await page.keyboard.press("Escape");
}

describe("a change of rules", () => {
  for (
    const [change, rules] of Object.entries({
      palette: repainted,
      model: remixed,
    })
  ) {
    it(`to the ${change} is told once, starts the day afresh, and keeps the streak`, () =>
      withAuthor(async (page, publish, context) => {
        await win(page, first, TODAY);
        await context.clock.fastForward("24:00:00");
        await page.reload();
        await add(page, ["Lemon"]);

        publish(rules);
        await page.reload();
        await sees(page, ".notice", CHANGED);
        assertEquals((await noticesOn(page)).length, 1);
        await sees(page, "#par", /^0 moves/);
        assertEquals(await statsOn(page), [2, 1, 1, 1]);
        await page.reload();
        await win(page, rules, TOMORROW);
        expect(await page.textContent("#win-summary")).toContain(
          "2 days in a row",
        );
        assertEquals(await noticesOn(page), []);
        assertEquals(await statsOn(page), [2, 2, 2, 2]);
        await press(page, "Past days and practice");
        await sees(page, `[data-date="${TODAY}"]`, "old");
        await sees(page, "#legend", "played under earlier rules");
      }));
  }

  it("is undone with every game as it was, under both rules", () =>
    withAuthor(async (page, publish) => {
      await win(page, first, TODAY);
      const won = await stored(page);
      publish(repainted);
      await page.reload();
      await add(page, ["Gold"]);
      publish(first);
      await page.reload();
      await sees(page, "#joined", "Perfect!");
      const key = `cumi:own:${TODAY}`;
      assertEquals((await stored(page))[key], won[key]);
      publish(repainted);
      await page.reload();
      await sees(page, "#par", /^1 move/);
    }));

  it("is told from damage in days that have no mark", () =>
    withAuthor(async (page, publish) => {
      publish(repainted);
      await page.reload();
      await sees(page, ".notice", CHANGED);
      assertEquals((await noticesOn(page)).length, 1);
      await page.goto("/?date=2026-02-10");
      await sees(page, ".notice", "damaged");
    }, {
      storage: {
        ...savedDay("own", TODAY, { Lemon: 1 }),
        "cumi:own:2026-02-10": "{",
      },
    }));

  it("deals new practice, and keeps the round that was left", () =>
    withAuthor(async (page, publish) => {
      for (const level of ["easy", "warm-up"]) {
        publish(first);
        await page.goto(`/?practice=${level}`);
        await add(page, ["Lemon"]);
        publish(repainted);
        await page.reload();
        await sees(page, ".notice", CHANGED);
        assertEquals(await page.locator("#palette .name").allTextContents(), [
          "Coral",
          "Gold",
          "Dusk",
        ]);
        const kept = await page.evaluate(
          `localStorage["cumi-earlier-practice:own:${level}"]`,
        );
        assertEquals(JSON.parse(kept).progress.recipe, { Lemon: 1 });
      }
    }));

  it("leaves a streak in an export from before it, and in one from after", () =>
    withAuthor(async (page, publish) => {
      const exported = async () => {
        await press(page, "Statistics");
        return Buffer.from(await exportFile(page));
      };
      await win(page, first, TODAY);
      const before = await exported();
      publish(repainted);
      await page.reload();
      for (const file of [before, await exported()]) {
        await page.evaluate(() => localStorage.clear());
        await page.reload();
        await press(page, "Play");
        await press(page, "Statistics");
        await importFile(page, file);
        await sees(
          page,
          "#stats-status",
          "1 day was played under earlier rules",
        );
        await sees(page, "#streak", "1");
        await sees(page, "#par", /^0 moves/);
      }
    }));

  it("asks a tab that still has the old rules to reload, and spoils nothing", () =>
    withAuthor(async (oldTab, publish, context) => {
      await sees(oldTab, "#palette", "Lemon");
      publish(repainted);
      const newTab = await context.newPage();
      await newTab.goto("/");
      await add(newTab, ["Gold"]);
      await sees(oldTab, ".notice", "saved under other rules");
      await add(oldTab, ["Lemon", "Lemon"]);
      await press(oldTab, "Reload");
      await sees(oldTab, "#palette", "Gold");
      await sees(oldTab, "#par", /^1 move/);
    }));

  it("leaves a day where it is if there is no room for its copy", () =>
    withAuthor(async (page, publish, context) => {
      await win(page, first, TODAY);
      const before = await stored(page);
      assert(`cumi:own:${TODAY}` in before);
      await context.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("", "QuotaExceededError");
        };
      });
      publish(repainted);
      await page.reload();
      await sees(page, ".notice", "saved under other rules");
      assertEquals(await stored(page), before);
      assertEquals(await statsOn(page), [1, 1, 1, 1]);
    }));
});
