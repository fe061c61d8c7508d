// Every online view, reached by ids so that it works in any language.
import {
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import { savedDay } from "../../support/browser.ts";
import { rank } from "./browser.ts";
import { PASSWORD } from "./client.ts";
import { startGitHub } from "./github.ts";

export const MARKUP = "<img src=x onerror=a()>";
export const NAMES = [
  MARKUP,
  "W".repeat(24),
  ...Array.from({ length: 5 }, (_, i) => `ada ${i}`),
  "ליאור",
];

/** Opens each view in turn, and calls `visit` with the page and the view's name. */
export async function visitViews(server, page, visit) {
  await rank(server, NAMES);
  const admin = server.guest();
  await admin.signUp("ada");
  await (await server.player("bob")).post(RESULTS, { lost: true });
  for (const hints of [1, 2, 12]) {
    const player = await server.player(`bob ${hints}`);
    await player.post(RESULTS, { recipe: answerTo(TODAY), hints });
  }
  await using github = startGitHub();
  await server.restart({ ...github.settings, ADMINS: (await admin.me()).id });

  const view = async (name, selector) => {
    await page.locator(selector).first().waitFor();
    await visit(page, name);
  };
  const enter = async (name, password, button) => {
    await page.fill("#sign-in-name", name);
    await page.fill("#password", password);
    await page.click(`button[value=${button}]`);
  };
  const STATUS = "#account-status:not(:empty)";

  const win = savedDay(GAME.id, TODAY, answerTo(TODAY, 2), true);
  await page.evaluate((day) => Object.assign(localStorage, day), win);
  await page.reload();
  await page.click("#open-win");
  await view("offer", "#standings button");
  await page.click("#standings button");
  await view("guest", "#standings table");
  await page.keyboard.press("Escape");

  await page.click("#open-account");
  await view("signed-out", "#providers button");
  await enter("ada", "short", "sign-in");
  await view("refused", STATUS);
  await enter("ada", PASSWORD, "sign-in");
  await view("signed-in", `#signed-in:not([hidden]) ~ ${STATUS}`);
  await page.click("#password-section summary");
  await view("password", "#new-password");
  await page.click("#ask-delete");
  await view("delete", "#delete");
  await page.keyboard.press("Escape");

  await page.click("#open-win");
  await view("admin", "#standings td button");
  await page.click("#standings td button >> nth=0");
  await page.locator("#standings td i").waitFor();
  await page.click("#standings .row button");
  await view("last-page", "#standings tbody tr:nth-child(2):last-child");
  await page.context().setOffline(true);
  await page.click("#standings .row button");
  await view("offline", "#standings:not(:has(table))");
  await page.keyboard.press("Escape");
  await page.context().setOffline(false);

  await page.context().clearCookies();
  await page.reload();
  await view("session-ended", ".notice");
  await page.click("#open-account");
  await enter("ada b", PASSWORD, "sign-up");
  await view("whose", "#whose");
  await page.click("#not-mine");
  await page.locator("#whose").waitFor({ state: "hidden" });
  await page.click("#sign-out");
  await view("put-away", "#bring-back");
  await page.keyboard.press("Escape");
  await view("put-away-notice", ".notice");
  await page.goto("/auth/github/callback");
  await view("failed-sign-in", "#failed-sign-in");
}
