import { assert, assertEquals, assertThrows } from "@std/assert";
import { join, posix } from "node:path";
import { OFFLINE_IMPORTS, runDeno } from "../../_tools/shared/commands.ts";
import config from "../../deno.json" with { type: "json" };
import gameConfig from "../../example/deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { testFiles } from "../groups/import_tests.ts";
import { describe, it } from "../support/bdd.ts";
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

/** Each command of each task, as its folder, its program and the program's arguments. */
const COMMANDS = Object.entries({ ".": config, example: gameConfig })
  .flatMap(([folder, { tasks }]) =>
    Object.values(tasks).flatMap((task) => (task.command ?? task).split(" && "))
      .map((command) => [folder, ...command.split(" ")])
  );

/** The files of tests that `deno test` runs when it is given this path. */
function testsAt(path) {
  if (!path.endsWith(".ts")) return testFiles(`${path}/**/*_test.ts`);
  return testFiles(path).flatMap((file) =>
    file.endsWith("_test.ts")
      ? file
      : testFiles(...read(file).match(/(?<=")[^"]+_test\.ts(?=")/g) ?? [])
  );
}

describe("the tasks", () => {
  it("start Deno by a shebang line, which alone works on every system", () => {
    for (const [folder, program] of COMMANDS) {
      assert(program.endsWith(".ts"), `A task runs ${program}`);
      const code = read(join(folder, program));
      assert(code.startsWith("#!/usr/bin/env -S deno run"), program);
    }
  });

  it("include one for each npm script, since `deno task` cannot run those itself", () => {
    const scripts = Object.keys(manifest.scripts).filter((name) =>
      name !== "prepare"
    );
    assertEquals(scripts.filter((name) => !config.tasks[name]), []);
  });

  it("run each file that declares tests, and run it once", () => {
    const named = COMMANDS.flatMap(([folder, _program, ...args]) =>
      args.filter((arg) => arg.startsWith("_test/"))
        .map((arg) => posix.join(folder, arg))
    );
    const declaring = testFiles("{_test,example/_test}/**/*.ts").filter((
      file,
    ) => !file.includes("/groups/") && /^ *describe\(/m.test(read(file)));
    assertEquals(
      [...config.test.include, ...named].flatMap(testsAt).sort(),
      declaring,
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
