// What was written for each release, tried on today's source. It needs git's history.
import { assert, assertEquals } from "@std/assert";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { renameIn } from "../../_tools/release/package_name.ts";
import { OFFLINE_IMPORTS, run } from "../../_tools/shared/commands.ts";
import { extractCommit } from "../../_tools/shared/git.ts";
import config from "../../deno.json" with { type: "json" };
import { describe, it } from "../support/bdd.ts";
import {
  examplesIn,
  LIBRARY,
  MANUAL,
  runExample,
} from "../support/examples.ts";
import { writeAnyArguments } from "./any_arguments.ts";
import { scratchFolder } from "../support/scratch_folder.ts";

const RELEASES = {
  "1.0": "401bc32",
  "1.1": "d9d82ab",
  "1.2": "e6c5c7e",
  "1.3": "4b4d2df",
};

/** By release, the calls on whose type a later release disagrees. */
const UPGRADE_STEPS = { "1.1": /mixPixels/ };

const LIBRARY_PART = /^(\w+\.ts|_internal|color|distribution|puzzle)$/;

const libraryIn = (folder) =>
  fs.readdirSync(folder).filter((name) => LIBRARY_PART.test(name));

/** A release's files, in a new folder that has today's packages and today's name. */
function checkOut(commit) {
  const folder = scratchFolder();
  extractCommit(commit, folder);
  const { name } = JSON.parse(fs.readFileSync(join(folder, "deno.json")));
  const files = fs.globSync("**/*.{ts,json,md}", { cwd: folder });
  renameIn(files.map((path) => join(folder, path)), name, config.name);
  fs.symlinkSync(
    resolve("node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  for (const name of ["_test/std_offline", "_test/releases"]) {
    fs.cpSync(name, join(folder, name), { recursive: true });
  }
  return folder;
}

/** Puts today's library in place of the release's. */
function upgrade(folder) {
  for (const name of libraryIn(folder)) {
    fs.rmSync(join(folder, name), { recursive: true });
  }
  for (const name of libraryIn(".")) {
    fs.cpSync(name, join(folder, name), { recursive: true });
  }
  // An older game is no member of a workspace.
  const settings = JSON.stringify({ ...config, workspace: undefined });
  fs.writeFileSync(join(folder, "deno.json"), settings);
}

for (const [version, commit] of Object.entries(RELEASES)) {
  describe(`release ${version}`, () => {
    const types = `_test/releases/types_${version.replace(".", "_")}.ts`;
    const denoIn = (cwd) => (...args) =>
      run(Deno.execPath(), args, { cwd, env: { NO_COLOR: "1" } });
    const released = checkOut(commit);
    const upgraded = checkOut(commit);
    const examples = examplesIn([...MANUAL, ...LIBRARY], upgraded);
    upgrade(upgraded);
    const deno = denoIn(upgraded);

    it("allowed its file of type uses", () =>
      void denoIn(released)("check", types));

    it("gave types for arguments of type any that today's are assignable to", () => {
      const program = writeAnyArguments(
        released,
        (call) => UPGRADE_STEPS[version]?.test(call),
      );
      denoIn(released)("check", program);
    });

    it("has type uses and a game that compile today", () =>
      void deno("check", types, "example"));

    it("has a game that deals its puzzles today, with no warning", () => {
      const [games] = fs.globSync("example/{,rules/}games.ts", {
        cwd: upgraded,
      });
      const printed = deno(
        "eval",
        `console.warn = console.log;
        const { GAMES } = await import("./${games.replaceAll("\\", "/")}");
        for (const game of GAMES) console.log(game.puzzleOn("2026-02-20").number);`,
      );
      assertEquals(printed, "51\n51\n");
    });

    it("has examples that compile and run today, with no warning", async () => {
      assert(examples.length > 50, "The examples were not found");
      const blocks = examples.map(({ language, code }) =>
        `\`\`\`${language}\n${code}\`\`\`\n`
      );
      fs.writeFileSync(join(upgraded, "examples.md"), blocks.join("\n"));
      deno("check", "--doc-only", OFFLINE_IMPORTS, "examples.md");
      for (const { code, place } of examples) {
        await runExample({ code, place: `${place} of ${version}` });
      }
    });
  });
}
