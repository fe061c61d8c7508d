import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import { startGitHub } from "./support/github.ts";
import { SECRET, startIssuer } from "./support/issuer.ts";
import { later, serve, standIn } from "./support/server.ts";

const MAX_REDIRECTS = 8;

/** Goes to the provider, and gives the address that it sends the player back to. */
async function visit(client, id) {
  let url = new URL(`/auth/${id}`, client.url);
  for (let i = 0; i < MAX_REDIRECTS; i++) {
    const { headers, text } = await client.get(url);
    assert(headers.has("location"), text);
    url = new URL(headers.get("location"), url);
    if (url.pathname.endsWith("/callback")) return url;
  }
  throw new Error("The provider never sent the player back");
}

async function signInBy(server, id) {
  const client = server.guest();
  const { headers, text } = await client.get(await visit(client, id));
  assertEquals(headers.get("location"), "/#account", text);
  return client.me();
}

for (const [id, start] of [["github", startGitHub], ["oidc", startIssuer]]) {
  const withProvider = (test) => async () => {
    await using server = await serve();
    await using provider = await start(server.url);
    await server.restart(provider.settings);
    await test(server, provider);
  };

  describe(`signing in by ${id}`, () => {
    it(
      "gives each person one account",
      withProvider(async (server, provider) => {
        const offered = (await server.guest().get("/api/providers")).json;
        assertEquals(offered.map(({ id }) => id), [id]);
        const first = await signInBy(server, id);
        assert(/^Player \d{4}$/.test(first.name));
        provider.user = { id: 1, login: "second-login" };
        assertEquals(await signInBy(server, id), first);
        provider.user = { id: 2, login: "first-login" };
        provider.account = "second-subject";
        assertNotEquals((await signInBy(server, id)).id, first.id);
      }),
    );

    it(
      "lets a class of 30 all begin before any returns",
      withProvider(async (server) => {
        const clients = Array.from({ length: 30 }, server.guest);
        const callbacks = [];
        for (const client of clients) callbacks.push(await visit(client, id));
        for (const [i, client] of clients.entries()) {
          assertEquals((await client.get(callbacks[i])).status, 302);
        }
      }),
    );

    it(
      "lets those return who spent their address's limit by leaving",
      withProvider(async (server, provider) => {
        await server.restart({ ...provider.settings, RATE_SIGN_INS: "1" });
        const client = server.guest();
        const callback = await visit(client, id);
        await assertRefused(
          server.guest().get(`/auth/${id}`),
          429,
          "Wait a minute",
        );
        assertEquals((await client.get(callback)).status, 302);
      }),
    );

    it(
      "refuses a wrong or old state, and another browser's",
      withProvider(async (server) => {
        const client = server.guest();
        const callback = await visit(client, id);
        const wrong = new URL(callback);
        wrong.searchParams.set("state", "other");
        await assertRefused(client.get(wrong), 400, "state");
        wrong.searchParams.delete("state");
        await assertRefused(client.get(wrong), 400, "state");
        await assertRefused(server.guest().get(callback), 400, "state");
        await later(
          601,
          () => assertRefused(client.get(callback), 400, "state"),
        );
        await assertRefused(client.get("/api/me"), 401, "Not signed in");
        assertEquals((await client.get(callback)).status, 302);
      }),
    );

    it(
      "refuses a code that is used, or was given to another browser",
      withProvider(async (server) => {
        const [client, other] = [server.guest(), server.guest()];
        const callback = await visit(client, id);
        const copy = client.copy();
        assertEquals((await client.get(callback)).status, 302);
        await assertRefused(copy.get(callback), 400, "The provider answered");

        const swapped = await visit(other, id);
        const { searchParams } = await visit(server.guest(), id);
        swapped.searchParams.set("code", searchParams.get("code"));
        await assertRefused(other.get(swapped), 400, "The provider answered");
        await assertRefused(other.get("/api/me"), 401, "Not signed in");
      }),
    );

    it(
      "refuses an answer with no code",
      withProvider(async (server) => {
        const client = server.guest();
        const callback = await visit(client, id);
        callback.searchParams.delete("code");
        await assertRefused(client.get(callback), 400, "no code");
      }),
    );
  });
}

describe("the client's secret", () => {
  const undecoded = `Basic ${btoa(`game:${SECRET}`)}`;
  for (
    const [kind, options] of Object.entries({
      "does not decode HTTP Basic": {
        screen: (header) => header && header !== undecoded && "invalid_client",
      },
      "lists both ways, but holds this client to Basic": {
        screen: (header) => !header && "invalid_client",
      },
      "lists Basic only": {
        clientAuthMethods: ["client_secret_basic"],
        screen: (header) => void assert(header),
      },
    })
  ) {
    it(`reaches an issuer that ${kind}`, async () => {
      await using server = await serve();
      await using issuer = await startIssuer(server.url, options);
      await server.restart(issuer.settings);
      assert((await signInBy(server, "oidc")).id);
    });
  }
});

describe("a sign-in that goes wrong elsewhere", () => {
  it("tells a player who declined, in a page where that stays text", async () => {
    await using github = startGitHub();
    await using server = await serve(github.settings);
    github.user = undefined;
    const client = server.guest();
    await assertRefused(
      client.get(await visit(client, "github")),
      400,
      "access_denied",
    );
    const callback = await visit(client, "github");
    callback.searchParams.set("error", "<b>");
    await assertRefused(client.get(callback), 400, "&lt;b&gt;");
    await assertRefused(client.get("/auth/oidc"), 404, "no provider");
  });

  it("makes no account once its address has stored all that it may", async () => {
    await using github = startGitHub();
    const rates = { megabytes: 0.001 };
    await using server = await serve({ ...github.settings, rates });
    await signInBy(server, "github");
    const before = await server.everything();
    github.user = { id: 2 };
    const client = server.guest();
    const callback = await visit(client, "github");
    await assertRefused(client.get(callback), 429, "daily_limit");
    assertEquals(await server.everything(), before);
  });

  it("makes no account if GitHub names no one", async () => {
    await using github = startGitHub();
    await using server = await serve(github.settings);
    github.user = { login: "no-id" };
    const client = server.guest();
    await assertRefused(
      client.get(await visit(client, "github")),
      502,
      "no user id",
    );
    assertEquals((await server.everything()).length, 1);
  });

  it("leaves the server up while the issuer is down, and asks it again", async () => {
    let calls = 0;
    await using issuer = standIn(() =>
      new Response(`${calls++}`, { status: 500 })
    );
    await using server = await serve({
      OIDC_ISSUER: issuer.url,
      OIDC_CLIENT_ID: "a",
      OIDC_CLIENT_SECRET: "b",
    });
    assertEquals(calls, 0);
    for (const count of [1, 2]) {
      await assertRefused(
        server.guest().get("/auth/oidc"),
        502,
        "provider failed",
      );
      assertEquals(calls, count);
    }
  });
});
