import { assert, assertEquals } from "@std/assert";
import axe from "axe-core";
import { withChromium } from "../../../_tools/shared/chromium.ts";
import { afterCelebration, TOUR_DAY } from "../../_tools/game_tour.ts";
import { buildSite } from "../../_tools/site.ts";
import { answerFrom } from "../../build/serve_site.ts";
import { withSharedChromium } from "../../../_test/support/shared_chromium.ts";

export { followHints } from "../../_tools/game_tour.ts";

export const TODAY = "2026-02-20";

/** The options of `inBrowser` with which `tourGame` starts. */
export const FIRST_VISIT = { storage: {}, time: `${TOUR_DAY}T12:00+09:00` };

let builtSite;

const isFault = (message) =>
  message.type() === "error" || message.text().startsWith("cumi: ");

/**
 * Plays in a fresh browser in Tokyo, whose clock starts at `time`. Any console error,
 * warning from the library, policy violation or request to another host fails the test.
 * `intercept` may answer a request in the site's place. Options that are not named here
 * go to Playwright's context.
 */
export async function inBrowser(test, {
  site = undefined,
  time = `${TODAY}T12:00+09:00`,
  storage = { "cumi-help-seen": "true" },
  intercept = (_request) => undefined,
  wholeBrowser = false,
  ...options
} = {}) {
  site ??= builtSite ??= await buildSite();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => intercept(request) || answerFrom(site, request),
  );
  const baseURL = `http://127.0.0.1:${server.addr.port}`;
  const faults = [];
  const withBrowser = wholeBrowser
    ? (work) => withChromium(work, { whole: true })
    : withSharedChromium;
  try {
    await withBrowser(async (browser) => {
      const context = await browser.newContext({
        baseURL,
        timezoneId: "Asia/Tokyo",
        reducedMotion: "reduce",
        serviceWorkers: "block",
        storageState: {
          cookies: [],
          origins: [{
            origin: baseURL,
            localStorage: Object.entries(storage).map(([name, value]) => ({
              name,
              value,
            })),
          }],
        },
        ...options,
      });
      context.setDefaultTimeout(30_000);
      context.on(
        "console",
        (message) => isFault(message) && faults.push(message.text()),
      );
      context.on("weberror", (error) => faults.push(`${error.error()}`));
      context.on(
        "request",
        (request) =>
          request.url().includes(baseURL) || faults.push(request.url()),
      );
      await context.addInitScript(() =>
        addEventListener(
          "securitypolicyviolation",
          (event) => console.error(event.blockedURI),
        )
      );
      await context.clock.install({ time });
      const open = async (path = "/") => {
        const page = await context.newPage();
        await page.goto(path);
        return page;
      };
      await test(open, context, server);
    });
  } finally {
    await server.shutdown();
  }
  assertEquals(faults, []);
}

/** A puzzle's answer, as the name of each drop. */
export function dropsOf(puzzle) {
  return Object.entries(puzzle.paletteCount).flatMap(([name, count]) =>
    Array(count).fill(name)
  );
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

/** Adds drops and, if they win, waits for the result. */
export async function add(page, names) {
  for (const name of names) await press(page, `Add ${name}`);
  await afterCelebration(page);
}

/** Waits until an element shows some text, and fails if it never does. */
export function sees(page, selector, text) {
  return page.locator(selector).filter({ hasText: text }).waitFor();
}

/** The days in storage, and their damaged copies. */
export async function stored(page) {
  const items = await page.evaluate(() => Object.entries(localStorage));
  return Object.fromEntries(items.filter(([key]) => /:\d{4}-/.test(key)));
}

export function follow(page, name) {
  return page.getByRole("link", { name, exact: true }).click();
}

/** Storage that holds one day, with this recipe begun on time or won. */
export function savedDay(game, date, recipe, won = false, hints = 0) {
  const data = { recipe, hints, undo: [] };
  const entry = { version: 1, won, late: false, data };
  return { [`cumi:${game}:${date}`]: JSON.stringify(entry) };
}

export async function statsOn(page) {
  await press(page, "Statistics");
  const numbers = await page.locator("dd").allTextContents();
  await page.keyboard.press("Escape");
  return numbers.map(Number);
}

/** Presses the Export of the dialog on top, and gives the file's text. */
export async function exportFile(page) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).last().click();
  return Deno.readTextFileSync(await (await download).path());
}

export async function importFile(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Import");
  await (await chooser).setFiles({
    name: "<b>.json",
    mimeType: "application/json",
    buffer,
  });
}

export async function assertAccessible(page) {
  if (!await page.evaluate("'axe' in globalThis")) {
    await page.evaluate(axe.source);
  }
  const { violations, passes } = await page.evaluate(() =>
    globalThis.axe.run()
  );
  assertEquals(
    violations.map(({ id, nodes }) =>
      `${id}: ${nodes.map(({ html }) => html)}`
    ),
    [],
  );
  assert(passes.length > 5);
}
