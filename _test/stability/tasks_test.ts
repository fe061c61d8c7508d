import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import config from "../../deno.json" with { type: "json" };
import { testFiles } from "../groups/import_tests.ts";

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
