import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { generateColorPuzzle } from "../../mod.ts";
import {
  add,
  assertAccessible,
  dropsOf,
  inBrowser,
  press,
  TODAY,
} from "../support/browser.ts";

async function assertUsable(page) {
  await assertAccessible(page);
  const faults = await page.evaluate(() =>
    [...document.querySelectorAll("button, a[href], label")].filter(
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

describe("the game's page", () => {
  for (
    const [colorScheme, width] of [["light", 320], ["dark", 320], [
      "light",
      1280,
    ], ["dark", 375]]
  ) {
    it(`passes axe and has large targets in every view, ${colorScheme} at ${width} px`, () =>
      inBrowser(async (open) => {
        const page = await open("/?date=soon");
        await assertUsable(page);
        for (
          const name of [
            "How to play and score",
            "Yesterday’s answer",
            "Statistics",
          ]
        ) {
          await press(page, name);
          await assertUsable(page);
          await press(page, "Close");
        }
        await add(page, dropsOf(generateColorPuzzle(TODAY)));
        await assertUsable(page);
        await press(page, "Close");
        await assertUsable(page);
      }, { colorScheme, viewport: { width, height: 700 } }));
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
