#!/usr/bin/env -S deno run -A
// Writes the site to example/dist/, which any static host can serve.
import { runCommand } from "../build/command.ts";
import { writeSite } from "../build/write_site.ts";
import { buildSite } from "./site.ts";

await runCommand(async () => writeSite(await buildSite()));
