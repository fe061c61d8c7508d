import { assert, assertEquals } from "@std/assert";
import { relative } from "node:path";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { runDeno } from "../../_tools/shared/commands.ts";
import { describe, it } from "../support/bdd.ts";
import { deadLinksIn, leadsSomewhere, linksIn } from "../support/links.ts";

const read = (path) => Deno.readTextFileSync(path);
const graphOf = (file) => JSON.parse(runDeno("info", "--json", file)).modules;
const modulesOf = (file) =>
  graphOf(file).map(({ local }) => relative(".", local));

describe("the package", () => {
  it("has the same name, version and entries for JSR and for npm", () => {
    assertEquals([manifest.name, manifest.version], [
      config.name,
      config.version,
    ]);
    assertEquals(Object.keys(manifest.exports), Object.keys(config.exports));
    for (const [path, file] of Object.entries(config.exports)) {
      const stem = file.slice(2, -3);
      assertEquals(manifest.exports[path], {
        require: `./dist/cjs/${stem}.js`,
        default: `./dist/${stem}.js`,
      });
    }
  });

  it("documents every entry, and gives every value an example", async () => {
    const source = modulesOf("mod.ts").map(read).join("\n");
    const documented = [
      ...source.matchAll(
        /\/\*\*((?:(?!\*\/).)*)\*\/\s*export (?:async )?\w+ (\w+)/gs,
      ),
    ];
    for (const file of Object.values(config.exports)) {
      assert(/^\/\*\*.*```ts.*@module/s.test(read(file)), file);
      for (const name of Object.keys(await import(`../../${file}`))) {
        assert(
          documented.some(([, doc, each]) =>
            each === name && doc.includes("@example")
          ),
          name,
        );
      }
    }
  });

  it("loads no color code for randomness, and no generator for color", () => {
    assertEquals(
      modulesOf("shuffle.ts").filter((path) =>
        /(color|puzzle)([\\/]\w+){1,2}\.ts$/.test(path)
      ),
      [],
    );
    assertEquals(
      modulesOf("color/mod.ts").filter((path) =>
        /(pcg32\w*|seed)\.ts$/.test(path)
      ),
      [],
    );
  });

  it("has no files that import each other, even for types", () => {
    const imports = new Map(
      graphOf("mod.ts").map(({ specifier, dependencies = [] }) => [
        specifier,
        dependencies.map(({ code, type }) => (code ?? type).specifier),
      ]),
    );
    assert(imports.size > 100);
    const inCircles = [...imports.keys()].filter((file) => {
      // A set's loop also visits what is added during it.
      const reached = new Set(imports.get(file));
      for (const each of reached) {
        for (const next of imports.get(each)) reached.add(next);
      }
      return reached.has(file);
    });
    assertEquals(inCircles, []);
  });

  it("has no dead link in its manual, or in a folder's README", () =>
    assertEquals(deadLinksIn("."), []));

  it("leads from its front page on JSR to the recipes, the manual and the game", () => {
    const links = linksIn("mod.ts");
    for (
      const page of ["docs/recipes.md", "README.md#manual", "docs/game.md"]
    ) {
      assert(links.some(({ href }) => href.endsWith(page)), page);
    }
    assertEquals(links.filter((link) => !leadsSomewhere(link)), []);
  });
});
