// One Chromium serves all the tests of a file or group. Their contexts keep them apart.
import { launchChromium } from "../../_tools/shared/chromium.ts";

let browser;

Deno.test.afterAll(() => browser?.close());

/** Runs a test with that browser, and then closes the contexts that it opened. */
export async function withSharedChromium(test) {
  browser ??= await launchChromium();
  try {
    return await test(browser);
  } finally {
    await Promise.all(browser.contexts().map((context) => context.close()));
  }
}
