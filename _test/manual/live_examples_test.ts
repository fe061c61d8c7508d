import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { describe, it } from "../support/bdd.ts";
import { assertAccessible, sees } from "../../example/_test/support/browser.ts";
import { examplesIn } from "../support/examples.ts";
import { assertPrints } from "../support/printed.ts";
import { onSite, PHONE } from "./built_manual.ts";

const FIRST = ".example >> nth=0";

const type = (page, code) => page.locator(`${FIRST} >> .cm-content`).fill(code);
const textOf = (page, selector) =>
  page.locator(`${FIRST} >> ${selector}`).textContent();

/** Types over the first example, and waits until its output has some text. */
async function edit(page, code, text) {
  await type(page, code);
  await sees(page, `${FIRST} >> .output:not(.stale)`, text);
}

/** The same, for its error. */
async function editToFail(page, code, text) {
  await type(page, code);
  await sees(page, `${FIRST} >> .problem:not(.stale)`, text);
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
      await edit(page, drawsOf("i < 50 ? 7 : i < 55 ? 9 : 10"), "7, 7");
      assertEquals(await titlesOf(page, ".histogram"), [
        "7: 50",
        "8: 0",
        "9: 5",
        "10: 5",
      ]);
      await edit(page, drawsOf('i < 20 ? "gem" : "coin"'), "gem");
      assertEquals(await titlesOf(page, ".histogram"), ["coin: 40", "gem: 20"]);
      await edit(
        page,
        "console.log(Array.from({ length: 202 }, (_, i) => i % 101))",
        "0, 1, 2",
      );
      const heights = await page.locator(`${FIRST} >> .bar`)
        .evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
      assertEquals(heights, Array(20).fill(80));

      await page.getByRole("button", { name: "Reset" }).click();
      await sees(page, `${FIRST} >> .output`, "limegreen");
    }));

  it("shows each kind of error with its line", () =>
    onSite("color.html", async (page) => {
      const IMPORTS = 'import {\n  toHex,\n  tohex,\n} from "@scope/cumi";\n';
      for (
        const [code, message] of [
          ["const = 1", "SyntaxError"],
          ["let a; let a;", "already been declared"],
          ["missing()", "missing is not defined"],
          ['toHex("bleu")', '"bleu"'],
          ["tohex(1)", "no export named tohex"],
          ['import "node:fs"', 'not "node:fs"'],
          ["await null; null.a", "TypeError"],
          ['setTimeout(() => { throw "late" })', "Uncaught late"],
          ['Promise.reject(new Error("lost"))', "Error: lost"],
        ]
      ) {
        await editToFail(page, `${IMPORTS}${code}\n// The end`, message);
        assertEquals(await textOf(page, ".place"), `Line 5: ${code}`);
      }
    }));

  it("keeps an error in view after many lines, and keeps text as text", () =>
    onSite("color.html", async (page) => {
      const markup = "<img src=x onerror=alert(1)>";
      await editToFail(
        page,
        `for (let i = 0; i < 20; i++) console.log(Array(50).fill("${markup}"));\nthrow Error("${markup}!")`,
        `${markup}!`,
      );
      assertEquals(await page.locator(`${FIRST} >> .line`).count(), 20);
      assertEquals(await page.locator(".example img").count(), 0);
      await page.locator(FIRST).evaluate((example) =>
        scrollBy(0, example.getBoundingClientRect().top - 100)
      );
      const isInView = await page.locator(`${FIRST} >> .place`).evaluate(
        (place) => {
          const { left, bottom } = place.getBoundingClientRect();
          return document.elementFromPoint(left + 1, bottom - 1) === place;
        },
      );
      assert(isInView);
      await assertAccessible(page);
    }, PHONE));

  it("is stopped in an endless loop, and can then be mended", () =>
    onSite("color.html", async (page) => {
      await edit(page, 'console.log("begun"); for (;;);', "begun");
      assertEquals(await textOf(page, ".state"), "Running…");
      await page.clock.fastForward(5000);
      await sees(page, `${FIRST} >> .problem`, "endless loop");

      await editToFail(
        page,
        "for (;;) try { console.log(1) } catch {}",
        "up to 200 lines",
      );
      await edit(page, "console.log(6 * 7)", "42");
      assertEquals([
        await textOf(page, ".output"),
        await textOf(page, ".problem"),
      ], ["42", ""]);
    }));

  it("fades the old result from the first key on, and drops it if the run is stopped", () =>
    onSite("color.html", async (page) => {
      await edit(page, 'console.log("old")', "old");
      const opacity = () =>
        page.locator(`${FIRST} >> .output`).evaluate((output) =>
          Number(getComputedStyle(output).opacity)
        );
      assertEquals(await opacity(), 1);
      await type(page, "for (;;);");
      expect(await opacity()).toBeLessThan(0.5);
      assertEquals(
        await textOf(page, ".state"),
        "Running… The result below is old.",
      );
      await sees(page, `${FIRST} >> .problem`, "Stopped after 5 seconds");
      assertEquals(await textOf(page, ".output"), "");
    }));

  it("says that it runs on after its last line, and when that is stopped", () =>
    onSite("color.html", async (page) => {
      for (
        const code of [
          "setInterval(() => {}, 100)",
          "setTimeout(() => { for (;;); }, 50)",
          "setTimeout(async () => { await null; setTimeout(() => {}, 60_000) })",
          "const next = () => requestAnimationFrame(next); next()",
        ]
      ) {
        await type(page, code);
        await sees(
          page,
          `${FIRST} >> .state`,
          "Still running after its last line",
        );
        await page.clock.fastForward(5000);
        await sees(
          page,
          `${FIRST} >> .problem`,
          /Stopped.*after its last line/,
        );
      }
    }));

  it("ends when its timers have run or are cleared, and says if it printed nothing", () =>
    onSite("color.html", async (page) => {
      await edit(
        page,
        'const id = setInterval((word) => { clearTimeout(id); console.log(word) }, 20, "done")',
        "done",
      );
      await sees(page, `${FIRST} >> .state`, "Edit the code");
      await page.clock.fastForward(5000);
      assertEquals(await textOf(page, ".problem"), "");

      await type(page, "clearTimeout(setTimeout(() => {}, 60_000))");
      await sees(page, `${FIRST} >> .state`, "printed nothing");

      await edit(page, 'new Blob(["late"]).text().then(console.log)', "late");
      await sees(page, `${FIRST} >> .state`, "Edit the code");
    }));
});
