import { assert, assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { run } from "../../../../_tools/shared/commands.ts";
import {
  answerTo,
  HISTORY,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import { temporaryFolder } from "../../../_tools/server_process.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { assertRefused, Client } from "../support/client.ts";
import { startGitHub } from "../support/github.ts";
import { serve } from "../support/server.ts";

const MANUAL = new URL("../../../../docs/server.md", import.meta.url);

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

/** The manual's configuration, with only its ports and folders changed. */
function configuration(folder, port, upstream) {
  const [, site] = /```nginx\n(.*?)```/s.exec(Deno.readTextFileSync(MANUAL));
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((name) => `${name}_temp_path ${folder}/${name};`);
  return `daemon off; master_process off; pid ${folder}/pid; events {}
    error_log ${folder}/main.log;
    http {
      access_log off;
      ${scratch.join("\n")}
      ${
    site.replace("listen 443", `listen 127.0.0.1:${port}`)
      .replace("http://127.0.0.1:8000", upstream)
      .replaceAll(/\/etc\/ssl\/game|\/var\/log\/nginx/g, folder)
  }
    }`;
}

/** Runs a test with the server behind nginx, and a way to make clients of that. */
async function behindNginx(settings, test, files = undefined) {
  using folder = temporaryFolder();
  const inFolder = (name) => join(folder.path, name);
  const port = freePort();
  const url = `https://127.0.0.1:${port}`;
  await using server = await serve({
    PUBLIC_URL: url,
    PROXIES: "1",
    ...settings,
  }, files);
  const certify = "req -x509 -newkey rsa:2048 -nodes -subj /CN=game.example " +
    "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE " +
    "-keyout privkey.pem -out fullchain.pem";
  run("openssl", certify.split(" "), { cwd: folder.path });
  Deno.writeTextFileSync(
    inFolder("nginx.conf"),
    configuration(folder.path, port, server.url),
  );
  // Debian keeps it in a folder that is only on root's PATH.
  await using _nginx = new Deno.Command("nginx", {
    args: ["-c", inFolder("nginx.conf"), "-e", inFolder("main.log")],
    env: { PATH: `${Deno.env.get("PATH")}:/usr/sbin` },
  }).spawn();

  using connections = new DisposableStack();
  const caCerts = [Deno.readTextFileSync(inFolder("fullchain.pem"))];
  const clientAt = (localAddress = "127.0.0.1") => {
    const http = connections.use(
      Deno.createHttpClient({ caCerts, localAddress }),
    );
    return Object.assign(new Client(url), { http });
  };
  const probe = clientAt();
  for (let tries = 0; !await probe.get("/health").catch(() => {}); tries++) {
    assert(tries < 100, "nginx did not start");
    await delay(100);
  }
  const readLogs = () =>
    globSync("*.log", { cwd: folder.path })
      .map((name) => Deno.readTextFileSync(inFolder(name))).join("");
  await test(clientAt, readLogs, server);
}

describe("the manual's configuration for nginx", () => {
  it("carries a sign-up, a result and the largest body over TLS", () =>
    behindNginx({}, async (clientAt) => {
      const ada = clientAt();
      await ada.signUp("ada");
      assert(ada.cookies.has("__Host-access"));
      const result = { recipe: answerTo(TODAY) };
      assertEquals(
        (await ada.post(RESULTS, result, { origin: ada.url })).status,
        201,
      );
      const body = '{"entries":[]}'.padEnd(262_144);
      assertEquals((await ada.post(HISTORY, body)).status, 204);
      assert((await ada.get("/")).text.includes(`content="${ada.url}/card/`));
    }));

  it("limits each client by its own address, whatever it claims", () =>
    behindNginx({ RATE_REQUESTS: "1" }, async (clientAt) => {
      const ask = (client, claim) =>
        client.get(RESULTS, { "x-forwarded-for": claim });
      const [one, other] = [clientAt(), clientAt("127.0.0.2")];
      assertEquals((await ask(one, "192.0.2.1")).status, 200);
      await assertRefused(ask(one, "192.0.2.2"), 429, "Too many requests");
      assertEquals((await ask(other, "192.0.2.1")).status, 200);
    }));

  it("carries a sign-in through another site, and logs nothing of its code", async () => {
    await using github = startGitHub();
    await behindNginx(github.settings, async (clientAt, readLog) => {
      const ada = clientAt();
      const follow = async (url) =>
        (await ada.get(url)).headers.get("location");
      const callback = await follow(await follow("/auth/github"));
      assertEquals(await follow(callback), "/#account");
      assert((await ada.me()).id);
      assert(readLog().includes("/auth/github/callback"));
      assert(!readLog().includes(new URL(callback).searchParams.get("code")));
    });
  });

  it("logs nothing of a code while the server is down", () =>
    behindNginx({}, async (clientAt, readLogs, server) => {
      // Another port, so that nginx finds no one at its own.
      await server.restart({ PORT: "0" });
      const ada = clientAt();
      const callback = "/auth/github/callback?code=hush";
      assertEquals((await ada.get(callback)).status, 502);
      await ada.get("/favicon.ico", { referer: ada.url + callback });
      assert(readLogs().includes('/auth/github/callback" 502'));
      assert(!readLogs().includes("hush"), readLogs());
    }));

  it("compresses the page, its scripts and its styles, and still gives a 304", () => {
    const names = ["index.html", "main.js", "style.css"];
    const files = Object.fromEntries(
      names.map((name) => [name, `<head></head>${" ".repeat(2000)}`]),
    );
    return behindNginx({}, async (clientAt) => {
      for (const name of names) {
        const { headers } = await clientAt().get(`/${name}`, {
          "accept-encoding": "gzip",
        });
        // The client hides the encoding, but nginx weakens the tag of what it compresses.
        const tag = headers.get("etag");
        assert(tag.startsWith("W/"), name);
        assertEquals(
          (await clientAt().get(`/${name}`, { "if-none-match": tag })).status,
          304,
        );
      }
    }, files);
  });
});
