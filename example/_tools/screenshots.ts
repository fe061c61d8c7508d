#!/usr/bin/env -S deno run -A
// Takes the README's picture of the game. Given a folder, it also puts every view
// there, at five sizes and in both themes, to be looked over.
import type {
  Browser,
  BrowserContextOptions,
  Page,
} from "../../_tools/extras/playwright.ts";
import { serveSite } from "../build/serve_site.ts";
import { buildGame } from "../build/site.ts";
import { withChromium } from "../../_tools/shared/chromium.ts";
import { answerKeys, TOUR_DAY, tourGame } from "./game_tour.ts";
import { atRoot } from "../../_tools/shared/root.ts";

const SIZES = {
  smallest: { width: 320, height: 568 },
  small: { width: 360, height: 640 },
  phone: { width: 390, height: 740 },
  sideways: { width: 750, height: 340 },
  desktop: { width: 1280, height: 800 },
};

const server = serveSite(await buildGame(), 0);

/** Inter, which the page uses where it is installed, so that pictures are alike. */
async function lendFont(page: Page): Promise<void> {
  for (const weight of ["400", "600", "700"]) {
    const file = `@fontsource/inter/files/inter-latin-${weight}-normal.woff2`;
    await page.addInitScript(({ weight, bytes }) => {
      const font = new FontFace("Inter", new Uint8Array(bytes), { weight });
      document.fonts.add(font);
    }, { weight, bytes: [...Deno.readFileSync(`node_modules/${file}`)] });
  }
}

async function openGame(
  browser: Browser,
  options: BrowserContextOptions,
): Promise<Page> {
  const page = await browser.newPage({
    ...options,
    timezoneId: "UTC",
    reducedMotion: "reduce",
  });
  await page.clock.setFixedTime(`${TOUR_DAY}T09:41Z`);
  await lendFont(page);
  await page.goto(`http://127.0.0.1:${server.addr.port}/`);
  return page;
}

/** The game with its aid on, one drop short of a win. */
async function shootForReadme(browser: Browser): Promise<void> {
  const page = await openGame(browser, {
    viewport: SIZES.phone,
    deviceScaleFactor: 2,
  });
  await page.evaluate(() =>
    void Object.assign(localStorage, {
      "cumi-notes:cumi": '{"help-seen":true,"dip-seen":true}',
    })
  );
  await page.reload();
  await page.check("#aid");
  await page.mouse.click(0, 0);
  for (const key of answerKeys(TOUR_DAY).slice(1)) {
    await page.keyboard.press(key);
  }
  await page.screenshot({ path: atRoot("docs/game.png") });
}

await withChromium(async (browser) => {
  await shootForReadme(browser);
  const [folder] = Deno.args;
  if (!folder) return;
  for (const [size, viewport] of Object.entries(SIZES)) {
    for (const colorScheme of ["light", "dark"] as const) {
      const page = await openGame(browser, { viewport, colorScheme });
      await tourGame(
        page,
        (view) =>
          page.screenshot({
            path: `${folder}/${size}-${colorScheme}-${view}.png`,
          }),
      );
      await page.close();
    }
  }
});
await server.shutdown();
