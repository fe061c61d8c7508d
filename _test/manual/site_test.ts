// The site as a whole: its links, and its look.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { globSync } from "node:fs";
import { basename } from "node:path";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import {
  assertAccessible,
  follow,
  sees,
} from "../../example/_test/support/browser.ts";
import { BASE, onSite, PHONE, SITE } from "./built_manual.ts";

const HTML = new Map(
  [...SITE].filter(([path]) => path.endsWith(".html"))
    .map(([path, bytes]) => [`/${path}`, new TextDecoder().decode(bytes)]),
);

function leadsSomewhere({ pathname, hash }) {
  const path = decodeURI(pathname).replace(/\/$/, "/index.html");
  if (!SITE.has(path.slice(1))) return false;
  return !hash || HTML.get(path).includes(` id="${decodeURI(hash.slice(1))}"`);
}

describe("the site", () => {
  it("has no link to a missing page, heading or file", () => {
    const links = [...HTML].flatMap(([path, html]) =>
      (html.match(/(?<= (href|src)=")(?!\w+:)[^"]+/g) ?? [])
        .map((target) => new URL(target, `http://site${path}`))
    );
    assert(links.length > 10_000);
    const dead = links.filter((link) => !leadsSomewhere(link)).map(String);
    assertEquals([...new Set(dead)], []);
  });

  it("lists every page of the manual in its sidebar", () => {
    const [sidebar] = /<aside.*?<\/aside>/s.exec(HTML.get(`${BASE}index.html`));
    for (const page of globSync("docs/*.md")) {
      expect(sidebar).toContain(`${BASE}${basename(page, ".md")}.html`);
    }
  });

  it("has a page for every export, with its options and what it throws", () => {
    const index = HTML.get(`${BASE}api.html`);
    for (const name of Object.keys(cumi)) {
      expect(index).toContain(`/${name}.html"`);
    }
    const page = HTML.get(`${BASE}api/functions/mixColors.html`);
    for (const text of ["options?", "Defaults to equal parts", "RangeError"]) {
      expect(page).toContain(text);
    }
  });

  it("opens at the heading that a link names, however its examples grow", () =>
    onSite("palettes.html#dither-an-image", async (page) => {
      await page.locator(".dithering canvas").waitFor();
      const { y } = await page.locator("#dither-an-image").boundingBox();
      assert(y > 60 && y < 250, `The heading is at ${y}`);
    }));

  const WAYS_TO_PLAY = {
    "the bar of a desktop": ["", "Play", {}],
    "the bar of a phone": ["api/functions/sample.html", "Play", PHONE],
    "its own page": ["game.html", "Play the game", PHONE],
  };
  for (const [way, [path, link, options]] of Object.entries(WAYS_TO_PLAY)) {
    it(`leads to the game from ${way}`, () =>
      onSite(path, async (page) => {
        await follow(page, link);
        await sees(page, "body", "#51");
        assertEquals(new URL(page.url()).pathname, `${BASE}play/`);
      }, options));
  }

  const views = {
    "a desktop": {},
    "a phone in dark mode": { ...PHONE, colorScheme: "dark" },
  };
  for (const [view, options] of Object.entries(views)) {
    it(`passes axe, and fits the width of ${view}`, () =>
      onSite("", async (page) => {
        for (
          const name of [
            "mixing",
            "painting",
            "palettes",
            "api/functions/sample",
          ]
        ) {
          await page.goto(`${BASE}${name}.html`);
          await page.waitForFunction(() =>
            [...document.querySelectorAll(".widget")].every((widget) =>
              widget.querySelector(".output, .controls, iframe")
            )
          );
          await assertAccessible(page);
          const width = await page.evaluate(
            "document.documentElement.scrollWidth",
          );
          assertEquals(width, page.viewportSize().width, name);
        }
      }, options));
  }
});
