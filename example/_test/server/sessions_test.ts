import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import { later, serve } from "./support/server.ts";

const DAY = 86_400;

const encode = (value) =>
  new TextEncoder().encode(JSON.stringify(value))
    .toBase64({ alphabet: "base64url", omitPadding: true });
const decode = (part) =>
  JSON.parse(
    new TextDecoder().decode(
      Uint8Array.fromBase64(part, { alphabet: "base64url" }),
    ),
  );

describe("a session", () => {
  it("is kept in HttpOnly cookies, which over https are for this host alone", async () => {
    await using server = await serve({ PUBLIC_URL: "https://game.example" });
    const ada = server.guest();
    const cookies = (await ada.signUp("ada")).headers.getSetCookie();
    for (const name of ["__Host-access", "__Host-refresh"]) {
      const line = cookies.find((line) => line.startsWith(`${name}=`));
      for (const attribute of ["HttpOnly", "Secure", "SameSite=Lax"]) {
        assert(line.includes(`; ${attribute}`), line);
      }
    }
    assertEquals((await ada.me()).name, "ada");
    await ada.post("/api/sign-out");
    assertEquals(ada.cookies.size, 0);
  });

  it("needs a refresh after 15 minutes, and ends after 180 days without one", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    await later(840, async () => assertEquals((await ada.me()).name, "ada"));
    await later(901, () => assertRefused(ada.get("/api/me"), 401, "expired"));
    await later(179 * DAY, async () => {
      assertEquals((await ada.post("/api/refresh")).status, 204);
      assertEquals((await ada.me()).name, "ada");
    });
    await later(181 * DAY, async () => {
      await assertRefused(bob.post("/api/refresh"), 401, "refresh token");
      assertEquals((await ada.post("/api/refresh")).status, 204);
    });
  });

  it("refuses a token that is altered, unsigned or of the other kind", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    for (
      const [kind, other, method, path] of [
        ["access", "refresh", "GET", "/api/me"],
        ["refresh", "access", "POST", "/api/refresh"],
      ]
    ) {
      const [header, payload, signature] = ada.cookies.get(kind).split(".");
      const bobs = bob.cookies.get(kind).split(".")[1];
      for (
        const token of [
          `${header}.${bobs}.${signature}`,
          `${header}.${encode({ ...decode(payload), exp: 9e9 })}.${signature}`,
          `${encode({ alg: "none", typ: "JWT" })}.${payload}.`,
          ada.cookies.get(other),
          "%E0%A4%A",
        ]
      ) {
        const client = server.guest();
        client.cookies.set(kind, token);
        await assertRefused(client.send(method, path), 401, "Not signed in");
      }
    }
    assertEquals([(await ada.me()).name, (await bob.me()).name], [
      "ada",
      "bob",
    ]);
  });

  it("ends for both holders when a refresh token is used twice", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const copy = ada.copy();
    assertEquals((await ada.post("/api/refresh")).status, 204);
    assertNotEquals(ada.cookies.get("refresh"), copy.cookies.get("refresh"));
    await assertRefused(copy.post("/api/refresh"), 401, "used");
    await assertRefused(ada.get("/api/me"), 401, "has ended");
    await assertRefused(ada.post("/api/refresh"), 401, "used");
  });

  it("is refreshed at most once by one token sent many times at once", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const answers = await Promise.all(
      Array.from({ length: 20 }, () => ada.copy().post("/api/refresh")),
    );
    assert(answers.filter(({ status }) => status === 204).length <= 1);
  });

  it("ends at once on signing out, and on that device only", async () => {
    await using server = await serve();
    const [phone, laptop] = [server.guest(), server.guest()];
    await phone.signUp("ada");
    await laptop.signIn("ada");
    const copy = phone.copy();
    await phone.post("/api/sign-out");
    await assertRefused(copy.get("/api/me"), 401, "has ended");
    await assertRefused(copy.post("/api/refresh"), 401, "Not signed in");
    assertEquals((await laptop.me()).name, "ada");
    laptop.cookies.delete("refresh");
    await laptop.copy().post("/api/sign-out");
    await assertRefused(laptop.get("/api/me"), 401, "has ended");
  });

  it("outlasts a restart, but not a new secret", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    await server.restart();
    assertEquals((await ada.me()).name, "ada");
    await server.restart({ SECRET: "x".repeat(32) });
    await assertRefused(ada.get("/api/me"), 401, "altered");
  });
});
