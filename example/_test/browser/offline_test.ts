import { assertEquals } from "@std/assert";
import { buildGame } from "../../build/site.ts";
import { generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  followHints,
  inBrowser,
  press,
  sees,
  TODAY,
} from "../support/browser.ts";
import { buildWith } from "../support/own_game.ts";

const game = await buildGame();
const answer = dropsOf(generateColorPuzzle(TODAY));

function publish(files, folder, site = new Map()) {
  for (const [path, contents] of files) site.set(folder + path, contents);
  return site;
}

function withWorker(site, test, options = {}) {
  return inBrowser(test, { site, serviceWorkers: "allow", ...options });
}

async function openInstalled(open, path) {
  const page = await open(path);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return page;
}

describe("the installed game", () => {
  it("plays with its host gone, on any day and in practice, beside another game", () =>
    withWorker(
      publish(game, "a/", publish(game, "b/")),
      async (open, context, server) => {
        const page = await openInstalled(open, "/a/");
        await openInstalled(open, "/b/");
        await server.shutdown();
        await page.reload();
        await add(page, answer);
        await sees(page, "#win", "No move wasted");
        await context.clock.fastForward("24:00:00");
        await page.goto("/a/?game=paint");
        await sees(page, "h1", "Today’s challenge #52");
        await page.goto("/a/index.html?practice=easy");
        await followHints(page);
      },
    ));

  it("opens when its host answers with anything but the page", () => {
    let failure;
    return inBrowser(async (open) => {
      const page = await openInstalled(open, "/");
      for (
        const [status, type] of [
          [429, "application/json"],
          [429, "text/html"],
          [503, "text/html"],
          [404, "text/plain"],
          [200, "application/json"],
        ]
      ) {
        failure = { status, headers: { "content-type": type } };
        await page.reload();
        assertEquals(await page.textContent("h1"), "Today’s challenge #51");
      }
    }, {
      site: game,
      serviceWorkers: "allow",
      intercept: ({ url }) =>
        failure && url.endsWith("/") && new Response("{}", failure),
    });
  });

  it("takes an update without losing the game, and keeps only the new version", () => {
    const site = publish(game, "");
    return withWorker(site, async (open, _, server) => {
      const page = await openInstalled(open, "/");
      await add(page, answer.slice(1));
      assertEquals(await page.locator(".notice").count(), 0);
      publish(buildWith({ name: "Renamed" }), "", site);
      await page.evaluate(() =>
        document.dispatchEvent(new Event("visibilitychange"))
      );
      await sees(page, ".notice", "A new version");
      assertEquals((await page.evaluate(() => caches.keys())).length, 1);
      await server.shutdown();
      await press(page, "Reload");
      await sees(page, ".brand", "Renamed");
      await add(page, answer.slice(0, 1));
      await sees(page, "#share-text", "Renamed #51");
      assertEquals(await page.locator(".notice").count(), 0);
    });
  });

  it("takes the page from its host, and leaves a server's routes alone", () => {
    const site = publish(game, "");
    const routes = ["api/me.js", "auth/index.html", "card/cumi.png"];
    for (const route of [...routes, "favicon.ico"]) site.set(route, "");
    return withWorker(site, async (open) => {
      const page = await openInstalled(open, "/");
      site.set(
        "index.html",
        game.get("index.html").replace("preview.png", "card/cumi.png"),
      );
      assertEquals((await page.reload()).fromServiceWorker(), true);
      assertEquals(
        await page.getAttribute('[property="og:image"]', "content"),
        "card/cumi.png",
      );
      for (const route of routes) {
        assertEquals((await page.goto(route)).fromServiceWorker(), false);
      }
    });
  });

  it("meets Chromium's rules for installing, and asks for its own files only", () =>
    withWorker(publish(game, ""), async (open, context) => {
      const asked = new Set();
      context.on(
        "request",
        (request) => asked.add(new URL(request.url()).pathname),
      );
      const page = await openInstalled(open, "/");
      const devtools = await context.newCDPSession(page);
      const { errors } = await devtools.send("Page.getAppManifest");
      const { installabilityErrors } = await devtools.send(
        "Page.getInstallabilityErrors",
      );
      // Every context of a test is a private one.
      assertEquals(
        [...errors, ...installabilityErrors].filter(({ errorId }) =>
          errorId !== "in-incognito"
        ),
        [],
      );
      assertEquals([...asked].filter((path) => !game.has(path.slice(1))), [
        "/",
      ]);
    }, { wholeBrowser: true }));
});
