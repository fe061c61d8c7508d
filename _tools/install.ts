#!/usr/bin/env -S deno run -A
// Installs the packages of a folder, unless they are there as its lock file has them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./shared/commands.ts";

const cwd = Deno.args[0]!;
const lock = readFileSync(join(cwd, "package-lock.json"), "utf8");
const installed = join(cwd, "node_modules/installed-lock.json");

if (!existsSync(installed) || readFileSync(installed, "utf8") !== lock) {
  console.error(`Installing the packages in ${cwd}, with npm`);
  run("npm", ["ci"], { cwd });
  writeFileSync(installed, lock);
}
