// Tests and source as one script, with each of Stryker's changes behind a switch.
import { Instrumenter } from "../extras/stryker.ts";
import { build, type Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { rangesSince } from "./mutate_since.ts";

export interface Mutant {
  id: string;
  line: number;
  /** Its file, the code before and the code after. Edits elsewhere keep it. */
  name: string;
}

const SHOWN_LENGTH = 60;

const read = (path: string): string => readFileSync(path, "utf8");
const shown = (code: string): string =>
  code.replace(/\s+/g, " ").slice(0, SHOWN_LENGTH);

export async function instrument(
  sources: string[],
  tests: string[],
  since?: string,
): Promise<{ mutants: Mutant[]; code: string }> {
  const silent = { debug() {}, info() {}, isDebugEnabled: () => false };
  const { files, mutants } = await new Instrumenter(silent as never).instrument(
    sources.map((path) => ({
      name: resolve(path),
      content: read(path),
      mutate: since === undefined || rangesSince(since, path),
    })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const changed = new Map(files.map(({ name, content }) => [name, content]));
  return {
    mutants: mutants.map(({ id, fileName, location, replacement }) => {
      const { start, end } = location;
      const before = read(fileName).split("\n")[start.line]!
        .slice(start.column, end.line === start.line ? end.column : undefined);
      const change = `${shown(before)} → ${shown(replacement)}`;
      const name = `${relative(".", fileName)}: ${change}`;
      return { id, line: start.line + 1, name };
    }),
    code: await bundleTests(tests, changed),
  };
}

async function bundleTests(
  tests: string[],
  changed: Map<string, string>,
): Promise<string> {
  const { name: packageName } = JSON.parse(read("deno.json"));
  const plugin: Plugin = {
    name: "mutate",
    setup(bundler): void {
      bundler.onResolve({ filter: /^@std\/(assert|expect)$/ }, ({ path }) => ({
        path: resolve(`_test/std_offline/${path.slice("@std/".length)}.ts`),
      }));
      // The game imports the library by name, which would otherwise load dist/.
      bundler.onResolve({ filter: new RegExp(`^${packageName}$`) }, () => ({
        path: resolve("mod.ts"),
      }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const meta = { url: pathToFileURL(path).href, dirname: dirname(path) };
        const contents = (changed.get(path) ?? read(path))
          .replaceAll("import.meta", `(${JSON.stringify(meta)})`);
        return { contents, loader: "ts" };
      });
    },
  };
  const imports = tests.map((path) =>
    `import ${JSON.stringify(resolve(path))};`
  );
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), resolveDir: resolve() },
    bundle: true,
    write: false,
    format: "cjs",
    banner: { js: '"use strict";' },
    platform: "node",
    packages: "external",
    // The package says that it has no side effects, which would drop the tests.
    ignoreAnnotations: true,
    plugins: [plugin],
  });
  return outputFiles[0]!.text;
}
