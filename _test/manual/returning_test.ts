// What a reader finds on coming back to a page.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../support/bdd.ts";
import { press, sees } from "../../example/_test/support/browser.ts";
import { onSite, PHONE } from "./built_manual.ts";

const EDITED = ".example >> nth=3";
const CODE = 'for (let i = 0; i < 5; i++) console.log("mine", i)';

const topOf = async (page) => (await page.locator(EDITED).boundingBox()).y;

/** Reads down the recipes, so that each grows, and edits one. It gives that one's top. */
async function readAndEdit(page) {
  for (let i = 0; i <= 3; i++) {
    const example = page.locator(".example").nth(i);
    await example.locator(".output").scrollIntoViewIfNeeded();
    await example.locator('.output[aria-busy="false"]').waitFor();
  }
  await page.locator(`${EDITED} >> .cm-content`).fill(CODE);
  await sees(page, `${EDITED} >> .output`, "mine 4");
  await page.locator(EDITED).evaluate((example) =>
    scrollBy(0, example.getBoundingClientRect().top - 300)
  );
  await examplesInViewHaveRun(page);
  return await topOf(page);
}

async function examplesInViewHaveRun(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".example")].every((example) => {
      const { top, bottom } = example.getBoundingClientRect();
      return bottom < 0 || top > innerHeight ||
        example.querySelector('[aria-busy="false"]');
    })
  );
  await page.evaluate(() =>
    new Promise((resolve) =>
      requestAnimationFrame(() => requestAnimationFrame(resolve))
    )
  );
}

async function assertAsLeft(page, top) {
  await sees(page, `${EDITED} >> .output`, "mine 4");
  await examplesInViewHaveRun(page);
  assertEquals(
    await page.locator(`${EDITED} >> .cm-content`).textContent(),
    CODE,
  );
  const now = await topOf(page);
  assert(
    Math.abs(now - top) <= 2,
    `The example was at ${top}, and is at ${now}`,
  );
}

/** Playwright's own click would first scroll to the link. */
const clickInPlace = (page, selector) =>
  page.locator(selector).first().dispatchEvent("click");

describe("a reader's edit and place", () => {
  const TRIPS = {
    "another page": async (page) => {
      await clickInPlace(page, '.VPSidebar a[href$="/mixing.html"]');
      await page.locator(".mixing .controls").waitFor();
      await page.goBack();
    },
    "a heading of the same page": async (page) => {
      await clickInPlace(page, '.vp-doc a[href="#roll-dice"]');
      await page.waitForFunction(() => scrollY < 600);
      await page.goBack();
    },
    "the game": async (page) => {
      await clickInPlace(page, '.VPNav a[href$="/play/"]');
      await sees(page, "body", "#51");
      await page.goBack();
    },
    "a reload": (page) => page.reload(),
  };
  for (const [name, trip] of Object.entries(TRIPS)) {
    it(`are kept across ${name}`, () =>
      onSite("recipes.html", async (page) => {
        const top = await readAndEdit(page);
        await trip(page);
        await assertAsLeft(page, top);
      }));
  }

  it("are kept on a phone whose storage is full, until Reset", () =>
    onSite("recipes.html", async (page) => {
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("Full", "QuotaExceededError");
        };
      });
      const original = await page.locator(`${EDITED} >> .cm-line >> nth=0`)
        .textContent();
      const top = await readAndEdit(page);
      await TRIPS["another page"](page);
      await assertAsLeft(page, top);

      await press(page, "Reset");
      await TRIPS["another page"](page);
      await sees(page, `${EDITED} >> .cm-content`, original);
    }, PHONE));

  it("give way to the reader's scrolling, and to a link to the page", () =>
    onSite("recipes.html", async (page) => {
      const top = await readAndEdit(page);
      await TRIPS["another page"](page);
      await assertAsLeft(page, top);
      await page.evaluate(() => scrollBy(0, 3000));
      await examplesInViewHaveRun(page);
      assert(await topOf(page) < -2000);

      await clickInPlace(page, '.VPSidebar a[href$="/mixing.html"]');
      await page.locator(".mixing .controls").waitFor();
      await clickInPlace(page, '.VPSidebar a[href$="/recipes.html"]');
      await sees(page, "h1", "Recipes");
      await examplesInViewHaveRun(page);
      assertEquals(await page.evaluate("scrollY"), 0);
    }));
});
