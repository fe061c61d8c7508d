// Each version of the library gets a folder with its own copy of today's benchmarks, so
// that no loop meets both, which would keep an engine from inlining either.
import * as fs from "node:fs";
import { join } from "node:path";
import { extractCommit } from "../../_tools/shared/git.ts";

/** Inside the checkout, so that the copies find its packages. */
const FOLDER = "reports/compare";

const LIBRARY = ["*.ts", "{_internal,color,distribution,puzzle}/**/*.ts"];
const BENCHMARKS = ["bench/*/*.ts", "_tools/shared/*.ts"];

function copyFiles(patterns: string[], folder: string): void {
  for (const path of fs.globSync(patterns)) fs.cpSync(path, join(folder, path));
}

function layOut(name: string, writeLibrary: (folder: string) => void): string {
  const folder = join(FOLDER, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  writeLibrary(folder);
  copyFiles(BENCHMARKS, folder);
  fs.writeFileSync(
    join(folder, "bench/support/peers.ts"),
    "export const ifInstalled = () => undefined;\n",
  );
  return folder;
}

export function layOutCommit(commit: string): string {
  // Its manifests stay out, or Deno would take the folder for another project.
  const isLibrary = (path: string): boolean =>
    /^(\w+|(_internal|color|distribution|puzzle)\/.*)\.ts$/.test(path);
  return layOut("base", (folder) => extractCommit(commit, folder, isLibrary));
}

export function layOutWorkingTree(): string {
  return layOut("tree", (folder) => copyFiles(LIBRARY, folder));
}
