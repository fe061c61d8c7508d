import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./commands.ts";

function install(cwd: string): void {
  try {
    run("npm", ["ci"], { cwd });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    // A maintainer may have only Deno.
    run(Deno.execPath(), ["install", "--no-lock"], { cwd });
  }
}

/** Installs a folder's packages, unless they are there as its lock file has them. */
export function installPackages(folder: string): void {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const installed = join(folder, "node_modules/installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) {
    return;
  }
  console.error(`Installing the packages in ${folder}`);
  install(folder);
  writeFileSync(installed, lock);
}
