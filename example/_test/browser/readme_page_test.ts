import { assertEquals } from "@std/assert";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { dropsOf, inBrowser, press, sees, TODAY } from "../support/browser.ts";

describe("the README's page", () => {
  it("can be solved, after a mistake and an undo", () =>
    inBrowser(async (open) => {
      const page = await open("/tiny");
      await sees(page, "h1", "#51");
      await press(page, "White");
      await sees(page, "#score", "Drops: 1");
      await press(page, "Undo");
      await sees(page, "#score", /^0% match/);
      for (const name of dropsOf(generateColorPuzzle(TODAY))) {
        await press(page, name);
      }
      await sees(page, "#score", /^100% match/);
      const [target, mix] = await page.locator("figure div").evaluateAll((
        halves,
      ) => halves.map(({ style }) => style.background));
      assertEquals(mix, target);
    }));
});
