// A walk through every view of the game, for screenshots and for tests. It goes by
// ids, so it works in any language.
import type { Page } from "../../_tools/extras/playwright.ts";
import { addDays, generateColorPuzzle, type Recipe } from "../../mod.ts";

/** A Sunday, which has the week's longest recipe. */
export const TOUR_DAY = "2026-02-22";

const UNPLAYED_DAY = addDays(TOUR_DAY, -4);
const CELEBRATION_MS = 1800;

/** Earlier days of every kind, so that the calendar and the statistics have results. */
export function pastDays(): Record<string, string> {
  const items: Record<string, string> = {};
  for (const ago of [1, 2, 3, 5, 6, 7, 8, 9, 12, 13, 14, 16, 17, 19, 20]) {
    const { date, paletteCount, par } = generateColorPuzzle(
      addDays(TOUR_DAY, -ago),
    );
    const lost = ago % 8 === 0 || undefined;
    const won = ago !== 5 && !lost;
    const factor = ago % 3 ? 1 : 2;
    const recipe: Recipe = Object.fromEntries(
      Object.entries(paletteCount).map(([name, n]) => [name, n * factor]),
    );
    const data = {
      recipe: won ? recipe : {},
      hints: ago % 7 ? 0 : 2,
      undo: [],
      // The oldest days are from before moves were counted.
      moveCount: ago < 19 ? par * factor + 2 * (ago % 4) : undefined,
    };
    const entry = { version: 1, won, lost, late: ago === 9, data };
    items[`cumi:cumi:${date}`] = JSON.stringify(entry);
  }
  return items;
}

function dayOfOtherRules(): Record<string, string> {
  const data = { recipe: { Coral: 4 }, hints: 0, undo: [] };
  const entry = { version: 1, won: true, late: false, data };
  return { [`cumi:cumi:${addDays(TOUR_DAY, -10)}`]: JSON.stringify(entry) };
}

/** The key of each drop in the answer to a day of the first game. */
export function answerKeys(date: string): string[] {
  const { palette, paletteCount } = generateColorPuzzle(date);
  return palette.colors.flatMap(({ name }, i) =>
    Array(paletteCount[name] ?? 0).fill(`${i + 1}`)
  );
}

/** If the last move won, moves the page's fake clock on until the result takes taps. */
export async function afterCelebration(page: Page): Promise<void> {
  const celebration = page.locator(".celebrating");
  if (await celebration.count() > 0) await page.clock.runFor(CELEBRATION_MS);
  await celebration.waitFor({ state: "detached" });
}

/** Asks for hints and follows them to a win, and gives their number. */
export async function followHints(page: Page): Promise<number> {
  let hints = 0;
  for (; await page.isVisible("#hint"); hints++) {
    if (hints > 60) throw new Error("The hints lead to no win");
    await page.click("#hint");
    if (await page.isVisible("#question")) await page.click("#question-accept");
    await page.click(".hinted");
  }
  await afterCelebration(page);
  return hints;
}

/** Calls `look` at each view. The page must be on a first visit, on `TOUR_DAY`. */
export async function tourGame(
  page: Page,
  look: (view: string) => Promise<unknown>,
): Promise<void> {
  const visit = (query: string) => page.goto(new URL(query, page.url()).href);
  const lookAndClose = async (view: string): Promise<void> => {
    await look(view);
    await page.keyboard.press("Escape");
  };

  await look("welcome");
  await page.click("#close-help");
  await look("hard-day");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.click("#warm-up");
  await page.waitForURL(/warm-up/);
  await look("warm-up");
  for (let step = 0; step < 3; step++) await page.click(".hinted");
  await look("warm-up-too-far");
  await page.click("#hint");
  await lookAndClose("first-hint");
  await followHints(page);
  await look("warm-up-win");

  await page.evaluate(
    (items) => void Object.assign(localStorage, items),
    pastDays(),
  );
  await visit("./");
  const [last, ...keys] = answerKeys(TOUR_DAY);
  for (const key of ["2", "4", "5"]) await page.keyboard.press(key);
  await page.locator("#advice mark").waitFor();
  await look("dip");
  await page.check("#aid");
  await page.keyboard.press("5");
  await look("dip-described");
  await page.click("#reset");
  for (const key of keys) await page.keyboard.press(key);
  await look("board");
  await page.keyboard.press(last!);
  await afterCelebration(page);
  await lookAndClose("win");
  await look("solved");
  await page.click("#open-stats");
  await look("stats");
  await page.click("#open-afresh");
  await page.locator(".ignoring-taps").waitFor({ state: "detached" });
  await lookAndClose("afresh");
  await page.keyboard.press("Escape");
  await page.click("#open-calendar");
  await look("calendar");
  await page.click("#open-yesterday");
  await lookAndClose("yesterday");
  await page.click("#open-help");
  for (const summary of await page.locator("summary").all()) {
    await summary.click();
  }
  await lookAndClose("help");

  await visit(`?date=${UNPLAYED_DAY}`);
  for (const key of answerKeys(UNPLAYED_DAY)) await page.keyboard.press(key);
  await afterCelebration(page);
  await lookAndClose("perfect");
  await look("perfect-board");

  await visit("?game=paint&date=1");
  for (const key of ["2", "3", "h"]) await page.keyboard.press(key);
  await look("notice");
  await page.click("#give-up");
  await look("give-up");
  await page.click("#question-accept");
  await lookAndClose("loss");
  await look("lost");

  await page.clock.setSystemTime(`${addDays(TOUR_DAY, 1)}T09:41Z`);
  await visit("./");
  await page.keyboard.press("1");
  await page.clock.setSystemTime(`${addDays(TOUR_DAY, 2)}T09:41Z`);
  await page.evaluate(
    (items) => void Object.assign(localStorage, items),
    dayOfOtherRules(),
  );
  await visit("./");
  await look("changed-rules");
  await page.click("#open-stats");
  await lookAndClose("streak-at-stake");
  await page.click("#open-calendar");
  await lookAndClose("legend");

  await visit("?practice=easy");
  await look("practice");
  await page.clock.setFixedTime("2025-12-31T09:41Z");
  await visit("./");
  await look("waiting");
}
