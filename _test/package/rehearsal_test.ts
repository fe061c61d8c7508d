// Follows "Releasing" in CONTRIBUTING.md, in a copy, as far as a stand-in for JSR.
import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { appendFileSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../../_tools/shared/commands.ts";
import { filesInCheckout } from "../../_tools/shared/git.ts";
import { atRoot, ROOT } from "../../_tools/shared/root.ts";
import config from "../../deno.json" with { type: "json" };
import { describe, it } from "../support/bdd.ts";
import { scratchFolder } from "../support/scratch_folder.ts";
import { PRINTED, programImporting } from "./program.ts";
import { startRegistry } from "./registry.ts";

/** The shortest scope that JSR allows, and then the longest. */
const SCOPES = ["@x1", "@rehearsal-of-release"];
const NAME = `${SCOPES.at(-1)}/cumi`;

const clone = scratchFolder();
const inClone = (command, ...args) => run(command, args, { cwd: clone });
const readInClone = (path) => readFileSync(join(clone, path), "utf8");

function commit() {
  const author = [
    "-c",
    "user.name=Owner",
    "-c",
    "user.email=owner@example.com",
  ];
  inClone("git", "add", "--all");
  inClone(
    "git",
    ...author,
    "commit",
    "--allow-empty",
    "--no-gpg-sign",
    "--message=Release",
  );
}

/** With the checkout's history and packages, and its changes that are not committed. */
function cloneCheckout() {
  run("git", ["clone", "--no-checkout", ROOT, clone]);
  for (const path of filesInCheckout(ROOT)) {
    cpSync(atRoot(path), join(clone, path));
  }
  symlinkSync(atRoot("node_modules"), join(clone, "node_modules"), "junction");
  appendFileSync(join(clone, ".git/info/exclude"), "/node_modules\n");
  commit();
}

/** Runs Deno with the stand-in as its JSR. It must not block, since this process serves. */
function denoWith(registry, cwd) {
  const env = {
    JSR_URL: registry.url,
    DENO_DIR: scratchFolder(),
    NO_COLOR: "1",
  };
  return async (...args) => {
    const { success, stdout, stderr } = await new Deno.Command(
      Deno.execPath(),
      { args, cwd, env },
    ).output();
    assert(success, new TextDecoder().decode(stderr));
    return new TextDecoder().decode(stdout);
  };
}

/** The arguments of the README's command that starts with these words. */
function readmeCommand(start) {
  const found = new RegExp(`\`(?:npx )?deno (${start} [^\`]*)\``).exec(
    readInClone("README.md"),
  );
  assert(found, `The README has no "deno ${start}"`);
  return found[1].split(" ");
}

// Each step goes on from the one before.
describe("a release", () => {
  it("refuses a scope that JSR would refuse, and changes nothing", () => {
    cloneCheckout();
    expect(() => inClone("npm", "run", "scope", "--", "@My_Scope")).toThrow(
      'it is "@My_Scope", expected only lowercase',
    );
    expect(() => inClone("npm", "run", "scope")).toThrow("Usage:");
    assertEquals(inClone("git", "status", "--porcelain"), "");
  });

  for (const scope of SCOPES) {
    it(`takes the scope ${scope} in every file, and stays formatted`, () => {
      const before = JSON.parse(readInClone("deno.json")).name;
      inClone("npm", "run", "scope", "--", scope);
      assertEquals(JSON.parse(readInClone("deno.json")).name, `${scope}/cumi`);
      // A regular expression would have a backslash in it.
      const oldName = new RegExp(before.replace("/", "\\\\?/"));
      assertEquals(
        filesInCheckout(clone).filter((path) =>
          oldName.test(readInClone(path))
        ),
        [],
      );
      inClone(Deno.execPath(), "fmt", "--check");
      expect(readInClone("README.md")).not.toContain("not on JSR");
    });
  }

  it("still runs its examples, and the programs of the last release", () => {
    inClone("npm", "test", "--", "_test/groups/quick/examples.ts");
    const printed = inClone(
      Deno.execPath(),
      "task",
      "test:releases",
      "--filter",
      "release 1.3",
    );
    expect(printed).toMatch(/\b1 passed/);
  });

  it("is published, and then serves a new project as the README says", async () => {
    commit();
    await using registry = startRegistry();
    await denoWith(registry, clone)(
      "publish",
      "--token",
      "any",
      "--no-provenance",
    );
    // JSR's front page links to these.
    for (const page of ["README.md", "docs/recipes.md", "docs/game.md"]) {
      assert(registry.pages.has(`/${NAME}/${config.version}/${page}`), page);
    }

    const project = scratchFolder();
    const deno = denoWith(registry, project);
    const write = (file, text) =>
      Deno.writeTextFileSync(join(project, file), text);

    // Otherwise Deno passes over a version until it is a day old.
    write("deno.json", '{ "minimumDependencyAge": 0 }');
    write("by_jsr_name.ts", programImporting(`jsr:${NAME}`));
    assertEquals(
      JSON.parse(await deno("run", "--check=all", "by_jsr_name.ts")),
      PRINTED,
    );

    await deno(...readmeCommand("add"));
    write("types.ts", readInClone("_test/stability/types.ts"));
    await deno("check", "types.ts");

    await deno(...readmeCommand("bundle"));
    const bundled = await import(pathToFileURL(join(project, "cumi.js")));
    assertEquals(bundled.generateColorPuzzle("2026-02-20"), PRINTED.puzzle);
  });
});
