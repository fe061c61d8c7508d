import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../../_tools/shared/commands.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { deadLinksIn } from "../../../_test/support/links.ts";
import { atRoot } from "../../../_tools/shared/root.ts";

/** Gives a test an empty folder, and the command as if it were typed there. */
function inTempFolder(test) {
  const INIT_CWD = Deno.makeTempDirSync();
  const create = (...args) =>
    run(Deno.execPath(), [
      "run",
      "-A",
      atRoot("example/_tools/starter/create_game.ts"),
      ...args,
    ], {
      env: { INIT_CWD },
    });
  try {
    test(create, (path) => join(INIT_CWD, path));
  } finally {
    rmSync(INIT_CWD, { recursive: true });
  }
}

describe("the command that creates a game", () => {
  it("names the game after its folder, and leaves the server out", () =>
    inTempFolder((create, at) => {
      expect(create("new/été mix")).toContain("npm install && npm start");
      const settings = Deno.readTextFileSync(at("new/été mix/settings.ts"));
      expect(settings).toContain('name: "Été Mix"');
      expect(settings).toContain('id: "été-mix"');
      assertEquals(existsSync(at("new/été mix/server")), false);
    }));

  for (const flags of [[], ["--server"]]) {
    it(`leaves no dead link in the README or the manual, given [${flags}]`, () =>
      inTempFolder((create, at) => {
        create(".", ...flags);
        assertEquals(deadLinksIn(at(".")), []);
        assertEquals(deadLinksIn(at("vendor/cumi")), []);
      }));
  }

  it("has each page of the manual once, and links the game's to the library's", () =>
    inTempFolder((create, at) => {
      create(".");
      assertEquals(readdirSync(at("docs")).sort(), [
        "game.md",
        "game_reference.md",
      ]);
      assertEquals(
        [...readdirSync(at("docs")), ...readdirSync(at("vendor/cumi/docs"))]
          .sort(),
        readdirSync(atRoot("docs")).sort(),
      );
      const read = (path) => Deno.readTextFileSync(at(path));
      expect(read("docs/game.md")).toContain(
        "](../vendor/cumi/docs/server.md)",
      );
      expect(read("vendor/cumi/README.md")).toContain("](../../docs/game.md)");
      assertEquals(
        read("vendor/cumi/docs/recipes.md").match(/^```.*?^```/gms),
        Deno.readTextFileSync(atRoot("docs/recipes.md")).match(
          /^```.*?^```/gms,
        ),
      );
    }));

  it("refuses a folder that is not empty, and a file, and touches neither", () =>
    inTempFolder((create, at) => {
      Deno.writeTextFileSync(at(".notes"), "mine");
      expect(() => create(".")).toThrow("is not empty");
      expect(() => create(".notes")).toThrow("is not a folder");
      assertEquals(readdirSync(at(".")), [".notes"]);
      assertEquals(Deno.readTextFileSync(at(".notes")), "mine");
    }));

  it("says how it is used", () =>
    inTempFolder((create, at) => {
      for (const args of [[], ["a", "b"], ["a", "--sever"]]) {
        expect(() => create(...args)).toThrow("Usage: npm run create");
      }
      assertEquals(readdirSync(at(".")), []);
    }));
});
