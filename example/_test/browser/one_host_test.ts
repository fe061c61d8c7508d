// Two games from different authors, in two folders of one host.
import { assertEquals } from "@std/assert";
import { describe, it } from "../../../_test/support/bdd.ts";
import { inBrowser, press, sees } from "../support/browser.ts";
import { buildWith, gameOf } from "../support/own_game.ts";

const [dawn, dusk] = ["dawn", "dusk"].map((id) => gameOf(3, { id }));
const FOLDERS = { dawn: [dawn], dusk: [dusk], both: [dusk, dawn] };
const site = new Map(
  Object.entries(FOLDERS).flatMap(([folder, games]) =>
    [...buildWith({ games })].map(([path, file]) => [`${folder}/${path}`, file])
  ),
);

/** Opens a game, takes a hint, and tells what was explained on the way. */
async function explainedAt(page, path) {
  await page.goto(path);
  await sees(page, "h1", "Today’s challenge");
  const explained = [];
  if (await page.isVisible("#help")) {
    explained.push("help");
    await press(page, "Play");
  }
  await page.click("#hint");
  if (await page.isVisible("#question")) {
    explained.push("hint");
    await press(page, "Take a hint");
  }
  return explained;
}

describe("two games on one host", () => {
  it("each explain themselves once, in whatever order their tabs come", () =>
    inBrowser(async (_open, context) => {
      const page = await context.newPage();
      assertEquals(await explainedAt(page, "/dawn/"), ["help", "hint"]);
      assertEquals(await explainedAt(page, "/both/"), []);
      await page.evaluate(() => localStorage.clear());
      assertEquals(await explainedAt(page, "/dawn/"), ["help", "hint"]);
      assertEquals(await explainedAt(page, "/dusk/"), ["help", "hint"]);
      await context.clock.fastForward("24:00:00");
      assertEquals(await explainedAt(page, "/dawn/"), []);
      assertEquals(await explainedAt(page, "/dusk/"), []);
    }, { site, storage: {} }));

  it("leave what 1.3 noted to the game that it had opened", () =>
    inBrowser(async (_open, context) => {
      const page = await context.newPage();
      assertEquals(await explainedAt(page, "/dusk/"), ["help", "hint"]);
      assertEquals(await explainedAt(page, "/dawn/"), []);
    }, {
      site,
      storage: {
        "cumi-help-seen": "true",
        "cumi-hint-seen": "true",
        "cumi:dawn:opened": '{"version":1,"dates":["2026-02-01"]}',
      },
    }));
});
