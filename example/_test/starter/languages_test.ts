import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { tourGame } from "../../_tools/game_tour.ts";
import { SETTINGS } from "../../settings.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { FIRST_VISIT, inBrowser, sees, TODAY } from "../support/browser.ts";
import { FRENCH } from "../support/french.ts";
import { buildWith } from "../support/own_game.ts";

const IN_FRENCH = {
  name: "Nuancier",
  tagline: "Saurez-vous la mélanger ?",
  description: "Une couleur par jour, goutte à goutte.",
  language: "fr",
  strings: FRENCH,
  games: SETTINGS.games.map((game, i) => ({
    ...game,
    label: ["Couleur", "Peinture"][i],
  })),
};

const wordsIn = (text) => text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
const textsIn = (value) =>
  typeof value === "string"
    ? [value.replace(/\{\w+\}/g, "")]
    : Object.values(value).flatMap(textsIn);

/** Every word that the game may show: the translation's, the settings' and the dates'. */
const VOCABULARY = new Set(wordsIn([
  ...textsIn(FRENCH),
  IN_FRENCH.name,
  IN_FRENCH.tagline,
  IN_FRENCH.description,
  ...IN_FRENCH.games.map(({ label }) => label),
  ...Array.from(
    { length: 365 },
    (_, day) =>
      ["long", "short"].map((length) =>
        new Date(2026, 0, day).toLocaleDateString("fr", {
          weekday: length,
          month: length,
        })
      ),
  ),
].join(" ")));

function assertFrench(text, view) {
  const words = wordsIn(text.replace(/http:\S+/g, ""));
  assert(words.length > 5, view);
  assertEquals(words.filter((word) => !VOCABULARY.has(word)), [], view);
}

/** All that is seen or heard, in closed dialogs too. */
function textOn(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll(":not(script, noscript)")].flatMap((
      element,
    ) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map((
        { data },
      ) => data),
      ...["aria-label", "title", "alt", "placeholder"].map((name) =>
        element.getAttribute(name)
      ),
      element.matches(
          "[name=description], [property$=title], [property$=description], [property$=alt]",
        )
        ? element.content
        : "",
    ]).join(" ")
  );
}

describe("a game in French", () => {
  const site = buildWith(IN_FRENCH);

  it("has no other word in any view, or in its manifest", () =>
    inBrowser(async (open) => {
      const page = await open();
      await tourGame(
        page,
        async (view) => assertFrench(await textOn(page), view),
      );
      const { name, description, lang } = JSON.parse(
        new TextDecoder().decode(site.get("manifest.webmanifest")),
      );
      assertFrench(`${name} ${description}`, "the manifest");
      assertEquals([lang, await page.getAttribute("html", "lang")], [
        "fr",
        "fr",
      ]);
    }, { ...FIRST_VISIT, site }));

  it("has French plurals, numbers, dates and complaints", () =>
    inBrowser(async (open) => {
      const page = await open("/?date=2027-01-01");
      // In French, zero is singular.
      await sees(page, "#par", /^0 coup, objectif/);
      await sees(page, "#subtitle", "vendredi 20 février 2026");
      await page.keyboard.press("5");
      await page.keyboard.press("4");
      await sees(page, "#par", /^2 coups, objectif/);
      await sees(page, "#score", /^\d+,\d\s%$/);
      await page.click("#open-stats");
      assertFrench(await textOn(page), "damaged storage");
      await page.setInputFiles("#import-file", {
        name: "1",
        mimeType: "application/json",
        buffer: Buffer.from("{"),
      });
      await sees(page, "#stats-status", "Rien n’a changé");
      assertFrench(await textOn(page), "a failed import");
    }, {
      site,
      storage: { "cumi-help-seen": "true", [`cumi:cumi:${TODAY}`]: "{" },
    }));
});

describe("a game in a right-to-left language", () => {
  it("is mirrored, and has that language's digits", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.keyboard.press("1");
      const leftOf = async (selector) =>
        (await page.locator(selector).first().boundingBox()).x;
      assert(await leftOf("#target") > await leftOf("#mix"));
      assert(await leftOf("#previous") > await leftOf("h1"));
      assert(await leftOf("#open-stats") < 50);
      await page.click("#open-calendar");
      for (const key of ["ArrowUp", "ArrowRight"]) {
        await page.keyboard.press(key);
      }
      assertEquals(
        await page.getAttribute(":focus", "data-date"),
        "2026-02-19",
      );
      for (const selector of ["main", "#past"]) {
        const text = await page.innerText(selector);
        expect(text).toMatch(/۲۰/);
        expect(text).not.toMatch(/\d/);
      }
    }, {
      // Direction and digits come from the language alone, so any words will do.
      site: buildWith({ language: "fa" }),
      viewport: { width: 360, height: 640 },
    }));
});
