import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  exportFile,
  importFile,
  inBrowser,
  press,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";
// The localStorage of version 1.0.0 of the game, after it was played in Chromium.
import RELEASED from "./released_storage.json" with { type: "json" };
// What the rules and the session of version 1.1.0 saved.
import RELEASED_1_1 from "./released_storage_1_1.json" with { type: "json" };
// The localStorage of version 1.3.0, after it was played in Chromium with its server.
import RELEASED_1_3 from "./released_storage_1_3.json" with { type: "json" };

const answer = dropsOf(generateColorPuzzle(TODAY));
const KEY = `cumi:cumi:${TODAY}`;

describe("the game's storage", () => {
  it("opens what the released game saved as it was, and changes none of it", () =>
    inBrowser(async (open) => {
      const page = await open();
      const before = await stored(page);
      assertEquals(Object.keys(before).length, 7);
      assertEquals(await page.locator("dialog[open]").count(), 0);
      assertEquals(await page.isChecked("#aid"), true);
      await sees(page, "#drops", /^3$/);
      await sees(page, "#par", /^3 drops, par/);
      await sees(page, "#hint", "Hint (1)");
      await sees(page, "#advice", /^(Too|Not) .*\sHint: /);
      // As the released game showed them.
      assertEquals(await statsOn(page), [5, 4, 2, 2]);

      await page.goto("/?date=2026-07-27");
      await press(page, "See your result");
      await sees(page, "#win-summary", /^7 drops over par\.$/);
      await sees(page, "#win-caption", "moves were not counted");
      assertEquals(await page.isVisible("#chart-bars"), false);
      await page.goto("/?date=2026-07-31");
      await press(page, "See your result");
      await sees(page, "#share-text", /in 11 drops \(par 11\), 1 hint\s🟩\s/u);
      await page.goto("/?game=paint");
      await sees(page, "#score", "98.1%");
      assertEquals(await statsOn(page), [2, 1, 1, 1]);
      assertEquals(await stored(page), before);

      await press(page, "Take the win");
      await sees(page, "#win-summary", "On par in drops, and 2 days in a row");
      await page.goto("/");
      await press(page, "Undo");
      await sees(page, "#drops", /^2$/);
    }, { storage: RELEASED, time: "2026-08-02T13:00+09:00" }));

  it("opens what 1.1 saved, with its moves and its squares", () =>
    inBrowser(async (open) => {
      const page = await open("/?date=2026-02-19");
      await press(page, "See your result");
      await sees(
        page,
        "#share-text",
        /^CUMI #50 in 12 moves \(par 10\)\s🟥🟥🟥🟥🟧🟨🟨🟧🟨🟩\s/u,
      );
      await page.goto("/");
      await sees(page, "#score", /^30%$/);
      assertEquals(await statsOn(page), [2, 1, 1, 1]);
      assertEquals(await page.evaluate(() => ({ ...localStorage })), {
        ...RELEASED_1_1,
        "cumi-notes:cumi": '{"help-seen":true}',
      });
      await press(page, "Undo");
      await sees(page, "#drops", /^2$/);
      await sees(page, "#par", /^4 moves/);
    }, { storage: RELEASED_1_1 }));

  /** What release 1.3 itself showed for these days. */
  async function seesDaysOf1_3(page) {
    await page.goto("/");
    await press(page, "See your result");
    await sees(
      page,
      "#share-text",
      /^CUMI #359 in 14 moves \(par 10\), 1 hint\s🟥🟥🟥🟨🟨🟨🟨🟨🟨🟩\s/u,
    );
    const colors = await page.locator("#chart-bars i").evaluateAll((bars) =>
      bars.map((bar) => getComputedStyle(bar).backgroundColor)
    );
    assertEquals([colors.length, colors[0], colors[13]], [
      14,
      "rgb(255, 0, 0)",
      "rgb(51, 230, 51)",
    ]);
    await page.goto("/?date=2026-12-23");
    await press(page, "See your result");
    await sees(page, "#share-text", "CUMI #357 in 9 moves (par 9), perfect");
    await page.goto("/");
    assertEquals(await statsOn(page), [3, 2, 1, 1]);
    await page.goto("/?game=paint");
    await sees(page, "#par", "4 moves, par 11");
    await sees(page, "#score", "17.1%");
    await sees(page, "#hint", "Hint (1)");
  }

  it("opens what 1.3 saved, with its moves and its pot's colors, and changes none of it", () =>
    inBrowser(async (open) => {
      const page = await open();
      await seesDaysOf1_3(page);
      assertEquals(
        await page.evaluate(() => ({ ...localStorage })),
        {
          ...RELEASED_1_3,
          "cumi-notes:cumi": '{"help-seen":true,"hint-seen":true}',
        },
      );
      await press(page, "Undo");
      await sees(page, "#par", /^5 moves/);
    }, { storage: RELEASED_1_3, time: "2026-12-25T19:00+09:00" }));

  it("imports what 1.3 exported", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Statistics");
      const file = new URL("released_export_1_3.txt", import.meta.url);
      await importFile(page, Buffer.from(Deno.readFileSync(file)));
      await sees(page, "#stats-status", "Imported 4 days");
      await seesDaysOf1_3(page);
    }, { time: "2026-12-25T19:00+09:00" }));

  it("is asked to persist only when the player says so, since Firefox then prompts", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.evaluate(() => {
        globalThis.asked = 0;
        navigator.storage.persist = () => Promise.resolve(++globalThis.asked);
      });
      await add(page, answer);
      await page.keyboard.press("Escape");
      await press(page, "Statistics");
      assertEquals(await page.evaluate("asked"), 0);
      await press(page, "Protect");
      await sees(page, "#stats-status", "will not clear");
      assertEquals(await page.evaluate("asked"), 1);
    }));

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
        if (trouble === "blocked") await press(page, "Play");
        await page.getByRole("checkbox").check();
        await add(page, answer);
        await sees(page, "#win", "No move wasted");
        await sees(page, ".notice", message);
        if (trouble === "blocked") return;
        await page.keyboard.press("Escape");
        // In one task, or the session's own retry might take the button away first.
        const saved = await page.getByRole("button", { name: "Try again" })
          .evaluate((button, key) => {
            localStorage.clear();
            button.click();
            return localStorage.getItem(key);
          }, KEY);
        assertEquals(JSON.parse(saved).won, true);
        assertEquals(await page.locator(".notice").count(), 0);
        assertEquals(await statsOn(page), [1, 1, 1, 1]);
      }));
  }

  it("keeps a damaged entry, tells the player, and can set it aside", () =>
    inBrowser(async (open) => {
      const page = await open();
      const damaged = {
        [KEY]:
          '{"version":1,"won":false,"late":false,"data":{"recipe":{"<img src=x>":-1},"hints":0,"undo":[]}}',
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
      const text = await exportFile(page);
      const before = await stored(page);

      await page.evaluate(() => localStorage.clear());
      await page.reload();
      await press(page, "Play");
      await press(page, "Statistics");
      for (
        const [wrong, sentence] of [
          ['{"name":"my-app"}', "“<b>.json” is not a history."],
          [text.replaceAll(/"(cumi|paint)"/g, '"x"'), "of another game."],
          [text.slice(0, -20), "is damaged"],
          ["a,b", "is not a history."],
          [text.slice(0, 9), "is damaged"],
          ['{"name":"my-', "is not a history."],
          [Buffer.from(`\ufeff${text.slice(0, 99)}`, "utf16le"), "is damaged"],
          [text.replace(/"version": ?1/, '"version":2'), "A newer version"],
          [text.replace("Red", "Rust"), "is damaged"],
        ]
      ) {
        await importFile(page, Buffer.from(wrong));
        await sees(page, "#stats-status", sentence);
        await sees(page, "#stats-status", /^Nothing was changed\. [“A]/);
      }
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

  it("says which days an import replaced, and names a loss first", () => {
    const day = (date, result) => ({
      date,
      won: false,
      late: false,
      data: { recipe: {}, hints: 0, undo: [] },
      ...result,
    });
    const [won, lost] = [{ won: true }, { lost: true }];
    const days = [
      ["2026-02-10", {}, won],
      ["2026-02-11", {}, lost],
      ["2026-02-12", { ...won, late: true }, won],
      ["2026-02-13", won, lost],
      ["2026-02-14", lost, won],
    ];
    const fileOf = (entries) =>
      Buffer.from(JSON.stringify({
        format: "cumi-history",
        version: 1.1,
        games: [{ game: "cumi", entries, unreadable: [] }],
      }));
    return inBrowser(async (open) => {
      const page = await open();
      await press(page, "Statistics");
      await importFile(
        page,
        fileOf(days.map(([date, here]) => day(date, here))),
      );
      await sees(
        page,
        "#stats-status",
        /^Imported 5 days, and kept 0 as saved here\.$/,
      );
      await importFile(
        page,
        fileOf(days.map(([date, , there]) => day(date, there))),
      );
      await sees(page, "#stats-status", "Imported 4 days");
      assertEquals(
        (await page.textContent("#stats-status")).split(/(?<=\.) /),
        [
          "Imported 4 days, and kept 1 as saved here.",
          "A win replaced February 14, 2026 (Color), which you had given up here.",
          "A win replaced February 10, 2026 (Color), which was unfinished here.",
          "A loss replaced February 11, 2026 (Color), which was unfinished here.",
          "1 more day was replaced.",
        ],
      );
    });
  });
});
