// Wins a game in Firefox and in WebKit. Playwright drives only its own builds of those,
// so a script in the page plays. On Debian it needs firefox-esr, webkit2gtk-driver and xvfb.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { answerFrom } from "../../build/serve_site.ts";
import { buildGame } from "../../build/site.ts";
import { describe, it } from "../../../_test/support/bdd.ts";

const PATIENCE_MS = 150_000;

const site = await buildGame();
site.set("player.js", Deno.readFileSync(new URL("player.js", import.meta.url)));
site.set(
  "index.html",
  site.get("index.html").replace(
    "<script",
    '<script src="player.js"></script>$&',
  ),
);

function firefox(address, home) {
  // With no names to look up and no proxy, it reaches nothing but the game.
  const prefs = {
    "network.dns.disabled": true,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
  };
  writeFileSync(
    join(home, "user.js"),
    Object.entries(prefs).map(([name, value]) =>
      `user_pref("${name}", ${value});\n`
    ).join(""),
  );
  const command = Deno.env.get("FIREFOX") ?? "firefox-esr";
  return [command, "--headless", "--no-remote", "--profile", home, address];
}

function webKit(address) {
  const command = Deno.env.get("WEBKIT") ?? readdirSync("/usr/lib")
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find((path) => existsSync(path));
  if (!command) {
    throw new Error(
      "WebKit's MiniBrowser is missing: install it, or set WEBKIT",
    );
  }
  return ["xvfb-run", "--auto-servernum", command, address];
}

/** Opens the game with a browser's command line, and gives the player's report. */
async function playIn(commandFor) {
  const { promise, resolve, reject } = Promise.withResolvers();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => {
      const [, report] = request.url.split("/report?");
      if (report) resolve(JSON.parse(decodeURIComponent(report)));
      return answerFrom(site, request);
    },
  );
  const home = Deno.makeTempDirSync();
  const timer = setTimeout(
    () => reject(new Error("No report came")),
    PATIENCE_MS,
  );
  try {
    const [command, ...args] = commandFor(
      `http://127.0.0.1:${server.addr.port}/`,
      home,
    );
    const browser = new Deno.Command(command, {
      args,
      clearEnv: true,
      env: { HOME: home, TMPDIR: home, PATH: Deno.env.get("PATH") },
      stdout: "null",
      stderr: "null",
      // A group of its own, so that its children end with it.
      detached: true,
    }).spawn();
    return await promise.finally(() => {
      Deno.kill(-browser.pid, "SIGTERM");
      return browser.status;
    });
  } finally {
    clearTimeout(timer);
    await server.shutdown();
    rmSync(home, { recursive: true, maxRetries: 5 });
  }
}

describe("the game", () => {
  for (const [name, commandFor] of [["Firefox", firefox], ["WebKit", webKit]]) {
    it(`is won and saved in ${name}, with a readable result and no prompt`, async () => {
      const { summary, ...seen } = await playIn(commandFor);
      assertEquals(seen, {
        background: "rgb(255, 255, 255)",
        saved: [true],
        persistCalls: 0,
        faults: [],
      });
      expect(summary).toMatch(/^Solved with \d+ hints\.$/);
    });
  }
});
