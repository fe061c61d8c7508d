// Installs the package as its users will, from outside the checkout. It needs npm's
// registry, and takes the git URL from the last commit.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generateColorPuzzle } from "../../mod.ts";
import config from "../../deno.json" with { type: "json" };
import { run, runDeno } from "../../_tools/commands.ts";

const ROOT = Deno.cwd();
const SUBPATHS = Object.keys(config.exports).map((path) =>
  config.name + path.slice(1)
);
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

const PROGRAM = `${
  SUBPATHS.map((path, i) => `import * as entry${i} from "${path}";`).join("\n")
}
console.log(JSON.stringify({
  names: [${SUBPATHS.map((_, i) => `Object.keys(entry${i})`)}],
  puzzle: entry0.generateColorPuzzle("2026-02-20"),
}));`;

const expected = {
  names: await Promise.all(
    SUBPATHS.map(async (path) => Object.keys(await import(path))),
  ),
  puzzle: generateColorPuzzle("2026-02-20"),
};

/** Runs a check in a new folder that holds the program and the type tests. */
function inNewProject(check) {
  const cwd = Deno.makeTempDirSync();
  const write = (name, text) => Deno.writeTextFileSync(join(cwd, name), text);
  try {
    write("main.mjs", PROGRAM);
    write("main.mts", PROGRAM);
    write("types.mts", Deno.readTextFileSync("_test/stability/types.ts"));
    check(cwd, write);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

function assertInstalls(specifierIn) {
  inNewProject((cwd, write) => {
    write("package.json", "{}");
    run("npm", ["install", specifierIn(cwd)], { cwd });
    assertEquals(JSON.parse(run("node", ["main.mjs"], { cwd })), expected);
    run("node", [
      TSC,
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "main.mts",
      "types.mts",
    ], { cwd });
  });
}

describe("the package", () => {
  it("installs from the tarball of npm pack", () =>
    assertInstalls((cwd) =>
      join(
        cwd,
        run("npm", ["pack", "--silent", "--pack-destination", cwd]).trim()
          .split("\n").at(-1),
      )
    ));

  it("installs from a git URL", () =>
    assertInstalls(() => `git+${pathToFileURL(ROOT)}`));

  it("works in a Deno project that links the checkout, with no permissions", () =>
    inNewProject((cwd, write) => {
      write(
        "deno.json",
        JSON.stringify({
          links: [ROOT],
          imports: { [config.name]: `jsr:${config.name}` },
        }),
      );
      assertEquals(
        JSON.parse(
          runDeno(
            "run",
            "--check",
            "--config",
            join(cwd, "deno.json"),
            join(cwd, "main.mts"),
          ),
        ),
        expected,
      );
    }));

  it("publishes only the library, the README and the license", () => {
    const { stderr, success } = new Deno.Command(Deno.execPath(), {
      args: ["publish", "--dry-run", "--allow-dirty"],
      env: { NO_COLOR: "1" },
    }).outputSync();
    const log = new TextDecoder().decode(stderr);
    assert(success, log);
    const published = [...log.matchAll(/(file:\S+) \(/g)].map(([, url]) => url);
    const library = JSON.parse(runDeno("info", "--json", "mod.ts")).modules.map(
      ({ specifier }) => specifier,
    );
    assertEquals(
      published.sort(),
      [
        ...library,
        ...["LICENSE", "README.md", "deno.json"].map((name) =>
          `${pathToFileURL(name)}`
        ),
      ].sort(),
    );
  });
});
