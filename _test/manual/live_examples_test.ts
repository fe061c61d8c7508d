import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { describe, it } from "../support/bdd.ts";
import { sees } from "../../example/_test/support/browser.ts";
import { examplesIn } from "../support/examples.ts";
import { assertPrints } from "../support/printed.ts";
import { onSite } from "./built_manual.ts";

const FIRST = ".example >> nth=0";

/** Types over the first example, and waits until its output has some text. */
async function edit(page, code, text) {
  await page.locator(`${FIRST} >> .cm-content`).fill(code);
  await sees(page, `${FIRST} >> .output`, text);
}

const titlesOf = (page, selector) =>
  page.locator(`${FIRST} >> ${selector} > span`)
    .evaluateAll((cells) => cells.map(({ title }) => title));

describe("a live example", () => {
  it("prints what its comments say, for every recipe", () =>
    onSite("recipes.html", async (page) => {
      for (const [i, example] of examplesIn(["docs/recipes.md"]).entries()) {
        const block = page.locator(".example").nth(i);
        await block.locator(".output").scrollIntoViewIfNeeded();
        await block.locator('.output[aria-busy="false"]').waitFor();
        assertPrints(
          example,
          (await block.locator("samp").allTextContents()).join("\n"),
        );
      }
    }));

  it("runs again after an edit, with a swatch, a strip and histograms", () =>
    onSite("color.html", async (page) => {
      await edit(
        page,
        'import { toRgb } from "@scope/cumi/color"; console.log(toRgb("navy"), "bad")',
        "bad",
      );
      assertEquals(await titlesOf(page, ".swatch"), ["#000080"]);

      await edit(page, 'console.log(["red", "rgb(0 255 0 / 0.2)"])', "red");
      assertEquals(await titlesOf(page, ".strip"), ["#ff0000", "#00ff0033"]);

      const drawsOf = (value) =>
        `console.log(Array.from({ length: 60 }, (_, i) => ${value}))`;
      await edit(page, drawsOf("i < 50 ? 7 : 9"), "7, 7");
      assertEquals(await titlesOf(page, ".histogram"), [
        "7: 50",
        "8: 0",
        "9: 10",
      ]);
      await edit(page, drawsOf('i < 20 ? "gem" : "coin"'), "gem");
      assertEquals(await titlesOf(page, ".histogram"), ["coin: 40", "gem: 20"]);
      await edit(page, drawsOf("i < 59 ? 0.5 : 12"), "0.5, 0.5");
      const bars = await titlesOf(page, ".histogram");
      assertEquals([bars[0], bars.at(-1), bars.length], [
        "0.5: 59",
        "12: 1",
        24,
      ]);

      await page.getByRole("button", { name: "Reset" }).click();
      await sees(page, `${FIRST} >> .output`, "limegreen");
    }));

  it("shows an error in place, after what was printed, and keeps text as text", () =>
    onSite("color.html", async (page) => {
      await edit(page, "const = 1", /SyntaxError.*\(1:7\)/);
      await edit(
        page,
        'import { tohex } from "@scope/cumi"; tohex(1)',
        "no export named tohex",
      );
      await edit(page, 'import "node:fs"', 'not "node:fs"');
      await edit(page, 'setTimeout(() => { throw "late" })', "late");
      const markup = "<img src=x onerror=alert(1)>";
      await edit(
        page,
        `console.log("${markup}", Array(50).fill("${markup}")); throw "${markup}!"`,
        `${markup}!`,
      );
      assertEquals(await page.locator(`${FIRST} >> .line`).count(), 2);
      assertEquals(await page.locator(".output img").count(), 0);
    }));

  it("is stopped in an endless loop, and can then be mended", () =>
    onSite("color.html", async (page) => {
      await edit(page, 'console.log("begun"); for (;;);', "begun");
      await page.clock.fastForward(5000);
      await sees(page, `${FIRST} >> .error`, "endless loop");

      await edit(page, "for (;;) console.log(1)", "up to 200 lines");
      await edit(page, "console.log(6 * 7)", "42");
      expect(await page.locator(`${FIRST} >> .output`).textContent()).toBe(
        "42",
      );
    }));
});
