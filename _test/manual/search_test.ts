import { assertEquals } from "@std/assert";
import { describe, it } from "../support/bdd.ts";
import { press } from "../../example/_test/support/browser.ts";
import { BASE, onSite, PHONE } from "./built_manual.ts";

/** The address of the first result. */
async function searchFor(page, words) {
  const results = page.getByRole("option").getByRole("link");
  await page.getByRole("searchbox").fill("");
  await results.first().waitFor({ state: "detached" });
  await page.getByRole("searchbox").fill(words);
  return (await results.first().getAttribute("href")).slice(BASE.length);
}

describe("the search", () => {
  it("leads to a recipe, on a phone", () =>
    onSite("", async (page) => {
      await press(page, "Search");
      await page.getByRole("searchbox").fill("dice");
      await page.getByRole("option").first().getByRole("link").click();
      await page.waitForURL("**/recipes.html#roll-dice");
      await page.locator(".histogram").first().waitFor();
    }, PHONE));

  it("knows dice by their names", () =>
    onSite("", async (page) => {
      await press(page, "Search");
      for (const die of ["d20", "D100", "4d8"]) {
        assertEquals(await searchFor(page, die), "recipes.html#roll-dice", die);
      }
      assertEquals((await searchFor(page, "d3")).includes("dice"), false);
    }));

  it("gives SeededRandom's method before another generator's", () =>
    onSite("", async (page) => {
      await press(page, "Search");
      for (const method of ["nextInt", "nextItem", "nextFloat"]) {
        assertEquals(
          await searchFor(page, method),
          `api/classes/SeededRandom.html#${method.toLowerCase()}`,
        );
      }
      assertEquals(
        await searchFor(page, "ClassicLcg"),
        "api/classes/ClassicLcg.html#classiclcg",
      );
    }));
});
