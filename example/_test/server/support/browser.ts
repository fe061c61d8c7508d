import { assertEquals } from "@std/assert";
import { buildGame } from "../../../build/site.ts";
import { dropsIn } from "../../../rules/joining.ts";
import { add, dropsOf, press, sees } from "../../support/browser.ts";
import { PASSWORD } from "./client.ts";
import {
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import { serve } from "./server.ts";
import { withSharedChromium } from "../../../../_test/support/shared_chromium.ts";

let example;

/**
 * Runs a test with the server, and a way to open the game on a new device. An error
 * in a page, a policy violation or a request to another host fails it.
 */
export async function online(test, files = undefined) {
  files ??= example ??= Object.fromEntries(await buildGame({ online: true }));
  await using server = await serve({}, files);
  const faults = [];
  await withSharedChromium((browser) =>
    test(server, async (options = {}) => {
      const context = await browser.newContext({
        baseURL: server.url,
        timezoneId: "UTC",
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(30_000);
      context.on("weberror", (error) => faults.push(`${error.error()}`));
      context.on("request", (request) => {
        if (new URL(request.url()).hostname !== "127.0.0.1") {
          faults.push(request.url());
        }
      });
      await context.exposeFunction("reportViolation", (text) =>
        faults.push(text));
      await context.addInitScript(() => {
        if (location.protocol === "about:") {
          return;
        }
        localStorage["cumi-help-seen"] = "true";
        addEventListener(
          "securitypolicyviolation",
          (event) =>
            globalThis.reportViolation(event.violatedDirective),
        );
      });
      await context.clock.install();
      const page = await context.newPage();
      await page.goto("/");
      return page;
    })
  );
  assertEquals(faults, []);
}

/** Fills in the account dialog, which must be open, and presses one of its buttons. */
export async function enter(page, button, name, password = PASSWORD) {
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page.locator("#credentials"), button);
}

export async function signIn(page, name, button = "Sign in") {
  await press(page, "Account");
  await enter(page, button, name);
  await sees(page, "#account-status", "Your history is in sync.");
  await page.keyboard.press("Escape");
}

export function winToday(page) {
  return add(page, dropsOf(GAME.puzzleOn(TODAY)));
}

/** How many won days the browser has on its board. */
export function storedWins(page) {
  return page.evaluate(
    (game) =>
      Object.entries(localStorage).filter(([key, text]) =>
        key.startsWith(`cumi:${game}:`) && text.includes('"won":true')
      ).length,
    GAME.id,
  );
}

/** Ranks some players: each third of them with more drops than the last, and some with no count. */
export async function rank(server, names) {
  for (const [i, name] of names.entries()) {
    const recipe = answerTo(TODAY, 1 + Math.floor(3 * i / names.length));
    const moves = i % 4 === 3 ? undefined : dropsIn(recipe) + 2 * (i % 4) ** 3;
    await (await server.player(name)).post(RESULTS, { recipe, moves });
  }
}

export async function rankedNames(server) {
  return (await server.guest().get(RESULTS)).json.leaders.map(({ name }) =>
    name
  );
}

export async function signOut(page, { keepsGames = false } = {}) {
  await press(page, "Account");
  await sees(page, "#account-status", "in sync");
  await page.getByLabel("Keep my games").setChecked(keepsGames);
  await press(page, "Sign out");
  await sees(page, "#account-status", "Signed out.");
}

export function comeIntoView(page) {
  return page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange"))
  );
}
