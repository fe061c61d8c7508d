// The game with six colors on a phone, in a language half as long again as English.
import { assert, assertEquals } from "@std/assert";
import { ENGLISH } from "../../strings.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  FIRST_VISIT,
  followHints,
  inBrowser,
  TODAY,
} from "../support/browser.ts";
import { buildWith, gameOf } from "../support/own_game.ts";

/** Every word but a blank's name gains its own first half. */
function lengthened(value) {
  if (typeof value !== "string") {
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, lengthened(each)]),
    );
  }
  return value.replace(
    /\{\w+\}|\p{L}+/gu,
    (word) =>
      word.startsWith("{")
        ? word
        : word + word.slice(0, Math.ceil(word.length / 2)).toLowerCase(),
  );
}

/** Words that lie on two lines, and boxes whose text spills out. */
function breakagesOn(page) {
  return page.evaluate(() => {
    const view = [...document.querySelectorAll("dialog[open]")].at(-1) ??
      document.body;
    const faults = [];
    const texts = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode());) {
      if (text.parentElement.closest("pre")) continue;
      for (const { 0: word, index } of text.data.matchAll(/\p{L}+/gu)) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        const lines = new Set(
          [...range.getClientRects()].map(({ top }) => top),
        );
        if (lines.size > 1) faults.push(word);
      }
    }
    const boxes = view.querySelectorAll("button, .button, #advice, .readout");
    for (const box of [document.documentElement, view, ...boxes]) {
      const isTooTall = box.id === "advice" &&
        box.scrollHeight > box.clientHeight;
      if (isTooTall || box.scrollWidth > box.clientWidth + 1) {
        faults.push(box.id || box.tagName);
      }
    }
    return faults;
  });
}

function placesOn(page, selector) {
  return page.locator(selector).evaluateAll((parts) =>
    parts.map((part) => part.getBoundingClientRect().toJSON())
  );
}

const strings = lengthened(ENGLISH);
// German's word is three times as long, and shares its line with the count of moves.
strings.board.match = "{percent} Übereinstimmung";
strings.board.moves = "{count} Züge, Vorgabe {par}";

describe("a game with long texts", () => {
  it("breaks no word, keeps its tools in one row, and moves nothing in play", () =>
    inBrowser(async (open) => {
      const page = await open();
      const assertWhole = async () => assertEquals(await breakagesOn(page), []);
      const board = () =>
        placesOn(page, "#target, #mix, #palette button, #tools > *");
      await assertWhole();
      await page.click("#close-help");
      await assertWhole();
      // At most three lines, with their padding.
      assert((await page.locator(".notice").boundingBox()).height < 90);
      await page.click("#open-help");
      await page.click("#warm-up");
      await page.waitForURL(/warm-up/);
      const warmUp = await board();
      for (let step = 0; step < 4; step++) {
        await assertWhole();
        await page.click(".hinted");
        assertEquals(await board(), warmUp);
      }

      await page.click("#subtitle a");
      await page.locator("#previous[href]").waitFor();
      const tools = await placesOn(page, "#tools > *");
      assertEquals(new Set(tools.map(({ top }) => top)).size, 1);
      assertEquals(tools.filter(({ width }) => width < 44), []);
      const day = await board();
      await page.check("#aid");
      for (const key of "1h2h3h4h5h6h1h2h3h4h5h6h") {
        await page.keyboard.press(key);
        assertEquals(await board(), day, key);
        await assertWhole();
      }

      await followHints(page);
      await assertWhole();
      await page.click("#see-stats");
      await assertWhole();
      await page.goto(`/?date=${TODAY}`);
      await page.click("#open-calendar");
      await assertWhole();
    }, {
      site: buildWith({ strings, games: [gameOf(6)] }),
      storage: { "cumi-hint-seen": "true" },
      time: FIRST_VISIT.time,
      viewport: { width: 390, height: 664 },
    }));
});
