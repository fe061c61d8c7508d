#!/usr/bin/env -S deno run -A
// Writes the site to example/dist/, which any static host can serve.
import { runCommand } from "../../example/build/command.ts";
import { writeSite } from "../../example/build/write_site.ts";
import { buildSite } from "../shared/site.ts";

await runCommand(async () => writeSite(await buildSite()));
