// The command: main.ts <the built site's folder> <a folder for the store>
import { ConfigError, orBlame, readConfig } from "./config.ts";
import { readSite } from "./site/pages.ts";
import { startServer } from "./start.ts";
import { log } from "./telemetry.ts";

const SHUTDOWN_MS = 10_000;
const BUILD_COMMAND = "`npm run build:online`";

async function serve([siteFolder, dataFolder]: string[]): Promise<void> {
  if (!siteFolder || !dataFolder) {
    throw new ConfigError("expected two folders: the built site, and the data");
  }
  const config = readConfig(Deno.env.toObject());
  const site = await orBlame(
    `the site that ${BUILD_COMMAND} makes`,
    () => readSite(siteFolder),
  );
  if (site.has("/main.js") && !site.has("/online.js")) {
    console.warn(
      `The game in ${siteFolder} was built for a static host, so its page has no accounts. Run ${BUILD_COMMAND}, and start the server again.`,
    );
  }
  const server = await startServer(config, site, dataFolder);

  const stop = Promise.withResolvers<string>();
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    Deno.addSignalListener(signal, () => stop.resolve(signal));
  }
  log("listening", { url: server.url });
  log("stopping", { signal: await stop.promise });
  // A client that never finishes its request must not hold the server up.
  Deno.unrefTimer(setTimeout(() => Deno.exit(1), SHUTDOWN_MS));
  await server.stop();
  log("stopped");
}

try {
  await serve(Deno.args);
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(`Cannot start: ${error.message}`);
  Deno.exit(1);
}
