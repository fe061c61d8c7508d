// Makes games as their authors will, outside the checkout. It needs npm's registry.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../../_tools/shared/commands.ts";
import { definePalette, generateColorPuzzle } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { add, dropsOf, inBrowser, sees } from "../support/browser.ts";
import { FRENCH } from "../support/french.ts";
import { paintsOf, readSite } from "../support/own_game.ts";
import { ROOT } from "../../../_tools/shared/root.ts";

/** Creates a project, moves it, installs it, and gives it to a test. */
async function inNewProject(flags, test) {
  const parent = Deno.makeTempDirSync();
  const cwd = join(parent, "moved here");
  try {
    run("npm", ["run", "create", "--", join(parent, "sunset-mix"), ...flags], {
      cwd: ROOT,
    });
    renameSync(join(parent, "sunset-mix"), cwd);
    for (const name of readdirSync(cwd, { recursive: true })) {
      if (!statSync(join(cwd, name)).isFile()) continue;
      const text = Deno.readTextFileSync(join(cwd, name));
      assert(!text.includes(ROOT), `${name} names the checkout`);
    }
    run("npm", ["install"], { cwd });
    await test(cwd);
  } finally {
    rmSync(parent, { recursive: true });
  }
}

function editSettings(cwd, ...changes) {
  const path = join(cwd, "settings.ts");
  let text = Deno.readTextFileSync(path);
  for (const [pattern, replacement] of changes) {
    expect(text).toMatch(pattern);
    text = text.replace(pattern, replacement);
  }
  Deno.writeTextFileSync(path, text);
}

/** Runs a script that serves, and gives a test each address that it prints. */
async function whileServing(cwd, script, test) {
  const child = new Deno.Command("npm", {
    args: ["run", script],
    cwd,
    env: { PORT: "0" },
    stdout: "piped",
    // A group of its own, so that npm's children end with it.
    detached: true,
  }).spawn();
  const output = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  async function nextAddress() {
    for (let text = "";;) {
      const { value, done } = await output.read();
      assert(!done, `npm run ${script} ended`);
      text += value;
      const found = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(text);
      if (found) return found[0];
    }
  }
  try {
    await test(nextAddress);
  } finally {
    Deno.kill(-child.pid, "SIGTERM");
    await Promise.all([child.status, output.cancel()]);
  }
}

/** Runs the commands of a project's workflow, and gives the folder that it publishes. */
function runPagesWorkflow(cwd) {
  const workflow = Deno.readTextFileSync(
    join(cwd, ".github/workflows/pages.yml"),
  );
  for (const command of workflow.match(/(?<=- run: ).*/g)) {
    const [program, ...args] = command.split(" ");
    run(program, args, { cwd });
  }
  return join(cwd, /(?<= path: ).*/.exec(workflow)[0]);
}

async function textAt(address) {
  const response = await fetch(address);
  assertEquals(response.status, 200);
  return response.text();
}

describe("a game made by the starter", () => {
  it("starts, follows its settings to seven colors in UTC, and is won under a sub-path", () =>
    inNewProject([], async (cwd) => {
      await whileServing(cwd, "start", async (nextAddress) => {
        expect(await textAt(await nextAddress())).toContain("Sunset Mix:");
        editSettings(
          cwd,
          [/name: ".*"/, 'name: "Seven"'],
          [/\{\s+Red: .*?\}/s, JSON.stringify(paintsOf(7))],
          [/timeZone: undefined/, 'timeZone: "UTC"'],
          [/epoch: ".*"/, 'epoch: "2026-02-11"'],
          [/max: 11/, "max: 7"],
        );
        expect(await textAt(await nextAddress())).toContain("Seven:");
      });
      run("npm", ["run", "check"], { cwd });
      const published = runPagesWorkflow(cwd);

      const puzzle = generateColorPuzzle("2026-02-20", {
        game: "sunset-mix",
        palettes: [definePalette("Seven", paintsOf(7))],
        model: "paint",
        drops: { min: 4, max: 7 },
      });
      await inBrowser(async (open) => {
        const page = await open("/games/seven/");
        await sees(page, "h1", "Today’s challenge #10");
        await page.waitForFunction(() => navigator.serviceWorker.controller);
        await page.click("#open-help");
        expect(await page.textContent("#help-model")).toContain(
          "like paint, so Crimson and Lemon make orange",
        );
        await page.click("#close-help");
        await add(page, dropsOf(puzzle));
        await sees(page, "#share-text", /^Seven #10 in .*\/games\/seven\/$/s);
        await sees(page, "#countdown", /^(03:5\d:\d\d|04:00:00)$/);
        expect(await page.content()).not.toContain("CUMI");
        assertEquals(await page.locator("#help-keys kbd").count(), 7);
      }, {
        site: readSite(published, "games/seven/"),
        // Already February 21 in Tokyo.
        time: "2026-02-20T20:00Z",
        serviceWorkers: "allow",
        viewport: { width: 360, height: 640 },
      });
    }));

  it("runs with its server, given the flag, in French", () =>
    inNewProject(["--server"], async (cwd) => {
      // As "Translate it" in docs/game.md says.
      Deno.writeTextFileSync(
        join(cwd, "french.ts"),
        `export const FRENCH = ${JSON.stringify(FRENCH)};`,
      );
      editSettings(
        cwd,
        [/epoch: ".*"/, 'epoch: "2026-01-01"'],
        [/^import/m, 'import { FRENCH } from "./french.ts";\n$&'],
        [/language: "en"/, 'language: "fr", strings: FRENCH'],
      );
      run("npm", ["run", "check"], { cwd });
      await whileServing(cwd, "serve", async (nextAddress) => {
        const address = await nextAddress();
        await textAt(`${address}/health`);
        expect(await textAt(address)).toMatch(
          /lang="fr".*Sunset Mix.*online\.js/s,
        );
        const card = await textAt(`${address}/card/sunset-mix/2026-01-01.png`);
        expect(card).toMatch(/^.PNG/);

        // The one page that the server writes itself.
        const failure = await (await fetch(`${address}/auth/none`)).text();
        expect(failure).toContain('<html lang="fr" dir="ltr">');
        assertEquals(failure.match(/(?<=>)[^<\s][^<]*/g), [
          FRENCH.online.signInFailed,
          FRENCH.online.signInFailed,
          FRENCH.online.failed,
          FRENCH.online.signInFailedDetail.replace("{code}", "not_found"),
          FRENCH.online.backToGame,
        ]);
      });
    }));
});
