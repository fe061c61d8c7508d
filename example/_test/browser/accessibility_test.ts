import { assert, assertEquals } from "@std/assert";
import { tourGame } from "../../_tools/game_tour.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  assertAccessible,
  FIRST_VISIT,
  followHints,
  inBrowser,
  press,
  savedDay,
} from "../support/browser.ts";
import { buildWith, gameOf } from "../support/own_game.ts";

async function assertUsable(page) {
  await assertAccessible(page);
  const faults = await page.evaluate(() =>
    [...document.querySelectorAll("button, a[href], label, summary")].filter(
      (control) => {
        const { width, height, right } = control.getBoundingClientRect();
        const zoomsOnDoubleTap =
          getComputedStyle(control).touchAction !== "manipulation";
        return control.checkVisibility() &&
          (width < 44 || height < 44 || right > innerWidth || zoomsOnDoubleTap);
      },
    ).map(({ outerHTML }) => outerHTML)
  );
  assertEquals(faults, []);
  assert(
    await page.evaluate(() =>
      document.documentElement.scrollWidth <= innerWidth
    ),
  );
}

/** No two parts of the board meet. A notice may lie on them unless it is named. */
function overlapsOn(
  page,
  selector = ":is(button, a, label, .name, p):not(.notice, .notice *)",
) {
  return page.locator(`:is(header, main) ${selector}`).evaluateAll((all) => {
    const parts = all.filter((part) => part.checkVisibility());
    const meet = (a, b) =>
      a.left + 0.5 < b.right && b.left + 0.5 < a.right &&
      a.top + 0.5 < b.bottom && b.top + 0.5 < a.bottom;
    return parts.filter((part, i) =>
      parts.slice(i + 1).some((other) =>
        meet(part.getBoundingClientRect(), other.getBoundingClientRect())
      )
    ).map(({ outerHTML }) => outerHTML.slice(0, 80));
  });
}

/** Nothing scrolls, spills out of its box or overlaps. */
async function assertFits(page) {
  const faults = await page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const spilling = all("html, dialog[open], .name, .row > *").filter((box) =>
      box.scrollHeight > box.clientHeight + 1 ||
      box.scrollWidth > box.clientWidth + 1
    );
    // A name on two lines may have been broken inside a word.
    const wrapped = all(".name, .recipes li").filter((name) =>
      name.clientHeight > 25
    );
    return [...spilling, ...wrapped].map(({ outerHTML }) =>
      outerHTML.slice(0, 80)
    );
  });
  assertEquals([...faults, ...await overlapsOn(page)], []);
}

describe("the game's page", () => {
  for (
    const [colorScheme, width, height] of [
      ["light", 320, 700],
      ["dark", 375, 700],
      ["dark", 750, 340],
      ["light", 1280, 700],
    ]
  ) {
    it(`passes axe and has large targets in every view, ${colorScheme} at ${width}×${height}`, () =>
      inBrowser(async (open) => {
        const page = await open();
        await tourGame(page, () => assertUsable(page));
      }, { ...FIRST_VISIT, colorScheme, viewport: { width, height } }));
  }

  it("has nothing on top of anything else at 320×568, in any view", () =>
    inBrowser(async (open) => {
      const page = await open();
      await tourGame(page, async (view) => {
        const parts = ":is(button, a, label, h1, .name, p):not(p *)";
        assertEquals(await overlapsOn(page, parts), [], view);
        const spills = await page.locator("#advice").evaluate((advice) =>
          advice.scrollHeight > advice.clientHeight
        );
        assert(!spills, view);
      });
    }, { ...FIRST_VISIT, viewport: { width: 320, height: 568 } }));

  for (const colors of [3, 5, 7, 12]) {
    it(`fits 360×640 and 750×340 with ${colors} colors, with nothing cut or overlapping`, () =>
      inBrowser(async (open) => {
        const page = await open();
        await assertFits(page);
        await press(page, "Play");
        await page.getByRole("checkbox").check();
        await page.keyboard.press(["1", "Equal"][Number(colors === 12)]);
        await page.locator(".count:visible").waitFor();
        await page.setViewportSize({ width: 750, height: 340 });
        await assertUsable(page);
        await assertFits(page);
        await page.setViewportSize({ width: 360, height: 640 });
        await assertUsable(page);
        await assertFits(page);
        for (
          const names of [["Past days and practice"], [
            "Past days and practice",
            "Yesterday’s answer",
          ], ["Statistics"]]
        ) {
          for (const name of names) await press(page, name);
          await assertFits(page);
          await press(page, "Close");
        }
        await followHints(page);
        await assertFits(page);

        await page.evaluate(
          (items) => void Object.assign(localStorage, items),
          savedDay("own", "2026-02-19", {}),
        );
        for (const [path, notices] of [["/", 1], ["/?date=soon", 2]]) {
          await page.goto(path);
          assertEquals(await page.locator(".notice").count(), notices);
          await assertFits(page);
        }
        await assertUsable(page);
        await page.getByRole("button", { name: "Dismiss" }).first().click();
        assertEquals(await page.locator(".notice").count(), 1);
      }, {
        site: buildWith({ name: "Sunset Studio", games: [gameOf(colors)] }),
        storage: {},
        viewport: { width: 360, height: 640 },
      }));
  }

  it("fades dialogs in, unless motion is reduced", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Statistics");
      for (
        const [reducedMotion, name] of [["reduce", "none"], [
          "no-preference",
          "fade",
        ]]
      ) {
        await page.emulateMedia({ reducedMotion });
        assertEquals(
          await page.locator("#stats").evaluate((dialog) =>
            getComputedStyle(dialog).animationName
          ),
          name,
        );
      }
    }));
});
