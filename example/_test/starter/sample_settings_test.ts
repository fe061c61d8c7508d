import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { describe, it } from "../../../_test/support/bdd.ts";
import { scratchFolder } from "../../../_test/support/scratch_folder.ts";
import { run } from "../../../_tools/shared/commands.ts";
import { atRoot } from "../../../_tools/shared/root.ts";
import { add, inBrowser, sees } from "../support/browser.ts";
import {
  createLinkedProject,
  readSite,
  writeFiles,
} from "../support/own_game.ts";

describe("the manual's settings.ts", () => {
  it("passes the check as it is written, and gives a puzzle to play today", async () => {
    const manual = Deno.readTextFileSync(atRoot("docs/game.md"));
    const [settings] = /^\/\/ settings\.ts\n.*?(?=^```)/ms.exec(manual);
    const cwd = scratchFolder();
    createLinkedProject(cwd, { server: false });
    writeFiles(cwd, { "settings.ts": settings });
    run(Deno.execPath(), ["check"], { cwd });
    run(Deno.execPath(), ["run", "-A", "build/build.ts"], { cwd });

    await inBrowser(async (open) => {
      const page = await open();
      await page.keyboard.press("Escape");
      await add(page, ["Coral"]);
      await sees(page, "h1", "Today’s challenge #");
      assertEquals(
        await page.getByRole("button", { name: /^Add / }).count(),
        3,
      );
    }, { site: readSite(join(cwd, "dist")), time: new Date() });
  });
});
