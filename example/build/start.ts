// Serves the game while you work on it.
import { runCommand } from "./command.ts";
import { serveOnPort } from "./serve_site.ts";
import { buildGame } from "./site.ts";

await runCommand(async () =>
  console.log(`The game: ${await serveOnPort(buildGame)}`)
);
