// Computers that are shared. ../shared_computer_test.ts has more cases, with no screen.
import { assertEquals } from "@std/assert";
import {
  answerTo,
  dayFromNow,
  GAME,
  HISTORY,
  TODAY,
  winOn,
} from "../../../_tools/server_players.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { press, savedDay, sees, statsOn } from "../../support/browser.ts";
import {
  enter,
  online,
  rankedNames,
  signIn,
  signOut,
  storedWins,
  winToday,
} from "../support/browser.ts";

describe("a player who signs out", () => {
  it("leaves a clean board in every tab, and is asked about a guest's loss", () =>
    online(async (_, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      await winToday(page);
      await sees(page, "#standings tr[aria-current]", "ada");
      const tab = await page.context().newPage();
      await tab.goto("/");
      await signOut(tab);
      await page.locator("#win").waitFor({ state: "hidden" });
      assertEquals(await statsOn(page), [0, 0, 0, 0]);

      await press(page, "Hint");
      await press(page, "Take a hint");
      await press(page, "Give up");
      await press(page, "Show the recipe");
      await enter(tab, "Sign in", "ada");
      await sees(tab, "#whose-days", ", lost");
      await press(tab, "Not mine");
      await sees(tab, "#account-status", "in sync");
      await sees(tab, "#finished", "See your result");

      await press(tab, "Sign out");
      await sees(tab, "#account-status", "Signed out.");
      await tab.keyboard.press("Escape");
      assertEquals(await statsOn(tab), [0, 0, 0, 0]);
      await press(tab, "Bring back");
      await sees(tab, "#finished", "See the answer");
    }));

  it("is told the truth with no network, and stays out when it is back", () =>
    online(async (server, open) => {
      const page = await open();
      const context = page.context();
      await signIn(page, "ada", "Create account");
      await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
      await press(page, "Account");
      await sees(page, "#account-status", "in sync");
      await context.setOffline(true);
      await sees(page, "#account-status", "cannot be reached");
      await page.reload();
      await page.locator("#open-account.signed-in").click();
      await press(page, "Sign out");
      await sees(page, "#account-status", "Signing out will finish");
      await page.reload();
      await sees(page, ".notice", "Signing out will finish");

      await context.setOffline(false);
      await page.locator(".notice").waitFor({ state: "detached" });
      assertEquals(await context.cookies(), []);
      assertEquals(await server.store.list({ prefix: ["sessions"] }), []);
    }));
});

describe("a window beside another", () => {
  it("stops showing a player who has signed out there, and tells of yesterday as it comes and goes", () =>
    online(async (server, open) => {
      const ada = server.guest();
      await ada.signUp("ada");
      const begun = winOn(dayFromNow(-1), { won: false });
      await ada.post(HISTORY, { entries: [begun] });
      const page = await open();
      await signIn(page, "ada");
      await sees(page, ".notice", "Yesterday");
      await press(page, "Account");
      await sees(page, "#account-status", "in sync");
      const other = await page.context().newPage();
      await other.goto("/");
      await signOut(other);
      await page.locator("#credentials").waitFor();
      await page.locator(".notice").waitFor({ state: "detached" });
    }));
});

describe("the question of starting afresh", () => {
  it("erases nothing that an account would bring back, and says why", () =>
    online(async (_, open) => {
      const page = await open();
      const date = dayFromNow(-3);
      const win = savedDay(GAME.id, date, answerTo(date), true);
      await page.evaluate((day) => void Object.assign(localStorage, day), win);
      const isOffered = async () => {
        await press(page, "Statistics");
        await press(page, "Start afresh");
        const text = await page.locator("#afresh").innerText();
        await page.reload();
        return [text.includes("Erase them"), text.includes("would bring")];
      };
      await signIn(page, "ada", "Create account");
      assertEquals(await isOffered(), [false, true]);
      await signOut(page, { keepsGames: true });
      await page.keyboard.press("Escape");
      assertEquals(await isOffered(), [true, false]);
    }));
});

describe("the account's dialog", () => {
  it("holds no password once it is closed", () =>
    online(async (_, open) => {
      const page = await open();
      const assertForgets = async (field) => {
        await page.fill(field, "correct horse");
        await page.keyboard.press("Escape");
        await page.waitForFunction(
          (field) => document.querySelector(field).value === "",
          field,
        );
      };
      await press(page, "Account");
      await assertForgets("#password");
      await signIn(page, "ada", "Create account");
      await press(page, "Account");
      await page.getByText("Change password").click();
      await assertForgets("#old-password");
    }));
});

describe("a computer on which release 1.1 kept no owner", () => {
  it("asks the next player, if it shows a sign of an earlier account", async () => {
    const signs = [
      (page) => page.evaluate(() => document.cookie = "signed-in=1"),
      (page) => page.evaluate(() => localStorage["cumi-had-session"] = "0"),
    ];
    for (const leaveSign of signs) {
      await online(async (server, open) => {
        const page = await open();
        const win = savedDay(GAME.id, TODAY, answerTo(TODAY), true);
        await page.evaluate(
          (day) => void Object.assign(localStorage, day),
          win,
        );
        await leaveSign(page);
        await page.goto("/?again#account");
        await enter(page, "Create account", "bob");
        await page.locator("#whose:visible").waitFor();
        await press(page, "Not mine");
        await sees(page, "#account-status", "in sync");
        assertEquals([await storedWins(page), await rankedNames(server)], [
          0,
          [],
        ]);
      });
    }
  });
});

describe("a computer on which one player has won, and kept their games", () => {
  const withSecondPlayer = (test) =>
    online(async (server, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      await winToday(page);
      await sees(page, "#standings tr[aria-current]", "ada");
      await page.keyboard.press("Escape");
      // A tab that still takes the first player to be signed in.
      const oldTab = await page.context().newPage();
      await oldTab.goto("/");
      await oldTab.locator("#open-account.signed-in").waitFor();
      await signOut(page, { keepsGames: true });
      await enter(page, "Create account", "bob");
      await sees(page, "#whose", "Are they yours?");
      await test(server, page, oldTab);
    });

  it("sends nothing for the next until they answer, and then what is theirs", () =>
    withSecondPlayer(async (server, page, oldTab) => {
      await press(oldTab, "See your result");
      await sees(oldTab, "#standings", "until you say whose games");
      await page.reload();
      await press(page, "Answer");
      await sees(page, "#whose", "Are they yours?");
      assertEquals(await rankedNames(server), ["ada"]);
      assertEquals((await server.store.list({ prefix: ["days"] })).length, 1);

      await press(page, "They are mine");
      await sees(page, "#account-status", "in sync");
      assertEquals(await rankedNames(server), ["ada", "bob"]);
    }));

  it("gives the next a clean board, and the first their games back", () =>
    withSecondPlayer(async (server, page, oldTab) => {
      await press(page, "Not mine");
      await sees(page, "#account-status", "in sync");
      await press(oldTab, "Account");
      await sees(oldTab, "#account-status", "in sync");
      assertEquals(await storedWins(page), 0);
      assertEquals(await rankedNames(server), ["ada"]);
      await page.keyboard.press("Escape");
      await winToday(page);
      await sees(page, "#standings tr[aria-current]", "bob");
      await page.keyboard.press("Escape");

      await signOut(page);
      await enter(page, "Sign in", "ada");
      await sees(page, "#account-status", "in sync");
      assertEquals(await storedWins(page), 1);
    }));
});
