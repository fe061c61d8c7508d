import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused, PASSWORD } from "./support/client.ts";
import {
  answerTo,
  HISTORY,
  RESULTS,
  TODAY,
  winOn,
} from "../../_tools/server_players.ts";
import { later, serve } from "./support/server.ts";
import { holds } from "../../../_test/support/holds.ts";

describe("a write", () => {
  it("is refused if it comes from another site", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    for (
      const headers of [
        { "sec-fetch-site": "cross-site" },
        { "sec-fetch-site": "same-site" },
        { origin: "https://other.example" },
        { origin: "null" },
      ]
    ) {
      await assertRefused(
        ada.post("/api/sign-out", undefined, headers),
        403,
        "Only pages of",
      );
      await assertRefused(
        ada.send("DELETE", "/api/me", undefined, headers),
        403,
        "Only pages of",
      );
    }
    for (
      const headers of [{ origin: server.url }, {
        "sec-fetch-site": "same-origin",
      }]
    ) {
      assertEquals(
        (await ada.send("PATCH", "/api/me", { name: "A" }, headers)).status,
        200,
      );
    }
  });

  it("is a JSON object of at most 256 KiB", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const rename = (body, headers) =>
      ada.send("PATCH", "/api/me", body, headers);
    const body = '{"name":"A"}';
    await assertRefused(
      rename(body, { "content-type": "text/plain" }),
      415,
      "application/json",
    );
    await assertRefused(rename("{"), 400, "not valid JSON");
    await assertRefused(rename("null"), 400, "a JSON object");
    assertEquals((await rename(body.padEnd(262_144))).status, 200);
    const long = body.padEnd(262_145);
    await assertRefused(rename(long), 413, "over 262144 bytes");
    await assertRefused(
      rename(new Blob([long]).stream()),
      413,
      "over 262144 bytes",
    );
  });

  it("is the client's fault if its body is cut off", async () => {
    await using server = await serve();
    const port = Number(new URL(server.url).port);
    for (const framing of ["content-length: 9", "transfer-encoding: chunked"]) {
      using socket = await Deno.connect({ hostname: "127.0.0.1", port });
      await socket.write(new TextEncoder().encode(
        "POST /api/sign-in HTTP/1.1\r\nhost: 127.0.0.1\r\n" +
          `content-type: application/json\r\n${framing}\r\n` +
          "expect: 100-continue\r\n\r\n",
      ));
      await socket.read(new Uint8Array(100));
    }
    await server.restart();
    assertEquals(server.logs.map((line) => JSON.parse(line).status), [
      400,
      400,
    ]);
  });

  it("never fails the server, whatever JSON it holds", async () => {
    await using server = await serve({
      RATE_REQUESTS: "9999",
      RATE_SIGN_INS: "9999",
    });
    const ada = await server.player("ada");
    const value = fc.oneof(fc.jsonValue(), fc.string({ unit: "binary" }));
    await holds(
      fc.asyncProperty(value, async (value) => {
        for (
          const [method, path, body] of [
            ["POST", RESULTS, { recipe: value }],
            ["POST", HISTORY, { entries: [value] }],
            ["POST", HISTORY, { entries: [winOn(TODAY, { data: value })] }],
            ["POST", "/api/sign-in", { name: value, password: value }],
            [
              "GET",
              `${RESULTS}?${new URLSearchParams({
                cursor: `_${JSON.stringify(value)}`,
              })}`,
            ],
          ]
        ) {
          const { status, json } = await ada.copy().send(method, path, body);
          assert(
            [400, 401].includes(status) && json.error,
            `${path}: ${status}`,
          );
        }
      }),
      40,
    );
  });
});

describe("the running server", () => {
  it("serves the built files and nothing else", async () => {
    await using server = await serve({}, { "index.html": "", "main.js": "0;" });
    const guest = server.guest();
    const { text, headers } = await guest.get("/main.js?v=1");
    assertEquals(text, "0;");
    assert(headers.get("content-type").startsWith("text/javascript"));
    assertEquals(headers.get("x-content-type-options"), "nosniff");
    assertEquals(
      headers.get("content-security-policy"),
      "frame-ancestors 'none'",
    );
    const known = { "if-none-match": headers.get("etag") };
    assertEquals((await guest.get("/main.js", known)).status, 304);
    await assertRefused(
      guest.get("/..%2fdata/store.sqlite"),
      404,
      "There is no GET",
    );
    await assertRefused(guest.post("/main.js"), 404, "There is no POST");
    assertEquals(server.logs.map((line) => JSON.parse(line).status), [
      404,
      404,
    ]);
  });

  it("lets no one cache what is a player's own", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    for (const path of ["/api/me", HISTORY]) {
      assertEquals(
        (await ada.get(path)).headers.get("cache-control"),
        "no-store",
      );
    }
  });

  it("is healthy while its store takes writes, and writes once a second to learn it", async () => {
    await using server = await serve();
    const { kv } = server;
    const health = () => server.guest().get("/health");
    const atomic = kv.atomic.bind(kv);
    let writes = 0;
    kv.atomic = () => (writes++, atomic());
    const began = Date.now();
    for (let i = 0; i < 10; i++) {
      assertEquals((await health()).json, { status: "ok" });
    }
    assert(
      writes >= 1 && writes <= 1 + (Date.now() - began) / 1000,
      `${writes}`,
    );

    kv.atomic = () => {
      throw new Error("The disk is full");
    };
    await later(
      100,
      () => assertRefused(health(), 503, "store is down", "store_down"),
    );
    assert(server.logs[0].includes("The disk is full"));
    kv.atomic = atomic;
    await later(200, async () => assertEquals((await health()).status, 200));
  });

  it("is not healthy just after a player's write has failed", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    server.kv.atomic = () => {
      delete server.kv.atomic;
      throw new Error("The disk is full");
    };
    const answer = ada.post(HISTORY, { entries: [winOn(TODAY)] });
    await assertRefused(answer, 503, "store is down", "store_down");
    await later(
      -60,
      () => assertRefused(ada.get("/health"), 503, "just failed"),
    );
    await later(
      6,
      async () => assertEquals((await ada.get("/health")).status, 200),
    );
  });

  it("logs JSON that has no secret in it", async () => {
    await using server = await serve();
    const ada = server.guest();
    await ada.signUp("ada");
    await ada.post("/api/sign-in", `{"password":${PASSWORD}}`);
    await ada.get("/auth/github/callback?code=the-code");
    assertEquals(
      server.logs.map((line) => JSON.parse(line)).map((
        { path, status },
      ) => [path, status]),
      [["/api/sign-up", 201], ["/api/sign-in", 400], [
        "/auth/github/callback",
        404,
      ]],
    );
    for (const secret of [PASSWORD, "the-code", ada.cookies.get("access")]) {
      assert(!server.logs.join().includes(secret), secret);
    }
  });

  it("puts a version on each record, and leaves one of a newer version alone", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    await ada.post(RESULTS, { recipe: answerTo(TODAY) });
    await ada.post(HISTORY, { entries: [winOn(TODAY, { late: true })] });
    const records = (await server.everything()).filter(({ key }) =>
      key[0] !== "counts"
    );
    assertEquals(records.map(({ value }) => value.version), Array(8).fill(1));

    const { key } = records.find(({ key }) => key[0] === "days");
    await server.kv.set(key, { version: 2 });
    const answer = ada.post(HISTORY, { entries: [winOn(TODAY)] });
    await assertRefused(answer, 503, "version 2, expected 1");
    assertEquals((await server.kv.get(key)).value, { version: 2 });
  });
});
