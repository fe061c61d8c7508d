import { assert, assertEquals } from "@std/assert";
import { MemoryStorage } from "../../../../mod.ts";
import { openHistory } from "../../../rules/games.ts";
import { formatDay } from "../../../rules/words.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { add, dropsOf, press, sees } from "../../support/browser.ts";
import {
  enter,
  online,
  rank,
  signIn,
  storedWins,
  winToday,
} from "../support/browser.ts";
import { startGitHub } from "../support/github.ts";
import { startIssuer } from "../support/issuer.ts";
import {
  answerTo,
  dayFromNow,
  GAME,
  HISTORY,
  RESULTS,
  TODAY,
  winOn,
} from "../../../_tools/server_players.ts";
import { later } from "../support/server.ts";
import { MARKUP, NAMES } from "../support/views.ts";

const inWords = (date) => formatDay(date, { dateStyle: "long" });
const isWon = (page) => sees(page, "#finished", "See your result");

function fillStorage(page) {
  return page.evaluate(() => {
    for (let size = 2 ** 24; size >= 1; size /= 2) {
      try {
        localStorage[`filler ${size}`] = "x".repeat(size);
      } catch {
        // The next is smaller.
      }
    }
  });
}

describe("the game with its server", () => {
  it("shows a win on one device on the other, and after its storage is cleared", () =>
    online(async (_, open) => {
      const [phone, laptop] = [await open(), await open()];
      await signIn(phone, "ada", "Create account");
      await signIn(laptop, "ada");
      await winToday(phone);
      await sees(phone, "#standings tr[aria-current]", "ada");

      await laptop.evaluate(() =>
        document.dispatchEvent(new Event("visibilitychange"))
      );
      await isWon(laptop);
      await phone.evaluate(() => localStorage.clear());
      await phone.reload();
      await isWon(phone);
    }));

  it("sends nothing until the player asks", () =>
    online(async (server, open) => {
      const page = await open();
      const calls = [];
      page.context().on("request", (request) => {
        const { pathname } = new URL(request.url());
        if (pathname.startsWith("/api")) {
          calls.push(`${request.method()} ${pathname}`);
        }
      });
      await page.reload();
      await winToday(page);
      await page.evaluate(() => dispatchEvent(new Event("online")));
      await sees(page, "#standings", "See how everyone did");
      assertEquals(calls, []);
      await press(page, "See how everyone did");
      await sees(page, "#standings", "No one is ranked yet.");
      assertEquals(calls, [`GET ${RESULTS}`]);
      assertEquals((await server.everything()).length, 1);

      await press(page, "Sign in to be ranked");
      await enter(page, "Create account", "ada");
      await sees(page, "#account-status", "in sync");
      await page.keyboard.press("Escape");
      await sees(page, "#standings tr[aria-current]", "ada");
    }));

  it("shares a link whose preview is that day's card, on later days too", () =>
    online(async (server, open) => {
      const page = await open();
      await winToday(page);
      await sees(page, "#share-text", server.url);
      const [link] = /http\S+/.exec(
        await page.locator("#share-text").textContent(),
      );
      const { text } = await later(86_400, () => server.guest().get(link));
      assert(text.includes(`/card/${GAME.id}/${TODAY}.png`), text);
    }));

  it("catches up after play offline", () =>
    online(async (server, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
      await page.context().setOffline(true);
      await page.reload();
      await winToday(page);
      await sees(page, "#standings", "The server cannot be reached.");

      const ranked = page.waitForResponse((response) =>
        response.url().endsWith(RESULTS) &&
        response.request().method() === "POST"
      );
      await page.context().setOffline(false);
      assertEquals((await ranked).status(), 201);
      await sees(page, "#standings tr[aria-current]", "ada");
      const ada = server.guest();
      await ada.signIn("ada");
      assert((await ada.get(HISTORY)).json.entries[0].won);
    }));

  it("carries a long history over, past a day that the server refuses", () =>
    online(async (server, open) => {
      const storage = new MemoryStorage();
      const days = Array.from({ length: 210 }, (_, i) => dayFromNow(-2 - i));
      const wins = days.map((date) => winOn(date));
      for (const { data } of wins.slice(0, 40)) {
        data.padding = "色".repeat(5000);
      }
      openHistory(GAME, storage).merge(wins);
      const tooLarge = winOn(dayFromNow(-1), { late: true });
      tooLarge.data.padding = "x".repeat(20_000);
      openHistory(GAME, storage).merge([tooLarge]);
      const items = Array.from(
        { length: storage.length },
        (_, i) => storage.key(i),
      )
        .map((key) => [key, storage.getItem(key)]);

      const [phone, laptop] = [await open(), await open()];
      await phone.evaluate(
        (items) => items.forEach((item) => localStorage.setItem(...item)),
        items,
      );
      await press(phone, "Account");
      await enter(phone, "Create account", "ada");
      await sees(
        phone,
        "#account-status",
        `${inWords(tooLarge.date)} is too large`,
      );
      await signIn(laptop, "ada");
      assertEquals(await storedWins(laptop), 210);
      // Only the halving that finds the one day is refused: no body is too large.
      const refused = server.logs.filter((line) =>
        JSON.parse(line).status === 413
      );
      assert(refused.length <= 3, `${refused.length}`);
    }));

  it("ranks and syncs a win that a full storage cannot keep", () =>
    online(async (_, open) => {
      const [phone, laptop] = [await open(), await open()];
      await signIn(phone, "ada", "Create account");
      await fillStorage(phone);
      await winToday(phone);
      await sees(phone, "#standings tr[aria-current]", "ada");
      assertEquals(await storedWins(phone), 0);
      await signIn(laptop, "ada");
      await isWon(laptop);
    }));

  it("fetches again what it could not store, and skips only a day that it cannot read", () =>
    online(async (server, open) => {
      const ada = server.guest();
      await ada.signUp("ada");
      const days = [-3, -2, -1].map(dayFromNow);
      await ada.post(HISTORY, { entries: days.map((date) => winOn(date)) });
      // As an earlier version of the game might have saved it.
      const key = ["days", (await ada.me()).id, GAME.id, days[0]];
      const { value } = await server.kv.get(key);
      const json = JSON.stringify(winOn(days[0], { data: {} }));
      await server.kv.set(key, { ...value, json });

      const page = await open();
      const syncs = async (outcome, wins) => {
        await page.keyboard.press("Escape");
        await press(page, "Account");
        await sees(page, "#account-status", outcome);
        assertEquals(await storedWins(page), wins);
      };
      const damaged = `cumi:${GAME.id}:${days[1]}`;
      await page.evaluate((key) => localStorage.setItem(key, "{"), damaged);
      await press(page, "Account");
      await enter(page, "Sign in", "ada");
      await sees(page, "#account-status", `cannot read ${inWords(days[0])}`);
      await server.kv.delete(key);
      await ada.post(HISTORY, { entries: [winOn(days[0])] });
      await syncs(`${inWords(days[1])} is damaged`, 2);
      await page.evaluate((key) => localStorage.removeItem(key), damaged);
      await syncs("Your history is in sync.", 3);
    }));

  it("sends no more once another tab has signed out", () =>
    online(async (_, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      const tab = await page.context().newPage();
      await tab.goto("/#account");
      await press(tab, "Sign out");
      await sees(tab, "#account-status", "Signed out.");
      const writes = [];
      page.on("request", (request) => {
        if (request.method() === "POST") writes.push(request.url());
      });
      await winToday(page);
      await press(page, "See how everyone did");
      await sees(page, "#standings", "Sign in to be ranked");
      assertEquals(writes, []);
    }));

  it("shows the standings to a player whose account was deleted elsewhere", () =>
    online(async (server, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      // Not offline, since the page looks at its account when it gets back online.
      await page.context().route("**/api/**", (route) => route.abort());
      await winToday(page);
      await sees(page, "#standings", "The server cannot be reached.");
      const elsewhere = server.guest();
      await elsewhere.signIn("ada");
      await elsewhere.send("DELETE", "/api/me");
      await page.context().unrouteAll();
      await press(page, "Try again");
      await sees(page, "#standings", "Sign in to be ranked");
    }));

  it("renews an access token in two tabs at once", () =>
    online(async (_, open) => {
      const page = await open();
      await signIn(page, "ada", "Create account");
      const tabs = [page, await page.context().newPage()];
      await tabs[1].goto("/");
      await page.context().clearCookies({ name: "access" });
      // Both are then sure to need a refresh before either has had one.
      await page.context().route("**/api/refresh", async (route) => {
        await new Promise((wake) => setTimeout(wake, 1000));
        await route.continue();
      });
      await Promise.all(tabs.map((tab) => press(tab, "Account")));
      for (const tab of tabs) await sees(tab, "#account-status", "in sync");
    }));

  it("renames, signs out and deletes, and says why it cannot", () =>
    online(async (server, open) => {
      const page = await open();
      await winToday(page);
      await page.keyboard.press("Escape");
      await signIn(page, "ada", "Create account");
      await press(page, "Account");
      await sees(page, "#account-status", "in sync");
      await page.getByLabel("Name on the leaderboard").fill(MARKUP);
      await press(page, "Save");
      await sees(page, "#account-status", "Your name is saved.");
      assertEquals(
        (await server.guest().get(RESULTS)).json.leaders[0].name,
        MARKUP,
      );

      await press(page, "Sign out");
      await enter(page, "Sign in", "ada", "wrong horse");
      await sees(page, "#account-status", "The name or the password is wrong.");
      await enter(page, "Sign in", "ada");
      await sees(page, "#account-status", "in sync");
      await press(page, "Delete account");
      await press(page, "Delete for good");
      await sees(page, "#account-status", "deleted");
      assertEquals((await server.guest().get(RESULTS)).json.counts, []);
      assertEquals(await page.context().cookies(), []);
      assertEquals(await storedWins(page), 1);
    }));

  it("keeps an account after a double tap on the button that asks to delete it", () =>
    online(async (_, open) => {
      const viewport = { width: 360, height: 560 };
      const page = await open({ viewport, hasTouch: true });
      await signIn(page, "ada", "Create account");
      await press(page, "Account");
      await sees(page, "#account-status", "in sync");
      await page.getByText("Change password").click();
      await page.clock.pauseAt(Date.now() + 300_000);
      await page.locator("#ask-delete").tap();
      await page.evaluate(() =>
        addEventListener("click", ({ target }) => globalThis.hit = target.id)
      );
      // In a dialog that scrolls, the confirmation comes to lie under the finger.
      const { x, y } = await page.locator("#delete").boundingBox();
      await page.touchscreen.tap(x + 20, y + 20);
      assertEquals(await page.evaluate("hit"), "");
      await page.clock.resume();
      await press(page, "Delete for good");
      await sees(page, "#account-status", "deleted");
    }));

  it("signs in through GitHub and through an OpenID issuer", () =>
    online(async (server, open) => {
      await using github = startGitHub();
      await using issuer = await startIssuer(server.url);
      await server.restart({ ...github.settings, ...issuer.settings });
      const page = await open();
      await press(page, "Account");
      for (const label of ["GitHub", "Test ID"]) {
        await press(page, `Continue with ${label}`);
        await sees(page, "#account-status", "in sync");
        assertEquals(page.url(), `${server.url}/`);
        await press(page, "Sign out");
      }
      github.user = undefined;
      await press(page, "Continue with GitHub");
      await sees(page, "main", "access_denied");
    }));

  it("pages through names as text, which an admin can hide", () =>
    online(async (server, open) => {
      await rank(server, [...NAMES, "x", "y", "z"]);
      const admin = server.guest();
      await admin.signUp("ada");
      await server.restart({ ADMINS: (await admin.me()).id });
      const page = await open();
      await signIn(page, "ada");
      await winToday(page);
      await sees(
        page,
        "#standings",
        "12 players ranked. None took fewer moves than you.",
      );
      await sees(page, "#standings bdi", MARKUP);
      await press(page, `Hide ${MARKUP}`);
      await sees(page, "#standings td", "Name hidden");
      await press(page, "Next");
      await sees(page, "#standings bdi", "z");
      assertEquals(await page.locator("#standings tbody tr").count(), 2);
      await press(page, "Previous");
      await sees(page, "#standings td", "Name hidden");
    }));

  it("shows a win with a hint as such, after a longer win without", () =>
    online(async (server, open) => {
      const bob = await server.player("bob");
      await bob.post(RESULTS, { recipe: answerTo(TODAY, 2) });
      const page = await open();
      await signIn(page, "ada", "Create account");
      await press(page, "Hint");
      await press(page, "Take a hint");
      await winToday(page);
      await sees(page, "#standings tr[aria-current]", /^2ada1 hint/);
      await sees(page, "#standings li[aria-current]", "With hints1");
    }));

  it("counts a loss and syncs it, and ranks no win that follows it", () =>
    online(async (server, open) => {
      const [phone, laptop, tablet] = [
        await open(),
        await open(),
        await open(),
      ];
      await signIn(phone, "ada", "Create account");
      await signIn(laptop, "ada");
      await laptop.context().setOffline(true);
      await add(phone, dropsOf(GAME.puzzleOn(TODAY)).slice(0, 1));
      await press(phone, "Give up");
      await press(phone, "Show the recipe");
      await sees(phone, "#standings li[aria-current]", "Gave up1");
      await signIn(tablet, "ada");
      await sees(tablet, "#finished", "See the answer");

      await winToday(laptop);
      await sees(laptop, "#standings", "cannot be reached");
      await laptop.context().setOffline(false);
      await sees(laptop, "#standings", "You gave up on this day first");
      assertEquals((await server.guest().get(RESULTS)).json.leaders, []);
    }));

  it("explains a store that is down, in both views, and recovers with it", () =>
    online(async (server, open) => {
      const page = await open();
      const recover = () => {
        delete server.kv.getMany;
        return page.evaluate(() => dispatchEvent(new Event("online")));
      };
      const goDown = () =>
        server.kv.getMany = () => Promise.reject(new Error("down"));
      await signIn(page, "ada", "Create account");
      goDown();
      await press(page, "Account");
      await sees(page, "#account-status", "cannot reach its data");
      await recover();
      await sees(page, "#account-status", "in sync");
      await page.keyboard.press("Escape");
      goDown();
      await winToday(page);
      await sees(page, "#standings", "cannot reach its data");
      await recover();
      await sees(page, "#standings tr[aria-current]", "ada");
    }));
});
