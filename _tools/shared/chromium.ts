import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "../extras/playwright.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** The browser that `CHROMIUM` names, or the first on the PATH. */
function findChromium(): string {
  const found = Deno.env.get("CHROMIUM") ??
    (Deno.env.get("PATH") ?? "").split(delimiter)
      .flatMap((folder) => NAMES.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) {
    throw new Error("Chromium is not on the PATH: install it, or set CHROMIUM");
  }
  return found;
}

export function launchChromium(
  gpuFlags: string[] = ["--disable-gpu"],
): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      ...gpuFlags,
      "--disable-quic",
      "--disable-background-networking",
    ],
  });
}

/** Runs some work with a headless Chromium, and closes it afterwards. */
export async function withChromium<T>(
  work: (browser: Browser) => Promise<T>,
  gpuFlags?: string[],
): Promise<T> {
  const browser = await launchChromium(gpuFlags);
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
