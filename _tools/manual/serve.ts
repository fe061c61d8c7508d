// Serves the manual's site. PORT chooses the port, and 0 any free one.
import { runCommand } from "../../example/build/command.ts";
import { serveOnPort } from "../../example/build/serve_site.ts";
import { buildManual } from "./site.ts";

await runCommand(async () => {
  const address = await serveOnPort(() => {
    console.log("Building the manual…");
    return buildManual("/");
  });
  console.log(`The manual: ${address}`);
});
