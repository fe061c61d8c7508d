#!/usr/bin/env -S deno run -A
// Installs this folder's packages, unless they are there as the lock file has them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../shared/commands.ts";

const cwd = import.meta.dirname!;
const lock = readFileSync(join(cwd, "package-lock.json"), "utf8");
const installed = join(cwd, "node_modules/installed-lock.json");

if (!existsSync(installed) || readFileSync(installed, "utf8") !== lock) {
  console.error("Installing the packages in _tools/extras, with npm");
  run("npm", ["ci"], { cwd });
  writeFileSync(installed, lock);
}
