import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { GAME, TODAY } from "../../../_tools/server_players.ts";
import { assertAccessible } from "../../support/browser.ts";
import { FRENCH } from "../../support/french.ts";
import { buildWith } from "../../support/own_game.ts";
import { online } from "../support/browser.ts";
import { NAMES, visitViews } from "../support/views.ts";

const OUR_PARTS = "#account, #standings, #notices, #account-slot";

/** The elements of ours that are wider than their room, or lie outside the screen. */
function overflowing(page) {
  return page.locator(
    "dialog[open], #standings th, #standings button, dialog[open] .row button, html",
  )
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => box.outerHTML.slice(0, 80))
    );
}

function wordsIn(text) {
  return text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
}

describe("the board with an account's button", () => {
  it("keeps its tabs on one line at 320×568", () =>
    online(async (_, open) => {
      const page = await open({ viewport: { width: 320, height: 568 } });
      await page.locator("#open-account").waitFor();
      const tops = await page.locator("header nav a, #open-account")
        .evaluateAll((all) =>
          all.map((box) => box.getBoundingClientRect().top)
        );
      assertEquals([tops.length, new Set(tops).size], [3, 1]);
      assertEquals(await overflowing(page), []);
    }));
});

describe("every online view", () => {
  for (
    const [colorScheme, width, height, dir] of [
      ["light", 320, 640, "ltr"],
      ["dark", 750, 340, "rtl"],
    ]
  ) {
    it(`fits and passes axe: ${colorScheme}, ${width}×${height}, ${dir}`, () =>
      online(async (server, open) => {
        const page = await open({ colorScheme, viewport: { width, height } });
        await visitViews(server, page, async (_, name) => {
          await page.evaluate((dir) => document.dir = dir, dir);
          await assertAccessible(page);
          assertEquals(await overflowing(page), [], name);
        });
      }));
  }

  it("fits in French, and has no word but the translation's and the players'", () => {
    const site = buildWith({ language: "fr", strings: FRENCH }, {}, {
      online: true,
    });
    // Without the names of the messages and of their blanks, which are English.
    const translation = JSON.stringify(FRENCH).replace(
      /"\w+":|\{\w+\}/g,
      " ",
    );
    const month = new Date(TODAY).toLocaleDateString("fr", {
      month: "long",
      timeZone: "UTC",
    });
    const known = new Set(
      wordsIn(`${translation} ${NAMES} bob GitHub ${month} ${GAME.label}`),
    );
    return online(async (server, open) => {
      const page = await open({ viewport: { width: 320, height: 640 } });
      await visitViews(server, page, async (_, name) => {
        // Here the server has the example's settings. The starter's test has it in French.
        if (name === "failed-sign-in") return;
        const texts = await page.locator(OUR_PARTS).locator(":not(code)")
          .evaluateAll((elements) =>
            elements.flatMap((element) => [
              element.ariaLabel,
              element.title,
              ...[...element.childNodes].map((node) => node.nodeValue),
            ])
          );
        const words = wordsIn(texts.join(" "));
        assert(words.length > 50);
        assertEquals(words.filter((word) => !known.has(word)), [], name);
        assertEquals(await overflowing(page), [], name);
      });
    }, Object.fromEntries(site));
  });
});
