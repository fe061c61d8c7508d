// An author's words for an earlier release, in today's game. It needs git's history.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { join } from "node:path";
import { run } from "../../../_tools/shared/commands.ts";
import { ADDED_STRINGS } from "../../rules/added_strings.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { createLinkedProject, writeFiles } from "../support/own_game.ts";
import { scratchFolder } from "../../../_test/support/scratch_folder.ts";

const fileAt = (commit, path) => run("git", ["show", `${commit}:${path}`]);

const ADDED_NAMES = Object.entries(ADDED_STRINGS).flatMap(([section, texts]) =>
  Object.keys(texts).map((name) => `${section}.${name}`)
);

/** Each release's commit, and the texts that today's game has and it did not. */
const RELEASES = {
  "1.2": {
    commit: "e6c5c7e",
    lacking: ADDED_NAMES,
    inFrench: {
      said: "Annuler / 0 moves, par 9",
      page: /Comment jouer.*Moves against par/s,
    },
  },
  "1.3": {
    commit: "4b4d2df",
    lacking: [
      "board.dipInBrief",
      "result.sawAnswer",
      "share.sawAnswer",
      "calendar.sawAnswer",
      "calendar.earlier",
      "calendar.lateDay",
      "calendar.overParMeans",
      "calendar.underParMeans",
      "calendar.lateMeans",
      "calendar.sawAnswerMeans",
      "calendar.earlierMeans",
      "stats.atStake",
      "history.dayOfGame",
      "history.wonOverLost",
      "history.wonOverBegun",
      "history.lostOverBegun",
      "history.onTimeOverLate",
      "history.moreReplaced",
      "history.ofEarlierRules",
      "history.afresh",
      "history.afreshAsk",
      "history.afreshWarning",
      "history.todayStays",
      "history.nothingToErase",
      "history.exportFirst",
      "history.keepDays",
      "history.eraseDays",
      "history.erased",
      "storage.rulesChanged",
      "storage.otherRules",
      ...ADDED_NAMES.filter((name) => name.startsWith("online.")),
    ],
    inFrench: {
      said: "Annuler / 0 coup, objectif 9",
      page: /Comment jouer.*Coups par rapport/s,
    },
  },
};

/** Checks and builds a project that has these files, and gives what it says. */
function tryProject(files, editSettings = (text) => text) {
  const cwd = scratchFolder();
  createLinkedProject(cwd, { server: true });
  const settings = editSettings(
    Deno.readTextFileSync(join(cwd, "settings.ts")),
  );
  writeFiles(cwd, { ...files, "settings.ts": settings });
  run(Deno.execPath(), ["check"], { cwd });
  const build = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "build/build.ts", "--online"],
    cwd,
  }).outputSync();
  const warning = new TextDecoder().decode(build.stderr);
  assertEquals(build.success, true, warning);
  const said = run(Deno.execPath(), [
    "eval",
    `import { say, TEXT } from "./rules/words.ts";
    console.log(TEXT.board.undo, "/", say(TEXT.board.moves, { count: 0, par: 9 }));`,
  ], { cwd });
  return {
    named: warning.split(": ").at(-1).match(/[^,\s]+/g) ?? [],
    said: said.trim(),
    page: Deno.readTextFileSync(join(cwd, "dist/index.html")),
  };
}

for (
  const [version, { commit, lacking, inFrench }] of Object.entries(RELEASES)
) {
  describe(`what was written for ${version} builds, with a warning that names each new text`, () => {
    it("as a reworded strings.ts", () => {
      const strings = fileAt(commit, "example/strings.ts").replace(
        '"Undo"',
        '"Back"',
      );
      const { named, said, page } = tryProject({ "strings.ts": strings });
      assertEquals(named, lacking);
      assertEquals(said, "Back / 0 moves, par 9");
      expect(page).toContain("Moves against par");
    });

    it("as a translation, whose English stand-ins have English plurals", () => {
      const { named, said, page } = tryProject(
        { "french.ts": fileAt(commit, "_test/support/french.ts") },
        (settings) =>
          `import { FRENCH } from "./french.ts";\n${
            settings.replace(
              'language: "en"',
              'language: "fr", strings: FRENCH',
            )
          }`,
      );
      assertEquals(named, lacking);
      assertEquals(said, inFrench.said);
      expect(page).toMatch(inFrench.page);
    });
  });
}
