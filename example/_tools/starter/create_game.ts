#!/usr/bin/env -S deno run -A
// Creates a game of your own, as a project that needs nothing of this checkout.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { runCommand } from "../../build/command.ts";
import { createProject } from "./project.ts";

const USAGE = "Usage: npm run create -- <folder> [--server]";

await runCommand(() => {
  const { positionals, values } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    strict: false,
  });
  const { server = false, ...unknown } = values;
  if (
    positionals.length !== 1 || Object.keys(unknown).length > 0 ||
    typeof server !== "boolean"
  ) throw new Error(USAGE);

  // A task runs in example/; this is where it was typed.
  const folder = resolve(Deno.env.get("INIT_CWD") ?? ".", positionals[0]!);
  createProject(folder, { server });
  console.log(`Created ${folder}. Edit its settings.ts, and there run:

  npm install && ${server ? "npm run serve" : "npm start"}`);
});
