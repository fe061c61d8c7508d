import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { generateColorPuzzle } from "../../mod.ts";
import {
  add,
  dropsOf,
  inBrowser,
  press,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";

const answer = dropsOf(generateColorPuzzle(TODAY));
const KEY = `cumi:cumi:${TODAY}`;

async function importFile(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import");
  await (await chooser).setFiles({
    name: "history.json",
    mimeType: "application/json",
    buffer,
  });
}

describe("the game's storage", () => {
  it("keeps two tabs in step, and counts a win once", () =>
    inBrowser(async (open) => {
      const [first, second] = [await open(), await open()];
      await add(first, answer.slice(0, 2));
      await sees(second, "#drops", /^2$/);
      await add(second, answer.slice(2));
      await sees(first, "#score", "100%");
      assertEquals(await statsOn(first), [1, 1, 1, 1]);
    }));

  for (
    const [trouble, message, breakStorage] of [
      [
        "blocked",
        "blocks storage",
        () =>
          Object.defineProperty(globalThis, "localStorage", {
            get() {
              throw new DOMException("", "SecurityError");
            },
          }),
      ],
      ["full", "Storage is full", () => {
        for (let size = 1 << 22, key = 0; size >= 1;) {
          try {
            localStorage.setItem(key++, "x".repeat(size));
          } catch {
            size >>= 1;
          }
        }
      }],
    ]
  ) {
    it(`lets play go on when it is ${trouble}, and says so`, () =>
      inBrowser(async (open, context) => {
        await context.addInitScript(`if (location.port) (${breakStorage})()`);
        const page = await open();
        await page.getByRole("checkbox").check();
        await add(page, answer);
        await sees(page, "#win", "100%");
        await sees(page, ".notice", message);
        if (trouble === "blocked") return;
        await page.keyboard.press("Escape");
        await page.evaluate(() => localStorage.clear());
        await press(page, "Try again");
        assertEquals(await statsOn(page), [1, 1, 1, 1]);
      }));
  }

  it("keeps a damaged entry, tells the player, and can set it aside", () =>
    inBrowser(async (open) => {
      const page = await open();
      const damaged = {
        [KEY]:
          '{"version":1,"won":false,"late":false,"data":{"recipe":{"<img src=x>":1},"hints":0,"undo":[]}}',
        "cumi:cumi:2026-02-19": "{",
      };
      await page.evaluate(
        (items) => Object.assign(localStorage, items) && 0,
        damaged,
      );
      await page.reload();
      await add(page, ["White"]);
      await sees(page, ".notice", "damaged");
      assertEquals(await stored(page), damaged);
      await press(page, "Set aside");
      await page.reload();
      await sees(page, "#drops", /^1$/);
      assertEquals(await page.locator(".notice").count(), 0);
      assertEquals((await stored(page))[`${KEY}:damaged:1`], damaged[KEY]);
      await press(page, "Statistics");
      await sees(page, "#stats-status", "1 saved day could not be read");
    }));

  it("moves both games to another device by export and import", () =>
    inBrowser(async (open) => {
      await add(await open("/?game=paint"), ["Red"]);
      const page = await open();
      await add(page, answer);
      await page.keyboard.press("Escape");
      await press(page, "Statistics");
      const download = page.waitForEvent("download");
      await press(page, "Export");
      const text = Deno.readTextFileSync(await (await download).path());
      const before = await stored(page);

      await page.evaluate(() => localStorage.clear());
      await page.reload();
      await press(page, "Statistics");
      await importFile(
        page,
        Buffer.from(text.replace("cumi-history", "<img src=x>")),
      );
      await sees(
        page,
        "#stats-status",
        'Nothing was changed. Cannot import: format is "<img src=x>"',
      );
      await importFile(page, Buffer.from(`\ufeff${text}`, "utf16le"));
      await sees(
        page,
        "#stats-status",
        "Imported 2 days, and kept 0 as saved here.",
      );
      await sees(page, "#score", "100%");
      await sees(page, "#won", "1");
      await importFile(page, Buffer.from(text));
      await sees(
        page,
        "#stats-status",
        "Imported 0 days, and kept 2 as saved here.",
      );
      assertEquals(await stored(page), before);
    }));
});
