import { assert, assertEquals } from "@std/assert";
import { DatabaseSync } from "node:sqlite";
import { join } from "node:path";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { Client } from "../support/client.ts";
import {
  addPlayer,
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../../../_tools/server_players.ts";
import {
  launch,
  openStoreIn,
  serverArguments,
  temporaryFolder,
} from "../../../_tools/server_process.ts";
import { standIn } from "../support/server.ts";

const NO_LIMIT = { RATE_REQUESTS: "1000000" };
const MAX_PAGES = 100;

async function addPlayers(folder, count) {
  using store = await openStoreIn(folder);
  const players = [];
  for (let i = 0; i < count; i++) {
    players.push(await addPlayer(store, `player ${i}`));
  }
  return players;
}

function sendResult({ url }, { cookies }, times = 1) {
  return Object.assign(new Client(url), { cookies })
    .post(RESULTS, { recipe: answerTo(TODAY, times) });
}

/** The id on each row of the leaderboard, once the counts are seen to agree with it. */
async function rankedOn({ url }) {
  const rows = [];
  let page;
  for (let i = 0; i < MAX_PAGES && (!page || page.next); i++) {
    const path = page ? `${RESULTS}?cursor=${page.next}` : RESULTS;
    page = (await new Client(url).get(path)).json;
    rows.push(...page.leaders);
  }
  assertEquals(
    page.counts,
    [...Map.groupBy(rows, ({ drops }) => drops)]
      .map(([drops, { length }]) => ({ drops, players: length })),
  );
  return rows.map(({ id }) => id).sort();
}

describe("two processes over one store", () => {
  it("agree on a secret when they first start together", async () => {
    using folder = temporaryFolder();
    const args = serverArguments(folder.path);
    const starts = [launch(args), launch(args)];
    await using one = await starts[0];
    await using other = await starts[1];
    assert(one.url && other.url);
    const ada = new Client(one.url);
    await ada.signUp("ada");
    assertEquals((await ada.copy(other.url).me()).name, "ada");
  });

  it("count each of 200 results once, when it is sent to both at once", async () => {
    using folder = temporaryFolder();
    const players = await addPlayers(folder.path, 200);
    await using one = await launch(serverArguments(folder.path), NO_LIMIT);
    await using other = await launch(serverArguments(folder.path), NO_LIMIT);
    const answers = await Promise.all(
      players.map((player) =>
        Promise.all([sendResult(one, player, 1), sendResult(other, player, 2)])
      ),
    );
    for (const [first, second] of answers) {
      assertEquals([first.status, second.status].sort(), [200, 201]);
      assertEquals(first.json.drops, second.json.drops);
    }
    assertEquals(await rankedOn(one), players.map(({ id }) => id).sort());
  });
});

describe("a server process", () => {
  /** Sends results 20 at a time, and does something once 150 are acknowledged. */
  async function underLoad(server, players, interrupt) {
    const waiting = [...players];
    const acknowledged = [];
    let interruption;
    await Promise.allSettled(Array.from({ length: 20 }, async () => {
      for (let player; (player = waiting.pop());) {
        const { status } = await sendResult(server, player);
        if (status === 201) acknowledged.push(player.id);
        if (acknowledged.length >= 150) interruption ??= interrupt();
      }
    }));
    await interruption;
    assert(acknowledged.length >= 150);
    return { acknowledged, waiting };
  }

  it("has every acknowledged result after a kill -9 under load", async () => {
    using folder = temporaryFolder();
    const players = await addPlayers(folder.path, 500);
    await using killed = await launch(serverArguments(folder.path), NO_LIMIT);
    const { acknowledged, waiting } = await underLoad(
      killed,
      players,
      () => killed.stop("SIGKILL"),
    );
    assert(waiting.length > 0);
    await using server = await launch(serverArguments(folder.path), NO_LIMIT);
    const ranked = await rankedOn(server);
    assertEquals(acknowledged.filter((id) => !ranked.includes(id)), []);
  });

  it("can be backed up under load, and started from the copy", async () => {
    using folder = temporaryFolder();
    using copy = temporaryFolder();
    const players = await addPlayers(folder.path, 300);
    await using server = await launch(serverArguments(folder.path), NO_LIMIT);
    Deno.mkdirSync(join(copy.path, "data"));
    await underLoad(server, players, async () => {
      using store = new DatabaseSync(join(folder.path, "data/store.sqlite"));
      store.prepare("VACUUM INTO ?").run(join(copy.path, "data/store.sqlite"));
      await Promise.resolve();
    });
    await using restored = await launch(serverArguments(copy.path), NO_LIMIT);
    assert((await rankedOn(restored)).length >= 150);
    assertEquals((await sendResult(restored, players.at(-1))).status, 200);
  });

  it("answers a request under way before it stops, and writes only JSON", async () => {
    using folder = temporaryFolder();
    await using server = await launch(serverArguments(folder.path));
    const port = Number(new URL(server.url).port);
    using socket = await Deno.connect({ hostname: "127.0.0.1", port });
    const send = (text) => socket.write(new TextEncoder().encode(text));
    const receive = async () => {
      const bytes = new Uint8Array(4096);
      await socket.read(bytes);
      return new TextDecoder().decode(bytes).split("\r")[0];
    };
    const body = JSON.stringify({ name: "ada", password: "correct horse" });
    await send(
      [
        "POST /api/sign-up HTTP/1.1",
        "host: 127.0.0.1",
        "content-type: application/json",
        `content-length: ${body.length}`,
        "expect: 100-continue",
        "\r\n",
      ].join("\r\n"),
    );
    assertEquals(await receive(), "HTTP/1.1 100 Continue");
    const ended = server.stop("SIGTERM");
    await send(body);
    assertEquals(await receive(), "HTTP/1.1 201 Created");
    assertEquals(await ended, { code: 0, errors: "" });
    assertEquals(
      server.lines.map((line) => JSON.parse(line).event),
      ["listening", "stopping", "request", "stopped"],
    );
    assertEquals(Deno.statSync(join(folder.path, "data")).mode & 0o777, 0o700);
  });

  it("draws a card within its permissions", async () => {
    using folder = temporaryFolder();
    await using server = await launch(serverArguments(folder.path));
    const { text } = await new Client(server.url).get(
      `/card/${GAME.id}/${TODAY}.png`,
    );
    assertEquals(text.slice(1, 4), "PNG");
  });

  it("says in one line why it cannot start", async () => {
    using folder = temporaryFolder();
    await using taken = standIn(() => new Response());
    const { port } = new URL(taken.url);
    for (
      const [environment, reason] of [
        [
          { PORT: "http" },
          'PORT is "http", expected a whole number from 0 to 65535',
        ],
        [
          { HOST: "127.0.0.1:8000" },
          'HOST is "127.0.0.1:8000", expected an address or a name, with no port',
        ],
        [{ PORT: port }, `port ${port} is taken: set PORT to another`],
        [
          { HOST: "localhost" },
          "the settings need localhost: add it to --allow-net",
        ],
      ]
    ) {
      await using server = await launch(
        serverArguments(folder.path),
        environment,
      );
      assertEquals(await server.ended, {
        code: 1,
        errors: `Cannot start: ${reason}\n`,
      });
    }
  });

  it("says in one line that its store or its site is not usable", async () => {
    using folder = temporaryFolder();
    const args = serverArguments(folder.path);
    const assertBlames = async (subject, environment) => {
      await using server = await launch(args, environment);
      const { errors } = await server.ended;
      const line = new RegExp(`^Cannot start: ${subject} is not usable: .+\n$`);
      assert(line.test(errors), errors);
    };
    await using store = standIn(() => new Response("no", { status: 401 }));
    await assertBlames("the store", {
      KV_URL: store.url,
      DENO_KV_ACCESS_TOKEN: "x",
    });
    Deno.writeTextFileSync(join(folder.path, "data"), "not a folder");
    await assertBlames("the store");
    Deno.removeSync(join(folder.path, "site"), { recursive: true });
    await assertBlames("the site that `npm run build:online` makes");
  });

  it("says what to run if its game was built for a static host, and still starts", async () => {
    using folder = temporaryFolder();
    const args = serverArguments(folder.path);
    const errorsWith = async (file) => {
      Deno.writeTextFileSync(join(folder.path, "site", file), "");
      await using server = await launch(args);
      assert(server.url);
      return (await server.stop("SIGKILL")).errors;
    };
    assert(
      (await errorsWith("main.js")).includes("Run `npm run build:online`"),
    );
    assertEquals(await errorsWith("online.js"), "");
  });
});
