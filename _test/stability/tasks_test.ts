import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { OFFLINE_IMPORTS, runDeno } from "../../_tools/shared/commands.ts";
import config from "../../deno.json" with { type: "json" };
import { testFiles } from "../groups/import_tests.ts";
import { scratchFolder } from "../support/scratch_folder.ts";

/** Runs a group of two test files, the second of which has this code. */
function runGroupWith(code) {
  const folder = scratchFolder();
  const write = (name, text) =>
    Deno.writeTextFileSync(join(folder, name), text);
  const start = 'import { describe, it } from "node:test";';
  write("a_test.ts", `${start} it("passes", () => {});`);
  write("b_test.ts", start + code);
  const pattern = `${folder.replaceAll("\\", "/")}/*_test.ts`;
  write(
    "group.ts",
    `import { importTests } from "${
      import.meta.resolve("../groups/import_tests.ts")
    }";
    await importTests(${JSON.stringify(pattern)});`,
  );
  return runDeno(
    "test",
    "-A",
    "--no-check",
    OFFLINE_IMPORTS,
    join(folder, "group.ts"),
  );
}

const read = (path) => Deno.readTextFileSync(path);

describe("the tasks", () => {
  it("start Deno by a shebang line, which alone works on every system", () => {
    for (const [name, task] of Object.entries(config.tasks)) {
      for (const command of (task.command ?? task).split(" && ")) {
        const [program] = command.split(" ");
        assert(program.endsWith(".ts"), `${name} runs ${program}`);
        assert(read(program).startsWith("#!/usr/bin/env -S deno run"), name);
      }
    }
  });

  it("run each test file once, in a quick group or in test:apps", () => {
    const quick = testFiles("groups/quick/*.ts").flatMap((group) =>
      read(`_test/${group}`).match(/(?<=")[^"]+_test\.ts(?=")/g) ?? []
    );
    const apps = config.tasks["test:apps"].match(/(?<=_test\/)\S+/g)
      .map((folder) => `${folder}/**/*_test.ts`);
    assertEquals(
      testFiles(...quick, ...apps).sort(),
      testFiles("**/*_test.ts"),
    );
  });
});

describe("a group of tests", () => {
  it("fails if one of its files cannot be loaded, or throws as it describes", () => {
    for (
      const code of [
        'throw new Error("broken");',
        'import "./broken.ts";',
        'describe("b", () => { throw new Error("broken"); });',
      ]
    ) assertThrows(() => runGroupWith(code), Error, "1 passed | 1 failed");
  });
});
