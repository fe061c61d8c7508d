import FakeTimers from "@sinonjs/fake-timers";
import { assert, assertEquals } from "@std/assert";
import { setTimeout as delay } from "node:timers/promises";
import {
  addPlayer,
  dayFromNow,
  HISTORY,
  RESULTS,
  TODAY,
  winOn,
} from "../../../_tools/server_players.ts";
import {
  launch,
  openStoreIn,
  serverArguments,
  temporaryFolder,
} from "../../../_tools/server_process.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { assertRefused, Client } from "../support/client.ts";
import { serve, standIn } from "../support/server.ts";

/** A site on loopback that takes requests, and answers none until it is disposed of. */
function silentSite() {
  const end = Promise.withResolvers();
  const requests = [];
  const site = standIn((request) => {
    requests.push(request);
    return end.promise.then(() => new Response());
  });
  return {
    url: site.url,
    requests,
    [Symbol.asyncDispose]() {
      end.resolve();
      return site[Symbol.asyncDispose]();
    },
  };
}

/** Does some work while a fake clock races ahead, once `isStuck` says that it may. */
async function withoutWaiting(work, isStuck = () => true) {
  const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"] });
  try {
    let isDone = false;
    const done = work().finally(() => isDone = true);
    while (!isDone) {
      await Promise.race([done, delay(10)]);
      if (isStuck()) clock.tick(1000);
    }
  } finally {
    clock.uninstall();
  }
}

describe("a store that does not answer", () => {
  it("gives every route that needs it a 503, and /health first", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const { kv } = server;
    const forever = () => new Promise(() => {});
    const atomic = kv.atomic.bind(kv);
    Object.assign(kv, {
      get: forever,
      getMany: forever,
      list: () => ({ [Symbol.asyncIterator]: () => ({ next: forever }) }),
      atomic: () => Object.assign(atomic(), { commit: forever }),
    });
    await withoutWaiting(() =>
      Promise.all([
        assertRefused(ada.get("/health"), 503, "in 2 seconds", "store_down"),
        ...[
          ada.get(RESULTS),
          ada.get(HISTORY),
          ada.post(RESULTS, { lost: true }),
          ada.post("/api/refresh"),
          ada.post("/api/sign-out"),
          ada.signIn("ada"),
        ].map((answer) =>
          assertRefused(answer, 503, "in 5 seconds", "store_down")
        ),
      ])
    );
    assertEquals((await ada.get("/")).status, 200);
    for (const name of ["get", "getMany", "list", "atomic"]) delete kv[name];
    assertEquals((await ada.me()).name, "ada");
  });

  it("stops the start with a reason, if it is a hosted one", async () => {
    using folder = temporaryFolder();
    await using store = silentSite();
    await using server = await launch(serverArguments(folder.path), {
      KV_URL: store.url,
      DENO_KV_ACCESS_TOKEN: "x",
    });
    assertEquals(await server.ended, {
      code: 1,
      errors:
        "Cannot start: the store is not usable: The store did not answer in 5 seconds\n",
    });
  });
});

describe("a full disk", () => {
  it("fails writes and /health with a 503, and leaves what is stored readable", async () => {
    using folder = temporaryFolder();
    const { cookies } = await (async () => {
      using store = await openStoreIn(folder.path);
      return await addPlayer(store, "ada");
    })();
    // The system refuses to let any file of this process grow past 512 KiB.
    const limit = [
      "/bin/sh",
      "-c",
      `trap '' XFSZ; ulimit -f 1024; exec "$@"`,
      "sh",
    ];
    await using server = await launch(serverArguments(folder.path), {}, {
      wrapper: limit,
    });
    const ada = Object.assign(new Client(server.url), { cookies });
    const send = (day) => {
      const entry = winOn(dayFromNow(-day));
      entry.data.notes = "x".repeat(15_000);
      return ada.post(HISTORY, { entries: [entry] });
    };
    let [day, answer] = [0, await send(0)];
    while (answer.status === 204 && day < 100) answer = await send(++day);
    await assertRefused(answer, 503, "store is down", "store_down");
    await assertRefused(ada.get("/health"), 503, "store is down");
    const { entries } = (await ada.get(HISTORY)).json;
    assert(day > 0);
    assertEquals([entries.length, entries.at(-1).date], [day, TODAY]);
  });
});

describe("a provider that does not answer", () => {
  it("gives a 503 and a page that says so, on the way there and back", async () => {
    await using provider = silentSite();
    await using server = await serve({
      OIDC_ISSUER: provider.url,
      OIDC_CLIENT_ID: "a",
      OIDC_CLIENT_SECRET: "b",
      GITHUB_URL: provider.url,
      GITHUB_API_URL: provider.url,
      GITHUB_CLIENT_ID: "a",
      GITHUB_CLIENT_SECRET: "b",
    });
    const guest = server.guest();
    const { headers } = await guest.get("/auth/github");
    const state = new URL(headers.get("location")).searchParams.get("state");
    await withoutWaiting(() =>
      Promise.all(
        ["/auth/oidc", `/auth/github/callback?code=a&state=${state}`].map((
          path,
        ) =>
          assertRefused(guest.get(path), 503, "The other site is not working")
        ),
      ), () => provider.requests.length === 2);
  });
});
