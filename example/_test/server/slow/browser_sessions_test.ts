// Sessions that end, and backups that are restored.
import { assertEquals } from "@std/assert";
import { HISTORY } from "../../../_tools/server_players.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { press, sees } from "../../support/browser.ts";
import {
  comeIntoView,
  enter,
  online,
  rankedNames,
  signIn,
  signOut,
  winToday,
} from "../support/browser.ts";
import { PASSWORD } from "../support/client.ts";

const SIGNED_OUT = "You were signed out.";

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

describe("a player whose session has ended", () => {
  async function signInFromStandings(page, { isAsked = false } = {}) {
    await sees(page, "#standings", SIGNED_OUT);
    await press(page, "Sign in to be ranked");
    await enter(page, "Sign in", "ada");
    if (isAsked) await press(page, "They are mine");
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
      await signInFromStandings(page, { isAsked: true });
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

  it("is told that nothing was deleted, and can sign in", () =>
    online(async (server, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      await press(page, "Account");
      await sees(page, "#account-status", "in sync");
      await press(page, "Delete account");
      for (const { key } of await server.store.list({ prefix: ["sessions"] })) {
        await server.kv.delete(key);
      }
      await press(page, "Delete for good");
      await sees(page, "#account-status", "Nothing was deleted");
      await enter(page, "Sign in", "ada");
      await sees(page, "#account-status", "in sync");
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
