import { assertEquals } from "@std/assert";
import axe from "axe-core";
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
      await sees(page, "#score", /^You won! Drops: 10, par 10/);
      const [target, mix] = await page.locator("figure div").evaluateAll((
        halves,
      ) => halves.map(({ style }) => style.background));
      assertEquals(mix, target);
      await press(page, "Undo");
      await sees(page, "#score", /^[\d.]+% match/);
    }));

  it("names each color right above it, readably", () =>
    inBrowser(async (open) => {
      const page = await open("/tiny");
      for (const [name, id] of [["Target", "#target"], ["Your mix", "#mix"]]) {
        const label = await page.getByText(name, { exact: true }).boundingBox();
        const color = await page.locator(id).boundingBox();
        assertEquals([label.x, label.y + label.height], [color.x, color.y]);
      }
      const { violations } = await page.evaluate(
        `${axe.source}; axe.run({ runOnly: ["color-contrast"] })`,
      );
      assertEquals(violations, []);
    }));
});
