// The manual's site, built once, and served from a folder as GitHub Pages serves it.
import { run } from "../../_tools/shared/commands.ts";
import { filesIn } from "../../example/build/site.ts";
import { inBrowser } from "../../example/_test/support/browser.ts";

export const BASE = "/people/cumi/";
export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

// GitHub gives the path without its last slash.
run(Deno.execPath(), ["task", "docs:build"], {
  env: { BASE_PATH: BASE.slice(0, -1) },
});

export const SITE = new Map(filesIn("_tools/manual/dist", BASE.slice(1)));

export const textAt = (path) =>
  new TextDecoder().decode(SITE.get(BASE.slice(1) + path));

/** Opens a page of the site. An error, or a request to another host, fails the test. */
export function onSite(path, test, options = {}) {
  return inBrowser(async (open) => await test(await open(BASE + path)), {
    site: SITE,
    ...options,
  });
}
