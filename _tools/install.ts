#!/usr/bin/env -S deno run -A
// Installs the packages of some folders, unless they are there as each lock file has them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./shared/commands.ts";

function install(cwd: string): void {
  try {
    run("npm", ["ci"], { cwd });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    // A maintainer may have only Deno.
    run(Deno.execPath(), ["install", "--no-lock"], { cwd });
  }
}

for (const folder of Deno.args) {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const installed = join(folder, "node_modules/installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) {
    continue;
  }
  console.error(`Installing the packages in ${folder}`);
  install(folder);
  writeFileSync(installed, lock);
}
