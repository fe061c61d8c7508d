// A day's moves, across devices and on the leaderboard.
import { assertEquals } from "@std/assert";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { scratchFolder } from "../../../../_test/support/scratch_folder.ts";
import { run } from "../../../../_tools/shared/commands.ts";
import { extractCommit } from "../../../../_tools/shared/git.ts";
import {
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import { add, dropsOf, press, sees } from "../../support/browser.ts";
import { PACKAGES, readSite } from "../../support/own_game.ts";
import {
  comeIntoView,
  enter,
  online,
  signIn,
  winToday,
} from "../support/browser.ts";
import { dayOnServer, Device } from "../support/device.ts";

const PUZZLE = GAME.puzzleOn(TODAY);
const { par } = PUZZLE;
const [COLOR] = dropsOf(PUZZLE);

/** Makes two moves for each detour, and leaves the pot as it was. */
async function takeDetours(page, count) {
  for (let i = 0; i < count; i++) {
    await add(page, [COLOR]);
    await press(page, "Undo");
  }
}

async function syncNow(page) {
  await press(page, "Account");
  await sees(page, "#account-status", "Your history is in sync.");
  await page.keyboard.press("Escape");
}

async function rowsOf(page) {
  await page.locator("#standings tr[aria-current]").waitFor();
  return await page.locator("#standings tbody tr").evaluateAll((rows) =>
    rows.map(({ cells }) =>
      [...cells].map((cell) => cell.textContent).join(" ")
    )
  );
}

describe("a day on two devices", () => {
  it("goes on from the laptop's moves and hint when the phone is reloaded", () =>
    online(async (_, open) => {
      const [phone, laptop] = [await open(), await open()];
      await signIn(phone, "ada", "Create account");
      await takeDetours(phone, 1);
      await syncNow(phone);
      await signIn(laptop, "ada");
      await takeDetours(laptop, 3);
      await press(laptop, "Hint");
      await press(laptop, "Take a hint");
      await syncNow(laptop);

      await phone.reload();
      await sees(phone, "main", `8 moves, par ${par}`);
      await winToday(phone);
      assertEquals(await rowsOf(phone), [`1 ada1 hint ${par} ${par + 8}`]);
    }));

  it("has the count that the server had first, in a result that is open too", () =>
    online(async (server, open) => {
      const recipe = answerTo(TODAY);
      await (await server.player("uncounted")).post(RESULTS, { recipe });
      const [phone, laptop] = [await open(), await open()];
      await signIn(phone, "ada", "Create account");
      await takeDetours(phone, 3);
      await winToday(phone);
      await rowsOf(phone);
      await (await server.player("bob")).post(RESULTS, { recipe, moves: par });

      await winToday(laptop);
      await press(laptop, "See how everyone did");
      await sees(laptop, "#standings li[aria-current]", "On par");
      await press(laptop, "Sign in to be ranked");
      await enter(laptop, "Sign in", "ada");
      await sees(laptop, "#account-status", "in sync");
      await laptop.keyboard.press("Escape");
      await sees(laptop, "#win-moves", `in ${par + 6} moves`);
      await sees(laptop, "#standings", "1 took fewer moves than you.");
      assertEquals(await rowsOf(laptop), [
        `1 bob ${par} ${par}`,
        `2 ada ${par} ${par + 6}`,
        `3 uncounted ${par} –`,
      ]);
      assertEquals(await laptop.locator("#standings li").allTextContents(), [
        "On par1",
        "5–14 over1You",
        "Other wins1",
      ]);
    }));
});

describe("a page that release 1.3 built", () => {
  it("plays, syncs and ranks with today's server, and takes no hint from it", () => {
    const cwd = scratchFolder();
    extractCommit("4b4d2df", cwd);
    symlinkSync(PACKAGES, join(cwd, "node_modules"), "junction");
    run(Deno.execPath(), ["run", "-A", "example/build/build.ts", "--online"], {
      cwd,
    });
    const site = Object.fromEntries(readSite(join(cwd, "example/dist")));

    return online(async (server, open) => {
      for (let i = 0; i < 11; i++) {
        const result = { recipe: answerTo(TODAY), moves: 20 + i };
        await (await server.player(`player ${i}`)).post(RESULTS, result);
      }
      const old = await open();
      await signIn(old, "ada", "Create account");
      await takeDetours(old, 1);
      await syncNow(old);
      const laptop = new Device(server);
      await laptop.signIn("ada");
      laptop.dither(30);
      laptop.play.takeHint();
      await laptop.page.catchUp();

      await old.reload();
      await syncNow(old);
      await winToday(old);
      await sees(old, "#standings", "12 players ranked.");
      await press(old, "Next");
      assertEquals(await rowsOf(old), [
        `11 player 10 ${par}`,
        `12 ada1 hint ${par}`,
      ]);
      const { won, data } = await dayOnServer(laptop.client);
      assertEquals([won, data.moveCount, data.hints], [true, 32, 1]);

      await old.evaluate(() => localStorage.clear());
      await old.reload();
      await comeIntoView(old);
      await sees(old, "#finished", "See your result");
    }, site);
  });
});
