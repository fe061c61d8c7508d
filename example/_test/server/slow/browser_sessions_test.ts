// Sessions that end, and computers that are shared.
import { assertEquals } from "@std/assert";
import {
  answerTo,
  dayFromNow,
  GAME,
  HISTORY,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { press, savedDay, sees } from "../../support/browser.ts";
import {
  enter,
  online,
  signIn,
  storedWins,
  winToday,
} from "../support/browser.ts";
import { PASSWORD } from "../support/client.ts";

const SIGNED_OUT = "You were signed out.";

async function rankedNames(server) {
  return (await server.guest().get(RESULTS)).json.leaders.map(({ name }) =>
    name
  );
}

async function signOut(page) {
  await press(page, "Account");
  await sees(page, "#account-status", "in sync");
  await press(page, "Sign out");
  await sees(page, "#account-status", "Signed out.");
}

function comeIntoView(page) {
  return page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange"))
  );
}

async function restore(server, backup) {
  for (const { key } of await server.everything()) await server.kv.delete(key);
  for (const { key, value } of backup) await server.kv.set(key, value);
}

describe("a tab that is signed in while a backup is restored", () => {
  for (const pullsFirst of [false, true]) {
    it(`sends its win and its result again${pullsFirst ? ", though it has seen them there" : ""}`, () =>
      online(async (server, open) => {
        const page = await open();
        const sync = async () => {
          await page.keyboard.press("Escape");
          await press(page, "Account");
          await sees(page, "#account-status", "Your history is in sync.");
        };
        await signIn(page, "ada", "Create account");
        const backup = await server.everything();
        await winToday(page);
        await sees(page, "#standings tr[aria-current]", "ada");
        if (pullsFirst) await sync();
        await restore(server, backup);

        await sync();
        const ada = server.guest();
        await ada.signIn("ada");
        assertEquals((await ada.get(HISTORY)).json.entries[0].won, true);
        assertEquals(await rankedNames(server), ["ada"]);
      }));
  }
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

describe("a player whose session has ended", () => {
  async function signInFromStandings(page) {
    await sees(page, "#standings", SIGNED_OUT);
    await press(page, "Sign in to be ranked");
    await enter(page, "Sign in", "ada");
    await sees(page, "#account-status", "in sync");
    await page.keyboard.press("Escape");
    await sees(page, "#standings tr[aria-current]", "ada");
    assertEquals(await page.locator(".notice").count(), 0);
  }

  it("is told when the answer to a refresh was lost, and is ranked on signing in", () =>
    online(async (server, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      const elsewhere = server.guest();
      for (const { name, value } of await page.context().cookies()) {
        elsewhere.cookies.set(name, value);
      }
      assertEquals((await elsewhere.post("/api/refresh")).status, 204);
      await page.context().clearCookies({ name: "access" });
      await page.reload();
      await sees(page, ".notice", SIGNED_OUT);
      await page.reload();
      await sees(page, ".notice", SIGNED_OUT);
      await winToday(page);
      await signInFromStandings(page);
    }));

  it("is told when a backup is restored, and sends again the win that it lacks", () =>
    online(async (server, open) => {
      await server.guest().signUp("ada");
      const backup = await server.everything();
      const page = await open();
      await signIn(page, "ada");
      await winToday(page);
      await sees(page, "#standings tr[aria-current]", "ada");
      await restore(server, backup);

      await page.keyboard.press("Escape");
      await press(page, "See your result");
      await signInFromStandings(page);
      const ada = server.guest();
      await ada.signIn("ada");
      assertEquals((await ada.get(HISTORY)).json.entries.length, 1);
    }));

  it("is told after a change of password on another device, until they choose to stay out", () =>
    online(async (_, open) => {
      const [phone, laptop] = [await open(), await open()];
      await signIn(phone, "ada", "Create account");
      await signIn(laptop, "ada");
      await press(phone, "Account");
      await sees(phone, "#account-status", "in sync");
      await phone.getByText("Change password").click();
      await phone.getByLabel("New password").fill("battery staple");
      for (
        const [old, outcome] of [[
          "wrong horse",
          "The current password is wrong.",
        ], [PASSWORD, "Your password is changed"]]
      ) {
        await phone.getByLabel("Current password").fill(old);
        await press(phone, "Save password");
        await sees(phone, "#account-status", outcome);
      }
      await phone.keyboard.press("Escape");
      await signOut(phone);
      assertEquals(await phone.locator(".notice").count(), 0);

      await comeIntoView(laptop);
      await laptop.locator(".notice").getByText("Sign in", { exact: true })
        .click();
      await sees(laptop, "#account-status", SIGNED_OUT);
      await laptop.keyboard.press("Escape");
      await laptop.locator(".notice").waitFor({ state: "detached" });
    }));
});

describe("a computer on which one player has won and signed out", () => {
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
      await signOut(page);
      await enter(page, "Create account", "bob");
      await sees(page, "#whose", "Are the games here yours?");
      await test(server, page, oldTab);
    });

  it("sends nothing for the next until they answer, and then what is theirs", () =>
    withSecondPlayer(async (server, page, oldTab) => {
      await press(oldTab, "See your result");
      await sees(oldTab, "#standings", "until you say whose games");
      await page.reload();
      await press(page, "Answer");
      await sees(page, "#whose", "Are the games here yours?");
      assertEquals(await rankedNames(server), ["ada"]);
      assertEquals((await server.store.list({ prefix: ["days"] })).length, 1);

      await press(page, "They are mine");
      await sees(page, "#account-status", "in sync");
      assertEquals(await rankedNames(server), ["ada", "bob"]);
    }));

  it("gives the next a clean board, and the first their games back", () =>
    withSecondPlayer(async (server, page, oldTab) => {
      const date = dayFromNow(-5);
      const neverSent = savedDay(GAME.id, date, answerTo(date), true);
      await page.evaluate((day) => Object.assign(localStorage, day), neverSent);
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
      await press(page, "Not mine");
      await sees(page, "#account-status", "in sync");
      const ada = server.guest();
      await ada.signIn("ada");
      const { entries } = (await ada.get(HISTORY)).json;
      assertEquals(entries.map(({ date }) => date), [date, TODAY]);
    }));
});
