#!/usr/bin/env -S deno run -A
// The development server. PORT chooses the port, and 0 any free one.
import { runCommand } from "../build/command.ts";
import { serveOnPort } from "../build/serve_site.ts";
import { buildSite } from "./site.ts";

await runCommand(async () => {
  const address = await serveOnPort(buildSite);
  console.log(`The game:          ${address}`);
  console.log(`The README's page: ${address}tiny/`);
});
