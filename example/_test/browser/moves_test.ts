import { assertAlmostEquals, assertEquals } from "@std/assert";
import { addDrops, generateColorPuzzle, scoreMix } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  inBrowser,
  press,
  sees,
  TODAY,
} from "../support/browser.ts";

const puzzle = generateColorPuzzle(TODAY);
const { par } = puzzle;
const answer = dropsOf(puzzle);

function barsOn(page) {
  return page.locator("#chart-bars i").evaluateAll((bars) =>
    bars.map((bar) => ({
      color: getComputedStyle(bar).backgroundColor,
      height: bar.getBoundingClientRect().height,
    }))
  );
}

describe("moves", () => {
  it("are on the board, lead the result and the shared text, and mark a bar", () =>
    inBrowser(async (open) => {
      const page = await open();
      await sees(page, "#par", `0 moves, par ${par}`);
      for (let drop = 0; drop < 24; drop++) await page.keyboard.press("5");
      await press(page, "Reset");
      await page.reload();
      await sees(page, "#par", `25 moves, par ${par}`);
      await sees(page, "#mix-drops", /^0 drops$/);
      await add(page, answer);

      const moves = `in ${25 + par} moves (par ${par})`;
      await sees(page, "#win-title", "You mixed it!");
      await sees(page, "#win-moves", moves);
      await sees(page, "#win-summary", /^25 moves over par\.$/);
      const [headline] = (await page.textContent("#share-text")).split("\n");
      assertEquals(headline, `CUMI #51 ${moves}`);
      assertEquals(await page.locator(".perfect").count(), 0);
      await page.click("#see-stats");
      await sees(
        page,
        "#against-par [aria-current]:visible",
        /^15\+ over1Today$/,
      );

      await page.goto("/?practice=easy");
      await press(page, "Statistics");
      await sees(page, "#against-par [aria-current]", "Today");
    }));

  it("make a perfect game if none is wasted", () =>
    inBrowser(async (open) => {
      const page = await open();
      await add(page, answer);
      await sees(page, "#win-title", "A perfect game!");
      await sees(page, "#joined", "Perfect!");
      assertEquals(
        [
          await page.isVisible("#seal .star"),
          await page.isVisible("#seal .check"),
        ],
        [true, false],
      );
    }));

  it("are charted, each as high as its match and in the pot's color", () =>
    inBrowser(async (open) => {
      const page = await open();
      await add(page, ["White"]);
      await press(page, "Undo");
      await add(page, answer);
      await page.reload();
      await press(page, "See your result");

      const recipes = [{ White: 1 }, {}];
      for (const name of answer) recipes.push(addDrops(recipes.at(-1), name));
      const scores = recipes.map((recipe) => scoreMix(puzzle, recipe));
      const bars = await barsOn(page);
      assertEquals(
        bars.map(({ color }) => color),
        scores.map(({ color }) =>
          color ? `rgb(${color.r}, ${color.g}, ${color.b})` : "rgba(0, 0, 0, 0)"
        ),
      );
      const [empty, full] = [bars[1].height, bars.at(-1).height];
      bars.forEach(({ height }, i) =>
        assertAlmostEquals(
          100 * (height - empty) / (full - empty),
          scores[i].similarity,
          1.1,
        )
      );
    }));
});
