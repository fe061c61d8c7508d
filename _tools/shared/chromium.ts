import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "../extras/playwright.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** Chromium without a window's parts, which opens a context in a third of the time. */
const SHELL = "chromium-headless-shell";

export interface ChromiumOptions {
  gpuFlags?: string[];
  /** Whether the work needs what only the whole browser has, such as installing apps. */
  whole?: boolean;
}

/** The browser that `CHROMIUM` names, or the first of these names on the PATH. */
function findChromium(names: string[]): string {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const found = Deno.env.get("CHROMIUM") ??
    names.flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) {
    throw new Error("Chromium is not on the PATH: install it, or set CHROMIUM");
  }
  return found;
}

export function launchChromium(
  { gpuFlags = ["--disable-gpu"], whole = false }: ChromiumOptions = {},
): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(whole ? NAMES : [SHELL, ...NAMES]),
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
  options?: ChromiumOptions,
): Promise<T> {
  const browser = await launchChromium(options);
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
