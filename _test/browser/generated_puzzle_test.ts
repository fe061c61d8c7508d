// The page in docs/generated_puzzle.md, as a reader saves it and as the site shows it.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { bundle } from "../../_tools/shared/commands.ts";
import { examplePages } from "../../_tools/shared/example_pages.ts";
import {
  assertAccessible,
  inBrowser,
  press,
  sees,
  stored,
  TODAY,
} from "../../example/_test/support/browser.ts";
import { FILES, importIce, solve } from "../docs/ice_guide.ts";
import { describe, it } from "../support/bdd.ts";

const LIBRARY = { "cumi.js": bundle("mod.ts", "--minify") };
const SITES = {
  "a reader's folder": { ...LIBRARY, ...FILES },
  "the manual's site": { ...LIBRARY, "index.html": examplePages().get("ice") },
};
const PHONE = { viewport: { width: 320, height: 568 }, hasTouch: true };

const { boardOn, GAME } = await importIce();
const BOARD = boardOn(TODAY);
const ROUTE = solve(BOARD);

function onIce(test, options = {}, files = SITES["a reader's folder"]) {
  return inBrowser(async (open) => await test(await open()), {
    site: new Map(Object.entries(files)),
    storage: {},
    ...options,
  });
}

/** The cells that a screen reader gives this name. */
async function cellsNamed(page, name) {
  const names = await page.getByRole("cell").evaluateAll((cells) =>
    cells.map((cell) => cell.ariaLabel)
  );
  return [...names.keys()].filter((cell) => names[cell] === name);
}

async function tap(page, names) {
  for (const name of names) {
    await page.getByRole("button", { name, exact: true }).tap();
  }
}

async function pressArrows(page, directions) {
  for (const direction of directions) {
    await page.keyboard.press(`Arrow${direction}`);
  }
}

describe("the guide's generated puzzle", () => {
  for (const [place, files] of Object.entries(SITES)) {
    it(`is played by touch, reloaded, won by keys and shared, in ${place}`, () =>
      onIce(
        async (page) => {
          await sees(page, "h1", "Ice #51");
          assertEquals(await cellsNamed(page, "Rock"), BOARD.rocks);
          assertEquals(await cellsNamed(page, "Fish"), [BOARD.fish]);
          assertEquals(await cellsNamed(page, "Penguin"), [BOARD.start]);

          await tap(page, ROUTE.slice(0, 3));
          const [penguin] = await cellsNamed(page, "Penguin");
          await page.reload();
          await sees(
            page,
            "#status",
            `Row ${Math.floor(penguin / 7) + 1}, column ${
              penguin % 7 + 1
            }. Moves: 3, par 7.`,
          );
          assertEquals(await cellsNamed(page, "Penguin"), [penguin]);

          await pressArrows(page, [...ROUTE.slice(3), "Up", "Down", "Left"]);
          await sees(page, "#status", "Solved! Moves: 7,");
          await page.keyboard.press("Tab");
          await page.keyboard.press("Enter");
          await sees(page, "output", "Copied.");
          assertEquals(
            await page.evaluate(() => navigator.clipboard.readText()),
            `Ice #51 7/7\n${"🟩".repeat(7)}`,
          );
        },
        { ...PHONE, permissions: ["clipboard-read", "clipboard-write"] },
        files,
      ));
  }

  it("counts no move into a wall, and starts over", () =>
    onIce(async (page) => {
      await pressArrows(page, [ROUTE[0], ROUTE[0]]);
      await sees(page, "#status", "Moves: 1,");
      await press(page, "Start over");
      await sees(page, "#status", "Moves: 0,");
      assertEquals(await cellsNamed(page, "Penguin"), [BOARD.start]);
    }));

  it("marks the moves over par, and leaves the text to copy if sharing fails", () =>
    onIce(async (page) => {
      const back = { Up: "Down", Down: "Up", Left: "Right", Right: "Left" };
      const detours = ROUTE.slice(0, -1).flatMap((
        move,
      ) => [move, back[move], move]);
      await pressArrows(page, [...detours, ROUTE.at(-1)]);
      expect(await page.locator("pre").innerText()).toMatch(
        /\/7\n(🟩){7}(🟨)+$/u,
      );
      await page.evaluate(
        "delete Navigator.prototype.clipboard; delete Navigator.prototype.share",
      );
      await press(page, "Share");
      await sees(page, "output", "Copy the text above.");
    }));

  for (const colorScheme of ["light", "dark"]) {
    it(`passes axe, and fits a small phone, in ${colorScheme} mode`, () =>
      onIce(async (page) => {
        for (const moves of [[], ROUTE]) {
          await tap(page, moves);
          await assertAccessible(page);
          assertEquals(
            await page.evaluate("document.documentElement.scrollWidth"),
            320,
          );
          for (const button of await page.getByRole("button").all()) {
            const { width, height } = await button.boundingBox();
            assert(Math.min(width, height) >= 44, await button.innerText());
          }
        }
      }, { ...PHONE, colorScheme }));
  }

  it("sets aside saved moves that are not directions, and saves afresh", () => {
    const key = `cumi:ice:${TODAY}`;
    const entry = JSON.stringify({
      version: 1,
      won: false,
      late: false,
      data: ["<b>Up</b>"],
    });
    return onIce(async (page) => {
      await pressArrows(page, [ROUTE[0]]);
      const { [key]: saved, ...copies } = await stored(page);
      assertEquals(JSON.parse(saved).data, [ROUTE[0]]);
      assertEquals(Object.values(copies), [entry]);
    }, { storage: { [key]: entry } });
  });

  it("warns when storage is full, or blocked", () =>
    onIce(async (page) => {
      expect(await page.locator("#status").innerText()).not.toContain("saved");
      await page.evaluate(
        "void (Storage.prototype.setItem = () => { throw new Error() })",
      );
      await pressArrows(page, [ROUTE[0]]);
      await sees(
        page,
        "#status",
        "Moves: 1, par 7. Your game is not being saved.",
      );
      await page.addInitScript(
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error() } })",
      );
      await page.reload();
      await sees(
        page,
        "#status",
        "Moves: 0, par 7. Your game is not being saved.",
      );
    }));

  it("cannot be played before the epoch, and offers puzzle 1 at midnight", () =>
    onIce(async (page) => {
      await sees(page, "h1", "Coming soon");
      assertEquals(await page.getByRole("button").count(), 0);
      await pressArrows(page, solve(boardOn("2025-12-31")));
      assertEquals(await stored(page), {});

      await page.clock.fastForward("12:00:01");
      await press(page, "Play today's puzzle");
      await sees(page, "h1", "Ice #1");
      assertEquals(await cellsNamed(page, "Rock"), boardOn(GAME.epoch).rocks);
    }, { time: "2025-12-31T12:00-08:00", timezoneId: "America/Los_Angeles" }));
});
