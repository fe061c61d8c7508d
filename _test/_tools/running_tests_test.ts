// The test runner, the replay command and the soak, on small files of tests.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { join } from "node:path";
import { ROOT } from "../../_tools/shared/root.ts";
import { describe, it, itUnless } from "../support/bdd.ts";
import { scratchFolder } from "../support/scratch_folder.ts";

const itInShell = itUnless(
  Deno.build.os === "windows" && "the command is for a POSIX shell",
);

/** Whatever was given to this run of the tests, the runs below start from the defaults. */
const UNSET = {
  PROPERTY_SEED: "",
  PROPERTY_RUNS: "",
  PROPERTY_PATH: "",
  NO_COLOR: "1",
};

function testFile(code) {
  const file = join(scratchFolder(), "small_test.ts");
  const from = (name) => JSON.stringify(import.meta.resolve(name));
  Deno.writeTextFileSync(
    file,
    `import { describe, it } from ${from("../support/bdd.ts")};
    import { holds } from ${from("../support/holds.ts")};
    import { outsideData } from ${from("../support/outside_data.ts")};
    import fc from ${from("fast-check")};
    ${code}`,
  );
  return file.replaceAll("\\", "/");
}

function outcomeOf(program, args, env = {}) {
  const { code, stdout, stderr } = new Deno.Command(program, {
    args,
    cwd: ROOT,
    env: { ...UNSET, ...env },
  }).outputSync();
  const decoder = new TextDecoder();
  return { code, printed: decoder.decode(stdout) + decoder.decode(stderr) };
}

const task = (args, env) =>
  outcomeOf(Deno.execPath(), ["task", "--quiet", ...args], env);
const runTests = (args, env) => task(["test:offline", ...args], env);
const marksIn = ({ printed }) => printed.match(/(?<=mark:)\S+/g) ?? [];

describe("a filter", () => {
  const file = testFile(`
    const mark = (name) => () => console.log("mark:" + name);
    describe("dice", () => {
      it("roll six", mark("a"));
      describe("loaded", () => it("roll one", mark("b")));
    });
    describe("cards", () => it("are dealt", mark("c")));`);

  it("chooses one it, a describe, or the names that fit a pattern", () => {
    for (
      const [args, marks] of [
        [["--filter", "roll one"], ["b"]],
        [["--filter=dice"], ["a", "b"]],
        [["--filter", "/^dice roll|dealt$/"], ["a", "c"]],
      ]
    ) {
      const outcome = runTests([file, ...args]);
      assertEquals([outcome.code, marksIn(outcome)], [0, marks]);
    }
  });

  it("fails, and says so, if it matches no test", () => {
    const { code, printed } = runTests([file, "--filter", "roll seven"]);
    assertEquals(code, 1);
    expect(printed).toContain('No test matches "roll seven"');
  });
});

describe("a run of tests", () => {
  it("lists what it skipped for want of data, and fails if the data is named but missing", () => {
    const file = testFile(`
      const [path, itWithData] = outsideData("SOME_DATA");
      describe("a table", () => itWithData("is read", () => void Deno.statSync(path)));`);
    const { code, printed } = runTests([file]);
    assertEquals(code, 0);
    expect(printed).toContain("a table is read (SOME_DATA is not set)");
    assertEquals(runTests([file], { SOME_DATA: "no such file" }).code, 1);
  });

  it("fails if a file throws after it has declared a test", () => {
    for (
      const fault of [
        'JSON.parse("{");',
        'describe("b", () => JSON.parse("{"));',
      ]
    ) {
      const file = testFile(
        `describe("a", () => it("passes", () => {})); ${fault}`,
      );
      const { code, printed } = runTests([file]);
      assertEquals(code, 1);
      expect(printed).toContain("SyntaxError");
    }
  });
});

describe("a property", () => {
  const marking = testFile(`it("marks", () =>
    holds(fc.property(fc.noBias(fc.nat()), (n) => console.log("mark:" + n)), 3));`);

  it("meets the same inputs in each run, others with PROPERTY_SEED, and more with PROPERTY_RUNS", () => {
    const usual = marksIn(runTests([marking]));
    assertEquals(usual.length, 3);
    const more = marksIn(runTests([marking], { PROPERTY_RUNS: "2" }));
    assertEquals([more.length, more.slice(0, 3)], [6, usual]);
    const others = marksIn(runTests([marking], { PROPERTY_SEED: "7" }));
    assertEquals(new Set([...usual, ...others]).size, 6);
  });

  it("refuses a seed that is no number", () => {
    const { code, printed } = runTests([marking], { PROPERTY_SEED: "lucky" });
    assertEquals(code, 1);
    expect(printed).toContain('PROPERTY_SEED is "lucky"');
  });

  const failing = testFile(
    `describe("a \\"sum's\\" $HOME \`x\` \\\\ ≤ *!", () => {
    it("is small", async () => {
      holds(fc.property(fc.nat(), () => true));
      await holds(fc.asyncProperty(fc.nat(), async (n) => {
        console.log("mark:" + n);
        return n < 1000;
      }));
    });
    it("is small too", () => console.log("mark:other"));
  });`,
  );

  function assertReplays({ code, printed }) {
    assertEquals(code, 1);
    const [command] = /^PROPERTY_SEED=\d+ PROPERTY_PATH=\S+ npm test -- .*/m
      .exec(printed);
    // The same task as npm's, since a maintainer may have only Deno.
    const script = command.replace("npm test --", '"$0" task test:offline');
    const replay = outcomeOf("/bin/sh", ["-c", script, Deno.execPath()]);
    assertEquals([replay.code, marksIn(replay)], [1, ["1000"]]);
  }

  itInShell(
    "that fails prints a command, which replays that case alone",
    () => assertReplays(runTests([failing], { PROPERTY_SEED: "11" })),
  );

  itInShell("that fails in a soak is listed with such a command", () => {
    const { code, printed } = task(["soak", "0.001", failing]);
    assertReplays({ code, printed: printed.split("1 failed in 1 rounds")[1] });
  });

  it("that fails in a soak hides no other failure there", () => {
    const other = testFile('it("breaks", () => JSON.parse("{"));');
    const { printed } = task(["soak", "0.001", failing, other]);
    expect(printed).toMatch(
      /2 failed in 1 rounds.*PROPERTY_RUNS=5 npm test -- \S+ --filter 'breaks'/s,
    );
  });

  it("that holds passes a soak, on other inputs each time", () => {
    const soaks = [0, 1].map(() => task(["soak", "0.001", marking]));
    assertEquals(soaks.map(({ code }) => code), [0, 0]);
    const [first, second] = soaks.map(({ printed }) =>
      /seed (\d+)/.exec(printed)[1]
    );
    expect(first).not.toBe(second);
  });
});
