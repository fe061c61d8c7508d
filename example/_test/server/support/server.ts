// The real server on a real KV file, in this process.
import { readConfig } from "../../../server/config.ts";
import { startServer } from "../../../server/start.ts";
import { Client } from "./client.ts";
import { addPlayer } from "../../../_tools/server_players.ts";
import { temporaryFolder } from "../../../_tools/server_process.ts";

const PAGE = "<html><head>\n</head><body></body></html>";

/** Use it with `await using`. What the server logs goes to `logs`. */
export async function serve(
  environment = {},
  files = { "index.html": PAGE },
  folder = temporaryFolder(),
) {
  const site = new Map(
    Object.entries(files).map(([path, content]) => [
      `/${path}`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    ]),
  );
  const start = (settings) => {
    const config = readConfig({ ...environment, ...settings });
    // For limits below those that the environment can set.
    Object.assign(config.rates, environment.rates);
    return startServer(config, site, folder.path);
  };
  const { log } = console;
  const logs = [];
  console.log = (line) => logs.push(line);
  let running = await start({ PORT: "0" });
  const { url } = running;
  return {
    url,
    logs,
    get store() {
      return running.store;
    },
    get kv() {
      return running.store.kv;
    },
    guest: () => new Client(url),
    async player(name) {
      return Object.assign(
        new Client(url),
        await addPlayer(running.store, name),
      );
    },
    async restart(settings) {
      await running.stop();
      running = await start({ PORT: new URL(url).port, ...settings });
    },
    everything: () => Array.fromAsync(running.store.kv.list({ prefix: [] })),
    async [Symbol.asyncDispose]() {
      await running.stop();
      console.log = log;
      folder[Symbol.dispose]();
    },
  };
}

/** Does some work with the clock moved ahead. */
export function later(seconds, work) {
  return withClock((now) => now + seconds * 1000, work);
}

/** Does some work with the clock stopped, so that no minute ends on a slow machine. */
export function stopped(work) {
  const now = Date.now();
  return withClock(() => now, work);
}

async function withClock(shift, work) {
  const RealDate = Date;
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...parts.length ? parts : [Date.now()]);
    }
    static now() {
      return shift(RealDate.now());
    }
  };
  try {
    return await work();
  } finally {
    globalThis.Date = RealDate;
  }
}

export function at(instant, work) {
  return later((Date.parse(instant) - Date.now()) / 1000, work);
}

/** Serves a handler on loopback, for `await using`. */
export function standIn(handler) {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    handler,
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
