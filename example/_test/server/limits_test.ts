import { assertEquals } from "@std/assert";
import {
  answerTo,
  dayFromNow,
  GAME,
  HISTORY,
  OTHER_GAME,
  RESULTS,
  TODAY,
  winOn,
} from "../../_tools/server_players.ts";
import { readConfig } from "../../server/config.ts";
import { addDays } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused, PASSWORD } from "./support/client.ts";
import { at, later, serve, stopped } from "./support/server.ts";

const CLASS = Array.from({ length: 30 }, (_, i) => `pupil ${i}`);
const ANY_ROUTE = "/api/providers";

const from = (address) => ({ "x-forwarded-for": address });

async function statusesOf(answers) {
  return (await Promise.all(answers)).map(({ status }) => status).sort();
}

describe("a class of 30 at one address, with no settings", () => {
  it("signs up and plays, all in one minute", () =>
    stopped(async () => {
      await using server = await serve();
      await Promise.all(CLASS.map(async (name) => {
        const pupil = server.guest();
        assertEquals((await pupil.signUp(name)).status, 201);
        for (let i = 0; i < 20; i++) {
          assertEquals((await pupil.get("/api/me")).status, 200);
        }
        const recipe = answerTo(TODAY);
        assertEquals((await pupil.post(RESULTS, { recipe })).status, 201);
      }));
    }));
});

describe("the limit on requests", () => {
  it("holds for a minute, and trusts no header by default", async () => {
    await using server = await serve({ RATE_REQUESTS: "2" });
    const guest = server.guest();
    for (const address of ["192.0.2.1", "192.0.2.2"]) {
      assertEquals((await guest.get(ANY_ROUTE, from(address))).status, 200);
    }
    const refusal = await guest.get(ANY_ROUTE, from("192.0.2.3"));
    await assertRefused(refusal, 429, "2 a minute", "too_many");
    assertEquals(server.logs, []);
    await later(Number(refusal.headers.get("retry-after")), async () => {
      assertEquals((await guest.get(ANY_ROUTE)).status, 200);
    });
  });

  it("neither counts nor stops the game's page, its files or /health", async () => {
    const files = { "index.html": "The game", "main.js": "" };
    await using server = await serve({ RATE_REQUESTS: "1" }, files);
    const guest = server.guest();
    for (const status of [200, 429]) {
      assertEquals((await guest.get("/?practice=easy")).text, "The game");
      assertEquals((await guest.get("/main.js")).status, 200);
      assertEquals((await guest.get("/health")).status, 200);
      assertEquals((await guest.get(ANY_ROUTE)).status, status);
    }
  });

  it("counts by what the proxy says, with any port, and an IPv6 network as one", async () => {
    await using server = await serve({ RATE_REQUESTS: "1", PROXIES: "1" });
    for (
      const [address, status] of [
        ["192.0.2.1", 200],
        ["192.0.2.2:50001", 200],
        ["192.0.2.2:50002", 429],
        ["192.0.2.3, 192.0.2.2", 429],
        ["::ffff:192.0.2.2", 429],
        ["[::ffff:192.0.2.2]:50003", 429],
        ["2001:db8::1", 200],
        ["2001:db8:0:0:5::2", 429],
        ["[2001:0DB8::3]:50004", 429],
        ["[2001:db8::4]", 429],
        ["2001:db8::1:0:0:0:1", 200],
        ["1:2:3:4:5:6:7:8:9", 200],
      ]
    ) {
      const answer = await server.guest().get(ANY_ROUTE, from(address));
      assertEquals(answer.status, status, address);
    }
  });
});

describe("the limits on sign-ins", () => {
  const signIn = (server, name, address, password = "wrong horse") =>
    server.guest().post("/api/sign-in", { name, password }, from(address));

  it("count by address and by name", async () => {
    await using server = await serve({ RATE_SIGN_INS: "1", PROXIES: "1" });
    for (
      const [name, address, status] of [
        ["ada", "192.0.2.1", 401],
        ["bob", "192.0.2.1", 429],
        ["ADA", "192.0.2.2", 429],
        ["a\u200bda", "192.0.2.3", 429],
        ["bob", "192.0.2.4", 401],
      ]
    ) {
      const answer = await signIn(server, name, address);
      assertEquals(answer.status, status, `${name} from ${address}`);
    }
  });

  it("answer ten wrong guesses at a name a minute, even if they come at once", () =>
    stopped(async () => {
      await using server = await serve({ PROXIES: "1" });
      const ada = server.guest();
      await ada.signUp("ada");
      const twelve = (password) =>
        statusesOf(Array.from(
          { length: 12 },
          (_, i) => signIn(server, "ada", `192.0.2.${i}`, password),
        ));
      assertEquals(await twelve(PASSWORD), Array(12).fill(200));
      assertEquals(await twelve(), [...Array(10).fill(401), 429, 429]);
      await assertRefused(ada.signIn("ada"), 429, "wrong passwords");
      const change = { password: PASSWORD, newPassword: PASSWORD };
      await assertRefused(
        ada.post("/api/password", change),
        429,
        "wrong passwords",
      );
      await later(60, async () => {
        assertEquals((await ada.signIn("ada")).status, 200);
      });
    }));
});

describe("what one address can store in a day", () => {
  const SETTINGS = { RATE_MEGABYTES: "1", PROXIES: "1" };

  /** Ten days, each with 15 KB in a field that the game does not know. */
  function heavyDays(batch) {
    const entries = Array.from({ length: 10 }, (_, i) => {
      const entry = winOn(dayFromNow(-10 * batch - i));
      entry.data.notes = "x".repeat(15_000);
      return entry;
    });
    return { entries };
  }

  it("is bounded across its accounts, and drops no field", async () => {
    await using server = await serve(SETTINGS);
    const players = [await server.player("a"), await server.player("b")];
    const send = (batch, address = "192.0.2.1") =>
      players[batch % 2].post(HISTORY, heavyDays(batch), from(address));
    for (let batch = 0; batch < 6; batch++) {
      // The second time adds nothing, and so costs nothing.
      assertEquals(await statusesOf([await send(batch), send(batch)]), [
        204,
        204,
      ]);
    }
    await assertRefused(send(6), 429, "1 MB of history a day", "daily_limit");
    assertEquals((await server.store.list({ prefix: ["days"] })).length, 60);
    const { entries } = (await players[0].get(HISTORY)).json;
    assertEquals(entries.slice(-10), heavyDays(0).entries.reverse());

    const [ada] = players;
    const result = { recipe: answerTo(TODAY) };
    assertEquals(
      (await ada.post(RESULTS, result, from("192.0.2.1"))).status,
      201,
    );
    assertEquals((await send(6, "192.0.2.2")).status, 204);
    await later(86_400, async () => {
      await players[1].post("/api/refresh");
      assertEquals((await send(7)).status, 204);
    });
  });

  it("is bounded in accounts, sessions and results too, but for results sent again", async () => {
    await using server = await serve({ rates: { megabytes: 0.004 } });
    const ada = server.guest();
    const lose = (game) =>
      ada.post(`/api/results/${game.id}/${TODAY}`, { lost: true });
    assertEquals((await ada.signUp("ada")).status, 201);
    for (const status of [201, 200, 200, 200]) {
      assertEquals((await lose(GAME)).status, status);
    }
    assertEquals((await ada.signIn("ada")).status, 200);
    const change = { password: PASSWORD, newPassword: PASSWORD };
    assertEquals((await ada.post("/api/password", change)).status, 204);
    for (
      const answer of [ada.signUp("bob"), ada.signIn("ada"), lose(OTHER_GAME)]
    ) {
      await assertRefused(answer, 429, "MB of accounts", "daily_limit");
    }
  });

  it("is not used up by writes that fail, which pages repeat all through an outage", async () => {
    await using server = await serve({ rates: { megabytes: 0.002 } });
    const ada = await server.player("ada");
    const send = () =>
      statusesOf([
        ada.post(RESULTS, { recipe: answerTo(TODAY) }),
        ada.post(HISTORY, { entries: [winOn(TODAY)] }),
      ]);
    server.kv.atomic = () => {
      throw new Error("The disk is full");
    };
    for (let i = 0; i < 10; i++) assertEquals(await send(), [503, 503]);
    delete server.kv.atomic;
    assertEquals(await send(), [201, 204]);
  });

  it("has room by default for a class's year in two games, all sent in one day", async () => {
    // A tenth of the default, for a tenth of the class in each game.
    assertEquals(readConfig({}).rates.megabytes, 10);
    await using server = await serve(SETTINGS);
    const year = Array.from({ length: 365 }, (_, i) => {
      const entry = winOn(addDays(GAME.epoch, i));
      entry.data.trail = [31, 45, 52, 68, 74, 81, 90, 94, 97, 100];
      return entry;
    });
    await at(`${addDays(GAME.epoch, 365)}T12:00Z`, async () => {
      for (const name of CLASS.slice(0, 6)) {
        const pupil = await server.player(name);
        for (let i = 0; i < year.length; i += 100) {
          const entries = year.slice(i, i + 100);
          assertEquals((await pupil.post(HISTORY, { entries })).status, 204);
        }
      }
    });
  });
});
