import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { addDays, generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  exportFile,
  follow,
  importFile,
  inBrowser,
  press,
  savedDay,
  sees,
  statsOn,
  stored,
  TODAY,
} from "../support/browser.ts";

const YESTERDAY = addDays(TODAY, -1);
const answerOn = (date) => dropsOf(generateColorPuzzle(date));

function wonDays(...daysAgo) {
  const dates = daysAgo.map((ago) => addDays(TODAY, -ago));
  return Object.assign(
    {},
    ...dates.map((date) =>
      savedDay("cumi", date, generateColorPuzzle(date).paletteCount, true)
    ),
  );
}

const BEGUN = savedDay("cumi", YESTERDAY, {});
const OPENED = {
  "cumi:cumi:opened": JSON.stringify({ version: 1, dates: [YESTERDAY] }),
};

async function streakOn(page) {
  await press(page, "Statistics");
  const shown = [
    await page.textContent("#streak"),
    await page.isVisible("#streak-at-stake"),
  ];
  await page.keyboard.press("Escape");
  return shown;
}

async function giveUp(page) {
  await press(page, "Give up");
  await press(page, "Show the recipe");
  await sees(page, "#win[open]", "Here is the recipe");
  await page.keyboard.press("Escape");
}

describe("a streak that yesterday can still carry on", () => {
  for (
    const [how, yesterday] of Object.entries({ begun: BEGUN, opened: OPENED })
  ) {
    it(`is alive if that day was ${how}, and leads to it`, () =>
      inBrowser(async (open) => {
        const page = await open();
        assertEquals(await streakOn(page), ["3", true]);
        await add(page, answerOn(TODAY));
        await page.keyboard.press("Escape");
        assertEquals(await streakOn(page), ["3", true]);
        await press(page, "Statistics");
        await page.click("#keep-streak");
        await add(page, answerOn(YESTERDAY));
        await page.keyboard.press("Escape");
        assertEquals(await streakOn(page), ["5", false]);
      }, { storage: { ...wonDays(2, 3, 4), ...yesterday } }));
  }

  it("ends with a loss on either day, and at midnight", async () => {
    for (
      const end of [
        (page) => giveUp(page),
        async (page) => {
          await follow(page, "Finish it");
          await giveUp(page);
        },
        (_page, context) => context.clock.fastForward("24:00:00"),
      ]
    ) {
      await inBrowser(async (open, context) => {
        const page = await open();
        await end(page, context);
        assertEquals(await streakOn(page), ["0", false]);
      }, { storage: { ...wonDays(2, 3), ...BEGUN } });
    }
  });

  it("is not made of a day that was never opened", () =>
    inBrowser(
      async (open) => assertEquals(await streakOn(await open()), ["0", false]),
      { storage: wonDays(2, 3) },
    ));
});

describe("starting afresh", () => {
  const PAINT = savedDay("paint", YESTERDAY, { Red: 1 });
  const storage = { ...wonDays(1, 2), ...OPENED, ...PAINT };

  async function ask(page) {
    await press(page, "Statistics");
    await press(page, "Start afresh");
  }

  it("offers an export that brings back what it erases", () =>
    inBrowser(async (open) => {
      const page = await open();
      const before = await stored(page);
      await ask(page);
      await sees(
        page,
        "#afresh-text",
        /^This erases 2 days of Color .* back\.$/,
      );
      assertEquals(await page.isVisible("#afresh-note"), false);
      await press(page, "Keep them");
      assertEquals(await stored(page), before);

      await press(page, "Start afresh");
      const file = await exportFile(page);
      await sees(page, "#afresh-status", "Exported as");
      await page.click("#afresh-confirm");
      await sees(page, "#stats-status", "Erased 2 days.");
      await sees(page, "#played", /^0$/);
      assertEquals(await stored(page), PAINT);
      await press(page, "Start afresh");
      await sees(page, "#stats-status", "no earlier day");

      await importFile(page, Buffer.from(file));
      await sees(page, "#streak", "2");
      assertEquals(await stored(page), before);
    }, { storage }));

  it("gives neither today nor yesterday a second chance to count", () =>
    inBrowser(async (open) => {
      const page = await open();
      await giveUp(page);
      await ask(page);
      await sees(page, "#afresh-text", "Today’s game stays");
      await page.click("#afresh-confirm");
      await page.reload();
      await sees(page, "#advice", "You gave up");
      assertEquals(await statsOn(page), [1, 0, 0, 0]);
      await page.goto(`/?date=${YESTERDAY}`);
      await sees(page, "#subtitle", "not in streaks");
      await add(page, answerOn(YESTERDAY));
      await sees(page, "#win-summary", "after seeing the answer");
    }, { storage }));

  it("takes damaged days and those of earlier rules too, and clears other tabs", () =>
    inBrowser(async (open) => {
      const other = await open(`/?date=${YESTERDAY}`);
      await press(other, "See your result");
      const page = await open();
      await ask(page);
      await sees(page, "#afresh-text", "4 days");
      await page.click("#afresh-confirm");
      await sees(other, "#par", /^0 moves/);
      assertEquals(await other.isVisible("#win"), false);
      assertEquals(await stored(page), PAINT);
    }, {
      storage: {
        ...storage,
        ...savedDay("cumi", "2026-02-01", { Coral: 1 }),
        "cumi:cumi:2026-02-02": "{",
        "cumi:cumi:2026-02-02:damaged:1": "[",
      },
    }));

  it("is not confirmed by a double tap, a slow double click or Enter twice", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      const before = await stored(page);
      await press(page, "Statistics");
      await page.focus("#open-afresh");
      await page.keyboard.press("Enter");
      await page.keyboard.press("Enter");
      assertEquals(await page.isVisible("#afresh"), false);

      await context.clock.pauseAt(`${TODAY}T13:00+09:00`);
      await press(page, "Start afresh");
      const { x, y } = await page.locator("#afresh-confirm").boundingBox();
      await page.touchscreen.tap(x + 20, y + 20);
      await context.clock.runFor(1000);
      await page.mouse.move(x + 20, y + 20);
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
      assertEquals(await stored(page), before);
      await page.mouse.click(x + 20, y + 20);
      assertEquals(await stored(page), PAINT);
    }, { storage, hasTouch: true }));
});
