import { assert, assertEquals, assertThrows } from "@std/assert";
import { ConfigError, readConfig } from "../../server/config.ts";
import { describe, it } from "../../../_test/support/bdd.ts";

describe("the server's settings", () => {
  it("need nothing, and then name no other host", () => {
    const { host, port, kvUrl, github, oidc, secret } = readConfig({
      PORT: " ",
    });
    assertEquals([host, port], ["127.0.0.1", 8000]);
    assert(!kvUrl && !github && !oidc && !secret);
  });

  it("take a full set", () => {
    const admins = [crypto.randomUUID(), crypto.randomUUID()];
    const config = readConfig({
      HOST: "0.0.0.0",
      PORT: "65535",
      PUBLIC_URL: "https://game.example/",
      ADMINS: `${admins.join(", ")},`,
      OIDC_ISSUER: "https://id.example/realm",
      OIDC_CLIENT_ID: "a",
      OIDC_CLIENT_SECRET: "b",
    });
    assertEquals(config.port, 65535);
    assertEquals(config.admins, admins);
    assertEquals(config.oidc.label, "id.example");
  });

  for (
    const [environment, message] of [
      [{ PORT: "65536" }, 'PORT is "65536", expected a whole number'],
      [{ PORT: "80a" }, 'PORT is "80a"'],
      [{ RATE_CARDS: "0" }, 'RATE_CARDS is "0"'],
      [{ HOST: "0.0.0.0" }, "PUBLIC_URL is not set"],
      [{ PUBLIC_URL: "http://game.example" }, "expected an https: URL"],
      [{ PUBLIC_URL: "https://game.example/play" }, "more than an origin"],
      [{ KV_URL: "store.sqlite" }, "KV_URL is not usable"],
      [{ KV_URL: "https://kv.example" }, "DENO_KV_ACCESS_TOKEN is not set"],
      [{ GITHUB_CLIENT_ID: "a" }, "GITHUB_CLIENT_SECRET is not set"],
      [{ OIDC_CLIENT_ID: "a" }, "OIDC_ISSUER is not set"],
      [{ ADMINS: "ada" }, 'ADMINS is "ada", expected player ids'],
      [{ SECRET: "x".repeat(31) }, "SECRET is short, expected 32"],
    ]
  ) {
    it(`refuse ${JSON.stringify(environment)}`, () => {
      assertThrows(() => readConfig(environment), ConfigError, message);
    });
  }
});
