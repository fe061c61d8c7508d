// Follows docs/generated_puzzle.md in a new folder, with the README's bundle and Node.
import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { bundle, run } from "../../_tools/shared/commands.ts";
import { CHANGE_DAY, CHANGED_ICE, FILES, iceWith } from "../docs/ice_guide.ts";
import { describe, it } from "../support/bdd.ts";
import { inNewProject } from "./project.ts";

const READERS_FILES = { ...FILES, "cumi.js": bundle("mod.ts", "--minify") };

/** What the reader does in their folder. */
function readerIn(cwd) {
  const save = (name, text) => Deno.writeTextFileSync(join(cwd, name), text);
  const runTest = (TZ = "UTC") =>
    run("node", ["--test"], { cwd, env: { TZ, NO_COLOR: "1" } });

  /** Runs the test, which must fail. */
  function reportedHash() {
    try {
      runTest();
    } catch ({ message }) {
      return /actual: '([\da-f]{16})'/.exec(message)[1];
    }
    throw new Error("The reader's test passed");
  }

  function setConstant(name, value) {
    const test = Deno.readTextFileSync(join(cwd, "ice.test.js"));
    save(
      "ice.test.js",
      test.replace(new RegExp(`(?<=${name} = ")[^"]+`), value),
    );
  }

  function pinUntil(date) {
    setConstant("UNTIL", date);
    setConstant("HASH", reportedHash());
  }

  return { save, runTest, reportedHash, pinUntil };
}

describe("the test that pins a generated puzzle", () => {
  it("passes as written, in a zone where a day begins after midnight UTC", () =>
    inNewProject(READERS_FILES, (cwd) => {
      assertEquals(
        readerIn(cwd).runTest("America/Los_Angeles").match(
          /\b(pass|fail) \d+/g,
        ),
        ["pass 1", "fail 0"],
      );
    }));

  it("lets the guide's change through, and no change to an earlier day", () =>
    inNewProject(READERS_FILES, (cwd) => {
      const { save, runTest, reportedHash, pinUntil } = readerIn(cwd);
      pinUntil(CHANGE_DAY);
      const aDayEarly = CHANGED_ICE.replace('date < "', 'addDays(date, 1) < "')
        .replace("{ dailyRandom }", "{ addDays, dailyRandom }");
      const hashes = [
        iceWith("rockChance = 0.2", "rockChance = 0.25"),
        iceWith("const start =", "forEnds.random(); const start ="),
        aDayEarly,
      ].map((code) => {
        save("ice.js", code);
        return reportedHash();
      });
      assertEquals(new Set(hashes).size, 3);

      save("ice.js", CHANGED_ICE);
      runTest();
      pinUntil("2029-01-01");
      runTest();
    }));
});
