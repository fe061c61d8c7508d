// Installs the package as its users will, from outside the checkout. It needs npm's
// registry, and takes the git URL from the last commit.
import { assert, assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../../deno.json" with { type: "json" };
import digests from "../conformance/digests.json" with { type: "json" };
import { run, runDeno } from "../../_tools/shared/commands.ts";
import { ROOT } from "../../_tools/shared/root.ts";
import { describe, it } from "../support/bdd.ts";
import { deadLinksIn } from "../support/links.ts";
import { PRINTED, programImporting } from "./program.ts";
import { inNewProject, runTool, tarball } from "./project.ts";

const PROGRAM = programImporting(config.name);
const TYPES = Deno.readTextFileSync("_test/stability/types.ts");
const FILES = {
  "main.mjs": PROGRAM,
  "main.mts": PROGRAM,
  "main.cts": PROGRAM,
  "types.mts": TYPES,
  "types.cts": TYPES,
};

// Jest runs a test in a realm of its own, so its Date and bytes are foreign.
const JEST_TEST = `
const { generateColorPuzzle, Pcg32, seededRandom } = require("${config.name}");
test("cumi", () => {
  expect(require("${config.name}/pcg32").Pcg32).toBe(Pcg32);
  expect(generateColorPuzzle(new Date(2026, 1, 20))).toEqual(${
  JSON.stringify(PRINTED.puzzle)
});
  expect(seededRandom(Buffer.from([1])).random()).toBe(seededRandom(Uint8Array.of(1)).random());
});`;

/** The conformance program, as an application that imports the package. */
const VITE_PROJECT = {
  "package.json": '{ "type": "module" }',
  "index.html": '<script type="module" src="./main.js"></script>',
  "main.js": `import "${join(ROOT, "_test/conformance/program.ts")}";
    console.log(globalThis.digests);`,
  "vite.config.js": `export default {
    resolve: { alias: [{ find: /^[./]+mod\\.ts$/, replacement: import.meta.dirname + "/node_modules/${config.name}/dist/mod.js" }] },
    build: { modulePreload: false, rollupOptions: { output: { entryFileNames: "main.js" } } },
  };`,
};

function assertInstalls(specifier) {
  inNewProject(FILES, (cwd) => {
    run("npm", ["install", specifier], { cwd });
    assertEquals(JSON.parse(run("node", ["main.mjs"], { cwd })), PRINTED);
    // The module setting node16 is the one that refuses to require an ES module.
    runTool(
      "tsc",
      cwd,
      "--strict",
      "--target",
      "es2022",
      "--module",
      "node16",
      "--outDir",
      "built",
      "main.mts",
      "main.cts",
      "types.mts",
      "types.cts",
    );
    assertEquals(
      JSON.parse(run("node", ["built/main.cjs"], { cwd })),
      PRINTED,
    );
  });
}

describe("the package", () => {
  it("installs from the tarball of npm pack, for import and for require", () =>
    assertInstalls(tarball()));

  it("has no dead link in its README or its manual", () =>
    inNewProject({}, (cwd) => {
      run("npm", ["install", tarball()], { cwd });
      assertEquals(deadLinksIn(join(cwd, "node_modules", config.name)), []);
    }));

  it("passes publint and Are the Types Wrong", () => {
    runTool("publint", ROOT, tarball(), "--strict");
    runTool("attw", ROOT, tarball(), "--no-definitely-typed");
  });

  it("loads in Jest with its default settings", () =>
    inNewProject({ "cumi.test.js": JEST_TEST }, (cwd) => {
      run("npm", ["install", tarball()], { cwd });
      assertEquals(
        JSON.parse(runTool("jest", cwd, "--json")).numPassedTests,
        1,
      );
    }));

  it("keeps its bits, and needs no private fields emulated, in a Vite build", () =>
    inNewProject(VITE_PROJECT, (cwd) => {
      run("npm", ["install", tarball()], { cwd });
      for (const target of ["modules", "es2017"]) {
        runTool("vite", cwd, "build", "--target", target);
        const built = Deno.readTextFileSync(join(cwd, "dist/main.js"));
        assertEquals(built.match(/private (field|method|member)/g), null);
        assertEquals(
          JSON.parse(run("node", ["dist/main.js"], { cwd })),
          digests,
        );
      }
    }));

  it("installs from a git URL", () =>
    assertInstalls(`git+${pathToFileURL(ROOT)}`));

  it("works in a Deno project that links the checkout, with no permissions", () =>
    inNewProject(FILES, (cwd) => {
      Deno.removeSync(join(cwd, "package.json"));
      Deno.writeTextFileSync(
        join(cwd, "deno.json"),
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
        PRINTED,
      );
    }));

  it("publishes only the library, its manual and the license", () => {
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
        ...globSync(["LICENSE", "deno.json", "*.md", "docs/*"]).map((name) =>
          `${pathToFileURL(name)}`
        ),
      ].sort(),
    );
  });
});
